package org.thalweg.physics.internal.time;

import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.SolveFailedException;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.steady.Sliding;

/** Finds a steady flow by following it from rest until it stops changing, and its temperature too. */
public final class SteadyMarch implements FlowSolver {
    /** Of the flow itself: its change in the time that momentum takes to cross the domain. */
    private static final double TOLERANCE = 1e-10;

    /** Rounding may keep the change above the tolerance. A march that stalls below this has arrived all the same. */
    private static final double ROUNDING = 1e-7;

    private static final int FEWEST_STEPS_PER_LOOK = 10;
    private static final int LOOKS_PER_PASSAGE = 2;

    /** A march has stalled if its change has not fallen to this share in the last half of its looks. */
    private static final double PROGRESS = 0.7;

    private static final int FEWEST_LOOKS = 400;

    /** A solid may take thousands of passages to warm up. Its change then falls at every look, as no oscillation's does. */
    private static final int EVER_FALLING = 100;

    private final TransientSolver solver;
    private final InitialState start;

    public SteadyMarch(TransientSolver solver) {
        this(solver, Optional.empty());
    }

    /** Where there are several steady states, as in a layer heated from below, the first temperature chooses among them. */
    public SteadyMarch(TransientSolver solver, Optional<ScalarField> temperature) {
        this.solver = solver;
        start = temperature.map(InitialState.REST::withTemperature).orElse(InitialState.REST);
    }

    @Override
    public FlowSolution solve(Mesh mesh, FlowProblem problem, Listener listener) {
        Bounds bounds = mesh.bounds();
        double width =
                IntStream.range(0, mesh.dim()).mapToDouble(bounds::extent).min().orElseThrow();
        FlowSolution first = march(mesh, problem, start, width, listener);
        return TopHeavy.disturbance(first, problem, start.temperature(), width)
                .map(uneven -> march(mesh, problem, start.withTemperature(uneven), width, listener))
                .orElse(first);
    }

    private FlowSolution march(Mesh mesh, FlowProblem problem, InitialState initial, double width, Listener listener) {
        Stepper stepper = solver.start(mesh, problem.frozen(), initial);
        var drift = new Drift(stepper, mesh.dim(), problem, width);
        var watch = new Watch(stepper);
        double best = Double.POSITIVE_INFINITY, change = best;
        for (int look = 1, bestLook = 0, falling = 0; change > TOLERANCE; look++) {
            double passage = drift.passageTime(), from = stepper.time(), before = change;
            // From rest the speed is not known yet, so the first stretches are short.
            double until = from + Math.min(passage / LOOKS_PER_PASSAGE, from);
            for (int step = 0; step < FEWEST_STEPS_PER_LOOK || stepper.time() < until; step++) {
                stepper.advanceTo(stepper.time() + stepper.suggestedStep(FEWEST_LOOKS * passage));
                watch.afterStep();
            }
            change = drift.sinceLastLook() * drift.passageTime() / (stepper.time() - from);
            if (!Double.isFinite(change)) {
                throw watch.blowUp();
            }
            listener.onStep(mesh.vertexCount(), change);
            falling = problem.heat().isPresent() && change < before ? falling + 1 : 0;
            if (change < PROGRESS * best) {
                best = change;
                bestLook = look;
            } else if ((change < ROUNDING || Sliding.explains(problem, change))
                    && look > bestLook * 3 / 2 + LOOKS_PER_PASSAGE) {
                break;
            } else if (look > Math.max(FEWEST_LOOKS, 2 * bestLook) && falling < EVER_FALLING) {
                throw new SolveFailedException("the flow does not settle: at t = " + (float) stepper.time()
                        + " it still changes by " + (float) change + " of itself per passage. It may be unsteady:"
                        + " give solver.end_time to follow it, or choose polymac or vms for the steady solution");
            }
        }
        listener.onSettings(stepper.settings());
        return stepper.solution();
    }

    /** Stops a blow-up at once. An overflow spreads far, so its place is taken from the fast growth just before. */
    private static final class Watch {
        /** These are watched one by one: a step chosen for a fluid at rest may fail within a few. */
        private static final int FIRST_STEPS = 100;

        private final Stepper stepper;
        private long steps;
        private double energy;
        private double goodTime;
        private Optional<String> trouble = Optional.empty();

        Watch(Stepper stepper) {
            this.stepper = stepper;
        }

        void afterStep() {
            if (++steps > FIRST_STEPS && steps % stepper.stepsPerLook() != 0 && trouble.isEmpty()) {
                return;
            }
            double before = energy;
            energy = stepper.kineticEnergy();
            if (!Double.isFinite(energy)) {
                throw blowUp();
            }
            goodTime = stepper.time();
            trouble = energy > TimeLoop.CALM_GROWTH * before ? Optional.of(Fastest.placeIn(stepper)) : Optional.empty();
        }

        SolveFailedException blowUp() {
            return new SolveFailedException("the flow blew up near " + trouble.orElseGet(() -> Fastest.placeIn(stepper))
                    + " after t = " + (float) goodTime + ", on its way to a steady state. Try a finer mesh, or a higher"
                    + " speed of sound if the method has one");
        }
    }
}
