package org.thalweg.app.internal.batch.table;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.batch.plan.BatchPlan;
import org.thalweg.app.internal.report.BatchReport;
import org.thalweg.app.internal.report.BatchReport.Line;
import org.thalweg.app.internal.report.BatchReport.Shape;
import org.thalweg.app.internal.report.BatchReport.Value;
import org.thalweg.app.internal.report.Report.Tone;
import org.thalweg.app.internal.results.Results;
import org.thalweg.app.internal.results.Status;

/** Fills a batch's {@code report.html}. Where not all runs fit, those on the front and the best are shown. */
final class BatchPage {
    static final int MOST_ROWS = 2000, MOST_SHAPES = 300, MOST_SHAPE_MEGABYTES = 12;

    private static final int LONGEST_REASON = 400;
    private static final String SHAPE_FILE = "design.svg";

    private final RunTable table;
    private final Comparison comparison;
    private final Path folder;
    private final List<Column> captionKeys;
    private final Set<Integer> onFront;

    /** Those on the front, then the other complete runs from the best, then the rest. */
    private final List<Row> ranked;

    BatchPage(RunTable table, Comparison comparison, Path folder) {
        this.table = table;
        this.comparison = comparison;
        this.folder = folder.toAbsolutePath();
        captionKeys = table.differingKeys();
        onFront = comparison.front().stream()
                .flatMap(front -> front.rows().stream().map(Row::number))
                .collect(toSet());
        Comparator<Row> order = Comparator.comparing((Row row) -> !onFront.contains(row.number()))
                .thenComparing(row -> !row.isComplete())
                .thenComparing(row -> row.verdict().isEmpty());
        ranked = table.rows().stream()
                .sorted(comparison
                        .objective()
                        .map(by -> order.thenComparingDouble(by::cost))
                        .orElse(order))
                .toList();
    }

    String html(BatchPlan plan) {
        Tone tone = table.rows().stream()
                .map(BatchPage::toneOf)
                .max(Comparator.naturalOrder())
                .orElse(Tone.WARNING);
        var report = new BatchReport(
                plan.name(),
                tone,
                counts() + comparison.objective().map(this::best).orElse(""));
        report.warnings(
                Stream.concat(comparison.warnings().stream(), caveat().stream()).toList());
        addTable(report);
        comparison.objective().ifPresent(objective -> report.trends(Plots.trends(table, objective)));
        comparison.front().ifPresent(front -> report.front(Plots.front(front, table.rows())));
        addShapes(report);
        return report.finish(plan.text());
    }

    private String counts() {
        List<String> statuses = table.rows().stream().map(Row::status).toList();
        long warned =
                table.rows().stream().filter(row -> !row.warnings().isEmpty()).count();
        return Numbers.counted(statuses.size(), "run")
                + Stream.concat(Arrays.stream(Status.values()).map(Status::word), Stream.of(Row.PENDING))
                        .filter(statuses::contains)
                        .map(status -> statuses.stream().filter(status::equals).count() + " " + status)
                        .collect(joining(", ", ": ", "."))
                + (warned == 0 ? "" : " " + warned + (warned == 1 ? " has" : " have") + " warnings.");
    }

    private String best(Measure objective) {
        return table.rows().stream()
                .filter(objective::canRank)
                .min(Comparator.comparingDouble(objective::cost))
                .map(row -> "\nThe " + (objective.moreIsBetter() ? "highest " : "lowest ") + objective.heading()
                        + " of a complete run is " + Numbers.readable(objective.of(row)) + ", in run "
                        + row.entry().id()
                        + (settingsOf(row).isEmpty() ? "." : " (" + String.join(", ", settingsOf(row)) + ")."))
                .orElse("");
    }

    private Optional<String> caveat() {
        return comparison
                .objective()
                .filter(objective -> objective.column().path().equals(Comparison.DESIGN_OBJECTIVE))
                .filter(objective ->
                        table.keys().stream().anyMatch(key -> key.path().startsWith(Comparison.DESIGN_OBJECTIVE)))
                .map(objective -> "The sweep varies what is minimised, so the objectives of its runs may not be"
                        + " comparable. Name one figure for all, such as flow.pressure_drop, as report.objective.");
    }

