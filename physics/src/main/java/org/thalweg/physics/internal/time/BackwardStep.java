package org.thalweg.physics.internal.time;

import java.util.Arrays;

/**
 * One step of an implicit method, from {@code v1} to {@code v}, after one from {@code v2} to {@code v1}. With r the ratio
 * of their sizes, BDF2 takes {@code dv/dt = ((1 + 2 r) (v - v1) - r^2 (v1 - v2)) / ((1 + r) size)}. Backward Euler, and any
 * first step, is the same with r = 0.
 */
public record BackwardStep(double size, double ratio) {
    /** Before the first step, {@code latestSize} is infinite. */
    public static BackwardStep of(TimeScheme scheme, double size, double latestSize) {
        return new BackwardStep(size, scheme == TimeScheme.BDF2 ? size / latestSize : 0);
    }

    /** The factor of {@code v} in {@code dv/dt}. */
    public double weight() {
        return (1 + 2 * ratio) / ((1 + ratio) * size);
    }

    public double rateOfChange(double v, double v1, double v2) {
        return ((1 + 2 * ratio) * (v - v1) - ratio * ratio * (v1 - v2)) / ((1 + ratio) * size);
    }

    public double[] rateOfChange(double[] v, double[] v1, double[] v2) {
        double[] rate = new double[v.length];
        Arrays.setAll(rate, at -> rateOfChange(v[at], v1[at], v2[at]));
        return rate;
    }

    /** After a further step of this size, along the parabola through the last two states that has the present slope. */
    public static double[] extrapolated(double[] v1, double[] v2, double[] slope, double latestSize, double size) {
        double ratio = size / latestSize;
        double[] guess = new double[v1.length];
        Arrays.setAll(
                guess, at -> v1[at] + size * slope[at] + ratio * ratio * (v2[at] - v1[at] + latestSize * slope[at]));
        return guess;
    }

    /** The values for which {@code dv/dt = weight * (v - origin)}. */
    public double[] origin(double[] v1, double[] v2) {
        double share = ratio * ratio / (1 + 2 * ratio);
        double[] origin = new double[v1.length];
        Arrays.setAll(origin, at -> v1[at] + share * (v1[at] - v2[at]));
        return origin;
    }
}
