package org.thalweg.fem.internal.vms;

import java.util.Arrays;

/**
 * The time derivative in one implicit step: {@code rho dx/dt = factor * (x - origin)}, for the velocity and for the
 * subscales that {@link CellFlow} describes.
 */
public final class Inertia {
    /** Of a steady flow. */
    static final Inertia NONE = new Inertia(0, new double[0], new double[0]);

    final double factor;
    final double[] origin;
    final double[] subscaleOrigin;

    /**
     * Shares the arrays.
     *
     * @param origin laid out like a state
     * @param subscaleOrigin {@link #subscalesPerCell} numbers for each cell
     */
    public Inertia(double factor, double[] origin, double[] subscaleOrigin) {
        this.factor = factor;
        this.origin = origin;
        this.subscaleOrigin = subscaleOrigin;
    }

    public static int subscalesPerCell(int dim) {
        return 2 * dim;
    }

    /** What {@link CellTerms#drift} is to a steady flow. */
    public static double[] driftOf(int dim, double[] subscales) {
        double[] drift = new double[subscales.length / 2];
        Arrays.setAll(drift, at -> -subscales[at + at / dim * dim] - subscales[at + at / dim * dim + dim]);
        return drift;
    }

    /** Laid out like a state. */
    public double[] origin() {
        return origin;
    }

    public double factor() {
        return factor;
    }
}
