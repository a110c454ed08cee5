// Sorts the table of runs by the heading that is pressed. Empty cells come last either way, and ties keep the sweep's order.
// The page is also XML, so this file must hold no ampersand and no less-than sign.
(() => {
  const table = document.querySelector("#runs table");
  const headings = [...table.tHead.rows[0].cells];
  const rows = [...table.tBodies[0].rows];
  const collator = new Intl.Collator("en", { numeric: true });
  const NUMBER = 0, TEXT = 1, EMPTY = 2;

  function keyOf(row, column) {
    const cell = row.cells[column];
    if ("value" in cell.dataset) return { row, kind: NUMBER, value: Number(cell.dataset.value) };
    return { row, kind: cell.textContent ? TEXT : EMPTY, value: cell.textContent };
  }

  function sortBy(heading) {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    headings.forEach(other => other.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const keys = rows.map(row => keyOf(row, heading.cellIndex));
    keys.sort((a, b) => a.kind - b.kind || sign * (a.kind === NUMBER ? a.value - b.value : collator.compare(a.value, b.value)));
    // Rows leave a table far quicker all at once than one by one.
    table.tBodies[0].replaceChildren();
    table.tBodies[0].append(...keys.map(key => key.row));
  }

  for (const heading of headings) {
    const button = Object.assign(document.createElement("button"), { type: "button" });
    button.append(...heading.childNodes);
    heading.append(button);
    heading.addEventListener("click", () => sortBy(heading));
  }
})();
