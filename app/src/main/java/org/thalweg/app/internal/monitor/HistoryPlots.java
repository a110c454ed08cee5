package org.thalweg.app.internal.monitor;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.thalweg.app.internal.report.Plot;
import org.thalweg.app.internal.report.Report;
import org.thalweg.app.internal.results.NumberTable;
import org.thalweg.linalg.internal.Vectors;

/**
 * Draws what changes in a {@link History}.
 *
 * @param perForce the coefficient of a unit force, if the case has a reference
 */
record HistoryPlots(NumberTable table, List<Quantity> quantities, OptionalDouble perForce, Noise noise) {
    private static final int STRETCHES = 500;

    /** Of the run. A sudden start makes forces that would dwarf all that follows. */
    private static final double START = 0.02;

    /** Of a quantity's size: a change that no plot could show. */
    private static final double CONSTANT = 1e-6;

    void drawIn(Report report) {
        double[] times = table.column("time");
        int settled = (int) Arrays.stream(times)
                .filter(time -> time < START * times[times.length - 1])
                .count();
        for (Quantity quantity : Quantity.ranked(quantities)) {
            if (quantity.isShown()) {
                draw(quantity, settled, report);
            }
        }
        report.plotOverTime(plot("Kinetic energy", "kinetic_energy", 0))
                .plotOverTime(
                        plot("Largest divergence", "largest_divergence", 1).logY());
        if (varies("step_size", 1, 0)) {
            report.plotOverTime(plot("Step size", "step_size", 1));
        }
        if (varies("linear_iterations", 1, 0)) {
            report.plotOverTime(plot("Linear iterations", "linear_iterations", 1));
        }
    }

    /** Each component has a plot of its own, since a drag's ripple would vanish on the scale of the lift. */
    private void draw(Quantity quantity, int firstRow, Report report) {
        boolean isScaled = quantity.kind() == Quantity.Kind.FORCE && perForce.isPresent();
        String label = isScaled ? "coefficient" : quantity.key().replace('_', ' ');
        List<String> paths = quantity.paths();
        for (int component = 0; component < paths.size(); component++) {
            if (varies(paths.get(component), firstRow, noise.of(quantity, table))) {
                String title = isScaled ? quantity.coefficientTitle(component) : quantity.title(component);
                double[] values = table.column(paths.get(component));
                Vectors.scale(isScaled ? perForce.getAsDouble() : 1, values);
                report.plotOverTime(plot(title, label, values, firstRow));
            }
        }
    }

    private boolean varies(String column, int firstRow, double floor) {
        DoubleSummaryStatistics range =
                Arrays.stream(table.column(column)).skip(firstRow).summaryStatistics();
        return range.getMax() - range.getMin() > Math.max(floor, CONSTANT * Math.abs(range.getAverage()));
    }

    private Plot plot(String title, String column, int firstRow) {
        return plot(title, column.replace('_', ' '), table.column(column), firstRow);
    }

    /** Of a long history, the least and the largest value of each stretch: all that the eye could see. */
    private Plot plot(String title, String label, double[] values, int firstRow) {
        double[] times = table.column("time");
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
        return new Plot(title, "time", label)
                .series(
                        title,
                        Arrays.stream(rows).mapToDouble(row -> times[row]).toArray(),
                        Arrays.stream(rows).mapToDouble(row -> values[row]).toArray());
    }
}
