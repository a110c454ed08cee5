package org.thalweg.optimization.internal.step;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.optimization.internal.shape.Wall;
import org.thalweg.optimization.internal.shape.WallAverage;

/**
 * One step of sequential quadratic programming: the move that minimises the {@link StepModel model} of the Lagrangian
 * and meets the linearised constraints, or comes as near to them as the trust region allows.
 *
 * <p>Walls that press against the edge of the design space are held there, and the rest is projected onto it: the
 * two-metric projection of Bertsekas, SIAM J. Control Optim. 20 (1982) 221.
 */
public final class StepFinder {
    /** The share of the trust region that restoring the constraints may use. */
    private static final double RESTORING_SHARE = 0.5;

    /** The step is found again while its model does not hold, or the edges of the space stop more than this share of it. */
    private static final double BLOCKED = 0.01;

    private static final int MAX_ROUNDS = 4;

    private StepFinder() {}

    /**
     * Finds a step in which no part of the wall moves further than it is trusted to.
     *
     * @param lastMultipliers those of the last step, or none
     */
    public static Step find(Sensitivities sensitivities, double[] lastMultipliers, TrustRegion trust) {
        Wall wall = sensitivities.wall();
        int[] movable = wall.movable();
        List<Demand> demands = sensitivities.demandsAfter(lastMultipliers);
        double[] radii = trust.radii(wall, sensitivities.leastSpacing());
        double[] wanted =
                demands.stream().mapToDouble(demand -> wanted(demand, radii)).toArray();
        double[] multipliers = Arrays.copyOf(
                lastMultipliers.length > 0 ? lastMultipliers : sensitivities.guessMultipliers(), demands.size());
        double[] bends = wall.bends();
        Optional<WallAverage> smoothing =
                sensitivities.cools() ? Optional.of(SmoothMoves.averageOn(wall)) : Optional.empty();
        boolean[] blocked = new boolean[movable.length];
        for (int round = 1; ; round++) {
            double[] slope = sensitivities.lagrangian(multipliers), tensions = sensitivities.tensions(multipliers);
            double[] rounding = new double[bends.length];
            Arrays.setAll(rounding, i -> tensions[i] * bends[i]);
            double[] pull = smoothing.map(average -> average.densityOf(slope)).orElse(slope);
            boolean[] free = new boolean[movable.length];
            for (int i = 0; i < free.length; i++) {
                // A lip over a lead's mouth can be drawn back only if its far side comes along.
                boolean onLip = smoothing.isEmpty() && sensitivities.watchesSizes() && !wall.allows(movable[i], -1);
                free[i] = !blocked[i] && (onLip || sensitivities.allows(i, -pull[i] - rounding[i]));
            }
            StepModel model = smoothing.isPresent()
                    ? new SmoothMoves(sensitivities, smoothing.get(), multipliers, free, radii)
                    : new ShapeHessian(sensitivities, multipliers, tensions, rounding, free, radii);
            var program = new QuadraticProgram(model::descent, model.unconstrained(), demands, wanted);
            double[] advance = program.solution();
            multipliers = program.multipliers();

            double swept = 0, stopped = 0;
            for (int i = 0; i < advance.length; i++) {
                double volume = wall.area(movable[i]) * Math.abs(advance[i]);
                swept += volume;
                if (free[i] && !sensitivities.allows(i, advance[i])) {
                    blocked[i] = true;
                    stopped += volume;
                }
                advance[i] = blocked[i] ? 0 : advance[i];
            }
            model.confine(advance);
            Vectors.addScaled(-1, sensitivities.lagrangian(multipliers), slope);
            boolean settled = model.holdsAfter(slope) && stopped <= BLOCKED * swept;
            if (settled || round == MAX_ROUNDS) {
                return new Step(sensitivities, advance, multipliers, rounding);
            }
        }
    }

    /** The change asked of a constraint: all of its miss, or what the wall can do within the trust region. */
    private static double wanted(Demand demand, double[] radii) {
        double reach = 0;
        for (int i = 0; i < radii.length; i++) {
            reach += RESTORING_SHARE * radii[i] * Math.abs(demand.derivative()[i]);
        }
        double change = Math.max(-reach, -demand.miss());
        return demand.isLimit() ? change : Math.min(reach, change);
    }
}
