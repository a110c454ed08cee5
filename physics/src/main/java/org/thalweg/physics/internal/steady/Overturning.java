package org.thalweg.physics.internal.steady;

import java.util.Optional;
import java.util.Random;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.HeatBalance;

/**
 * Tests whether a fluid that rests would overturn, as a layer heated from below does: Newton's method finds such a state as
 * readily as a stable one. A disturbance of the temperature drives a flow, which disturbs the temperature anew. The largest
 * gain of that cycle, which the power method finds, is the Rayleigh number over its critical value.
 */
final class Overturning {
    /** Fluid counts as resting below this Péclet number. */
    private static final double RESTING = 1;

    private static final int FEWEST_CYCLES = 4, MOST_CYCLES = 20;

    /** Of the differences of temperature, and at most of the speed of free fall: about the strength of rolls. */
    private static final double STRENGTH = 0.4;

    /** Of the speed of conduction: the flow by which a difference quotient is taken. */
    private static final double NUDGE = 1e-3;

    private static final double TOLERANCE = 1e-3;

    private final BuoyantEquations method;
    private final JoinedEquations joined;
    private final double length;
    private final double conductionSpeed;

    Overturning(BuoyantEquations method, JoinedEquations joined, double length) {
        this.method = method;
        this.joined = joined;
        this.length = length;
        conductionSpeed = joined.problem().heat().orElseThrow().fluid().diffusivity() / length;
    }

    /** The state with its most unstable rolls added; empty if it flows already, or stays at rest. */
    Optional<double[]> of(double[] state) {
        double[] flowState = joined.flowOf(state), excess = joined.heatOf(state);
        if (method.speedOf(flowState) > RESTING * conductionSpeed || Vectors.maxAbs(excess) == 0) {
            return Optional.empty();
        }
        HeatBalance balance = joined.balanceAt(state, 0, excess);
        double[] flowResidual = method.flow().residual(flowState), imbalance = balance.imbalance(excess);
        LinearOperator heatInverse = balance.inverse(TOLERANCE);
        double[] warming = new Random(1).doubles(excess.length, -1, 1).toArray(),
                stirring = new double[flowState.length];
        double gain = 0;
        for (int cycle = 0; cycle < FEWEST_CYCLES || (gain > STRENGTH && cycle < MOST_CYCLES); cycle++) {
            double[] push = joined.byWarming(state, flowResidual, warming), next = new double[excess.length];
            method.lift(excess);
            stirring = method.flow().step(flowState, push, 0, TOLERANCE).orElse(new double[push.length]);
            double step = NUDGE * conductionSpeed / method.speedOf(stirring);
            if (!Double.isFinite(step)) {
                return Optional.empty();
            }
            double[] stirred = method.balance(Newton.moved(flowState, step, stirring), 0, excess)
                    .imbalance(excess);
            heatInverse.apply(Newton.moved(imbalance, -1, stirred), next);
            gain = Vectors.dot(next, warming) / (step * Vectors.dot(warming, warming));
            double scale = STRENGTH * Vectors.maxAbs(excess) / Vectors.maxAbs(next);
            if (!Double.isFinite(scale)) {
                return Optional.empty();
            }
            Vectors.scale(scale, next);
            Vectors.scale(scale * step, stirring);
            warming = next;
        }
        if (gain <= 1) {
            return Optional.empty();
        }
        Vectors.scale(Math.min(1, STRENGTH * length * joined.passageRate(state) / method.speedOf(stirring)), stirring);
        return Optional.of(Newton.moved(state, 1, JoinedEquations.join(stirring, warming)));
    }
}
