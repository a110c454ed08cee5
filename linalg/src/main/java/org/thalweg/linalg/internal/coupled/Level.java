package org.thalweg.linalg.internal.coupled;

import static org.thalweg.linalg.internal.coupled.Quads.AREA;
import static org.thalweg.linalg.internal.coupled.Quads.SIDE;

import java.util.Arrays;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.BlockMatrix;

/** The matrix of one level, with its nodes in the order of its {@link Slabs}. */
final class Level implements LinearOperator {
    static final int NODES_PER_TASK = 512;

    final Slabs slabs;
    final Cloud cloud;
    final Adjacency pattern;
    final BlockMatrix matrix;
    final Workers workers;

    Level(Cloud unordered, Workers workers) {
        this.workers = workers;
        slabs = new Slabs(unordered.graph());
        cloud = unordered.merged(slabs.numbers());
        pattern = cloud.graph();
        matrix = new BlockMatrix(pattern, SIDE, workers);
    }

    int nodes() {
        return pattern.rowCount();
    }

    @Override
    public int size() {
        return matrix.size();
    }

    @Override
    public void apply(double[] x, double[] y) {
        workers.forRanges(nodes(), NODES_PER_TASK, (from, to) -> {
            Arrays.fill(y, from * SIDE, to * SIDE, 0);
            subtractRows(y, x, y, from, to);
            for (int at = from * SIDE; at < to * SIDE; at++) {
                y[at] = -y[at];
            }
        });
    }

    /** {@code out = b - matrix x}. */
    void residual(double[] b, double[] x, double[] out) {
        workers.forRanges(nodes(), NODES_PER_TASK, (from, to) -> subtractRows(b, x, out, from, to));
    }

    private void subtractRows(double[] b, double[] x, double[] out, int from, int to) {
        for (int node = from; node < to; node++) {
            Quads.subtractRow(
                    b, matrix.values(), pattern.targets(), pattern.start(node), pattern.end(node), x, out, node);
        }
    }

    void clearRow(int node) {
        Arrays.fill(matrix.values(), pattern.start(node) * AREA, pattern.end(node) * AREA, 0);
    }
}
