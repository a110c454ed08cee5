package org.thalweg.linalg.internal.saddle;

import java.util.Arrays;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.SingularMatrixException;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * The matrix {@code [M, G; -D, 0]} with {@code G = -D^T} and weighted rows. A vector holds the faces first, then the
 * cells, so M and D can read it as it is.
 */
final class SaddleSystem implements LinearOperator {
    private static final int ROWS_PER_TASK = 4096;

    private final SparseMatrix mass;
    private final SparseMatrix divergence;
    private final SparseMatrix gradient;
    private final SparseMatrix laplacian;
    private final double[] inverseDiagonal;
    private final double[] cellWeights;
    private final double[] weights;
    private final double[] source;
    private final double[] pressure;
    private final Workers workers;

    SaddleSystem(SparseMatrix mass, SparseMatrix divergence, Workers workers) {
        if (mass.rows() != mass.columns() || divergence.columns() != mass.rows()) {
            throw new IllegalArgumentException("a mass matrix of " + mass.rows() + " by " + mass.columns()
                    + " does not fit a divergence of " + divergence.columns() + " columns");
        }
        this.mass = mass;
        this.divergence = divergence;
        this.workers = workers;
        gradient = divergence.transposed().scaled(-1);
        inverseDiagonal = invertDiagonal(mass);
        double[] inverses = inverseDiagonal;
        laplacian = divergence.times(gradient.mapped((face, cell, value) -> -inverses[face] * value));
        source = new double[divergence.rows()];
        pressure = new double[divergence.rows()];
        weights = new double[mass.rows() + divergence.rows()];
        for (int face = 0; face < mass.rows(); face++) {
            weights[face] = Math.sqrt(inverses[face]);
        }
        // A cell without a free face has an empty row, which any weight suits.
        cellWeights = Arrays.stream(laplacian.diagonal())
                .map(entry -> entry > 0 ? 1 / Math.sqrt(entry) : 1)
                .toArray();
    }

    private static double[] invertDiagonal(SparseMatrix mass) {
        double[] diagonal = mass.diagonal();
        for (int face = 0; face < diagonal.length; face++) {
            if (!(diagonal[face] > 0)) {
                throw new SingularMatrixException("the mass matrix must be positive definite, but has " + diagonal[face]
                        + " on the diagonal of row " + face);
            }
        }
        Arrays.setAll(diagonal, face -> 1 / diagonal[face]);
        return diagonal;
    }

    int faces() {
        return mass.rows();
    }

    int cells() {
        return divergence.rows();
    }

    @Override
    public int size() {
        return weights.length;
    }

    SparseMatrix mass() {
        return mass;
    }

    SparseMatrix divergence() {
        return divergence;
    }

    SparseMatrix gradient() {
        return gradient;
    }

    /** {@code L = D diag(M)^-1 D^T}. */
    SparseMatrix laplacian() {
        return laplacian;
    }

    /** {@code diag(M)^-1}. */
    double[] inverseDiagonal() {
        return inverseDiagonal;
    }

    /** Sets the weights for a right-hand side, and applies them to it. {@link SaddleSolver} explains them. */
    void weighFor(double[] rightSide, LinearOperator laplacianCycle) {
        System.arraycopy(rightSide, faces(), source, 0, cells());
        laplacianCycle.apply(source, pressure);
        double energy = 0, squares = 0;
        for (int cell = 0; cell < source.length; cell++) {
            double weighted = cellWeights[cell] * source[cell];
            energy += source[cell] * pressure[cell];
            squares += weighted * weighted;
        }
        double factor = squares > 0 && energy > 0 ? Math.sqrt(energy / squares) : 1;
        for (int cell = 0; cell < source.length; cell++) {
            weights[faces() + cell] = factor * cellWeights[cell];
        }
        Arrays.setAll(rightSide, row -> weights[row] * rightSide[row]);
    }

    /** One row of a weighted residual, in the units of the original system. */
    double unweighted(double[] residual, int row) {
        return residual[row] / weights[row];
    }

    void forFaces(Workers.RangeTask task) {
        workers.forRanges(faces(), ROWS_PER_TASK, task);
    }

    void forCells(Workers.RangeTask task) {
        workers.forRanges(cells(), ROWS_PER_TASK, task);
    }

    @Override
    public void apply(double[] x, double[] y) {
        int faces = faces();
        forCells((from, to) -> {
            for (int cell = from; cell < to; cell++) {
                pressure[cell] = x[faces + cell];
                y[faces + cell] = -weights[faces + cell] * divergence.rowTimes(cell, x);
            }
        });
        forFaces((from, to) -> {
            for (int face = from; face < to; face++) {
                y[face] = weights[face] * (mass.rowTimes(face, x) + gradient.rowTimes(face, pressure));
            }
        });
    }
}
