package org.thalweg.linalg.internal.ordering;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;

/**
 * Nested dissection (George, SIAM J. Numer. Anal. 10, 1973): a separator is eliminated after the two sides it parts,
 * each of which is ordered likewise. Separators are found on a coarsened graph and thinned on the way back (Karypis and
 * Kumar, SIAM J. Sci. Comput. 20, 1998). The small pieces left are ordered by minimum degree, which sees the separators
 * around them.
 */
public final class NestedDissection {
    private static final int LARGEST_LEAF = 160;

    /** Coarsening ends at this many nodes, or when it leaves more than this share of them. */
    private static final int COARSEST = 80;

    private static final double STALLED = 0.9;

    /** Separators are grown from this many nodes of the coarsest graph. */
    private static final int SEEDS = 4;

    /** A graph coarsened to this share of its nodes is split several times over, which is cheap by then. */
    private static final double CHEAP_SHARE = 1.0 / 12;

    private static final int TRIES = 5;

    private final Adjacency graph;
    private final int[] order;
    private final int[] rankOf;
    private final boolean[] separates;

    /** Seeded, so the order is the same on every run. */
    private final Random random = new Random(1);

    private NestedDissection(Adjacency graph) {
        this.graph = graph;
        order = IntStream.range(0, graph.rowCount()).toArray();
        rankOf = order.clone();
        separates = new boolean[order.length];
    }

    /** The nodes of a symmetric graph in the order in which to eliminate them. */
    public static int[] order(Adjacency graph) {
        var dissection = new NestedDissection(graph);
        dissection.dissect(0, graph.rowCount());
        return MinimumDegree.order(
                graph,
                Arrays.stream(dissection.order)
                        .filter(node -> dissection.separates[node])
                        .toArray());
    }

    private void dissect(int from, int to) {
        if (to - from <= LARGEST_LEAF) {
            return;
        }
        Separator split =
                separate(WeightedGraph.part(graph, order, rankOf, from, to), (int) (CHEAP_SHARE * (to - from)));
        int middle = from + split.weight(0);
        int end = middle + split.weight(1);
        if (from == middle || middle == end) {
            return; // nearly a clique
        }
        int[] nodes = Arrays.copyOfRange(order, from, to);
        int[] next = {from, middle, end};
        for (int i = 0; i < nodes.length; i++) {
            rankOf[nodes[i]] = next[split.part(i)]++;
            order[rankOf[nodes[i]]] = nodes[i];
            separates[nodes[i]] = split.part(i) == Separator.BETWEEN;
        }
        dissect(from, middle);
        dissect(middle, end);
    }

    private Separator separate(WeightedGraph fine, int cheapSize) {
        if (fine.size() <= COARSEST) {
            return bestOf(SEEDS, () -> Separator.grown(fine, random));
        }
        if (fine.size() <= cheapSize) {
            return bestOf(TRIES, () -> separate(fine, 0));
        }
        int[] coarseOf = new int[fine.size()];
        WeightedGraph coarse = fine.coarsened(2 + 2 * (fine.totalWeight() / COARSEST), random, coarseOf);
        Separator split = coarse.size() > STALLED * fine.size()
                ? bestOf(SEEDS, () -> Separator.grown(coarse, random))
                : separate(coarse, cheapSize);
        return split.refinedOn(fine, coarseOf);
    }

    private static Separator bestOf(int tries, Supplier<Separator> attempt) {
        Separator best = attempt.get();
        for (int count = 1; count < tries; count++) {
            Separator other = attempt.get();
            best = other.cost() < best.cost() ? other : best;
        }
        return best;
    }
}
