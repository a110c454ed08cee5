package org.thalweg.app.internal.batch.table;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.report.Plot;
import org.thalweg.app.internal.report.Plot.Point;
import org.thalweg.app.internal.report.Plot.Style;
import org.thalweg.app.internal.report.svg.Axis;

/** The plots of a batch. A run that was stopped is a cross on no line, and one that failed is left out. */
final class Plots {
    /** As many as there are colours, and as many numbers as fit under an axis. */
    private static final int MOST_LINES = 10, MOST_CATEGORIES = 20;

    private static final String COMPLETE = "complete", NAME = "name";

    private final Plot plot;
    private final ToDoubleFunction<Row> x;
    private final Measure y;
    private final List<Row> shown;
    private final int leftOut;

    private Plots(String title, String xLabel, ToDoubleFunction<Row> x, Measure y, List<Row> rows) {
        this.x = x;
        this.y = y;
        plot = new Plot(title, xLabel, y.heading());
        shown = rows.stream()
                .filter(row -> row.isComplete() || row.isStopped())
                .filter(row -> Double.isFinite(x.applyAsDouble(row)) && Double.isFinite(y.of(row)))
                .toList();
        leftOut = rows.size() - shown.size();
        if (Axis.suitsLogarithm(shown.stream().mapToDouble(y::of).toArray())) {
            plot.logY();
        }
    }

    /** The objective against each key that varies. Names are plotted only if nothing else tells the runs apart. */
    static List<Plot> trends(RunTable table, Measure objective) {
        List<Column> varying = table.differingKeys();
        List<Column> keys = varying.stream()
                .filter(key -> varying.size() == 1 || !key.path().equals(NAME))
                .toList();
        return keys.stream()
                .filter(key -> !key.equals(objective.column()))
                .map(key -> trend(
                        key, keys.stream().filter(other -> !other.equals(key)).toList(), objective, table.rows()))
                .toList();
    }

    private static Plot trend(Column key, List<Column> others, Measure y, List<Row> rows) {
        String title = "Against " + key.heading();
        if (rows.stream()
                .map(row -> row.at(key))
                .allMatch(cell -> cell.isNumber() || cell.text().isEmpty())) {
            return new Plots(title, key.heading(), row -> row.at(key).number(), y, rows)
                    .withNumericX()
                    .groupedBy(others, Style.LINE);
        }
        List<String> names =
                rows.stream().map(row -> row.at(key).name()).distinct().toList();
        if (names.size() > MOST_CATEGORIES) {
            return new Plot(title, "", "")
                    .note("The key takes " + names.size() + " texts, and an axis has room for " + MOST_CATEGORIES
                            + ".");
        }
        return new Plots(title, key.heading(), row -> names.indexOf(row.at(key).name()), y, rows)
                .groupedBy(others, Style.DOTS)
                .categories(names);
    }

    static Plot front(Front front, List<Row> rows) {
        Measure x = front.x(), y = front.y();
        Plots plots = new Plots("Aims: " + wishFor(y) + ", " + wishFor(x), x.heading(), x::of, y, rows).withNumericX();
        plots.add(COMPLETE, plots.complete(), Style.DOTS);
        plots.add("on the front", front.rows(), Style.LINE);
        return plots.finish("No complete run beats one on the front in one figure without being worse in the other. ");
    }

    private static String wishFor(Measure measure) {
        return (measure.moreIsBetter() ? "high " : "low ") + measure.heading();
    }

    private Plots withNumericX() {
        if (Axis.suitsLogarithm(shown.stream().mapToDouble(x).toArray())) {
            plot.logX();
        }
        return this;
    }

    private List<Row> complete() {
        return shown.stream().filter(Row::isComplete).toList();
    }

    /** A series for each combination of the other keys, if there are few and they recur; otherwise a scatter. */
    private Plot groupedBy(List<Column> otherKeys, Style style) {
        List<Row> complete = complete();
        List<Column> others =
                otherKeys.stream().filter(key -> key.differsAmong(complete)).toList();
        Map<List<Cell>, List<Row>> groups = complete.stream()
                .collect(groupingBy(row -> others.stream().map(row::at).toList(), LinkedHashMap::new, toList()));
        if (groups.size() > MOST_LINES || groups.size() == complete.size()) {
            add(COMPLETE, complete, Style.DOTS);
            return finish("");
        }
        groups.forEach((values, rows) -> add(
                others.isEmpty() ? COMPLETE : values.stream().map(Cell::name).collect(joining(", ")),
                rows.stream().sorted(Comparator.comparingDouble(x)).toList(),
                style));
        return finish(
                !others.isEmpty()
                        ? "Colours: " + others.stream().map(Column::heading).collect(joining(", ")) + ". "
                        : "");
    }

    private void add(String name, List<Row> rows, Style style) {
        if (!rows.isEmpty()) {
            plot.series(
                    name,
                    rows.stream()
                            .map(row -> new Point(
                                    x.applyAsDouble(row),
                                    y.of(row),
                                    "Run " + row.entry().id()))
                            .toList(),
                    style);
        }
    }

    private Plot finish(String note) {
        add("stopped early", shown.stream().filter(Row::isStopped).toList(), Style.CROSSES);
        return plot.note(note
                + (leftOut == 0
                        ? ""
                        : "Not shown: " + Numbers.counted(leftOut, "run") + ", failed or without a value."));
    }
}
