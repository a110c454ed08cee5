package org.thalweg.physics.internal.steady;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.SolveFailedException;
import org.thalweg.physics.internal.heat.Heat;

/**
 * Finds a steady state by inexact Newton steps with a line search. Where they stall, it marches towards the steady state
 * with growing implicit time steps (Kelley and Keyes, SIAM J. Numer. Anal. 35, 1998), which unlike continuation in the
 * Reynolds number passes folds. The residual is measured relative to that of fluid at rest.
 */
public final class Newton {
    private static final int MAX_NEWTON_STEPS = 20;
    private static final int MAX_TIME_STEPS = 150;
    private static final double SHORTEST_STEP = 0.25;

    /** A march has stalled if its residual has neither halved nor doubled in so many steps. */
    private static final int PATIENCE = 8;
    /** The first time step is this much shorter than the time that the fastest fluid needs to cross the domain. */
    private static final double STEPS_PER_PASSAGE = 10;
    /** A residual this small beside the state is rounding error, and counts as converged whatever the tolerance. */
    private static final double ROUNDING = 1e-14;

    /** The tolerance for a flow that only serves as a start. */
    private static final double GUESS = 1e-6;

    private static final double LOOSEST_LINEAR_TOLERANCE = 1e-2;
    /** The part of the residual that the nonlinearity should leave after a time step. */
    private static final double AIMED_DEFECT = 0.4;

    private final SteadyEquations equations;
    private final FlowSolver.Listener listener;
    private final double tolerance;
    private final Iterate rest;

    /** A state with its residual. */
    private static final class Iterate {
        final double[] state;
        final double[] residual;
        final double norm;

        Iterate(double[] state, double[] residual) {
            this.state = state;
            this.residual = residual;
            norm = Vectors.norm(residual);
        }
    }

    public Newton(SteadyEquations equations, double tolerance, FlowSolver.Listener listener) {
        this.equations = equations;
        this.tolerance = tolerance;
        this.listener = listener;
        rest = evaluate(equations.stateAtRest());
    }

    /** Starts from creeping flow. */
    public double[] solveFromRest() {
        if (rest.norm == 0) {
            return rest.state;
        }
        return solveFrom(flowWithoutExtrapolation().orElseGet(() -> creepingFlow(equations)));
    }

    static double[] creepingFlow(SteadyEquations equations) {
        double[] rest = equations.stateAtRest();
        double[] step = equations
                .creepingStep(rest, LOOSEST_LINEAR_TOLERANCE)
                .orElseThrow(() -> new SolveFailedException("the equations do not determine the flow; check that a wall"
                        + " or a prescribed velocity holds the fluid"));
        return moved(rest, 1, step);
    }

    /**
     * An outlet that extrapolates lets eddies run out of the domain, and so admits steady flows that no longer channel has.
     * The one that is wanted lies near that of a given pressure, unless a force makes that pressure a poor guess.
     */
    private Optional<double[]> flowWithoutExtrapolation() {
        FlowProblem problem = equations.problem();
        if (!problem.extrapolates() || !problem.convects() || problem.force().isPresent()) {
            return Optional.empty();
        }
        return equations.withoutExtrapolation().map(milder -> {
            double[] state = new Newton(milder, Math.max(tolerance, GUESS), listener).solveFromRest();
            milder.discardFactors();
            return state;
        });
    }

    public double[] solveFrom(double[] guess) {
        if (rest.norm == 0) {
            return rest.state;
        }
        Iterate start = evaluate(guess);
        return iterate(start).orElseGet(() -> march(start)).state;
    }

    /** Takes no Newton steps at first, which might lead back to an unstable state nearby. */
    double[] marchFrom(double[] start) {
        return march(evaluate(start)).state;
    }

    private Optional<Iterate> iterate(Iterate start) {
        Optional<Iterate> current = Optional.of(start);
        for (int step = 0; step < MAX_NEWTON_STEPS && current.isPresent(); step++) {
            Iterate from = current.get();
            if (reportConverged(from)) {
                return current;
            }
            current = direction(from, 0).flatMap(change -> searchLine(from, change));
        }
        return Optional.empty();
    }

