package org.thalweg.linalg.internal.multigrid;

import java.util.Arrays;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.sparse.Row;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * Interpolation from the coarse points. A fine point solves its own equation, in which a weak neighbour takes the point's
 * value, and a strong fine neighbour the mean of its own coarse neighbours and of the point ("extended+e" of Li, Sjogreen
 * and Yang, SIAM J. Sci. Comput. 43, 2021). Rows that add up to zero interpolate constants exactly.
 */
final class Interpolation {
    private static final int FINE = -1;

    /** Smaller weights are dropped, which keeps the coarse matrices sparse. */
    private static final int MOST_WEIGHTS = 4;

    private final SparseMatrix a;
    private final Adjacency strong;
    private final double[] couplings;
    private final int[] coarseNumbers;

    /** For each point, the sum of its strong couplings to coarse points, and the mean of those to fine points. */
    private final double[] toCoarse;

    private final double[] toFine;

    private Interpolation(SparseMatrix a, SparseMatrix strong, int[] coarsePoints) {
        this.a = a;
        this.strong = strong.pattern();
        couplings = strong.values();
        coarseNumbers = new int[a.rows()];
        Arrays.fill(coarseNumbers, FINE);
        for (int number = 0; number < coarsePoints.length; number++) {
            coarseNumbers[coarsePoints[number]] = number;
        }
        toCoarse = new double[a.rows()];
        toFine = new double[a.rows()];
        for (int point = 0; point < a.rows(); point++) {
            sumCouplings(point);
        }
    }

    /** The matrix from the coarse points to all points. */
    static SparseMatrix of(SparseMatrix a, SparseMatrix strong, int[] coarsePoints) {
        var interpolation = new Interpolation(a, strong, coarsePoints);
        return SparseMatrix.byRows(a.rows(), coarsePoints.length, a.workers(), () -> interpolation::fill);
    }

    private void sumCouplings(int point) {
        int fineCount = 0;
        for (int at = strong.start(point); at < strong.end(point); at++) {
            if (coarseNumbers[strong.target(at)] == FINE) {
                toFine[point] += couplings[at];
                fineCount++;
            } else {
                toCoarse[point] += couplings[at];
            }
        }
        toFine[point] /= Math.max(1, fineCount);
    }

    private void fill(int point, Row out) {
        if (coarseNumbers[point] != FINE) {
            out.add(coarseNumbers[point], 1);
            return;
        }
        double total = addCoarseNeighbours(point, -1, out);
        double surplus = a.rowSum(point);
        for (int at = strong.start(point); at < strong.end(point); at++) {
            int other = strong.target(at);
            if (coarseNumbers[other] != FINE) {
                continue;
            }
            if (toCoarse[other] < 0) {
                total += addCoarseNeighbours(other, -couplings[at] / (toCoarse[other] + toFine[other]), out);
            } else {
                // The smoother alone removes that neighbour's error, so it acts as a boundary value of zero.
                surplus -= couplings[at];
            }
        }
        out.keepLargest(MOST_WEIGHTS, total / (total + Math.max(0, surplus)));
    }

    /** Adds {@code factor} times the strong couplings of a point to coarse points, and returns their sum. */
    private double addCoarseNeighbours(int point, double factor, Row out) {
        for (int at = strong.start(point); at < strong.end(point); at++) {
            int number = coarseNumbers[strong.target(at)];
            if (number != FINE) {
                out.add(number, factor * couplings[at]);
            }
        }
        return factor * toCoarse[point];
    }
}
