// Reloads the page of a run that is still going, whenever the reader has left it alone for a moment.
// The browser restores the scroll position. The page is also XML: no ampersand and no less-than sign here.
(() => {
  const pause = 2000;
  let timer;

  function reload() {
    if (document.querySelector("input:active, canvas:active") || !getSelection().isCollapsed) return wait();
    history.replaceState({ ...history.state, focus: document.activeElement.id }, "");
    location.reload();
  }

  function wait() {
    clearTimeout(timer);
    timer = setTimeout(reload, pause);
  }

  for (const event of ["input", "keydown", "pointerdown", "scroll"]) addEventListener(event, wait);
  wait();
})();
