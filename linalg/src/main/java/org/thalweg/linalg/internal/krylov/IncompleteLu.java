package org.thalweg.linalg.internal.krylov;

import java.util.Arrays;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.SingularMatrixException;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * Block ILU(0): Gaussian elimination in the order of the nodes that drops all fill outside the pattern (Saad, Iterative
 * Methods for Sparse Linear Systems, 2003, section 10.3). It pivots only inside the diagonal blocks.
 */
public final class IncompleteLu implements LinearOperator {
    private final Adjacency pattern;
    private final int b;
    private final Blocks blocks;
    private final int[] diagonal;

    /** L below the diagonal (its own diagonal is the identity), U above, and the inverse of U's blocks on it. */
    private final double[] factors;

    public IncompleteLu(BlockMatrix a) {
        this(a.pattern(), a.blockSize(), a.values());
    }

    public IncompleteLu(SparseMatrix a) {
        this(a.pattern(), 1, a.values());
    }

    private IncompleteLu(Adjacency pattern, int blockSize, double[] values) {
        this.pattern = pattern;
        b = blockSize;
        blocks = new Blocks(b);
        factors = values.clone();
        diagonal = new int[pattern.rowCount()];
        double[] scratch = new double[b * b];
        // For each column its latest position; one before the start of the current row is not in that row.
        int[] positions = new int[diagonal.length];
        Arrays.fill(positions, -1);
        for (int node = 0; node < diagonal.length; node++) {
            for (int block = pattern.start(node); block < pattern.end(node); block++) {
                positions[pattern.target(block)] = block;
            }
            diagonal[node] = positions[node];
            if (diagonal[node] < pattern.start(node)) {
                throw new SingularMatrixException(
                        "row " + node + " has no diagonal entry for an incomplete LU to pivot on");
            }
            for (int block = pattern.start(node); block < diagonal[node]; block++) {
                eliminate(node, block, positions, scratch);
            }
            blocks.invert(factors, diagonal[node], node, scratch);
        }
    }

    private void eliminate(int node, int block, int[] positions, double[] scratch) {
        int pivot = pattern.target(block);
        Arrays.fill(scratch, 0);
        blocks.addBlockProduct(1, factors, block, diagonal[pivot], scratch, 0);
        System.arraycopy(scratch, 0, factors, block * b * b, b * b);
        for (int upper = diagonal[pivot] + 1; upper < pattern.end(pivot); upper++) {
            int kept = positions[pattern.target(upper)];
            if (kept >= pattern.start(node)) {
                blocks.addBlockProduct(-1, factors, block, upper, factors, kept);
            }
        }
    }

    @Override
    public int size() {
        return diagonal.length * b;
    }

    @Override
    public void apply(double[] x, double[] y) {
        if (b == 1) {
            applyToScalars(x, y);
            return;
        }
        System.arraycopy(x, 0, y, 0, size());
        for (int node = 0; node < diagonal.length; node++) {
            subtractProducts(node, pattern.start(node), diagonal[node], y);
        }
        double[] remainder = new double[b];
        for (int node = diagonal.length - 1; node >= 0; node--) {
            subtractProducts(node, diagonal[node] + 1, pattern.end(node), y);
            System.arraycopy(y, node * b, remainder, 0, b);
            Arrays.fill(y, node * b, (node + 1) * b, 0);
            blocks.addProduct(1, factors, diagonal[node], remainder, 0, y, node);
        }
    }

    /** The same substitutions without the loops over a block, which would cost more than the arithmetic. */
    private void applyToScalars(double[] x, double[] y) {
        for (int row = 0; row < diagonal.length; row++) {
            y[row] = remainder(x[row], pattern.start(row), diagonal[row], y);
        }
        for (int row = diagonal.length - 1; row >= 0; row--) {
            y[row] = factors[diagonal[row]] * remainder(y[row], diagonal[row] + 1, pattern.end(row), y);
        }
    }

    private double remainder(double value, int from, int to, double[] y) {
        double rest = value;
        for (int at = from; at < to; at++) {
            rest -= factors[at] * y[pattern.target(at)];
        }
        return rest;
    }

    private void subtractProducts(int node, int fromBlock, int toBlock, double[] y) {
        for (int block = fromBlock; block < toBlock; block++) {
            blocks.addProduct(-1, factors, block, y, pattern.target(block), y, node);
        }
    }
}
