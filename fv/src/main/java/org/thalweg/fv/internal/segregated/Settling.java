package org.thalweg.fv.internal.segregated;

import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.SolveFailedException;
import org.thalweg.physics.internal.steady.Newton;
import org.thalweg.physics.internal.steady.Sliding;

/** Repeats an iteration until the fields stand still. */
public final class Settling {
    /** For the {@link Change#relative} of an iteration. */
    private static final double TOLERANCE = 1e-10;

    /** Rounding may keep the change above the tolerance. An iteration that stalls below this has arrived all the same. */
    private static final double ROUNDING = 1e-7;

    /** So has one that stays below this for hundreds of iterations. */
    private static final double WANDERING = 1e-6;

    /** A change that grows by this factor leaves an unstable state, and is measured anew. One that does so often is a cycle. */
    private static final double DEPARTURE = 1e3;

    private static final int MOST_DEPARTURES = 3;

    /** The change has stalled if it has not fallen to this share in the last half of the iterations. */
    private static final double PROGRESS = 0.7;

    private static final int FEWEST_ITERATIONS = 400;
    private static final int PATIENCE_WITH_ROUNDING = 20;

    /** One iteration of a method. */
    @FunctionalInterface
    public interface Iteration {
        /** Takes the factor of {@link Caution}. */
        Change next(double caution);
    }

    private Settling() {}

    /**
     * Iterates, and tells the listener of each change.
     *
     * @param advice what to try if the flow does not settle, beside what holds for all methods
     */
    public static void run(Fields fields, Iteration iteration, String advice, FlowSolver.Listener listener) {
        fields.requireSteadyState();
        var caution = new Caution();
        double best = Double.POSITIVE_INFINITY;
        for (int count = 1, bestCount = 0, departures = 0; ; count++) {
            Change change = iteration.next(caution.factor());
            double size = change.relative();
            if (size > DEPARTURE * best && departures < MOST_DEPARTURES) {
                departures++;
                best = Double.POSITIVE_INFINITY;
                bestCount = count;
            }
            boolean hasStalled = count > FEWEST_ITERATIONS + 2 * bestCount;
            if (!Double.isFinite(size)
                    || (hasStalled
                            && size > WANDERING
                            && !Sliding.explains(fields.flow().problem(), size))) {
                throw new SolveFailedException("no steady flow was found in " + count + " iterations: the change in one"
                        + " fell no lower than " + Newton.roundedUp(best) + " of the fields. " + advice
                        + "The flow may be unsteady, or the mesh too coarse for it; try a finer mesh, solver.upwind,"
                        + " or the method polymac");
            }
            listener.onStep(fields.flow().mesh().vertexCount(), size);
            if (size < PROGRESS * best) {
                best = size;
                bestCount = count;
            }
            if (size <= TOLERANCE
                    || hasStalled
                    || (size < ROUNDING && count > bestCount + PATIENCE_WITH_ROUNDING + bestCount / 10)) {
                return;
            }
            if (count == 1) {
                fields.temperature().ifPresent(Temperature::disturb);
            }
            if (size >= ROUNDING) {
                caution.observe(change);
            }
        }
    }
}
