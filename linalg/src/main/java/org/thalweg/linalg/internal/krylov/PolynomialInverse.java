package org.thalweg.linalg.internal.krylov;

import java.util.Arrays;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * The inverse of a well-conditioned, symmetric positive definite matrix, by a fixed number of Chebyshev's iterations
 * (Golub and Varga, Numer. Math. 3, 1961). Unlike a solve to a tolerance it is exactly linear, symmetric and positive, so
 * a scheme that uses it keeps its energy estimate. One thread at a time may apply it.
 */
public final class PolynomialInverse implements LinearOperator {
    private static final int GRAIN = 4096;
    private static final int FEWEST_PROBES = 40;
    private static final int MOST_PROBES = 2000;

    /** Beyond its upper end the polynomial may turn negative, so the estimated spectrum is widened. */
    private static final double MARGIN = 1.02;

    private final SparseMatrix matrix;
    private final double[] weights;
    private final double contraction;
    private final int products;
    private final double[] spare;

    /** The error is at most {@code tolerance} of the solution, in the matrix's own norm. */
    public PolynomialInverse(SparseMatrix matrix, double tolerance) {
        this.matrix = matrix;
        weights = Arrays.stream(matrix.diagonal()).map(entry -> 1 / entry).toArray();
        boolean isDiagonal = Arrays.stream(matrix.values()).filter(v -> v != 0).count() == matrix.rows();
        spare = new double[isDiagonal ? 0 : matrix.rows()];
        if (isDiagonal) {
            contraction = 0;
            products = 0;
            return;
        }
        Spectrum spectrum = spectrum(matrix, SparseMatrix.diagonal(weights, matrix.workers()));
        double low = spectrum.least() / MARGIN, high = spectrum.largest() * MARGIN;
        Arrays.setAll(weights, row -> weights[row] * 2 / (low + high));
        contraction = (high - low) / (high + low);
        products = (int) Math.ceil(arcCosh(1 / tolerance) / arcCosh(1 / contraction)) - 1;
    }

    /** The least eigenvalue emerges after a few times the root of the condition number. */
    private static Spectrum spectrum(SparseMatrix matrix, SparseMatrix scaling) {
        for (int probes = FEWEST_PROBES; ; probes *= 2) {
            Spectrum found = Spectrum.of(matrix, scaling, probes);
            if (probes >= MOST_PROBES || probes >= 8 * Math.sqrt(found.largest() / found.least())) {
                return found;
            }
        }
    }

    private static double arcCosh(double x) {
        return Math.log(x + Math.sqrt(x * x - 1));
    }

    /** How many products with the matrix each application takes: none if it is diagonal. */
    public int products() {
        return products;
    }

    @Override
    public int size() {
        return weights.length;
    }

    @Override
    public void apply(double[] b, double[] x) {
        // Each iterate overwrites the one before the last, and the final one must land in x.
        double[] latest = products % 2 == 0 ? x : spare, older = products % 2 == 0 ? spare : x;
        for (int row = 0; row < b.length; row++) {
            latest[row] = weights[row] * b[row];
        }
        Arrays.fill(older, 0);
        double relaxation = 2;
        for (int product = 0; product < products; product++) {
            relaxation = 1 / (1 - contraction * contraction * relaxation / 4);
            iterate(b, latest, older, relaxation);
            double[] next = older;
            older = latest;
            latest = next;
        }
    }

    private void iterate(double[] b, double[] latest, double[] older, double relaxation) {
        matrix.workers().forRanges(b.length, GRAIN, (from, to) -> {
            for (int row = from; row < to; row++) {
                double corrected = latest[row] + weights[row] * (b[row] - matrix.rowTimes(row, latest));
                older[row] += relaxation * (corrected - older[row]);
            }
        });
    }
}
