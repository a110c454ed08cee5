package org.thalweg.mesh.internal;

import java.util.Arrays;

/** A growing list of ints on one flat array. */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, Math.addExact(size, size / 2));
        }
        values[size++] = value;
    }

    /** Makes room for so many more values. */
    public void reserve(int count) {
        if (values.length - size < count) {
            values = Arrays.copyOf(values, Math.addExact(size, count));
        }
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    /** Empties the list, and keeps its room. */
    public void clear() {
        size = 0;
    }

    public int removeLast() {
        return values[--size];
    }

    public int size() {
        return size;
    }

    /** The list's own array, with room to spare at the end. It is stale after the next {@link #add}. */
    public int[] array() {
        return values;
    }

    /** Returns the values and empties the list, so that they are not held twice. */
    public int[] drain() {
        int[] all = size == values.length ? values : toArray();
        values = new int[16];
        size = 0;
        return all;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
