package org.thalweg.app.internal.monitor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.app.internal.report.Plot;
import org.thalweg.app.internal.report.Report;
import org.thalweg.app.internal.results.NumberTable;

/** Draws a {@link History}. */
record HistoryPlots(NumberTable table, List<Quantity> quantities, boolean isImplicit) {
    private static final int STRETCHES = 500;

    /** Of the run. A sudden start makes forces that would dwarf all that follows. */
    private static final double START = 0.02;

    void drawIn(Report report) {
        double[] times = table.column("time");
        int settled = (int) Arrays.stream(times)
                .filter(time -> time < START * times[times.length - 1])
                .count();
        for (Quantity quantity : quantities) {
            var plot = new Plot(quantity.title(), "time", quantity.key().replace('_', ' '));
            List<String> paths = quantity.paths();
            for (int component = 0; component < paths.size(); component++) {
                add(plot, Quantity.axis(component), paths.get(component), settled);
            }
            report.plotOverTime(plot);
        }
        report.plotOverTime(plot("Kinetic energy", "kinetic_energy", 0))
                .plotOverTime(plot("Step size", "step_size", 1))
                .plotOverTime(
                        plot("Largest divergence", "largest_divergence", 0).logY());
        if (isImplicit) {
            report.plotOverTime(plot("Linear iterations", "linear_iterations", 1));
        }
    }

    private Plot plot(String title, String column, int firstRow) {
        return add(new Plot(title, "time", column.replace('_', ' ')), title, column, firstRow);
    }

    /** Of a long history, the least and the largest value of each stretch: all that the eye could see. */
    private Plot add(Plot plot, String name, String column, int firstRow) {
        double[] times = table.column("time"), values = table.column(column);
        int stretch = 1 + values.length / STRETCHES;
        int[] rows = IntStream.iterate(firstRow, from -> from < values.length, from -> from + stretch)
                .flatMap(from -> {
                    int least = from, largest = from;
                    for (int row = from; row < Math.min(from + stretch, values.length); row++) {
                        least = values[row] < values[least] ? row : least;
                        largest = values[row] > values[largest] ? row : largest;
                    }
                    return IntStream.of(least, largest).distinct().sorted();
                })
                .toArray();
        return plot.series(
                name,
                Arrays.stream(rows).mapToDouble(row -> times[row]).toArray(),
                Arrays.stream(rows).mapToDouble(row -> values[row]).toArray());
    }
}
