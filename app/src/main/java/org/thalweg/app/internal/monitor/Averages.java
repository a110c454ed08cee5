package org.thalweg.app.internal.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.Output;
import org.thalweg.app.internal.results.FlowResults;
import org.thalweg.app.internal.results.Results;
import org.thalweg.app.internal.setup.Sampler;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.io.vtk.PointData;
import org.thalweg.mesh.internal.io.vtk.VtuWriter;
import org.thalweg.physics.internal.FlowSampler;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.NativeFields;
import org.thalweg.physics.internal.statistics.Moments;
import org.thalweg.physics.internal.time.StateExchange;
import org.thalweg.physics.internal.time.TimeLoop;

/**
 * The means and second moments of the flow from {@code output.average_from} on: where the method computes it, at the probes
 * and along the lines. Each look counts until halfway to the next, as in the trapezoidal rule.
 */
public final class Averages extends Monitor {
    /** Of a step: times that differ by less are the same. */
    private static final double SLACK = 1e-6;

    private final TimeLoop loop;
    private final Cadence cadence;
    private final Mesh mesh;

    /** Infinite if nothing is to be averaged. */
    private final double from;

    private final PointAverages atPoints;
    private final boolean hasHeat;
    private final boolean hasSolid;
    private @Nullable FlowMoments inField;
    private @Nullable Moments ofTemperature;
    private double firstTime;
    private double coveredTime;
    private boolean isLate;

    public Averages(SetUp setUp, TimeLoop loop) {
        super("averages");
        this.loop = loop;
        Output output = setUp.given().output();
        mesh = setUp.cells();
        hasSolid = setUp.given().conductsInSolid();
        hasHeat = setUp.given().heat().isPresent();
        cadence = new Cadence(loop, mesh.cellCount());
        from = output.averageFrom().orElse(Double.POSITIVE_INFINITY);
        atPoints = new PointAverages(output, mesh.dim());
    }

    @Override
    long look() {
        double now = loop.stepper().time(), end = loop.schedule().endTime();
        if (Double.isInfinite(from)) {
            return Long.MAX_VALUE;
        }
        if (now < from - (loop.steps() == 0 ? 0 : SLACK * loop.latestStep())) {
            // Steps may grow, so the start is approached by halves.
            return loop.steps() + Math.max(1, Math.min(loop.stepsIn(from - now) / 2, cadence.stepsPerRow()));
        }
        FlowSolution present = loop.stepper().solution();
        NativeFields computed = present.computedFields();
        double[] temperature = present.heat()
                .map(heat -> valuesOf("temperature", heat.fields()))
                .orElse(new double[0]);
        double[] pressure = valuesOf("pressure", computed);
        if (inField == null) {
            inField = new FlowMoments(mesh.dim(), pressure.length);
            ofTemperature = hasHeat ? new Moments(temperature.length, 1) : null;
            firstTime = now;
            coveredTime = now;
        }
        long next = cadence.next(cadence.stepsPerSurvey(end - firstTime));
        double gap = loop.steps() == 0 ? 0 : Math.min((double) (next - loop.steps()) * loop.latestStep(), end - now);
        double weight = now + gap / 2 - coveredTime;
        if (weight > 0) {
            inField.add(valuesOf("velocity", computed), pressure, weight);
            if (ofTemperature != null) {
                ofTemperature.add(temperature, weight);
            }
            atPoints.add(loop.stepper(), weight);
            coveredTime += weight;
        }
        return next;
    }

    private static double[] valuesOf(String name, NativeFields computed) {
        return (computed.inCells().isEmpty() ? computed.atVertices() : computed.inCells())
                .stream()
                        .filter(field -> field.name().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .values();
    }

    /** Averages that began at another time, or were taken along other lines, are not restored but begin anew. */
    @Override
    void exchange(StateExchange checkpoint) {
        int places = checkpoint.size("places", inField == null ? 0 : inField.places());
        boolean isSame = checkpoint.number("from", from) == from;
        isSame &= checkpoint.count("signature", atPoints.signature()) == atPoints.signature();
        if (isSame && places > 0) {
            inField = inField == null ? new FlowMoments(mesh.dim(), places) : inField;
            firstTime = checkpoint.number("first time", firstTime);
            coveredTime = checkpoint.number("covered time", coveredTime);
            inField.exchange(checkpoint.within("field"));
            atPoints.exchange(checkpoint.within("points"));
            if (hasHeat) {
                int all = checkpoint.size("heated places", ofTemperature == null ? 0 : ofTemperature.means().length);
                ofTemperature = ofTemperature == null ? new Moments(all, 1) : ofTemperature;
                ofTemperature.exchange(checkpoint.within("temperature"));
            }
        }
        if (!isSame) {
            inField = null;
            ofTemperature = null;
            isLate = from < loop.stepper().time();
            lookAnew();
        }
    }

    @Override
    public void addTo(Results results) {
        if (inField == null || coveredTime == firstTime) {
            return;
        }
        results.summary().table("statistics").put("fields_from", firstTime);
        if (isLate) {
            results.note("The fields are averaged from t = " + Numbers.brief(firstTime)
                    + ", where the run was resumed with another output.average_from or other lines.");
        }
        FlowSolution last = loop.stepper().solution();
        NativeFields flow = with(last.fields(), inField.asFields());
        NativeFields fields =
                last.heat().map(heat -> withTemperature(heat.fieldsWith(flow))).orElse(flow);
        results.file(
                FlowResults.FIELDS_FILE,
                out -> VtuWriter.write(fields.mesh(), fields.atVertices(), fields.inCells(), out));
        atPoints.addTo(results, coverOf(last.sampler()), hasSolid);
    }

    private NativeFields withTemperature(NativeFields fields) {
        Moments moments = Objects.requireNonNull(ofTemperature);
        return with(
                fields,
                List.of(
                        new PointData("mean_temperature", 1, moments.means()),
                        new PointData("temperature_variance", 1, moments.covariances())));
    }

    /** With more where the method computes them. */
    private static NativeFields with(NativeFields fields, List<PointData> more) {
        List<PointData> atVertices = new ArrayList<>(fields.atVertices()), inCells = new ArrayList<>(fields.inCells());
        (inCells.isEmpty() ? atVertices : inCells).addAll(more);
        return new NativeFields(fields.mesh(), atVertices, inCells);
    }

    private Predicate<List<Double>> coverOf(FlowSampler sampler) {
        double reach = Sampler.reachIn(mesh);
        double[] unused = new double[mesh.dim() + 1];
        return point ->
                sampler.fill(point.stream().mapToDouble(Double::doubleValue).toArray(), unused) <= reach;
    }
}
