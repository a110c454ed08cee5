package org.thalweg.fv.internal.segregated;

import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.linalg.internal.Vectors;

/** What one iteration has done to the fields. */
public final class Change {
    /**
     * Fluid at rest has no speed to measure by, and a shear flow no pressure. So each counts as at least this share of what
     * the other could cause.
     */
    private static final double LEAST_SHARE = 1e-3;

    private final Scales scales;
    private final double[] velocity;
    private final double relative;

    /** The change of the temperature comes relative to its own size. */
    public Change(Scales scales, StaggeredState before, StaggeredState after, double ofTemperature) {
        this.scales = scales;
        velocity = difference(after.velocity(), before.velocity());
        double speed = scales.speedOf(after.velocity()), pressure = scales.sizeOf(after.pressure());
        double resistance = scales.resistance(after.velocity(), 0);
        relative = ratio(scales.speedOf(velocity), Math.max(speed, LEAST_SHARE * pressure / resistance))
                + ratio(
                        scales.sizeOf(difference(after.pressure(), before.pressure())),
                        Math.max(pressure, LEAST_SHARE * speed * resistance))
                + ofTemperature;
    }

    /** The changes of velocity, pressure and temperature, each over its own size, added up. */
    public double relative() {
        return relative;
    }

    /** The cosine between two changes of the velocity: near 1 while it creeps on, and lower while it swings. */
    double alignmentWith(Change other) {
        return ratio(
                scales.meanProduct(velocity, other.velocity),
                scales.speedOf(velocity) * scales.speedOf(other.velocity));
    }

    /** Zero if the part is. */
    public static double ratio(double part, double whole) {
        return part == 0 ? 0 : part / whole;
    }

    static double[] difference(double[] a, double[] b) {
        double[] difference = a.clone();
        Vectors.addScaled(-1, b, difference);
        return difference;
    }
}
