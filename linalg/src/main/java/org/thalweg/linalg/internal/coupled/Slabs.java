package org.thalweg.linalg.internal.coupled;

import java.util.Arrays;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Workers;

/**
 * A numbering in which threads can share an elimination: first slabs of {@link Layers}, then the single layers that
 * part them. No two slabs touch, and no two partings. Their number depends on the graph alone.
 */
final class Slabs {
    private static final int FEWEST_NODES = 2000;

    /** Partings weaken an incomplete factorisation, so they stay a small share of the layers. */
    private static final int FEWEST_LAYERS = 8;

    private final int count;
    private final int[] numbers;

    /** The first new number of each slab, then that of the parting after each slab, then the number of nodes. */
    private final int[] starts;

    Slabs(Adjacency graph) {
        Adjacency layers = Layers.of(graph);
        int nodes = graph.rowCount();
        count = Integer.highestOneBit(Math.max(1, Math.min(nodes / FEWEST_NODES, layers.rowCount() / FEWEST_LAYERS)));
        int[] pieces = new int[nodes];
        for (int layer = 0, slab = 0, thickness = 0; layer < layers.rowCount(); layer++) {
            boolean parts = thickness > 0 && (long) layers.end(layer) * count > (long) (slab + 1) * nodes;
            Arrays.fill(pieces, layers.start(layer), layers.end(layer), parts ? count + slab : slab);
            slab += parts ? 1 : 0;
            thickness = parts ? 0 : thickness + 1;
        }
        Adjacency byPiece = Adjacency.inverting(pieces, 1, 2 * count);
        starts = byPiece.offsets();
        numbers = new int[nodes];
        for (int number = 0; number < nodes; number++) {
            numbers[layers.target(byPiece.target(number))] = number;
        }
    }

    /** The new number of each node. */
    int[] numbers() {
        return numbers;
    }

    /** Visits ranges of new numbers, each after all lower ones that it touches. */
    void forwards(Workers workers, Workers.RangeTask task) {
        visit(0, workers, task);
        visit(count, workers, task);
    }

    /** Visits ranges of new numbers, each after all higher ones that it touches. */
    void backwards(Workers workers, Workers.RangeTask task) {
        visit(count, workers, task);
        visit(0, workers, task);
    }

    private void visit(int first, Workers workers, Workers.RangeTask task) {
        workers.forEach(count, piece -> task.run(starts[first + piece], starts[first + piece + 1]));
    }
}
