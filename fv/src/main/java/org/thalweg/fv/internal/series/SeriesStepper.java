package org.thalweg.fv.internal.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.DrivingSpeed;
import org.thalweg.fv.internal.snapshot.Outline;
import org.thalweg.fv.internal.snapshot.SnapshotSolution;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.time.StateExchange;
import org.thalweg.physics.internal.time.Stepper;

/**
 * KRLNS flow as one series about time zero. A step only sums it at another time. It knows no boundary condition, and the
 * mesh serves the output alone.
 */
public final class SeriesStepper implements Stepper {
    /** One step would do for the end, but not for a history and its statistics. */
    private static final int LOOKS = 16;

    private final Frame frame;
    private final SimplexMesh mesh;
    private final Outline outline;
    private final double soundSpeed;
    private final PolynomialEquations equations;
    private final Expansion.Series series;
    private SeriesSnapshot now;
    private FlowSolution solution;

    /**
     * The data stand for the problem's force. The model's source, if it has one, is that of their exact flow.
     *
     * @throws Polynomial.TooLargeException if the data themselves are of too high a degree
     */
    public SeriesStepper(
            Mesh cells,
            FlowProblem problem,
            CompressibleModel model,
            PolynomialData data,
            Expansion expansion,
            int order) {
        frame = data.frame();
        outline = new Outline(cells, problem);
        mesh = outline.simplices();
        var start = new SeriesSnapshot(frame, mesh, data.initial(), 0, 0);
        soundSpeed = model.soundSpeed()
                .orElseGet(
                        () -> DrivingSpeed.of(problem, model.duration(), 0, start::sample, time -> 0) / model.mach());
        equations = new PolynomialEquations(frame, problem, model.equationFor(problem), soundSpeed);
        List<Polynomial> first = equations.stateOf(frame.atTime(data.initial(), 0));
        series = expansion.expand(equations, first, forcing(problem, model, data), order);
        now = start;
        solution = new SnapshotSolution(outline, start);
    }

    private List<Polynomial> forcing(FlowProblem problem, CompressibleModel model, PolynomialData data) {
        int dim = frame.dim();
        List<Polynomial> forcing = new ArrayList<>(
                data.exact().map(equations::forcingOf).orElse(Collections.nCopies(dim + 1, Polynomial.ZERO)));
        for (int axis = 0; axis < dim; axis++) {
            Polynomial acceleration =
                    data.force().get(axis).times(1 / problem.fluid().density());
            forcing.set(axis, forcing.get(axis).plus(acceleration));
        }
        if (model.source().isEmpty()) {
            forcing.set(dim, Polynomial.ZERO);
        }
        return forcing;
    }

    @Override
    public double time() {
        return now.time();
    }

    @Override
    public double suggestedStep(double duration) {
        return duration / LOOKS;
    }

    @Override
    public void advanceTo(double time) {
        now = new SeriesSnapshot(frame, mesh, series.state(), equations.excess(), time);
        solution = new SnapshotSolution(outline, now);
    }

    @Override
    public double kineticEnergy() {
        return solution.figures().kineticEnergy();
    }

    @Override
    public double largestDivergence() {
        return now.largestDivergence();
    }

    @Override
    public int linearIterations() {
        return 0;
    }

    @Override
    public void sample(Samples samples) {
        now.sample(samples);
    }

    @Override
    public FlowSolution solution() {
        return solution;
    }

    @Override
    public Probe probeAt(double[] point) {
        return out -> now.fill(point, out);
    }

    @Override
    public Map<String, Object> settings() {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("sound_speed", soundSpeed);
        settings.put("convergence_indicators", series.indicators());
        return settings;
    }

    /** Early terms may grow in a series that converges, as the exponential's do, so the last indicator decides. */
    @Override
    public List<String> warnings() {
        double last = series.indicators().get(series.indicators().size() - 1);
        return last < 1
                ? List.of()
                : List.of(String.format(
                        Locale.ROOT,
                        "The series has not converged at the end time: its last convergence indicator is %.3g, and"
                                + " should be below 1. Try a shorter solver.end_time, a higher solver.order, or solver.scheme = \"rk3\".",
                        last));
    }

    @Override
    public void exchange(StateExchange checkpoint) {
        double time = checkpoint.number("time", time());
        if (time != time()) {
            advanceTo(time);
        }
    }
}
