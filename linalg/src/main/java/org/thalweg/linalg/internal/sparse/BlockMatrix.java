package org.thalweg.linalg.internal.sparse;

import java.util.Arrays;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Workers;

/**
 * A square sparse matrix of dense blocks, one block for each entry of a graph of nodes. Unknown number {@code node *
 * blockSize + component} is a component of a node. The pattern is symmetric, has ascending rows and holds the diagonal.
 */
public final class BlockMatrix implements LinearOperator {
    private static final int NODES_PER_TASK = 1024, ENTRIES_PER_TASK = 1 << 17;

    private final Adjacency pattern;
    private final int blockSize;
    private final Workers workers;
    private final double[] values;

    /** A matrix of zeros. */
    public BlockMatrix(Adjacency pattern, int blockSize, Workers workers) {
        this(
                pattern,
                blockSize,
                workers,
                new double[Math.multiplyExact(pattern.targets().length, blockSize * blockSize)]);
    }

    private BlockMatrix(Adjacency pattern, int blockSize, Workers workers, double[] values) {
        if (blockSize < 1) {
            throw new IllegalArgumentException("the block size must be positive, not " + blockSize);
        }
        this.pattern = pattern;
        this.blockSize = blockSize;
        this.workers = workers;
        this.values = values;
    }

    public Adjacency pattern() {
        return pattern;
    }

    public int blockSize() {
        return blockSize;
    }

    @Override
    public int size() {
        return pattern.rowCount() * blockSize;
    }

    /** The entries themselves, not a copy: {@code [(blockIndex * blockSize + row) * blockSize + column]}. */
    public double[] values() {
        return values;
    }

    /** The position in the pattern of the block that couples two nodes. */
    public int blockIndex(int row, int column) {
        int index = pattern.indexOf(row, column);
        if (index < 0) {
            throw new IllegalArgumentException("the pattern does not couple nodes " + row + " and " + column);
        }
        return index;
    }

    public void clear() {
        workers.forRanges(values.length, ENTRIES_PER_TASK, (from, to) -> Arrays.fill(values, from, to, 0));
    }

    /** The same entries, in a row for each unknown. */
    public SparseMatrix toSparse() {
        int b = blockSize;
        if (b == 1) {
            return new SparseMatrix(pattern, size(), values.clone(), workers);
        }
        return SparseMatrix.byRows(size(), size(), workers, () -> (unknown, row) -> {
            for (int block = pattern.start(unknown / b); block < pattern.end(unknown / b); block++) {
                for (int k = 0; k < b; k++) {
                    row.add(pattern.target(block) * b + k, values[(block * b + unknown % b) * b + k]);
                }
            }
        });
    }

    public BlockMatrix copy() {
        return new BlockMatrix(pattern, blockSize, workers, values.clone());
    }

