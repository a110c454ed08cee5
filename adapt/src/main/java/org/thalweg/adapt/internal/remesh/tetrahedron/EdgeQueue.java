package org.thalweg.adapt.internal.remesh.tetrahedron;

import java.util.Arrays;
import org.thalweg.mesh.internal.IntList;

/** A reusable list of edges, to be taken in the order of a key. */
final class EdgeQueue {
    private final IntList ends = new IntList();
    private long[] keys = new long[64];

    void clear() {
        ends.clear();
    }

    int size() {
        return ends.size() / 2;
    }

    /** The key is positive. */
    void add(int a, int b, double key) {
        if (size() == keys.length) {
            keys = Arrays.copyOf(keys, 2 * keys.length);
        }
        keys[size()] = (long) Float.floatToRawIntBits((float) key) << Integer.SIZE | size();
        ends.add(a);
        ends.add(b);
    }

    /** Fills the list with the edges that have changed and whose squared length is in a range, shortest first. */
    void collect(WorkingMesh mesh, Star star, int since, double above, double below) {
        clear();
        for (int vertex = 0; vertex < mesh.vertices().count(); vertex++) {
            if (mesh.changedSince(since, vertex)) {
                star.gather(vertex);
                for (int i = 0; i < star.neighbourCount(); i++) {
                    int other = star.neighbour(i);
                    if (other > vertex && mesh.changedSince(since, other)) {
                        double squared = mesh.vertices().squaredLength(vertex, other);
                        if (squared > above && squared < below) {
                            add(vertex, other, squared);
                        }
                    }
                }
            }
        }
        sort();
    }

    void sort() {
        Arrays.sort(keys, 0, size());
    }

    int first(int rank) {
        return ends.get(2 * (int) keys[rank]);
    }

    int second(int rank) {
        return ends.get(2 * (int) keys[rank] + 1);
    }
}
