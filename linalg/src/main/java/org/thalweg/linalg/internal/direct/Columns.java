package org.thalweg.linalg.internal.direct;

import java.util.Arrays;

/** Scratch columns, each an array of its own, that grow on demand and are used for one front after another. */
final class Columns {
    private static final int MOST_SPARE = 128;

    private double[][] columns = new double[0][];

    /** At least {@code count} columns whose first {@code size} entries are zero. */
    double[][] zeroed(int count, int size) {
        if (count > columns.length) {
            int old = columns.length;
            columns = Arrays.copyOf(columns, Math.max(count, 2 * old));
            Arrays.fill(columns, old, columns.length, new double[0]);
        }
        for (int j = 0; j < count; j++) {
            if (columns[j].length < size) {
                // With its header of 16 bytes each fills whole cache lines, so neighbours are aligned alike.
                columns[j] = new double[(size + Math.min(size / 2, MOST_SPARE) + 8) / 8 * 8 + 6];
            } else {
                Arrays.fill(columns[j], 0, size, 0);
            }
        }
        return columns;
    }
}
