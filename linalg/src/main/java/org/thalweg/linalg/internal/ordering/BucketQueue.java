package org.thalweg.linalg.internal.ordering;

import java.util.Arrays;

/** A priority queue of the items {@code 0 .. size - 1} with keys below a bound. Of equal keys the newest is first. */
final class BucketQueue {
    private static final int NONE = -1;

    private final int size;

    /** Links of one list per key. Entry {@code size + key} is the head of that list. */
    private final int[] next;

    private final int[] previous;
    private int lowestKey;

    BucketQueue(int size, int keyBound) {
        this.size = size;
        next = new int[size + keyBound];
        previous = new int[size];
        Arrays.fill(next, NONE);
    }

    void add(int item, int key) {
        int following = next[size + key];
        next[size + key] = item;
        previous[item] = size + key;
        next[item] = following;
        if (following != NONE) {
            previous[following] = item;
        }
        lowestKey = Math.min(lowestKey, key);
    }

    void remove(int item) {
        next[previous[item]] = next[item];
        if (next[item] != NONE) {
            previous[next[item]] = previous[item];
        }
    }

    /** An item with the lowest key. It stays in the queue. */
    int lowest() {
        while (next[size + lowestKey] == NONE) {
            lowestKey++;
        }
        return next[size + lowestKey];
    }
}
