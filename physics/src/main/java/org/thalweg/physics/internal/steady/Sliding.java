package org.thalweg.physics.internal.steady;

import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.heat.Heat;

/**
 * Rolls between periodic sides have no place of their own. Only the errors of the mesh push them along, which they may do for
 * ever, so that a residual stalls though nothing but that place still changes.
 */
public final class Sliding {
    private static final double RESIDUAL = 1e-5;

    private Sliding() {}

    /** Whether it accounts for a relative residual that has stopped falling. */
    public static boolean explains(FlowProblem problem, double stalled) {
        return stalled < RESIDUAL
                && problem.heat().flatMap(Heat::buoyancy).isPresent()
                && problem.boundaries().stream().anyMatch(side -> side.condition() instanceof Condition.Periodic);
    }
}
