package org.thalweg.mesh.internal.io.element;

import java.util.Arrays;
import org.thalweg.mesh.internal.IntList;
import org.thalweg.mesh.internal.io.scan.FileScanner;
import org.thalweg.mesh.internal.io.scan.Limits;

/** The nodes of a file, numbered in its order, and the way from their tags to these numbers. */
final class Nodes {
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    /** Tags index a plain table while it has no more than this many entries for each node. */
    private static final int DENSE = 4;

    private final FileScanner in;
    private final Tags tags;
    private final IntList codes = new IntList();
    private final IntList places = new IntList();
    private double[] xyz = new double[48];
    private int count;
    private int firstTag = 1;

    /** One more than the number of the node in each slot, so that zero is a free one. */
    private int[] slots = {};

    private boolean dense;

    Nodes(FileScanner in, Tags tags) {
        this.in = in;
        this.tags = tags;
    }

    void numberFrom(int firstTag) {
        this.firstTag = firstTag;
    }

    void addTag(long tag) {
        Limits.requireAtMost(in, codes.size() + 1L, Limits.NODES, "nodes");
        codes.add(tags.code(tag));
        places.add(in.place());
    }

    void add(double x, double y, double z) {
        Limits.requireAtMost(in, count + 1L, Limits.NODES, "nodes");
        if (3 * count == xyz.length) {
            xyz = Arrays.copyOf(xyz, 3 * (count + count / 2));
        }
        xyz[3 * count] = x;
        xyz[3 * count + 1] = y;
        xyz[3 * count++ + 2] = z;
    }

    int count() {
        return count;
    }

    /** Layout: {@code [node * 3 + axis]}, with room to spare at the end. */
    double[] xyz() {
        return xyz;
    }

    /** Prepares {@link #find}, once all nodes are there. */
    void index() {
        for (int node = codes.size(); node < count; node++) {
            codes.add(firstTag + node);
        }
        int lowest = 0, highest = 0;
        for (int node = 0; node < count; node++) {
            lowest = Math.min(lowest, codes.get(node));
            highest = Math.max(highest, codes.get(node));
        }
        dense = lowest == 0 && highest <= (long) DENSE * count;
        slots = new int[dense ? highest + 1 : 4 * Integer.highestOneBit(count)];
        for (int node = 0; node < count; node++) {
            int code = codes.get(node), slot = dense ? code : hashedSlot(code);
            if (slots[slot] != 0) {
                throw in.errorAt(
                        places.get(node), "node " + tags.tag(code) + " is defined twice", FileScanner.EXPORT_AGAIN);
            }
            slots[slot] = node + 1;
        }
    }

    /** The number of the node whose tag has this code, or -1. */
    int find(int code) {
        if (dense) {
            return code >= 0 && code < slots.length ? slots[code] - 1 : -1;
        }
        return slots[hashedSlot(code)] - 1;
    }

    private int hashedSlot(int code) {
        int mask = slots.length - 1, slot = (code * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(mask);
        while (slots[slot] != 0 && codes.get(slots[slot] - 1) != code) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
