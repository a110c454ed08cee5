package org.thalweg.linalg.internal.coupled;

import static org.thalweg.linalg.internal.coupled.Quads.AREA;
import static org.thalweg.linalg.internal.coupled.Quads.SIDE;

import java.util.Arrays;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.krylov.Blocks;

/** Block ILU(0) of a level. Threads take its {@link Slabs}, which drops no coupling and changes no sum. */
final class SlabSmoother {
    private static final Blocks BLOCKS = new Blocks(SIDE);

    private final Level level;
    private final Adjacency pattern;
    private final int[] diagonal;

    /** L below the diagonal (its own diagonal is the identity), U above, and the inverse of U's blocks on it. */
    private final double[] factors;

    SlabSmoother(Level level) {
        this.level = level;
        pattern = level.pattern;
        diagonal = new int[level.nodes()];
        Arrays.setAll(diagonal, node -> level.matrix.blockIndex(node, node));
        factors = new double[level.matrix.values().length];
    }

    /** Takes the present values of the level's matrix. */
    void factor() {
        level.slabs.forwards(level.workers, (from, to) -> {
            double[] scratch = new double[AREA];
            for (int node = from; node < to; node++) {
                int first = pattern.start(node) * AREA;
                System.arraycopy(level.matrix.values(), first, factors, first, pattern.end(node) * AREA - first);
                for (int block = pattern.start(node); block < diagonal[node]; block++) {
                    eliminate(block, pattern.end(node), scratch);
                }
                BLOCKS.invert(factors, diagonal[node], node, scratch);
            }
        });
    }

    private void eliminate(int block, int rowEnd, double[] multiplier) {
        int pivot = pattern.target(block);
        Arrays.fill(multiplier, 0);
        Quads.addProduct(1, factors, block, factors, diagonal[pivot], multiplier, 0);
        System.arraycopy(multiplier, 0, factors, block * AREA, AREA);
        for (int upper = diagonal[pivot] + 1, kept = block + 1; upper < pattern.end(pivot) && kept < rowEnd; ) {
            int lead = pattern.target(upper) - pattern.target(kept);
            if (lead == 0) {
                Quads.addProduct(-1, multiplier, 0, factors, upper, factors, kept);
            }
            upper += lead <= 0 ? 1 : 0;
            kept += lead >= 0 ? 1 : 0;
        }
    }

    /** Overwrites {@code x} with the factors' solution for {@code b}. The two may be one. */
    void solve(double[] b, double[] x) {
        int[] columns = pattern.targets();
        level.slabs.forwards(level.workers, (from, to) -> {
            for (int node = from; node < to; node++) {
                Quads.subtractRow(b, factors, columns, pattern.start(node), diagonal[node], x, x, node);
            }
        });
        level.slabs.backwards(level.workers, (from, to) -> {
            for (int node = to - 1; node >= from; node--) {
                Quads.subtractRow(x, factors, columns, diagonal[node] + 1, pattern.end(node), x, x, node);
                Quads.multiply(factors, diagonal[node], x, node, x, node);
            }
        });
    }
}
