package org.thalweg.optimization.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.fem.internal.VmsSolution;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.optimization.internal.goal.Constraint;
import org.thalweg.optimization.internal.goal.Objective;
import org.thalweg.optimization.internal.goal.Quantity;
import org.thalweg.optimization.internal.goal.WeightedSum;
import org.thalweg.optimization.internal.shape.Fabrication;
import org.thalweg.optimization.internal.shape.Gauge.Phase;
import org.thalweg.optimization.internal.shape.Membrane;
import org.thalweg.optimization.internal.shape.Mouths;
import org.thalweg.optimization.internal.shape.Shape;
import org.thalweg.optimization.internal.shape.Wall;

/**
 * The derivatives of a design's objective and constraints with respect to the advance of each movable wall vertex.
 *
 * <p>They come from the derivatives with respect to all coordinates, with the inner vertices following the wall
 * harmonically. That keeps the second-order accuracy of the volume form, and drops what could be gained only by moving
 * vertices within the same shape.
 */
public final class Sensitivities {
    /** Next to nothing: it only keeps constraints that ask the same thing from making the step singular. */
    private static final double GIVE = 1e-9;

    /**
     * A constraint may pull on the wall this many times as hard as the objective. Constraints that cannot all
     * be met in one step would otherwise pull without bound, and wreck the shape to no purpose.
     */
    private static final double MOST_FORCE = 4;

    /** By what factor a multiplier may outgrow that bound in a step: while a constraint is far from met, and after. */
    private static final double FAST_BIDDING = 1.5, SLOW_BIDDING = 1.1;

    /** A constraint on the shape alone that is missed by less than this can always be met, and pulls as hard as it must. */
    private static final double FAR = 0.05;

    /** The rounding radius of a throttle, in least widths. At five times this, it wears throttles away. */
    private static final double ROUNDING = 0.04;

    private static final double TIP_SPACING = 0.08;

    private final Wall wall;

    /** For each movable vertex, whether it may not recede, though there is room. */
    private final boolean[] heldOpen;

    private final Membrane.Frame frame;
    private final Membrane follower;
    private final List<Fabrication.Mirror> mirrors;
    private final WeightedSum descended;
    private final double value;
    private final double leastWidth;

    /** The part of the objective's derivative that does not come from the flow. */
    private final double[] geometricPart;

    private final List<Quantity> quantities = new ArrayList<>();
    private final List<double[]> derivatives = new ArrayList<>();
    private final List<Demand> demands = new ArrayList<>();

    public Sensitivities(
            Shape shape,
            VmsSolution flow,
            Objective asked,
            List<Constraint> constraints,
            Fabrication fabrication,
            Workers workers) {
        this.wall = new Wall(shape);
        this.frame = new Membrane.Frame(shape.fluid(), flow.analysis(), workers);
        boolean[] held = wall.anchored();
        Arrays.stream(wall.movable()).forEach(vertex -> held[vertex] = true);
        this.follower = frame.stretch(held);
        this.descended = WeightedSum.withTieBreaker(asked, shape, flow);
        this.value = descended.value(shape, flow);
        this.leastWidth = fabrication.minWidth();
        this.mirrors = fabrication.mirrors();
        this.geometricPart = onWall(descended.geometricDerivative(shape, flow));
        quantities.add(descended);
        quantities.addAll(constraints);
        quantities.forEach(quantity -> derivatives.add(onWall(quantity.shapeDerivative(shape, flow))));
        this.heldOpen = Links.atRisk(wall, flow, constraints);
        if (cools()) {
            boolean[] onApron = new Mouths(wall).onAprons();
            IntStream.range(0, onApron.length).forEach(i -> heldOpen[i] |= onApron[i]);
        }
        double force = Math.max(
                reach(objective()), descended.scale(shape, flow) / shape.space().size());
        for (int k = 0; k < constraints.size(); k++) {
            Constraint constraint = constraints.get(k);
            double[] derivative = derivatives.get(k + 1);
            double miss = constraint.value(shape, flow);
            if (constraint.dependsOnFlow()) {
                // Its pull is bounded, and must not be spent on a passage that it may not close.
                Arrays.setAll(derivative, i -> heldOpen[i] && miss * derivative[i] > 0 ? 0 : derivative[i]);
            }
            boolean bounded = constraint.dependsOnFlow() || Math.abs(miss) > FAR;
            double highestPrice = bounded ? MOST_FORCE * force / reach(derivative) : Double.POSITIVE_INFINITY;
            demands.add(new Demand(miss, derivative, constraint.isLimit(), GIVE, highestPrice));
        }
        demands.addAll(SizeDemands.of(wall, Phase.FLUID, fabrication.minWidth()));
        demands.addAll(SizeDemands.of(wall, Phase.SOLID, fabrication.minWall()));
    }

    private double[] onWall(double[] byCoordinates) {
        double[] derivative = wall.normalParts(follower.support(wall.alongRails(byCoordinates)));
        for (Fabrication.Mirror mirror : mirrors) {
            derivative = wall.symmetricPart(derivative, mirror);
        }
        return derivative;
    }

