package org.thalweg.linalg.internal.ordering;

import java.util.Arrays;
import java.util.Random;
import org.thalweg.linalg.internal.Adjacency;

/** A symmetric graph without loops whose nodes and links weigh as much as the original ones merged into them. */
final class WeightedGraph {
    private static final int NONE = -1;

    private final Adjacency links;
    private final int[] linkWeights;
    private final int[] weights;
    private final int totalWeight;

    private WeightedGraph(Adjacency links, int[] linkWeights, int[] weights) {
        this.links = links;
        this.linkWeights = linkWeights;
        this.weights = weights;
        totalWeight = Arrays.stream(weights).sum();
    }

    /**
     * The part of a graph on the nodes {@code order[from .. to]}, numbered from zero, with unit weights.
     *
     * @param rankOf the inverse of {@code order}
     */
    static WeightedGraph part(Adjacency graph, int[] order, int[] rankOf, int from, int to) {
        int room = 0;
        for (int rank = from; rank < to; rank++) {
            room += graph.end(order[rank]) - graph.start(order[rank]);
        }
        int[] offsets = new int[to - from + 1];
        int[] targets = new int[room];
        for (int rank = from, end = 0; rank < to; rank++) {
            for (int at = graph.start(order[rank]); at < graph.end(order[rank]); at++) {
                int other = rankOf[graph.target(at)];
                if (other >= from && other < to && other != rank) {
                    targets[end++] = other - from;
                }
            }
            offsets[rank - from + 1] = end;
        }
        return new WeightedGraph(new Adjacency(offsets, targets), ones(room), ones(to - from));
    }

    int size() {
        return weights.length;
    }

    Adjacency links() {
        return links;
    }

    int weight(int node) {
        return weights[node];
    }

    int totalWeight() {
        return totalWeight;
    }

    /** Merges pairs of nodes along heavy links, up to a weight, and notes in {@code coarseOf} what each node became. */
    WeightedGraph coarsened(int heaviest, Random random, int[] coarseOf) {
        int[] mates = match(heaviest, random);
        int count = 0;
        for (int node = 0; node < size(); node++) {
            coarseOf[node] = mates[node] < node ? coarseOf[mates[node]] : count++;
        }
        int[] offsets = new int[count + 1];
        int[] targets = new int[links.start(size())];
        int[] mergedLinks = new int[targets.length];
        int[] mergedNodes = new int[count];
        int[] placeOf = new int[count];
        Arrays.fill(placeOf, NONE);
        for (int first = 0, end = 0; first < size(); first++) {
            int coarse = coarseOf[first];
            for (int node = first; mates[first] >= first; node = mates[first]) {
                mergedNodes[coarse] += weights[node];
                for (int at = links.start(node); at < links.end(node); at++) {
                    int other = coarseOf[links.target(at)];
                    if (other != coarse) {
                        if (placeOf[other] < offsets[coarse]) {
                            placeOf[other] = end;
                            targets[end++] = other;
                        }
                        mergedLinks[placeOf[other]] += linkWeights[at];
                    }
                }
                if (node == mates[first]) {
                    offsets[coarse + 1] = end;
                    break;
                }
            }
        }
        return new WeightedGraph(new Adjacency(offsets, targets), mergedLinks, mergedNodes);
    }

    /** The mate of each node, or itself. Nodes without links pair up too, lest they keep the graph from shrinking. */
    private int[] match(int heaviest, Random random) {
        int[] mates = new int[size()];
        Arrays.fill(mates, NONE);
        int lonely = NONE;
        for (int node : shuffled(size(), random)) {
            if (mates[node] != NONE) {
                continue;
            }
            int mate = node;
            for (int at = links.start(node), strongest = 0; at < links.end(node); at++) {
                int other = links.target(at);
                if (linkWeights[at] > strongest && mates[other] == NONE && weights[node] + weights[other] <= heaviest) {
                    strongest = linkWeights[at];
                    mate = other;
                }
            }
            if (links.start(node) == links.end(node) && 2 * weights[node] <= heaviest) {
                mate = lonely == NONE ? node : lonely;
                lonely = lonely == NONE ? node : NONE;
            }
            mates[node] = mate;
            mates[mate] = node;
        }
        return mates;
    }

    private static int[] shuffled(int size, Random random) {
        int[] nodes = new int[size];
        for (int node = 0; node < size; node++) {
            int place = random.nextInt(node + 1);
            nodes[node] = nodes[place];
            nodes[place] = node;
        }
        return nodes;
    }

    private static int[] ones(int size) {
        int[] ones = new int[size];
        Arrays.fill(ones, 1);
        return ones;
    }
}