    private void addTable(BatchReport report) {
        List<Column> columns = Stream.concat(table.keys().stream(), comparison.mainFigures().stream())
                .toList();
        boolean hasFront = comparison.front().isPresent();
        List<String> headings = new ArrayList<>(List.of("#", "run"));
        columns.forEach(column -> headings.add(column.heading()));
        headings.addAll(hasFront ? List.of("Pareto", "status", "reason") : List.of("status", "reason"));
        List<Line> lines = new ArrayList<>();
        for (Row row : inOrder(ranked.stream().limit(MOST_ROWS))) {
            List<Value> values = new ArrayList<>();
            values.add(new Value(Integer.toString(row.number()), row.number(), ""));
            values.add(nameOf(row));
            columns.forEach(column ->
                    values.add(new Value(row.at(column).brief(), row.at(column).number(), "")));
            if (hasFront) {
                values.add(Value.of(onFront.contains(row.number()) ? "front" : ""));
            }
            values.add(Value.of(row.status()));
            values.add(Value.of(reasonOf(row)));
            lines.add(new Line(toneOf(row), values));
        }
        report.table(
                headings,
                lines,
                capNote(lines.size(), ranked.size(), "runs") + "Press a heading to sort. " + BatchResults.TABLE_FILE
                        + " has all runs and all figures.");
    }

    private void addShapes(BatchReport report) {
        // As with the figures, a pending run's drawing may be that of an earlier try.
        List<Row> drawn = ranked.stream()
                .filter(row -> row.verdict().isPresent() && sizeOfShape(row) > 0)
                .toList();
        List<Row> chosen = new ArrayList<>();
        long room = MOST_SHAPE_MEGABYTES * 1_000_000L;
        for (int i = 0; i < drawn.size() && chosen.size() < MOST_SHAPES; i++) {
            long size = sizeOfShape(drawn.get(i));
            if (size <= room) {
                chosen.add(drawn.get(i));
                room -= size;
            }
        }
        List<Shape> shapes =
                inOrder(chosen.stream()).stream().map(this::shapeOf).toList();
        String cap = capNote(chosen.size(), drawn.size(), "shapes");
        report.shapes(
                shapes,
                cap.isEmpty()
                        ? ""
                        : cap + "The page holds at most " + MOST_SHAPES + " drawings, or " + MOST_SHAPE_MEGABYTES
                                + " MB of them.");
    }

    /** Zero if there is none. */
    private static long sizeOfShape(Row row) {
        return row.folder().resolve(SHAPE_FILE).toFile().length();
    }

    private Shape shapeOf(Row row) {
        String outcome = Stream.of(
                        comparison
                                .objective()
                                .filter(objective -> Double.isFinite(objective.of(row)))
                                .map(objective -> objective.heading() + " "
                                        + row.at(objective.column()).brief())
                                .orElse(""),
                        row.isComplete() ? "" : row.status(),
                        row.warnings().isEmpty() ? "" : "with warnings",
                        onFront.contains(row.number()) ? "front" : "")
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
        return new Shape(() -> drawingOf(row), nameOf(row), toneOf(row), outcome, settingsOf(row));
    }

    /** One that cannot be read leaves a gap above its caption. */
    private static byte[] drawingOf(Row row) {
        try {
            return Files.readAllBytes(row.folder().resolve(SHAPE_FILE));
        } catch (IOException unreadable) {
            return new byte[0];
        }
    }

    private String capNote(int shown, int all, String things) {
        String which = comparison.objective().isEmpty()
                ? "complete runs first"
                : onFront.isEmpty() ? "the best" : "those on the front, and the best";
        return shown == all ? "" : "Shown are " + shown + " of " + all + " " + things + ": " + which + ". ";
    }

    private static List<Row> inOrder(Stream<Row> rows) {
        return rows.sorted(Comparator.comparingInt(Row::number)).toList();
    }

    private Value nameOf(Row row) {
        Path report = row.folder().resolve(Results.REPORT_FILE).toAbsolutePath();
        return new Value(
                row.entry().id(),
                Double.NaN,
                Files.isRegularFile(report) ? folder.relativize(report).toString() : "");
    }

    private List<String> settingsOf(Row row) {
        return captionKeys.stream()
                .filter(key -> !row.at(key).text().isEmpty())
                .map(key -> key.heading() + " = " + row.at(key).brief())
                .toList();
    }

    /** Why a run is not simply good; the message of a complete one says nothing new. */
    private static String reasonOf(Row row) {
        String reason = ((row.isComplete() ? "" : row.message() + "\n") + row.warnings()).strip();
        return reason.length() > LONGEST_REASON ? reason.substring(0, LONGEST_REASON) + "…" : reason;
    }

    private static Tone toneOf(Row row) {
        if (row.isComplete()) {
            return row.warnings().isEmpty() ? Tone.GOOD : Tone.WARNING;
        }
        return row.isStopped() || row.verdict().isEmpty() ? Tone.WARNING : Tone.BAD;
    }
}