    /** By how much another design's objective is lower. */
    double fallTo(Shape shape, VmsSolution flow) {
        return value - descended.value(shape, flow);
    }

    public Wall wall() {
        return wall;
    }

    /** Whether a movable vertex, given by its place among them, may move the way that the sign of the advance says. */
    boolean allows(int index, double advance) {
        return wall.allows(wall.movable()[index], advance) && (advance > 0 || !heldOpen[index]);
    }

    /** A tip that is in the way of a least width has to move further than its own tiny cells would allow. */
    double leastSpacing() {
        return cools() ? SmoothMoves.STRIDE * wall.shape().space().pitch() : TIP_SPACING * leastWidth;
    }

    /** Whether the objective is one of heat. */
    boolean cools() {
        return descended.dependsOnHeat();
    }

    /** Whether some channel or wall is near its least width. */
    public boolean watchesSizes() {
        return demands.size() > constraintCount();
    }

    /** The share by which the shape misses its least widths, beyond what is tolerated. */
    public double sizeShortfall() {
        return demands.stream()
                .skip(constraintCount())
                .mapToDouble(demand -> demand.miss() - SizeDemands.TOLERANCE)
                .reduce(0, Math::max);
    }

    Membrane follower() {
        return follower;
    }

    Membrane.Frame frame() {
        return frame;
    }

    /** One entry for each of {@link Wall#movable()}, as in all arrays here. */
    double[] objective() {
        return derivatives.get(0);
    }

    /** One for each constraint, and then those of the least widths. */
    List<Demand> demands() {
        return demands;
    }

    /**
     * The demands of a step that follows one with these multipliers. Constraints whose pulls nearly cancel need far more than
     * the usual bound. So once the shape has its volume, they may bid higher in each step.
     */
    List<Demand> demandsAfter(double[] lastMultipliers) {
        List<Demand> raised = new ArrayList<>(demands);
        boolean hasItsVolume = IntStream.range(0, constraintCount())
                .allMatch(k -> quantities.get(k + 1).dependsOnFlow()
                        || Math.abs(demands.get(k).miss()) < FAR);
        boolean isFar = demands.stream().limit(constraintCount()).anyMatch(demand -> demand.violation() > FAR);
        for (int k = 0; k < lastMultipliers.length && hasItsVolume; k++) {
            raised.set(k, demands.get(k).worth((isFar ? FAST_BIDDING : SLOW_BIDDING) * Math.abs(lastMultipliers[k])));
        }
        return raised;
    }

    int constraintCount() {
        return quantities.size() - 1;
    }

    /** Prices the constraints on one side against the objective on the other, as they balance at an optimum. */
    double[] guessMultipliers() {
        double[] guess = new double[constraintCount()];
        for (int k = 0; k < guess.length; k++) {
            if (quantities.get(k + 1).dependsOnFlow() != quantities.get(0).dependsOnFlow()) {
                guess[k] = reach(objective()) / Math.max(reach(derivatives.get(k + 1)), Double.MIN_NORMAL);
            }
        }
        return guess;
    }

    double[] lagrangian(double[] multipliers) {
        double[] sum = objective().clone();
        for (int k = 0; k < multipliers.length; k++) {
            Vectors.addScaled(multipliers[k], demands.get(k).derivative(), sum);
        }
        return sum;
    }

    /**
     * A surface tension for each movable vertex. Where a constraint wants a channel to resist more, teeth would serve it
     * best, ever finer ones. This tension cancels that pull on anything more sharply curved than the rounding radius.
     */
    double[] tensions(double[] multipliers) {
        double[] pull = objective().clone();
        Vectors.addScaled(-1, geometricPart, pull);
        boolean constrained = false;
        for (int k = 0; k < constraintCount(); k++) {
            if (quantities.get(k + 1).dependsOnFlow()) {
                constrained = true;
                Vectors.addScaled(multipliers[k], derivatives.get(k + 1), pull);
            }
        }
        double radius = constrained && !cools() ? ROUNDING * leastWidth : 0;
        Arrays.setAll(pull, i -> radius * Math.max(0, pull[i]) / wall.area(wall.movable()[i]));
        return pull;
    }

    /** The magnitudes of the Lagrangian's terms, added over those that depend on the flow or over the others. Least widths count with the flow: they hold the wall in its place. */
    double[] magnitudes(double[] multipliers, boolean ofFlow) {
        double[] sum = new double[geometricPart.length];
        Arrays.setAll(sum, i -> Math.abs(ofFlow ? objective()[i] - geometricPart[i] : geometricPart[i]));
        for (int k = 0; k < multipliers.length; k++) {
            boolean isGeometric =
                    k < constraintCount() && !quantities.get(k + 1).dependsOnFlow();
            for (int i = 0; i < sum.length && isGeometric != ofFlow; i++) {
                sum[i] += Math.abs(multipliers[k] * demands.get(k).derivative()[i]);
            }
        }
        return sum;
    }

    /** The most that a quantity can change, to first order, when no part of the wall moves by more than one length unit. */
    static double reach(double[] derivative) {
        return Arrays.stream(derivative).map(Math::abs).sum();
    }
}
