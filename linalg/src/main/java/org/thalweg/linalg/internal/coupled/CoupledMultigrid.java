package org.thalweg.linalg.internal.coupled;

import static org.thalweg.linalg.internal.coupled.Quads.AREA;
import static org.thalweg.linalg.internal.coupled.Quads.SIDE;

import java.util.Arrays;
import java.util.function.Supplier;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.krylov.Gmres;
import org.thalweg.linalg.internal.krylov.KrylovResult;
import org.thalweg.linalg.internal.krylov.Tolerance;
import org.thalweg.linalg.internal.sparse.BlockMatrix;

/**
 * Solves with a series of matrices on one mesh in 3D, by GMRES and aggregation multigrid on all four unknowns of a node
 * at once. It needs no Schur complement, but a pressure block that stabilisation has filled. The aggregates last for
 * good, and smoothers and coarse matrices until the matrix has drifted. One thread may use it at a time.
 */
public final class CoupledMultigrid {
    private static final int RESTART = 30;

    /** The cycle is renewed once some node's rows have changed by this part of their norm. */
    private static final double MOST_DRIFT = 0.3;

    /** Which of a matrix and its transpose is meant. */
    public enum Orientation {
        PLAIN,
        TRANSPOSED
    }

    private final Level finest;
    private final Cycle cycle;
    private final int[] givenNodes;

    /** For each block of the finest level, its position in the given pattern and that of its mirror image. */
    private final int[] givenBlocks;

    private final int[] mirroredBlocks;

    /** By node, since the cycle was renewed. */
    private final double[] drift;

    /** Prepares for matrices of this pattern, whose nodes lie at {@code coordinates[node * 3 + axis]}. */
    public CoupledMultigrid(Adjacency pattern, double[] coordinates, Workers workers) {
        finest = new Level(new Cloud(pattern, coordinates), workers);
        cycle = new Cycle(finest);
        givenNodes =
                Adjacency.inverting(finest.slabs.numbers(), 1, finest.nodes()).targets();
        givenBlocks = new int[pattern.targets().length];
        for (int node = 0; node < finest.nodes(); node++) {
            for (int block = finest.pattern.start(node); block < finest.pattern.end(node); block++) {
                givenBlocks[block] = pattern.indexOf(givenNodes[node], givenNodes[finest.pattern.target(block)]);
            }
        }
        int[] mirrors = pattern.mirrors();
        mirroredBlocks = Arrays.stream(givenBlocks).map(block -> mirrors[block]).toArray();
        drift = new double[finest.nodes()];
        forget();
    }

    /** Makes the next {@link #load} renew the cycle, so that what follows does not depend on earlier matrices. */
    public void forget() {
        Arrays.fill(drift, Double.POSITIVE_INFINITY);
    }

    /**
     * Takes the matrix of the next solves, which is neither changed nor kept.
     *
     * @param uniform for each node a row-major block, whose columns are its unknowns in four fields that are uniform in
     *     space. The row of a fixed unknown is zero.
     * @throws org.thalweg.linalg.internal.SingularMatrixException if a smoother or the coarsest level breaks down
     */
    public void load(BlockMatrix matrix, Orientation orientation, Supplier<double[]> uniform) {
        if (matrix.values().length != finest.matrix.values().length || matrix.size() != finest.size()) {
            throw new IllegalArgumentException("the multigrid was made for another pattern than the matrix has");
        }
        finest.workers.forRanges(finest.nodes(), Level.NODES_PER_TASK, (from, to) -> {
            for (int node = from; node < to; node++) {
                drift[node] += copyRows(matrix.values(), orientation, node);
            }
        });
        if (!(Vectors.maxAbs(drift) <= MOST_DRIFT)) {
            cycle.renew(Vectors.gather(uniform.get(), AREA, givenNodes));
            Arrays.fill(drift, 0);
        }
    }

    /** Returns their relative change. */
    private double copyRows(double[] given, Orientation orientation, int node) {
        boolean plain = orientation == Orientation.PLAIN;
        int[] blocks = plain ? givenBlocks : mirroredBlocks;
        int rowStride = plain ? SIDE : 1, columnStride = plain ? 1 : SIDE;
        double[] values = finest.matrix.values();
        double change = 0, size = 0;
        for (int block = finest.pattern.start(node); block < finest.pattern.end(node); block++) {
            for (int row = 0, to = block * AREA; row < SIDE; row++) {
                for (int column = 0; column < SIDE; column++, to++) {
                    double value = given[blocks[block] * AREA + row * rowStride + column * columnStride];
                    change += (value - values[to]) * (value - values[to]);
                    size += value * value;
                    values[to] = value;
                }
            }
        }
        return Math.sqrt(change / size);
    }

    /** Improves the guess {@code x} towards the solution for the latest matrix. */
    public KrylovResult solve(double[] b, double[] x, Tolerance tolerance) {
        double[] ordered = Vectors.gather(x, SIDE, givenNodes);
        KrylovResult result = Gmres.flexible(finest, cycle, RESTART, finest.workers)
                .solve(Vectors.gather(b, SIDE, givenNodes), ordered, tolerance);
        System.arraycopy(Vectors.gather(ordered, SIDE, finest.slabs.numbers()), 0, x, 0, x.length);
        return result;
    }
}
