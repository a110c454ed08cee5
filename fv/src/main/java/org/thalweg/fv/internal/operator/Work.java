package org.thalweg.fv.internal.operator;

import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.VectorField;

/** Integrates the work of a body force along straight paths, to round-off. One instance per thread. */
public final class Work {
    /** The seven-point Kronrod rule on [-1, 1], and the three-point Gauss rule within it. */
    private static final double[] NODES = {0, 0.4342437493468026, 0.7745966692414834, 0.9604912687080203};

    private static final double[] KRONROD = {
        0.45091653865847414, 0.40139741477596225, 0.26848808986833345, 0.10465622602646726
    };
    private static final double[] GAUSS = {8.0 / 9, 0, 5.0 / 9, 0};
    /** Where the two rules agree this well, the finer one, of twice the degree, has converged. */
    private static final double AGREEMENT = 1e-8;
    /** Halving gains less than this factor only at a jump, or on rounding noise, where going on would not pay. */
    private static final double LEAST_GAIN = 4;

    private final VectorField force;
    private final double[] point;
    private final double[] value;
    private double[] start = {};
    private double[] arm = {};
    private double time;

    public Work(VectorField force, int dim) {
        this.force = force;
        point = new double[dim];
        value = new double[dim];
    }

    /** From a point to the same point plus a displacement. */
    public double along(double[] from, double[] displacement, double when) {
        start = from;
        arm = displacement;
        time = when;
        return integral(0.5, 0.5, Double.POSITIVE_INFINITY);
    }

    private double integral(double middle, double half, double parentError) {
        double fine = 0, coarse = 0, size = 0;
        for (int node = 1 - NODES.length; node < NODES.length; node++) {
            int k = Math.abs(node);
            double along = half * integrand(middle + half * Math.copySign(NODES[k], node));
            fine += KRONROD[k] * along;
            coarse += GAUSS[k] * along;
            size += KRONROD[k] * Math.abs(along);
        }
        double error = Math.abs(fine - coarse);
        return error <= AGREEMENT * size || LEAST_GAIN * error > parentError
                ? fine
                : integral(middle - half / 2, half / 2, error) + integral(middle + half / 2, half / 2, error);
    }

    private double integrand(double part) {
        for (int axis = 0; axis < point.length; axis++) {
            point[axis] = start[axis] + part * arm[axis];
        }
        force.fill(point, time, value);
        double sum = 0;
        for (int axis = 0; axis < point.length; axis++) {
            sum += value[axis] * arm[axis];
        }
        if (!Double.isFinite(sum)) {
            throw IllPosedException.notFinite("the body force", point);
        }
        return sum;
    }
}