    private Optional<Iterate> searchLine(Iterate from, double[] change) {
        for (double length = 1; length >= SHORTEST_STEP; length /= 2) {
            Iterate trial = evaluate(moved(from.state, length, change));
            if (trial.norm < (1 - length / 4) * from.norm) {
                return Optional.of(trial);
            }
            equations.discardFactors();
        }
        return Optional.empty();
    }

    /** One Newton step per time step; the defect that it leaves in the time step's own equation sets the next length. */
    private Iterate march(Iterate start) {
        Iterate current = start;
        double rate = STEPS_PER_PASSAGE * equations.passageRate(start.state), least = start.norm;
        double mark = start.norm;
        for (int step = 0, markStep = 0; step < MAX_TIME_STEPS; step++) {
            if (current.norm < mark / 2 || current.norm > 2 * mark) {
                mark = current.norm;
                markStep = step;
            } else if (step >= markStep + PATIENCE && Sliding.explains(equations.problem(), current.norm / rest.norm)) {
                return current;
            }
            Optional<double[]> change = direction(current, rate);
            double defect = Double.POSITIVE_INFINITY;
            if (change.isPresent()) {
                Iterate trial = evaluate(moved(current.state, 1, change.get()));
                defect = timeStepResidual(trial, change.get(), rate) / current.norm;
                if (defect < 1) {
                    current = trial;
                    least = Math.min(least, current.norm);
                    if (reportConverged(current)) {
                        return current;
                    }
                }
            }
            rate *= defect < 1 ? Math.max(0.1, defect / AIMED_DEFECT) : 4;
            if (!(defect < AIMED_DEFECT / 10)) {
                equations.discardFactors();
            }
        }
        throw new SolveFailedException(String.format(
                Locale.ROOT,
                "no steady flow was found on %d nodes: the residual fell no lower than %s, and %.1e is needed. %s",
                equations.nodes(),
                roundedUp(least / rest.norm),
                tolerance,
                advice(equations.problem())));
    }

    private static String advice(FlowProblem problem) {
        if (problem.heat().flatMap(Heat::buoyancy).isPresent()) {
            return "The flow may be unsteady at this Rayleigh number, or the mesh too coarse for it; try smaller differences of temperature or more nodes, or give solver.end_time to follow it";
        }
        return "The flow may be unsteady at this Reynolds number, or the mesh too coarse for it; try a higher viscosity, a lower flow rate, more nodes, or a longer lead at the outlet"
                + (problem.boundaries().stream().anyMatch(Newton::isPressureInlet)
                        ? ". A pressure at an inlet may admit no steady flow at all when inertia dominates, so give the inlet a flow rate if you can"
                        : "");
    }

    /** To two digits, so that a residual just above the tolerance does not read as equal to it. */
    public static String roundedUp(double residual) {
        double shown = Double.isFinite(residual)
                ? BigDecimal.valueOf(residual)
                        .round(new MathContext(2, RoundingMode.UP))
                        .doubleValue()
                : residual;
        return String.format(Locale.ROOT, "%.1e", shown);
    }

    private static boolean isPressureInlet(Boundary boundary) {
        return boundary.role() == Boundary.Role.INLET && boundary.condition() instanceof Condition.Pressure;
    }

    private double timeStepResidual(Iterate trial, double[] change, double rate) {
        return Vectors.norm(moved(trial.residual, 1, equations.inertia(change, rate)));
    }

    private Optional<double[]> direction(Iterate from, double rate) {
        return equations.step(from.state, from.residual, rate, linearTolerance(from));
    }

    /** As tight as quadratic convergence can use, but no tighter than reaching the tolerance takes. */
    private double linearTolerance(Iterate from) {
        double relative = from.norm / rest.norm;
        return Math.max(Math.min(LOOSEST_LINEAR_TOLERANCE, 10 * relative), 0.3 * tolerance / relative);
    }

    private boolean reportConverged(Iterate iterate) {
        listener.onStep(equations.nodes(), iterate.norm / rest.norm);
        return iterate.norm <= tolerance * rest.norm || iterate.norm < ROUNDING * equations.sizeOf(iterate.state);
    }

    private Iterate evaluate(double[] state) {
        return new Iterate(state, equations.residual(state));
    }

    static double[] moved(double[] state, double length, double[] change) {
        double[] sum = state.clone();
        Vectors.addScaled(length, change, sum);
        return sum;
    }
}