    /**
     * Adds the square matrix of {@code nodes[at .. at + count]}, whose rows and columns are numbered {@code localNode *
     * blockSize + component}. Threads may call this at once if they share no node.
     */
    public void addLocal(int[] nodes, int at, int count, double[] rowMajorLocal) {
        int b = blockSize;
        int width = count * b;
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                int to = blockIndex(nodes[at + i], nodes[at + j]) * b * b;
                int from = (i * width + j) * b;
                for (int row = 0; row < b; row++, from += width) {
                    for (int column = 0; column < b; column++) {
                        values[to++] += rowMajorLocal[from + column];
                    }
                }
            }
        }
    }

    /** Replaces the rows and columns of the marked unknowns by those of the identity. */
    public void fixUnknowns(boolean[] fixed) {
        int b = blockSize;
        for (int unknown = 0; unknown < size(); unknown++) {
            if (!fixed[unknown]) {
                continue;
            }
            int node = unknown / b;
            int component = unknown % b;
            for (int block = pattern.start(node); block < pattern.end(node); block++) {
                int mirror = blockIndex(pattern.target(block), node);
                for (int k = 0; k < b; k++) {
                    values[(block * b + component) * b + k] = 0;
                    values[(mirror * b + k) * b + component] = 0;
                }
            }
            values[(blockIndex(node, node) * b + component) * b + component] = 1;
        }
    }

    @Override
    public void apply(double[] x, double[] y) {
        workers.forRanges(pattern.rowCount(), NODES_PER_TASK, (from, to) -> {
            for (int node = from; node < to; node++) {
                switch (blockSize) {
                    case 3 -> multiplyThreeRows(node, x, y);
                    case 4 -> multiplyFourRows(node, x, y);
                    default -> multiplyRows(node, x, y);
                }
            }
        });
    }

    /** The transpose, as a view that follows later changes of the values. */
    public LinearOperator transposed() {
        int[] mirrors = pattern.mirrors();
        return LinearOperator.of(
                size(),
                (x, y) -> workers.forRanges(pattern.rowCount(), NODES_PER_TASK, (from, to) -> {
                    for (int node = from; node < to; node++) {
                        multiplyColumns(node, mirrors, x, y);
                    }
                }));
    }

    private void multiplyRows(int node, double[] x, double[] y) {
        int b = blockSize;
        for (int row = 0; row < b; row++) {
            double sum = 0;
            for (int block = pattern.start(node); block < pattern.end(node); block++) {
                int at = (block * b + row) * b;
                int xAt = pattern.target(block) * b;
                for (int k = 0; k < b; k++) {
                    sum += values[at + k] * x[xAt + k];
                }
            }
            y[node * b + row] = sum;
        }
    }

    /** For plane flow: the same sums in the same order, but in one pass, and side by side rather than each waiting for the last. */
    private void multiplyThreeRows(int node, double[] x, double[] y) {
        double[] v = values;
        double a = 0, b = 0, c = 0;
        for (int block = pattern.start(node), end = pattern.end(node); block < end; block++) {
            int at = 9 * block, from = 3 * pattern.target(block);
            double x0 = x[from], x1 = x[from + 1], x2 = x[from + 2];
            a = a + v[at] * x0 + v[at + 1] * x1 + v[at + 2] * x2;
            b = b + v[at + 3] * x0 + v[at + 4] * x1 + v[at + 5] * x2;
            c = c + v[at + 6] * x0 + v[at + 7] * x1 + v[at + 8] * x2;
        }
        y[3 * node] = a;
        y[3 * node + 1] = b;
        y[3 * node + 2] = c;
    }

    /** Likewise for flow in 3D. */
    private void multiplyFourRows(int node, double[] x, double[] y) {
        double[] v = values;
        double a = 0, b = 0, c = 0, d = 0;
        for (int block = pattern.start(node), end = pattern.end(node); block < end; block++) {
            int at = 16 * block, from = 4 * pattern.target(block);
            double x0 = x[from], x1 = x[from + 1], x2 = x[from + 2], x3 = x[from + 3];
            a = a + v[at] * x0 + v[at + 1] * x1 + v[at + 2] * x2 + v[at + 3] * x3;
            b = b + v[at + 4] * x0 + v[at + 5] * x1 + v[at + 6] * x2 + v[at + 7] * x3;
            c = c + v[at + 8] * x0 + v[at + 9] * x1 + v[at + 10] * x2 + v[at + 11] * x3;
            d = d + v[at + 12] * x0 + v[at + 13] * x1 + v[at + 14] * x2 + v[at + 15] * x3;
        }
        y[4 * node] = a;
        y[4 * node + 1] = b;
        y[4 * node + 2] = c;
        y[4 * node + 3] = d;
    }

    private void multiplyColumns(int node, int[] mirrors, double[] x, double[] y) {
        int b = blockSize;
        for (int column = 0; column < b; column++) {
            double sum = 0;
            for (int block = pattern.start(node); block < pattern.end(node); block++) {
                int at = mirrors[block] * b * b + column;
                int xAt = pattern.target(block) * b;
                for (int k = 0; k < b; k++) {
                    sum += values[at + k * b] * x[xAt + k];
                }
            }
            y[node * b + column] = sum;
        }
    }
}
