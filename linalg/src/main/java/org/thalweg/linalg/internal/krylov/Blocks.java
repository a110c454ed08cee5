package org.thalweg.linalg.internal.krylov;

import java.util.Arrays;
import org.thalweg.linalg.internal.SingularMatrixException;
import org.thalweg.linalg.internal.Vectors;

/**
 * Arithmetic on the square row-major blocks of a flat array, addressed by block number. There is one block per node or
 * edge of a mesh, far too many to hand to a library one by one.
 */
public final class Blocks {
    private final int b;

    public Blocks(int blockSize) {
        this.b = blockSize;
    }

    /** {@code y[yNode] += sign * values[block] * x[xNode]}. */
    void addProduct(double sign, double[] values, int block, double[] x, int xNode, double[] y, int yNode) {
        for (int row = 0; row < b; row++) {
            y[yNode * b + row] += sign * Vectors.dot(values, (block * b + row) * b, x, xNode * b, b);
        }
    }

    /** {@code out[outBlock] += sign * values[left] * values[right]}. */
    void addBlockProduct(double sign, double[] values, int left, int right, double[] out, int outBlock) {
        for (int row = 0; row < b; row++) {
            for (int k = 0; k < b; k++) {
                addRow(sign * values[(left * b + row) * b + k], values, right * b + k, out, outBlock * b + row);
            }
        }
    }

    /** Inverts the diagonal block of {@code node} in place, by Gauss-Jordan elimination with partial pivoting. */
    public void invert(double[] values, int block, int node, double[] scratch) {
        int first = block * b;
        System.arraycopy(values, first * b, scratch, 0, b * b);
        Arrays.fill(values, first * b, (first + b) * b, 0);
        for (int k = 0; k < b; k++) {
            values[(first + k) * b + k] = 1;
        }
        for (int k = 0; k < b; k++) {
            int best = k;
            for (int row = k + 1; row < b; row++) {
                if (Math.abs(scratch[row * b + k]) > Math.abs(scratch[best * b + k])) {
                    best = row;
                }
            }
            double reciprocal = 1 / scratch[best * b + k];
            if (!Double.isFinite(reciprocal)) {
                throw new SingularMatrixException("the diagonal block of node " + node
                        + " is singular; precondition with a sparse LU, which pivots between nodes");
            }
            moveRowUp(scratch, best, k, reciprocal);
            moveRowUp(values, first + best, first + k, reciprocal);
            for (int row = 0; row < b; row++) {
                if (row != k) {
                    double factor = -scratch[row * b + k];
                    addRow(factor, scratch, k, scratch, row);
                    addRow(factor, values, first + k, values, first + row);
                }
            }
        }
    }

    /** Exchanges two rows and scales the one that arrives at {@code to}. */
    private void moveRowUp(double[] values, int from, int to, double factor) {
        for (int column = 0; column < b; column++) {
            double moved = values[from * b + column];
            values[from * b + column] = values[to * b + column];
            values[to * b + column] = factor * moved;
        }
    }

    private void addRow(double factor, double[] source, int from, double[] target, int to) {
        for (int column = 0; column < b; column++) {
            target[to * b + column] += factor * source[from * b + column];
        }
    }
}
