package org.thalweg.app.internal.monitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.app.internal.casefile.Output;
import org.thalweg.app.internal.results.NumberTable;
import org.thalweg.app.internal.results.Results;
import org.thalweg.physics.internal.time.StateExchange;
import org.thalweg.physics.internal.time.Stepper;

/** The means and second moments of the flow at a case's probes and along its lines. */
final class PointAverages {
    private final Output output;
    private final int dim;

    /** The probes, and then the points of each line. */
    private final List<List<Double>> points = new ArrayList<>();

    /** Made for the first look, which a case without averages never takes. */
    private final List<Stepper.Probe> probes = new ArrayList<>();

    private final FlowMoments moments;

    PointAverages(Output output, int dim) {
        this.output = output;
        this.dim = dim;
        output.probes().forEach(probe -> points.add(probe.point().value()));
        output.lines().forEach(line -> IntStream.range(0, line.points()).forEach(at -> points.add(line.point(at))));
        moments = new FlowMoments(dim, points.size());
    }

    void add(Stepper stepper, double weight) {
        if (probes.isEmpty()) {
            points.forEach(point -> probes.add(History.probeAt(stepper, point)));
        }
        double[] velocities = new double[dim * points.size()], pressures = new double[points.size()];
        double[] values = new double[dim + 1];
        for (int at = 0; at < points.size(); at++) {
            probes.get(at).fill(values);
            System.arraycopy(values, 0, velocities, at * dim, dim);
            pressures[at] = values[dim];
        }
        moments.add(velocities, pressures, weight);
    }

    /** Tells these points from others, the same in every run. */
    int signature() {
        return points.hashCode();
    }

    void exchange(StateExchange checkpoint) {
        moments.exchange(checkpoint);
    }

    /** Without solid that has a temperature, a probe counts as inside wherever it is. */
    void addTo(Results results, Predicate<List<Double>> isInside, boolean hasSolid) {
        int place = 0;
        for (Output.Probe probe : output.probes()) {
            if (!hasSolid || isInside.test(probe.point().value())) {
                moments.putInto(results.summary().table("probes").table(probe.name()), place);
            }
            place++;
        }
        for (Output.Line line : output.lines()) {
            addLine(line.name(), tableOf(place, place + line.points(), isInside), results);
            place += line.points();
        }
    }

    private NumberTable tableOf(int first, int end, Predicate<List<Double>> isInside) {
        List<String> columns = moments.columns();
        var table = new NumberTable(Stream.concat(IntStream.range(0, dim).mapToObj(Quantity::axis), columns.stream())
                .toList());
        for (int place = first; place < end; place++) {
            List<Double> row = new ArrayList<>(points.get(place));
            row.addAll(isInside.test(row) ? moments.rowAt(place) : Collections.nCopies(columns.size(), Double.NaN));
            table.add(row);
        }
        return table;
    }

    private void addLine(String name, NumberTable table, Results results) {
        results.table("mean-line-" + name + ".csv", table);
        List<DoubleSummaryStatistics> ranges = moments.columns().subList(0, dim).stream()
                .map(column -> Arrays.stream(table.column(column))
                        .filter(Double::isFinite)
                        .summaryStatistics())
                .toList();
        results.summary()
                .table("lines")
                .table(name)
                .put(
                        "mean_velocity_min",
                        ranges.stream().map(DoubleSummaryStatistics::getMin).toList())
                .put(
                        "mean_velocity_max",
                        ranges.stream().map(DoubleSummaryStatistics::getMax).toList());
    }
}
