package org.thalweg.linalg.internal.saddle;

import org.thalweg.linalg.internal.LinearOperator;

/**
 * Transform, then solve. With {@code Lambda = diag(M)}, the change of variables {@code v = y - Lambda^-1 G q} turns the
 * system into {@code [M, H; -D, -L]} with {@code H = (I - M Lambda^-1) G}, which {@code [2 Lambda, H; 0, -L]} preconditions.
 *
 * <p>Both steps act from the right, so together they are one preconditioner of the original system: the iterates are
 * the same, the residual is the original one, and H is never formed.
 */
final class TransformThenSolve implements LinearOperator {
    private static final double RELAXATION = 0.5;

    private final SaddleSystem system;
    private final LinearOperator laplacianCycle;
    private final double[] source;
    private final double[] pressure;

    /** {@code -Lambda^-1 G q}: the velocity that the pressure would drive if M were diagonal. */
    private final double[] driven;

    TransformThenSolve(SaddleSystem system, LinearOperator laplacianCycle) {
        this.system = system;
        this.laplacianCycle = laplacianCycle;
        source = new double[system.cells()];
        pressure = new double[system.cells()];
        driven = new double[system.faces()];
    }

    @Override
    public int size() {
        return system.size();
    }

    @Override
    public void apply(double[] residual, double[] correction) {
        double[] inverseDiagonal = system.inverseDiagonal();
        system.forCells((from, to) -> {
            for (int cell = from; cell < to; cell++) {
                source[cell] = -system.unweighted(residual, driven.length + cell);
            }
        });
        laplacianCycle.apply(source, pressure);
        System.arraycopy(pressure, 0, correction, driven.length, pressure.length);
        system.forFaces((from, to) -> {
            for (int face = from; face < to; face++) {
                driven[face] = -inverseDiagonal[face] * system.gradient().rowTimes(face, pressure);
            }
        });
        system.forFaces((from, to) -> {
            for (int face = from; face < to; face++) {
                // Lambda^-1 (r - H q), where H q = M driven - Lambda driven.
                double force = system.unweighted(residual, face) - system.mass().rowTimes(face, driven);
                double y = RELAXATION * (inverseDiagonal[face] * force + driven[face]);
                correction[face] = y + driven[face];
            }
        });
    }
}
