package org.thalweg.app.internal.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.physics.internal.time.StateExchange;

/** Rows of numbers under named columns. A number that is not finite is an empty cell of the CSV file. */
public final class NumberTable {
    private final List<String> columns;

    /** Whether a column has been given counts, which are written without a decimal point. */
    private final boolean[] holdsCounts;

    /** Layout: {@code [row * columns + column]}. */
    private double[] cells = new double[0];

    private int rowCount;

    public NumberTable(List<String> columns) {
        this.columns = List.copyOf(columns);
        holdsCounts = new boolean[columns.size()];
    }

    public void add(List<? extends Number> row) {
        if (row.size() != columns.size()) {
            throw new IllegalArgumentException(row + " does not fit the columns " + columns);
        }
        int first = rowCount++ * row.size();
        if (first == cells.length) {
            cells = Arrays.copyOf(cells, 2 * rowCount * row.size());
        }
        for (int column = 0; column < row.size(); column++) {
            Number cell = row.get(column);
            cells[first + column] = cell.doubleValue();
            holdsCounts[column] |= cell instanceof Integer || cell instanceof Long;
        }
    }

    public int rowCount() {
        return rowCount;
    }

    public double[] column(String name) {
        int index = columns.indexOf(name);
        return IntStream.range(0, rowCount)
                .mapToDouble(row -> cells[row * columns.size() + index])
                .toArray();
    }

    public void exchange(StateExchange checkpoint) {
        rowCount = checkpoint.size("rows", rowCount);
        cells = Arrays.copyOf(cells, rowCount * columns.size());
        checkpoint.array("cells", cells);
    }

    public void writeCsv(OutputStream out) throws IOException {
        var csv = Csv.printer(out);
        csv.printRecord(columns);
        for (int row = 0, at = 0; row < rowCount; row++) {
            for (int column = 0; column < columns.size(); column++, at++) {
                csv.print(textOf(cells[at], holdsCounts[column]));
            }
            csv.println();
        }
        csv.flush();
    }

    private static String textOf(double cell, boolean mayBeCount) {
        if (!Double.isFinite(cell)) {
            return "";
        }
        return mayBeCount && cell == Math.rint(cell) ? Long.toString((long) cell) : Double.toString(cell);
    }
}
