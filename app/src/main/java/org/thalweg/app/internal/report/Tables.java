package org.thalweg.app.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.report.svg.Markup;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowFigures;

/** The tables of the report. */
final class Tables {
    /** A value below this share of the largest of its kind is rounding error, and is shown as zero. */
    private static final double NOISE = 1e-12;

    private Tables() {}

    static void boundaries(Markup out, List<Boundary> boundaries, FlowFigures figures, int dim) {
        out.open("div", "scroll").open("table", "numbers").open("thead").open("tr");
        out.element("th", "Boundary").element("th", "Flow rate").element("th", "Mean pressure");
        for (int axis = 0; axis < dim; axis++) {
            out.element("th", "Force " + "xyz".charAt(axis));
        }
        out.close().close().open("tbody");
        double flowRate = largest(figures, values -> List.of(values.flowRate()));
        double pressure = largest(figures, values -> List.of(values.meanPressure()));
        double force = largest(figures, FlowFigures.OnBoundary::force);
        figures.boundaries().forEach((name, values) -> {
            out.open("tr").open("th").text(name);
            for (Boundary boundary : boundaries) {
                String role = boundary.condition() instanceof Condition.Periodic
                        ? "periodic"
                        : boundary.role().name().toLowerCase(Locale.ROOT);
                if (boundary.name().equals(name) && !role.equals(name)) {
                    out.text(" ").element("small", role);
                }
            }
            out.close();
            writeCell(out, values.flowRate(), flowRate);
            writeCell(out, values.meanPressure(), pressure);
            values.force().forEach(component -> writeCell(out, component, force));
            out.close();
        });
        out.close().close().close().open("p", "note");
        out.text("Flow rates count outwards, and forces are those that the fluid exerts")
                .text(dim == 2 ? ". Both are per unit depth, unless the case gives a depth." : ".")
                .close();
    }

    private static double largest(FlowFigures figures, Function<FlowFigures.OnBoundary, List<Double>> kind) {
        double largest = 0;
        for (FlowFigures.OnBoundary boundary : figures.boundaries().values()) {
            for (double value : kind.apply(boundary)) {
                largest = Double.isFinite(value) ? Math.max(largest, Math.abs(value)) : largest;
            }
        }
        return largest;
    }

    private static void writeCell(Markup out, double value, double largest) {
        out.element("td", Numbers.readable(Math.abs(value) < NOISE * largest ? 0 : value));
    }

    /** The first row is the headings. A column in which no cell begins as a number does is set to the left. */
    static void text(Markup out, List<List<String>> rows) {
        List<String> head = rows.get(0);
        List<List<String>> body = rows.subList(1, rows.size());
        List<String> classes = IntStream.range(0, head.size())
                .mapToObj(column -> body.stream()
                                .anyMatch(row ->
                                        column < row.size() && row.get(column).matches("[-+\\d]\\S*( [\\d].*)?"))
                        ? "number"
                        : "words")
                .toList();
        out.open("div", "scroll").open("table", "numbers").open("thead");
        writeRow(out, "th", head, classes);
        out.close().open("tbody");
        body.forEach(row -> writeRow(out, "td", row, classes));
        out.close().close().close();
    }

    private static void writeRow(Markup out, String tag, List<String> cells, List<String> classes) {
        out.open("tr");
        for (int column = 0; column < classes.size(); column++) {
            out.open(tag, classes.get(column))
                    .text(column < cells.size() ? cells.get(column) : "")
                    .close();
        }
        out.close();
    }

    static void timing(Markup out, Map<String, Double> secondsByPhase) {
        double total = 0, longest = Double.MIN_NORMAL;
        for (double seconds : secondsByPhase.values()) {
            total += seconds;
            longest = Math.max(longest, seconds);
        }
        out.open("table", "timing").open("tbody");
        for (Map.Entry<String, Double> phase : secondsByPhase.entrySet()) {
            openTimingRow(out, phase.getKey(), phase.getValue());
            out.open("div", "bar").set("style", "width:" + Numbers.percent(phase.getValue() / longest));
            out.close().close().close();
        }
        openTimingRow(out.close().open("tfoot"), "all of these", total);
        out.close().close().close().close();
    }

    /** Leaves the row and the cell for its bar open. */
    private static void openTimingRow(Markup out, String phase, double seconds) {
        out.open("tr")
                .element("th", phase)
                .element("td", Numbers.fixed(seconds, 2) + " s")
                .open("td");
    }
}
