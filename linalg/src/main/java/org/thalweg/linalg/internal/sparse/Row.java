package org.thalweg.linalg.internal.sparse;

import java.util.Arrays;

/**
 * The row of a {@link SparseMatrix} that is being written. It is a small hash table, so its memory follows the length of
 * the row and not the width of the matrix.
 */
public final class Row {
    private static final int EMPTY = -1;
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    private final int width;
    private int[] columns = new int[0];
    private double[] sums = new double[0];
    private int shift;

    /** {@code column << 32 | slot} for each entry, so that sorting orders the slots by column. */
    private long[] entries = new long[0];

    private int length;

    Row(int width) {
        this.width = width;
        resize(64);
    }

    /** Adds to an entry. A zero creates the entry too, so that the pattern does not depend on the values. */
    public void add(int column, double value) {
        if (column < 0 || column >= width) {
            throw new IllegalArgumentException("a matrix of " + width + " columns has no column " + column);
        }
        int slot = (column * GOLDEN_RATIO) >>> shift;
        for (; columns[slot] != EMPTY; slot = (slot + 1) & (columns.length - 1)) {
            if (columns[slot] == column) {
                sums[slot] += value;
                return;
            }
        }
        columns[slot] = column;
        sums[slot] = value;
        entries[length++] = (long) column << 32 | slot;
        if (length == entries.length) {
            resize(2 * columns.length);
        }
    }

    /** Adds {@code factor} times a row of {@code matrix}. */
    public void addRow(double factor, SparseMatrix matrix, int row) {
        addRow(factor, matrix, row, 0);
    }

    /** Adds {@code factor} times a row of {@code matrix}, whose first column lands on {@code firstColumn}. */
    public void addRow(double factor, SparseMatrix matrix, int row, int firstColumn) {
        int[] targets = matrix.pattern().targets();
        double[] values = matrix.values();
        for (int at = matrix.pattern().start(row), end = matrix.pattern().end(row); at < end; at++) {
            add(firstColumn + targets[at], factor * values[at]);
        }
    }

    /**
     * Drops all but the {@code count} largest entries, and scales those to add up to {@code total}. Among equals the
     * first added stay. Nothing may be added to the row afterwards.
     */
    public void keepLargest(int count, double total) {
        int kept = Math.min(count, length);
        double sum = 0;
        for (int i = 0; i < kept; i++) {
            int best = i;
            for (int j = i + 1; j < length; j++) {
                if (sums[(int) entries[j]] > sums[(int) entries[best]]) {
                    best = j;
                }
            }
            long largest = entries[best];
            System.arraycopy(entries, i, entries, i + 1, best - i);
            entries[i] = largest;
            sum += sums[(int) largest];
        }
        for (int i = 0; i < kept; i++) {
            sums[(int) entries[i]] *= total / sum;
        }
        for (; length > kept; length--) {
            columns[(int) entries[length - 1]] = EMPTY;
        }
    }

    int length() {
        return length;
    }

    /** Writes the entries in ascending order from position {@code at} on, and leaves the row empty. */
    void moveTo(int[] columnsOut, double[] valuesOut, int at) {
        Arrays.sort(entries, 0, length);
        for (int i = 0; i < length; i++) {
            int slot = (int) entries[i];
            columnsOut[at + i] = columns[slot];
            valuesOut[at + i] = sums[slot];
            columns[slot] = EMPTY;
        }
        length = 0;
    }

    private void resize(int slots) {
        int[] oldColumns = columns;
        double[] oldSums = sums;
        columns = new int[slots];
        Arrays.fill(columns, EMPTY);
        sums = new double[slots];
        entries = new long[slots / 4];
        shift = Integer.numberOfLeadingZeros(slots) + 1;
        length = 0;
        for (int slot = 0; slot < oldColumns.length; slot++) {
            if (oldColumns[slot] != EMPTY) {
                add(oldColumns[slot], oldSums[slot]);
            }
        }
    }
}
