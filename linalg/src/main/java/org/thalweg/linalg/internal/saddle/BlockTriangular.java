package org.thalweg.linalg.internal.saddle;

import org.thalweg.linalg.internal.LinearOperator;

/** The classical preconditioner: for a residual {@code (r, s)}, {@code v = M^-1 r} and {@code q = -L^-1 (s + D v)}. */
final class BlockTriangular implements LinearOperator {
    private final SaddleSystem system;
    private final LinearOperator massCycle;
    private final LinearOperator laplacianCycle;
    private final double[] force;
    private final double[] source;
    private final double[] pressure;

    BlockTriangular(SaddleSystem system, LinearOperator massCycle, LinearOperator laplacianCycle) {
        this.system = system;
        this.massCycle = massCycle;
        this.laplacianCycle = laplacianCycle;
        force = new double[system.faces()];
        source = new double[system.cells()];
        pressure = new double[system.cells()];
    }

    @Override
    public int size() {
        return system.size();
    }

    @Override
    public void apply(double[] residual, double[] correction) {
        system.forFaces((from, to) -> {
            for (int face = from; face < to; face++) {
                force[face] = system.unweighted(residual, face);
            }
        });
        massCycle.apply(force, correction);
        system.forCells((from, to) -> {
            for (int cell = from; cell < to; cell++) {
                source[cell] = -system.unweighted(residual, force.length + cell)
                        - system.divergence().rowTimes(cell, correction);
            }
        });
        laplacianCycle.apply(source, pressure);
        System.arraycopy(pressure, 0, correction, force.length, pressure.length);
    }
}
