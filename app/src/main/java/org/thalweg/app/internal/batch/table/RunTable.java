package org.thalweg.app.internal.batch.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.thalweg.app.internal.batch.job.Verdict;
import org.thalweg.app.internal.batch.plan.BatchPlan;
import org.thalweg.app.internal.batch.plan.Entry;
import org.thalweg.app.internal.results.Csv;

/**
 * All runs of a batch. The rows hold only the figures that the page needs, and the others are read again as they are
 * written, so that memory does not grow with the size of the summaries.
 *
 * @param figures all that any run has
 */
record RunTable(List<Column> keys, List<Column> figures, List<Row> rows) {
    /** Goes before the path of a figure that is also a varied key. */
    static final String RESULT = "result.";

    /** @param kept the paths of the figures that the rows are to hold */
    static RunTable gather(
            BatchPlan plan, Map<String, Verdict> verdicts, Function<String, Path> folderOf, Set<String> kept) {
        List<String> paths = new ArrayList<>();
        Set<String> known = new HashSet<>();
        List<Row> rows = new ArrayList<>();
        for (Entry entry : plan.entries()) {
            Optional<Verdict> verdict = Optional.ofNullable(verdicts.get(entry.id()));
            Row row = new Row(rows.size() + 1, entry, verdict, folderOf.apply(entry.id()), Map.of()).inFull();
            if (known.addAll(row.figures().keySet())) {
                merge(row.figures().keySet(), paths);
            }
            Map<String, Cell> few = new HashMap<>(row.figures());
            few.keySet().removeIf(path -> !kept.contains(path) && !path.equals(SummaryFile.WARNINGS));
            rows.add(row.with(Map.copyOf(few)));
        }
        paths.remove(SummaryFile.WARNINGS);
        return new RunTable(
                plan.columns().stream().map(key -> new Column(key, key, true)).toList(),
                paths.stream()
                        .map(path -> new Column(plan.columns().contains(path) ? RESULT + path : path, path, false))
                        .toList(),
                rows);
    }

    /** Puts each new path after the one that it follows in its own summary, so that a table's figures stay together. */
    private static void merge(Collection<String> summary, List<String> paths) {
        int next = 0;
        for (String path : summary) {
            int at = next < paths.size() && paths.get(next).equals(path) ? next : paths.indexOf(path);
            if (at < 0) {
                at = next;
                paths.add(at, path);
            }
            next = at + 1;
        }
    }

    /** The keys that tell runs apart. */
    List<Column> differingKeys() {
        return keys.stream().filter(key -> key.differsAmong(rows)).toList();
    }

    Optional<Column> figure(String path) {
        return figures.stream().filter(column -> column.path().equals(path)).findFirst();
    }

    void writeCsv(OutputStream out) throws IOException {
        CSVPrinter csv = Csv.printer(out);
        csv.printRecord(Stream.of(
                        Stream.of("run", "status"),
                        keys.stream().map(Column::heading),
                        Stream.of("message", SummaryFile.WARNINGS),
                        figures.stream().map(Column::heading))
                .flatMap(headings -> headings.map(Csv::guarded))
                .toList());
        for (Row brief : rows) {
            Row row = brief.inFull();
            List<Cell> cells = new ArrayList<>(List.of(Cell.words(row.entry().id()), Cell.words(row.status())));
            keys.forEach(key -> cells.add(row.at(key)));
            cells.add(onOneLine(row.message()));
            cells.add(onOneLine(row.warnings()));
            figures.forEach(figure -> cells.add(row.at(figure)));
            for (Cell cell : cells) {
                csv.print(cell.isNumber() ? cell.text() : Csv.guarded(cell.text()));
            }
            csv.println();
        }
        csv.flush();
    }

    private static Cell onOneLine(String text) {
        return Cell.words(String.join(" ", text.lines().toList()));
    }
}
