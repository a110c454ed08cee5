package org.thalweg.app.internal.monitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.Output;
import org.thalweg.app.internal.results.FlowResults;
import org.thalweg.app.internal.results.NumberTable;
import org.thalweg.app.internal.results.Results;
import org.thalweg.app.internal.setup.Sampler;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.mesh.internal.io.PointData;
import org.thalweg.mesh.internal.io.VtuWriter;
import org.thalweg.physics.internal.NativeFields;
import org.thalweg.physics.internal.time.StateExchange;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TimeLoop;

/**
 * The means and second moments of the flow from {@code output.average_from} on: in the whole field, at the probes and along
 * the lines. Each look counts until halfway to the next, as in the trapezoidal rule.
 */
public final class Averages extends Monitor {
    /** Of a step: times that differ by less are the same. */
    private static final double SLACK = 1e-6;

    private final Output output;
    private final TimeLoop loop;
    private final Cadence cadence;
    private final int dim;

    /** Infinite if nothing is to be averaged. */
    private final double from;

    /** The probes, and then the points of each line. */
    private final List<List<Double>> points = new ArrayList<>();

    private final List<Stepper.Probe> probes = new ArrayList<>();
    private final Sampler domain;
    private final FlowMoments atPoints;
    private @Nullable FlowMoments inField;
    private double firstTime;
    private double coveredTime;
    private boolean isLate;

    public Averages(SetUp setUp, TimeLoop loop) {
        super("averages");
        this.loop = loop;
        output = setUp.given().output();
        cadence = new Cadence(loop, setUp.cells().cellCount());
        dim = setUp.cells().dim();
        from = output.averageFrom().orElse(Double.POSITIVE_INFINITY);
        domain = new Sampler(setUp.mesh());
        if (output.averageFrom().isPresent()) {
            output.probes().forEach(probe -> points.add(probe.point().value()));
            output.lines().forEach(line -> IntStream.range(0, line.points()).forEach(at -> points.add(line.point(at))));
        }
        atPoints = new FlowMoments(dim, points.size());
    }

    @Override
    long look() {
        double now = loop.stepper().time(), end = loop.schedule().endTime();
        if (loop.steps() == 0 && from > 0) {
            return 1;
        }
        if (loop.steps() > 0 && now < from - SLACK * loop.latestStep()) {
            // Steps may grow, so the start is approached by halves.
            return loop.steps() + Math.max(1, Math.min(loop.stepsIn(from - now) / 2, cadence.stepsPerRow()));
        }
        if (inField == null) {
            firstTime = now;
            coveredTime = now;
        }
        long next = cadence.next(cadence.stepsPerSurvey(end - firstTime));
        double gap = loop.steps() == 0 ? 0 : Math.min((double) (next - loop.steps()) * loop.latestStep(), end - now);
        if (now + gap / 2 > coveredTime) {
            add(now + gap / 2 - coveredTime);
            coveredTime = now + gap / 2;
        } else if (inField == null) {
            inField = newMoments(loop.stepper().solution().fields());
        }
        return next;
    }

    private void add(double weight) {
        NativeFields fields = loop.stepper().solution().fields();
        if (inField == null) {
            inField = newMoments(fields);
        }
        inField.add(valuesOf("velocity", fields), valuesOf("pressure", fields), weight);
        if (probes.isEmpty()) {
            points.forEach(point -> probes.add(History.probeAt(loop.stepper(), point)));
        }
        double[] velocities = new double[dim * points.size()], pressures = new double[points.size()];
        double[] values = new double[dim + 1];
        for (int at = 0; at < points.size(); at++) {
            probes.get(at).fill(values);
            System.arraycopy(values, 0, velocities, at * dim, dim);
            pressures[at] = values[dim];
        }
        atPoints.add(velocities, pressures, weight);
    }

    private FlowMoments newMoments(NativeFields fields) {
        return new FlowMoments(dim, valuesOf("pressure", fields).length);
    }

    /** At the vertices if the method has any values there. */
    private static double[] valuesOf(String name, NativeFields fields) {
        return (fields.atVertices().isEmpty() ? fields.inCells() : fields.atVertices())
                .stream()
                        .filter(field -> field.name().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .values();
    }

    /** Averages that began at another time, or were taken along other lines, are not restored but begin anew. */
    @Override
    void exchange(StateExchange checkpoint) {
        int places = (int) checkpoint.count("places", inField == null ? 0 : inField.places());
        boolean isSame = checkpoint.number("from", from) == from;
        isSame &= checkpoint.count("points", points.hashCode()) == points.hashCode();
        if (isSame && places > 0) {
            inField = inField == null ? new FlowMoments(dim, places) : inField;
            firstTime = checkpoint.number("first time", firstTime);
            coveredTime = checkpoint.number("covered time", coveredTime);
            inField.exchange(checkpoint.within("field"));
            atPoints.exchange(checkpoint.within("points"));
        }
        if (!isSame) {
            isLate = from < loop.stepper().time();
            lookAnew();
        }
    }

    @Override
    public void addTo(Results results) {
        FlowMoments field = inField;
        if (field == null || coveredTime == firstTime) {
            output.averageFrom()
                    .ifPresent(time -> results.note("Nothing was averaged, since the run did not get past"
                            + " output.average_from = " + Numbers.brief(time) + "."));
            return;
        }
        results.summary().table("statistics").put("fields_from", firstTime);
        if (isLate) {
            results.note("The fields are averaged from t = " + Numbers.brief(firstTime)
                    + ", where the run was resumed with another output.average_from or other lines.");
        }
        NativeFields last = loop.stepper().solution().fields();
        List<PointData> atVertices = new ArrayList<>(last.atVertices()), inCells = new ArrayList<>(last.inCells());
        (atVertices.isEmpty() ? inCells : atVertices).addAll(field.asFields());
        results.file(FlowResults.FIELDS_FILE, out -> VtuWriter.write(last.mesh(), atVertices, inCells, out));
        int place = 0;
        for (Output.Probe probe : output.probes()) {
            atPoints.putInto(results.summary().table("probes").table(probe.name()), place++);
        }
        for (Output.Line line : output.lines()) {
            addLine(line, place, results);
            place += line.points();
        }
    }

    private void addLine(Output.Line line, int firstPlace, Results results) {
        List<String> columns = atPoints.columns();
        var table = new NumberTable(Stream.concat(IntStream.range(0, dim).mapToObj(Quantity::axis), columns.stream())
                .toList());
        for (int place = firstPlace; place < firstPlace + line.points(); place++) {
            List<Double> row = new ArrayList<>(points.get(place));
            row.addAll(domain.covers(row) ? atPoints.rowAt(place) : Collections.nCopies(columns.size(), Double.NaN));
            table.add(row);
        }
        results.table("mean-line-" + line.name() + ".csv", table);
        List<DoubleSummaryStatistics> ranges = columns.subList(0, dim).stream()
                .map(name -> Arrays.stream(table.column(name))
                        .filter(Double::isFinite)
                        .summaryStatistics())
                .toList();
        results.summary()
                .table("lines")
                .table(line.name())
                .put(
                        "mean_velocity_min",
                        ranges.stream().map(DoubleSummaryStatistics::getMin).toList())
                .put(
                        "mean_velocity_max",
                        ranges.stream().map(DoubleSummaryStatistics::getMax).toList());
    }
}
