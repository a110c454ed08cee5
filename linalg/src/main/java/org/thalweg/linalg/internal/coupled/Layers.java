package org.thalweg.linalg.internal.coupled;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;

/**
 * The nodes of a graph by their distance from one of its ends (Cuthill and McKee, Proc. 24th ACM Nat. Conf., 1969). Each
 * layer separates those before it from those after it.
 */
public final class Layers {
    private Layers() {}

    /** The mean over the nodes of the size of their layer: the cross-section that sets the cost of a factorisation. */
    public static double meanWidth(Adjacency graph) {
        Adjacency layers = of(graph);
        double sum = 0;
        for (int layer = 0; layer < layers.rowCount(); layer++) {
            double width = layers.end(layer) - layers.start(layer);
            sum += width * width;
        }
        return sum / Math.max(1, graph.rowCount());
    }

    /** The nodes of each layer, for one connected part after another. */
    static Adjacency of(Adjacency graph) {
        int[] order = new int[graph.rowCount()];
        boolean[] seen = new boolean[order.length];
        IntStream.Builder offsets = IntStream.builder().add(0);
        for (int seed = 0, done = 0; seed < order.length; seed++) {
            if (!seen[seed]) {
                int end = spread(graph, seed, seen, order, done, IntStream.builder());
                Arrays.stream(order, done, end).forEach(node -> seen[node] = false);
                done = spread(graph, order[end - 1], seen, order, done, offsets);
            }
        }
        return new Adjacency(offsets.build().toArray(), order);
    }

    /** Lists what the seed reaches from {@code order[first]} on, notes where each layer ends, and returns the last end. */
    private static int spread(
            Adjacency graph, int seed, boolean[] seen, int[] order, int first, IntStream.Builder ends) {
        int count = first;
        order[count++] = seed;
        seen[seed] = true;
        for (int next = first; next < count; ) {
            ends.add(count);
            for (int end = count; next < end; next++) {
                for (int at = graph.start(order[next]); at < graph.end(order[next]); at++) {
                    int other = graph.target(at);
                    if (!seen[other]) {
                        seen[other] = true;
                        order[count++] = other;
                    }
                }
            }
        }
        return count;
    }
}
