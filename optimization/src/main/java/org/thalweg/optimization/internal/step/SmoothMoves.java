package org.thalweg.optimization.internal.step;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.optimization.internal.shape.Mouths;
import org.thalweg.optimization.internal.shape.Wall;
import org.thalweg.optimization.internal.shape.WallAverage;

/**
 * The steps of a design for cooling. More surface passes more heat, so left alone the wall would grow ever finer teeth, which no
 * mesh resolves and no tool cuts. So a step has no detail finer than a share of the pitch of fins, and it also fairs away
 * such detail as remeshing leaves (Taubin, SIGGRAPH 1995, 351).
 *
 * <p>Each vertex resists in proportion to the forces around it, so that none moves much further than it is trusted to. Unlike
 * a {@link ShapeHessian}, this needs no solve for each of the thousands of gaps between fins.
 */
final class SmoothMoves implements StepModel {
    /** In pitches: the reach of the smoothing, and the move that counts as one cell of trust. */
    static final double REACH = 0.33, STRIDE = 0.08;

    /** Where the forces are weak, the wall resists as if this share of their mean acted. */
    private static final double LEAST_FORCE = 0.3;

    /** The share of a ripple that a full stride takes away. */
    private static final double FAIRING = 0.7;

    private final Wall wall;
    private final WallAverage average;

    /** From one for a vertex among free ones down to zero at those that are held, so that no kink forms there. */
    private final double[] freedoms;

    /** From one down to zero at the edge of a mouth, about which the wall can only turn. */
    private final double[] leashes;

    private final double[] radii;
    private final double[] compliances;
    private final double[] objective;

    SmoothMoves(
            Sensitivities sensitivities, WallAverage average, double[] multipliers, boolean[] free, double[] radii) {
        this.radii = radii;
        wall = sensitivities.wall();
        this.average = average;
        double[] around = average.of(IntStream.range(0, free.length)
                .mapToDouble(i -> free[i] ? 1 : 0)
                .toArray());
        double reach = REACH * wall.shape().space().pitch();
        leashes = Arrays.stream(new Mouths(wall).distances())
                .map(distance -> Math.min(1, distance / reach))
                .toArray();
        freedoms = new double[free.length];
        Arrays.setAll(freedoms, i -> free[i] ? leashes[i] * Math.max(0, 2 * around[i] - 1) : 0);
        objective = sensitivities.objective();
        double[] ofConstraints = Arrays.copyOf(multipliers, sensitivities.constraintCount());
        double[] forces = sensitivities.magnitudes(ofConstraints, true);
        Vectors.addScaled(1, sensitivities.magnitudes(ofConstraints, false), forces);
        double mean = Sensitivities.reach(forces) / wall.movableArea();
        compliances = average.densityOf(forces);
        Arrays.setAll(
                compliances, i -> radii[i] / (wall.area(wall.movable()[i]) * (compliances[i] + LEAST_FORCE * mean)));
    }

    static WallAverage averageOn(Wall wall) {
        return new WallAverage(wall, REACH * wall.shape().space().pitch());
    }

    @Override
    public double[] descent(double[] derivative) {
        double[] advance = average.spread(onFree(derivative));
        Arrays.setAll(advance, i -> -compliances[i] * advance[i]);
        return onFree(average.of(advance));
    }

    /** The mean position of the neighbours lies inside any bend. Only what exceeds the bend nearby is a ripple. */
    @Override
    public double[] unconstrained() {
        double[] hollows = average.heightsOfMeans(), bends = average.of(hollows), advance = descent(objective);
        double stride = STRIDE * wall.shape().space().pitch();
        for (int i = 0; i < advance.length; i++) {
            // Also where the wall is held against the rim, or ripples would stay there for good.
            double fairing = FAIRING * leashes[i] * Math.min(1, radii[i] / stride) * (hollows[i] - bends[i]);
            advance[i] += wall.allows(wall.movable()[i], fairing) ? fairing : 0;
        }
        return advance;
    }

    /** Cutting the move off vertex by vertex would leave kinks. */
    @Override
    public void confine(double[] advance) {
        double excess = 1;
        for (int i = 0; i < advance.length; i++) {
            excess = Math.max(excess, Math.abs(advance[i]) / radii[i]);
        }
        Vectors.scale(1 / excess, advance);
    }

    @Override
    public boolean holdsAfter(double[] change) {
        return true;
    }

    private double[] onFree(double[] values) {
        double[] masked = new double[values.length];
        Arrays.setAll(masked, i -> freedoms[i] * values[i]);
        return masked;
    }
}
