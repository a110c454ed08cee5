package org.thalweg.physics.internal.heat;

import java.util.List;

/**
 * Boussinesq's force per volume, {@code -rho expansion (T - reference) gravity}. Pressures are then less the weight of fluid
 * at the reference temperature.
 *
 * @param expansion of the volume, per degree
 * @param gravity the acceleration, with a component for each axis
 */
public record Buoyancy(double expansion, List<Double> gravity, double reference) {
    public Buoyancy {
        gravity = List.copyOf(gravity);
    }

    /** A component of the acceleration of fluid that is one degree warmer than the reference. */
    public double liftPerDegree(int axis) {
        return -expansion * gravity.get(axis);
    }

    /** The speed that fluid reaches without friction, rising so far with such an excess of temperature. */
    public double freeFallSpeed(double excess, double height) {
        double squared = gravity.stream().mapToDouble(g -> g * g).sum();
        return Math.sqrt(Math.abs(expansion * excess) * Math.sqrt(squared) * height);
    }
}
