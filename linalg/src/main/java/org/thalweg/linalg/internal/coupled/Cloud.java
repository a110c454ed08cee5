package org.thalweg.linalg.internal.coupled;

import java.util.Arrays;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;

/**
 * The nodes of one level: where they lie and which are neighbours. Aggregates are chosen by distance and not by the
 * matrix, whose entries mislead on stretched tetrahedra. So they follow the thin direction of such cells, and serve any
 * matrix on the mesh and its transpose.
 */
final class Cloud {
    private static final int DIM = 3;
    private static final int NONE = -1;

    /** Three rounds of pairing make aggregates of about two nodes along each axis. */
    private static final int PAIRINGS = 3;

    /** A partner may be this many times as far as the nearest neighbour. */
    private static final double REACH = 2;

    private final Adjacency graph;
    private final double[] centres;

    /** The nodes of the mesh that each stands for. */
    private final int[] weights;

    Cloud(Adjacency graph, double[] coordinates) {
        this(graph, coordinates, new int[graph.rowCount()]);
        Arrays.fill(weights, 1);
    }

    private Cloud(Adjacency graph, double[] centres, int[] weights) {
        this.graph = graph;
        this.centres = centres;
        this.weights = weights;
    }

    Adjacency graph() {
        return graph;
    }

    int size() {
        return graph.rowCount();
    }

    /** The aggregate of each node, by repeated pairing (Notay, Electron. Trans. Numer. Anal. 37, 2010). */
    int[] aggregates() {
        int[] aggregates = pairs();
        Cloud cloud = this;
        int[] latest = aggregates.clone();
        for (int round = 1; round < PAIRINGS; round++) {
            cloud = cloud.merged(latest);
            latest = cloud.pairs();
            for (int node = 0; node < aggregates.length; node++) {
                aggregates[node] = latest[aggregates[node]];
            }
        }
        return aggregates;
    }

    /** The cloud in which each node has become the given one. No number may be left out. */
    Cloud merged(int[] into) {
        int count = Arrays.stream(into).max().orElse(NONE) + 1;
        double[] means = new double[count * DIM];
        int[] sums = new int[count];
        for (int node = 0; node < into.length; node++) {
            sums[into[node]] += weights[node];
            double share = (double) weights[node] / sums[into[node]];
            for (int axis = 0; axis < DIM; axis++) {
                means[into[node] * DIM + axis] += share * (centres[node * DIM + axis] - means[into[node] * DIM + axis]);
            }
        }
        return new Cloud(mergedGraph(into, count), means, sums);
    }

    private Adjacency mergedGraph(int[] into, int count) {
        Adjacency members = Adjacency.inverting(into, 1, count);
        int[] offsets = new int[count + 1], targets = new int[graph.targets().length], latestRow = new int[count];
        Arrays.fill(latestRow, NONE);
        for (int row = 0, length = 0; row < count; row++) {
            for (int member = members.start(row); member < members.end(row); member++) {
                int node = members.target(member);
                for (int at = graph.start(node); at < graph.end(node); at++) {
                    int column = into[graph.target(at)];
                    if (latestRow[column] != row) {
                        latestRow[column] = row;
                        targets[length++] = column;
                    }
                }
            }
            Arrays.sort(targets, offsets[row], length);
            offsets[row + 1] = length;
        }
        return new Adjacency(offsets, Arrays.copyOf(targets, offsets[count]));
    }

    /** Each node takes its nearest free neighbour. If none is within reach, it joins the pair of its nearest. */
    private int[] pairs() {
        int[] pairs = new int[size()];
        Arrays.fill(pairs, NONE);
        for (int node = 0, count = 0; node < pairs.length; node++) {
            if (pairs[node] != NONE) {
                continue;
            }
            int nearest = node, partner = node;
            double least = Double.POSITIVE_INFINITY, leastFree = least;
            for (int at = graph.start(node); at < graph.end(node); at++) {
                int other = graph.target(at);
                double distance = Vectors.distance(centres, node * DIM, centres, other * DIM, DIM);
                if (other != node && distance < least) {
                    least = distance;
                    nearest = other;
                }
                if (other != node && pairs[other] == NONE && distance < leastFree) {
                    leastFree = distance;
                    partner = other;
                }
            }
            if (leastFree <= REACH * least) {
                pairs[partner] = count;
                pairs[node] = count++;
            } else {
                pairs[node] = pairs[nearest];
            }
        }
        return pairs;
    }
}
