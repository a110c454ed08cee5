package org.thalweg.fem.internal.vms;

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

    public double factor() {
        return factor;
    }
}
