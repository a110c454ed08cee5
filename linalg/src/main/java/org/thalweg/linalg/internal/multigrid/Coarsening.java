package org.thalweg.linalg.internal.multigrid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * The first pass of Ruge and Stueben's coarsening: the point that most others need becomes coarse, those that depend on
 * it become fine, and so on. Their second pass is left out, because {@link Interpolation} reaches two steps far.
 */
final class Coarsening {
    private static final int NONE = -1;

    private final Adjacency dependencies;
    private final Adjacency dependents;
    private final boolean[] decided;
    private final boolean[] coarse;

    /** How much a point is needed: its undecided dependents count once, its fine ones twice. */
    private final int[] need;

    /** The undecided points of each need form a queue, so that the coarse points spread as a regular front. */
    private final int[] first;

    private final int[] last;
    private final int[] next;
    private final int[] previous;
    private int greatestNeed;

    private Coarsening(SparseMatrix strong) {
        int size = strong.rows();
        dependencies = strong.pattern();
        dependents = strong.transposed().pattern();
        decided = new boolean[size];
        coarse = new boolean[size];
        need = new int[size];
        Arrays.setAll(need, point -> dependents.end(point) - dependents.start(point));
        first = new int[2 * Arrays.stream(need).max().orElse(0) + 1];
        Arrays.fill(first, NONE);
        last = first.clone();
        next = new int[size];
        previous = new int[size];
    }

    /** The coarse points, ascending. Every other point depends on one of them, or on no point at all. */
    static int[] coarsePoints(SparseMatrix strong) {
        boolean[] coarse = new Coarsening(strong).split();
        return IntStream.range(0, coarse.length).filter(point -> coarse[point]).toArray();
    }

    private boolean[] split() {
        for (int point = 0; point < need.length; point++) {
            decided[point] = dependencies.start(point) == dependencies.end(point);
            if (!decided[point]) {
                enqueue(point);
            }
        }
        while (greatestNeed >= 0) {
            if (first[greatestNeed] == NONE) {
                greatestNeed--;
            } else {
                makeCoarse(first[greatestNeed]);
            }
        }
        return coarse;
    }

    private void makeCoarse(int point) {
        coarse[point] = true;
        decide(point, -1);
        for (int at = dependents.start(point); at < dependents.end(point); at++) {
            if (!decided[dependents.target(at)]) {
                decide(dependents.target(at), +1);
            }
        }
    }

    /** Takes a point out of the queues, and changes the need of those that it depends on. */
    private void decide(int point, int change) {
        decided[point] = true;
        dequeue(point);
        for (int at = dependencies.start(point); at < dependencies.end(point); at++) {
            int other = dependencies.target(at);
            if (!decided[other]) {
                dequeue(other);
                need[other] += change;
                enqueue(other);
            }
        }
    }

    private void enqueue(int point) {
        int queue = need[point];
        previous[point] = last[queue];
        next[point] = NONE;
        if (last[queue] == NONE) {
            first[queue] = point;
        } else {
            next[last[queue]] = point;
        }
        last[queue] = point;
        greatestNeed = Math.max(greatestNeed, queue);
    }

    private void dequeue(int point) {
        if (previous[point] == NONE) {
            first[need[point]] = next[point];
        } else {
            next[previous[point]] = next[point];
        }
        if (next[point] == NONE) {
            last[need[point]] = previous[point];
        } else {
            previous[next[point]] = previous[point];
        }
    }
}
