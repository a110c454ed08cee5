package org.thalweg.mesh.internal;

import java.util.Arrays;
import org.thalweg.linalg.internal.Vectors;

/** The smallest axis-aligned box around some points. */
public final class Bounds {
    private final double[] min;
    private final double[] max;

    private Bounds(double[] min, double[] max) {
        this.min = min;
        this.max = max;
    }

    /** Takes coordinates laid out as {@code [point * dim + axis]}. */
    public static Bounds around(double[] coordinates, int dim) {
        double[] min = new double[dim], max = new double[dim];
        Arrays.fill(min, Double.POSITIVE_INFINITY);
        Arrays.fill(max, Double.NEGATIVE_INFINITY);
        for (int at = 0; at < coordinates.length; at += dim) {
            widen(min, max, coordinates, at);
        }
        return new Bounds(min, max);
    }

    /** Makes a box hold the point that starts at {@code coordinates[at]}. */
    public static void widen(double[] min, double[] max, double[] coordinates, int at) {
        for (int axis = 0; axis < min.length; axis++) {
            min[axis] = Math.min(min[axis], coordinates[at + axis]);
            max[axis] = Math.max(max[axis], coordinates[at + axis]);
        }
    }

    /** Moves each side of a box outward by a share of the box's extent. */
    public static void pad(double[] min, double[] max, double share) {
        for (int axis = 0; axis < min.length; axis++) {
            double margin = share * (max[axis] - min[axis]);
            min[axis] -= margin;
            max[axis] += margin;
        }
    }

    public double min(int axis) {
        return min[axis];
    }

    public double max(int axis) {
        return max[axis];
    }

    public double extent(int axis) {
        return max[axis] - min[axis];
    }

    public double diagonal() {
        return Vectors.distance(min, 0, max, 0, min.length);
    }
}
