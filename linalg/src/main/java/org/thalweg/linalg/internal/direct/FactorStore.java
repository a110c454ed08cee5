package org.thalweg.linalg.internal.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Passes the memory of released factors on to the next ones. Factors live just long enough for the garbage collector to
 * copy them, which takes longer than computing them.
 */
public final class FactorStore {
    /** New arrays are a little too long, so that they also fit the next mesh's fronts. */
    private static final double SPARE = 1.08;

    private static final double MOST_SPARE = 1 << 17;
    private static final double MOST_WASTE = 1.5;

    /** No more of the heap is kept: the next factorisation needs room for its fronts before it needs all its factors. */
    private static final double LARGEST_SHARE = 0.4;

    private final List<double[]> free = new ArrayList<>();

    /** An array of zeros of at least this length. */
    double[] take(int length) {
        Optional<double[]> fitting;
        synchronized (free) {
            fitting = free.stream()
                    .filter(array -> array.length >= length && array.length <= MOST_WASTE * length)
                    .min(Comparator.comparingInt(array -> array.length));
            fitting.ifPresent(free::remove);
        }
        fitting.ifPresent(array -> Arrays.fill(array, 0));
        return fitting.orElseGet(() -> new double[(int) Math.min(SPARE * length, length + MOST_SPARE)]);
    }

    /** Keeps these arrays in place of whatever the last factorisation left over. */
    void restock(List<double[]> arrays) {
        long bytes =
                Double.BYTES * arrays.stream().mapToLong(array -> array.length).sum();
        synchronized (free) {
            free.clear();
            if (bytes <= LARGEST_SHARE * Runtime.getRuntime().maxMemory()) {
                free.addAll(arrays);
            }
        }
    }
}
