package org.thalweg.linalg.internal.multigrid;

import java.util.Arrays;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * Symmetric Gauss-Seidel within fixed blocks of rows and Jacobi between them, so that threads need not wait for each
 * other and their number changes nothing. A row that leans much on other blocks is damped by the l1 norm of those
 * entries, which makes it converge for every positive definite matrix (after Baker, Falgout, Kolev and Yang, SIAM J. Sci.
 * Comput. 33, 2011).
 */
final class Smoother {
    private static final int ROWS_PER_BLOCK = 16_384;

    private final SparseMatrix a;
    private final double[] steps;

    /** What the other blocks see of the solution during a sweep. */
    private final double[] frozen;

    Smoother(SparseMatrix a, NullSpace nullSpace) {
        this.a = a;
        steps = new double[a.rows()];
        frozen = new double[a.rows()];
        a.workers().forRanges(a.rows(), ROWS_PER_BLOCK, (from, to) -> {
            for (int row = from; row < to; row++) {
                // A floating body that has shrunk to one point has only rounding error for a diagonal.
                steps[row] = nullSpace.floatsAlone(row) ? 0 : step(row, from, to);
            }
        });
    }

    private double step(int row, int from, int to) {
        double diagonal = 0, others = 0, outside = 0;
        for (int at = a.pattern().start(row); at < a.pattern().end(row); at++) {
            int column = a.pattern().target(at);
            double size = Math.abs(a.values()[at]);
            if (column == row) {
                diagonal = size;
            } else {
                others += size;
                outside += column < from || column >= to ? size : 0;
            }
        }
        // Coarse convection matrices lose their diagonal dominance, and undamped sweeps would blow up on them.
        double divisor = Math.max(Math.max(diagonal, diagonal / 2 + outside), others / 2);
        return divisor > 0 ? 1 / divisor : 0;
    }

    /** Overwrites {@code x} with what a forward and a backward sweep make of a guess of zero. */
    void start(double[] b, double[] x) {
        Arrays.fill(x, 0, a.rows(), 0);
        improve(b, x);
    }

    /** A forward and a backward sweep on {@code a x = b}. */
    void improve(double[] b, double[] x) {
        sweep(b, x, +1);
        sweep(b, x, -1);
    }

    private void sweep(double[] b, double[] x, int direction) {
        if (a.rows() > ROWS_PER_BLOCK) {
            a.workers()
                    .forRanges(
                            a.rows(), ROWS_PER_BLOCK, (from, to) -> System.arraycopy(x, from, frozen, from, to - from));
        }
        a.workers().forRanges(a.rows(), ROWS_PER_BLOCK, (from, to) -> sweepBlock(b, x, from, to, direction));
    }

    private void sweepBlock(double[] b, double[] x, int from, int to, int direction) {
        int[] offsets = a.pattern().offsets(), columns = a.pattern().targets();
        double[] values = a.values();
        for (int row = direction > 0 ? from : to - 1; row >= from && row < to; row += direction) {
            double residual = b[row];
            for (int at = offsets[row], end = offsets[row + 1]; at < end; at++) {
                int column = columns[at];
                residual -= values[at] * (column >= from && column < to ? x[column] : frozen[column]);
            }
            x[row] += steps[row] * residual;
        }
    }
}
