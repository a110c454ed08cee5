package org.thalweg.fv.internal.split;

import java.util.Arrays;
import java.util.Optional;
import org.thalweg.fv.internal.flow.Drive;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.PresentFlow;
import org.thalweg.fv.internal.flow.StaggeredSolution;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.start.Corrector;
import org.thalweg.fv.internal.start.IncompressibleStart;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.SolveFailedException;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.time.BackwardStep;
import org.thalweg.physics.internal.time.StateExchange;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TimeScheme;

/** The steps of {@link SplitPolyMac}. A {@link BackwardStep} of ratio r convects with {@code v1 + r (v1 - v2)}. */
final class SplitStepper implements Stepper {
    private final FlowSystem flow;
    private final Grid grid;
    private final TimeScheme scheme;
    private final Timings timings;
    private final Drive drive;
    private final PresentFlow present;
    private final InnerIteration passes;
    private final int mostPasses;
    private final StepControl control;
    private final double density;

    private StaggeredState state;
    private StaggeredState earlier;
    private double[] acceleration;
    private double latestStep = Double.POSITIVE_INFINITY;
    private int latestIterations;
    private long allIterations;

    /** The drive must stand at time zero. */
    SplitStepper(FlowSystem flow, Drive drive, SplitPolyMac method, VectorField initial) {
        this.flow = flow;
        scheme = method.scheme();
        timings = method.timings();
        mostPasses = method.passes().most();
        grid = flow.grid();
        density = flow.problem().fluid().density();
        this.drive = drive;
        present = new PresentFlow(flow, () -> solutionWith(Optional.empty()));
        control = new StepControl(flow);
        var corrector = new Corrector(flow, method.preconditioner());
        passes = new InnerIteration(flow, corrector, method.passes(), timings);
        var start = new IncompressibleStart(flow, drive, corrector, initial);
        state = start.state();
        earlier = state;
        acceleration = start.acceleration();
    }

    /** From now on, suggests no step so long that it would delay the steady state. */
    void aimAtSteadyState() {
        control.keepWallsSettling(mostPasses);
    }

    @Override
    public double time() {
        return drive.time();
    }

    @Override
    public double suggestedStep(double duration) {
        return control.suggest(duration, state.velocity(), acceleration);
    }

    @Override
    public void advanceTo(double time) {
        present.expire();
        double from = time();
        try {
            step(time);
        } catch (SolveFailedException failure) {
            throw failure.between(from, time);
        }
    }

    private void step(double time) {
        double step = time - time(), ratio = step / latestStep;
        var backward = BackwardStep.of(scheme, step, latestStep);
        double[] carrier = extrapolated(state.velocity(), earlier.velocity(), backward.ratio());
        var next = new StaggeredState(
                extrapolated(state.velocity(), earlier.velocity(), ratio),
                extrapolated(state.friction(), earlier.friction(), ratio),
                state.pressure().clone());
        double[] lag = timings.measure("assembly", () -> moveDriveTo(time));
        drive.values().impose(next.velocity());

        double inertia = density * backward.weight() + flow.problem().drag();
        latestIterations = passes.solve(
                next, () -> momentumRows(next, carrier, backward), () -> vorticityRows(next), lag, inertia, carrier);

        double[] before = acceleration;
        acceleration = rateOfChange(next, backward);
        control.observe(step, next, before, acceleration);
        earlier = state;
        state = next;
        latestStep = step;
        allIterations += latestIterations;
    }

    /** Returns the old given pressures less the new ones, as momentum rows. */
    private double[] moveDriveTo(double time) {
        double[] lag = new double[grid.faceCount()], fresh = new double[lag.length];
        drive.values().addPressures(lag);
        drive.moveTo(time);
        drive.values().addPressures(fresh);
        Vectors.addScaled(-1, fresh, lag);
        return lag;
    }

    private double[] momentumRows(StaggeredState next, double[] carrier, BackwardStep step) {
        double[] rows = flow.momentum(next, carrier, drive);
        flow.operators().faceHodge().addProduct(density, rateOfChange(next, step), rows);
        return rows;
    }

    private double[] vorticityRows(StaggeredState next) {
        double[] rows = flow.circulation(next.velocity(), drive);
        flow.operators().edgeHodge().addProduct(-1 / flow.problem().fluid().viscosity(), next.friction(), rows);
        return rows;
    }

    private double[] rateOfChange(StaggeredState next, BackwardStep step) {
        return step.rateOfChange(next.velocity(), state.velocity(), earlier.velocity());
    }

    private static double[] extrapolated(double[] latest, double[] before, double ratio) {
        double[] next = new double[latest.length];
        Arrays.setAll(next, at -> latest[at] + ratio * (latest[at] - before[at]));
        return next;
    }

    @Override
    public void exchange(StateExchange checkpoint) {
        present.expire();
        drive.moveTo(checkpoint.number("time", time()));
        latestStep = checkpoint.number("latest step", latestStep);
        allIterations = (long) checkpoint.number("iterations", (double) allIterations);
        earlier = earlier == state ? state.copy() : earlier;
        state.exchange("", checkpoint);
        earlier.exchange("earlier ", checkpoint);
        checkpoint.array("acceleration", acceleration);
        control.exchange(checkpoint);
        passes.exchange(checkpoint);
    }

    @Override
    public double kineticEnergy() {
        return flow.kineticEnergy(state.velocity());
    }

    @Override
    public double largestDivergence() {
        return flow.largestDivergence(state.velocity());
    }

    @Override
    public int linearIterations() {
        return latestIterations;
    }

    @Override
    public void sample(Samples samples) {
        flow.sample(state, samples);
    }

    @Override
    public StaggeredSolution solution() {
        return present.solution();
    }

    @Override
    public Probe probeAt(double[] point) {
        return present.probeAt(point);
    }

    /** On all faces. */
    double[] velocity() {
        return state.velocity();
    }

    StaggeredSolution solutionWith(Optional<HeatSolution> heat) {
        return new StaggeredSolution(flow, state, acceleration, drive, allIterations, heat);
    }
}
