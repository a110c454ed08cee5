package org.thalweg.linalg.internal.ordering;

import java.util.Arrays;
import java.util.Random;
import org.thalweg.linalg.internal.Adjacency;

/**
 * A split of a graph into two sides that no link joins, and the separator between them. The separator is thinned by the
 * moves of Fiduccia and Mattheyses, in the form for nodes of Ashcraft and Liu (SIAM J. Sci. Comput. 18, 1997): a node
 * leaves it for one side and pulls in its neighbours on the other. A pass goes uphill for a while, then returns to the
 * best split it has seen.
 */
final class Separator {
    /** The parts are the sides 0 and 1, and this. */
    static final byte BETWEEN = 2;

    /** No side grows beyond this share of the whole. */
    private static final double LARGEST_SIDE = 0.6;

    private static final int MAX_PASSES = 20;

    /** Moves without gain after which a pass gives up, unless the separator is smaller. */
    private static final int PATIENCE = 400;

    private final WeightedGraph graph;
    private final Adjacency links;
    private final byte[] parts;
    private final int[] partWeights = new int[3];

    private Separator(WeightedGraph graph, byte[] parts) {
        this.graph = graph;
        this.links = graph.links();
        this.parts = parts;
        for (int node = 0; node < parts.length; node++) {
            partWeights[parts[node]] += graph.weight(node);
        }
        var pass = new Pass();
        int side = partWeights[0] < partWeights[1] ? 0 : 1;
        for (int count = 0, failures = 0; count < MAX_PASSES && failures < 2; count++, side = 1 - side) {
            failures = pass.improvesTowards(side) ? 0 : failures + 1;
        }
    }

    /** Grows one side breadth first from a random node until it balances the other, and thins its rim. */
    static Separator grown(WeightedGraph graph, Random random) {
        byte[] parts = new byte[graph.size()];
        Arrays.fill(parts, (byte) 1);
        Adjacency links = graph.links();
        int[] reached = new int[graph.size()];
        int seed = random.nextInt(graph.size());
        for (int next = 0, end = 0, lead = -graph.totalWeight(); lead < 0; next++) {
            for (; next == end; seed = (seed + 1) % graph.size()) { // the graph may be in pieces
                if (parts[seed] == 1) {
                    reached[end++] = seed;
                    lead += graph.weight(seed);
                }
            }
            int node = reached[next];
            parts[node] = 0;
            lead += graph.weight(node);
            for (int at = links.start(node); at < links.end(node); at++) {
                int other = links.target(at);
                if (parts[other] == 1) {
                    parts[other] = BETWEEN;
                    reached[end++] = other;
                    lead += graph.weight(other);
                }
            }
        }
        return new Separator(graph, parts);
    }

    /** The same split of the graph that this one's was coarsened from, thinned again. */
    Separator refinedOn(WeightedGraph fine, int[] coarseOf) {
        byte[] fineParts = new byte[fine.size()];
        for (int node = 0; node < fineParts.length; node++) {
            fineParts[node] = parts[coarseOf[node]];
        }
        return new Separator(fine, fineParts);
    }

    int part(int node) {
        return parts[node];
    }

    int weight(int part) {
        return partWeights[part];
    }

    /** The separator's weight over the product of the sides': a lopsided split must be thinner to be as good. */
    double cost() {
        return (partWeights[BETWEEN] + 1.0) / ((partWeights[0] + 1.0) * (partWeights[1] + 1.0));
    }

    /** Moves to one side only, so a node is pulled in once at most and leaves once at most. */
    private final class Pass {
        private final int heaviest;
        private final BucketQueue queue;

        /** For a node of the separator, the weight that would take its place. */
        private final int[] pulls = new int[parts.length];

        /** The nodes that changed part, in order. */
        private final int[] journal = new int[2 * parts.length];

        private int changes;
        private int waiting;

        Pass() {
            int most = 0;
            for (int node = 0; node < parts.length; node++) {
                most = Math.max(most, graph.weight(node));
            }
            heaviest = most;
            queue = new BucketQueue(parts.length, heaviest + graph.totalWeight());
        }

        boolean improvesTowards(int side) {
            changes = 0;
            for (int node = 0; node < parts.length; node++) {
                if (parts[node] == BETWEEN) {
                    enqueue(node, 1 - side);
                }
            }
            int patience = Math.min(PATIENCE, 3 * waiting);
            double lowest = cost();
            int kept = 0;
            for (int idle = 0; waiting > 0 && idle < patience; idle++) {
                int node = queue.lowest();
                if (partWeights[side] + graph.weight(node) > LARGEST_SIDE * graph.totalWeight()) {
                    break;
                }
                release(node, side);
                if (cost() < lowest) {
                    lowest = cost();
                    kept = changes;
                    idle = 0;
                }
            }
            for (; waiting > 0; waiting--) {
                queue.remove(queue.lowest());
            }
            while (changes > kept) {
                int node = journal[--changes];
                assign(node, parts[node] == BETWEEN ? 1 - side : BETWEEN);
            }
            return kept > 0;
        }

        private void release(int node, int side) {
            queue.remove(node);
            waiting--;
            assign(node, side);
            journal[changes++] = node;
            for (int at = links.start(node); at < links.end(node); at++) {
                if (parts[links.target(at)] == 1 - side) {
                    pullIn(links.target(at), 1 - side);
                }
            }
        }

        private void pullIn(int node, int from) {
            assign(node, BETWEEN);
            journal[changes++] = node;
            for (int at = links.start(node); at < links.end(node); at++) {
                int other = links.target(at);
                if (parts[other] == BETWEEN) {
                    pulls[other] -= graph.weight(node);
                    queue.remove(other);
                    queue.add(other, key(other));
                }
            }
            enqueue(node, from);
        }

        private void enqueue(int node, int from) {
            pulls[node] = 0;
            for (int at = links.start(node); at < links.end(node); at++) {
                pulls[node] += parts[links.target(at)] == from ? graph.weight(links.target(at)) : 0;
            }
            queue.add(node, key(node));
            waiting++;
        }

        /** What the separator gains in weight when the node leaves it, shifted so as not to be negative. */
        private int key(int node) {
            return heaviest + pulls[node] - graph.weight(node);
        }

        private void assign(int node, int part) {
            partWeights[parts[node]] -= graph.weight(node);
            partWeights[part] += graph.weight(node);
            parts[node] = (byte) part;
        }
    }
}
