package org.thalweg.fem.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.fem.internal.heat.Carrier;
import org.thalweg.fem.internal.vms.CellTerms.Balance;
import org.thalweg.fem.internal.vms.Inertia;
import org.thalweg.fem.internal.vms.States;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowErrors;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.FluidPart;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.SolveFailedException;
import org.thalweg.physics.internal.time.AutomaticStep;
import org.thalweg.physics.internal.time.BackwardStep;
import org.thalweg.physics.internal.time.StateExchange;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TimeScheme;

/** The steps of {@link TransientVms}. Each makes new arrays, so the old ones may be shared. */
final class VmsStepper implements Stepper {
    /** A step whose equations cannot be solved is taken in two halves, and those likewise. */
    private static final int MOST_HALVINGS = 16;

    private final StepSolver solver;
    private final TimeScheme scheme;
    private final Timings timings;
    private final StateMeasures measures;
    private final AutomaticStep automatic;

    private double time;
    private FlowEquations equations;
    private double[] state;
    private double[] earlier;
    /** The time derivative of the state. */
    private double[] rate;

    private double[] subscales;
    private double[] earlierSubscales;
    /** Of the cells, before any boundary condition. */
    private double[] residual;

    private double latestStep = Double.POSITIVE_INFINITY;
    private int latestIterations;
    private @Nullable VmsMoment present;

    VmsStepper(FlowEquations equations, StepSolver solver, TimeScheme scheme, VmsStart start, Timings timings) {
        this.equations = equations;
        this.solver = solver;
        this.scheme = scheme;
        this.timings = timings;
        SimplexMesh mesh = equations.mesh();
        measures = new StateMeasures(equations);
        automatic = new AutomaticStep(
                mesh,
                mesh.vertexCount(),
                equations.problem(),
                equations.boundariesDependOnTime(),
                measures::passageRates);
        state = start.state();
        earlier = state;
        rate = start.acceleration();
        subscales = start.balance().subscales();
        earlierSubscales = subscales;
        residual = start.balance().residual();
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public double suggestedStep(double duration) {
        return automatic.suggest(duration, state, rate);
    }

    @Override
    public void advanceTo(double end) {
        long before = solver.iterations();
        try {
            advanceTo(end, MOST_HALVINGS);
        } catch (IllPosedException refusal) {
            throw new IllPosedException("at t = " + (float) end + ", " + refusal.getMessage());
        }
        latestIterations = (int) (solver.iterations() - before);
    }

    private void advanceTo(double end, int halvings) {
        if (tryStep(end)) {
            return;
        }
        if (halvings == 0) {
            throw new SolveFailedException("no flow was found after t = " + (float) time + ", even with a step of "
                    + (float) (end - time) + ". Look for data that grow without bound, or try a shorter"
                    + " solver.time_step or a finer mesh");
        }
        advanceTo((time + end) / 2, halvings - 1);
        advanceTo(end, halvings - 1);
    }

    private boolean tryStep(double end) {
        var step = BackwardStep.of(scheme, end - time, latestStep);
        var inertia = new Inertia(
                equations.problem().fluid().density() * step.weight(),
                step.origin(state, earlier),
                step.origin(subscales, earlierSubscales));
        FlowEquations next = timings.measure("assembly", () -> equations.at(end).with(inertia));
        Optional<double[]> found = solver.solve(next, state, extrapolated(step.size()));
        if (found.isPresent()) {
            accept(step, next, next.levelled(found.get()));
            time = end;
        }
        return found.isPresent();
    }

    private double[] extrapolated(double size) {
        if (Double.isInfinite(latestStep)) {
            return state; // after an impulsive start, the first slope holds for an instant only
        }
        return BackwardStep.extrapolated(state, earlier, rate, latestStep, size);
    }

    private void accept(BackwardStep step, FlowEquations next, double[] reached) {
        Balance balance = timings.measure("assembly", () -> next.balance(reached));
        double[] newRate = step.rateOfChange(reached, state, earlier);
        automatic.observe(
                step.size(),
                measures.velocityNorm(reached),
                measures.velocityNorm(Anderson.difference(newRate, rate)) / step.size(),
                measures.pressureGradientNorm(reached));
        equations = next;
        earlier = state;
        state = reached;
        rate = newRate;
        earlierSubscales = subscales;
        subscales = balance.subscales();
        residual = balance.residual();
        latestStep = step.size();
        present = null;
    }

    @Override
    public void exchange(StateExchange checkpoint) {
        time = checkpoint.number("time", time);
        latestStep = checkpoint.number("latest step", latestStep);
        state = checkpoint.copy("state", state);
        earlier = checkpoint.copy("earlier state", earlier);
        rate = checkpoint.copy("rate", rate);
        subscales = checkpoint.copy("subscales", subscales);
        earlierSubscales = checkpoint.copy("earlier subscales", earlierSubscales);
        residual = checkpoint.copy("residual", residual);
        solver.exchange(checkpoint);
        automatic.exchange(checkpoint);
        equations = equations.at(time);
        present = null;
    }

    @Override
    public double kineticEnergy() {
        return Figures.kineticEnergy(solution().field(), equations.problem().fluid());
    }

    @Override
    public double largestDivergence() {
        return measures.largestDivergence(state);
    }

    @Override
    public int linearIterations() {
        return latestIterations;
    }

    @Override
    public void sample(Samples samples) {
        FlowErrors.sample(solution().field(), samples::add);
    }

    /** Cheap, and kept until the next step, so figures and probes need no way of their own. */
    @Override
    public FlowSolution solution() {
        if (present == null) {
            present = solutionWith(Optional.empty());
        }
        return present;
    }

    VmsMoment solutionWith(Optional<HeatSolution> heat) {
        return new VmsMoment(new DiscreteFlow(equations, state, residual), time, solver.iterations(), heat);
    }

    /** For the steps to come. See {@link CellTerms#withLift}. */
    void lift(double[] force) {
        equations = equations.withLift(force);
    }

    /** The present velocity, and the drift of its subscales. */
    Carrier carrier(FluidPart<SimplexMesh> part) {
        int dim = part.whole().dim();
        return new Carrier(part, States.vectors(dim, state), Inertia.driftOf(dim, subscales));
    }
}
