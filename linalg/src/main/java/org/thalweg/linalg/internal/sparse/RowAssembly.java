package org.thalweg.linalg.internal.sparse;

import java.util.Arrays;
import java.util.function.Supplier;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Workers;

/** Builds a matrix whose row lengths are not known beforehand: each task writes a band of rows, then the bands join. */
final class RowAssembly {
    private static final int ROWS_PER_BAND = 2048;

    private final int rows;
    private final int columns;
    private final int[] offsets;
    private final int[][] bandColumns;
    private final double[][] bandValues;

    RowAssembly(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        int bands = (rows + ROWS_PER_BAND - 1) / ROWS_PER_BAND;
        offsets = new int[rows + 1];
        bandColumns = new int[bands][];
        bandValues = new double[bands][];
    }

    SparseMatrix assemble(Workers workers, Supplier<RowFiller> fillers) {
        workers.forRanges(rows, ROWS_PER_BAND, (from, to) -> fillBand(from, to, fillers.get()));
        for (int row = 0; row < rows; row++) {
            offsets[row + 1] = Math.addExact(offsets[row + 1], offsets[row]);
        }
        int[] targets = new int[offsets[rows]];
        double[] values = new double[offsets[rows]];
        workers.forEach(bandColumns.length, band -> {
            int at = offsets[band * ROWS_PER_BAND];
            System.arraycopy(bandColumns[band], 0, targets, at, bandColumns[band].length);
            System.arraycopy(bandValues[band], 0, values, at, bandValues[band].length);
        });
        return new SparseMatrix(new Adjacency(offsets, targets), columns, values, workers);
    }

    private void fillBand(int from, int to, RowFiller filler) {
        var out = new Row(columns);
        int[] targets = new int[0];
        double[] values = new double[0];
        int count = 0;
        for (int row = from; row < to; row++) {
            filler.fill(row, out);
            int length = out.length();
            if (count + length > targets.length) {
                int capacity = 2 * count + length + 8 * (to - row);
                targets = Arrays.copyOf(targets, capacity);
                values = Arrays.copyOf(values, capacity);
            }
            out.moveTo(targets, values, count);
            offsets[row + 1] = length;
            count += length;
        }
        bandColumns[from / ROWS_PER_BAND] = Arrays.copyOf(targets, count);
        bandValues[from / ROWS_PER_BAND] = Arrays.copyOf(values, count);
    }
}
