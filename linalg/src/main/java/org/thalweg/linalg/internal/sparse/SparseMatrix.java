package org.thalweg.linalg.internal.sparse;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Workers;

/**
 * A rectangular matrix in compressed rows with ascending columns. Operations return new matrices, which may share the
 * pattern. Entries that happen to be zero are kept, so the pattern of a result depends on patterns alone.
 */
public final class SparseMatrix implements LinearOperator {
    private static final int ROWS_PER_TASK = 4096;

    private final Adjacency pattern;
    private final int columns;
    private final double[] values;
    private final Workers workers;

    /** Takes over {@code values}, which runs parallel to the targets of {@code pattern}. */
    public SparseMatrix(Adjacency pattern, int columns, double[] values, Workers workers) {
        requireEqual("values", values.length, pattern.targets().length);
        this.pattern = pattern;
        this.columns = columns;
        this.values = values;
        this.workers = workers;
    }

    /** Fills each row once, on all threads. Every task asks {@code fillers} for a filler of its own. */
    public static SparseMatrix byRows(int rows, int columns, Workers workers, Supplier<RowFiller> fillers) {
        return new RowAssembly(rows, columns).assemble(workers, fillers);
    }

    public static SparseMatrix diagonal(double[] entries, Workers workers) {
        return byRows(entries.length, entries.length, workers, () -> (row, out) -> out.add(row, entries[row]));
    }

    /** Joins {@code blocks[row][column]}. Null is a block of zeros; each row and column needs one that is not. */
    public static SparseMatrix blocks(@Nullable SparseMatrix[][] blocks) {
        return new BlockLayout(blocks).join();
    }

    public int rows() {
        return pattern.rowCount();
    }

    public int columns() {
        return columns;
    }

    @Override
    public int size() {
        return rows();
    }

    public Adjacency pattern() {
        return pattern;
    }

    /** The entries themselves, not a copy, parallel to the targets of the pattern. */
    public double[] values() {
        return values;
    }

    public Workers workers() {
        return workers;
    }

    /** One entry, zero outside the pattern. */
    public double get(int row, int column) {
        int at = pattern.indexOf(row, column);
        return at < 0 ? 0 : values[at];
    }

    public double rowSum(int row) {
        double sum = 0;
        for (int at = pattern.start(row); at < pattern.end(row); at++) {
            sum += values[at];
        }
        return sum;
    }

    public double[] diagonal() {
        double[] diagonal = new double[Math.min(rows(), columns)];
        Arrays.setAll(diagonal, row -> get(row, row));
        return diagonal;
    }

    @Override
    public void apply(double[] x, double[] y) {
        workers.forRanges(rows(), ROWS_PER_TASK, (from, to) -> {
            for (int row = from; row < to; row++) {
                y[row] = rowTimes(row, x);
            }
        });
    }

    /** {@code y += factor * this * x}. */
    public void addProduct(double factor, double[] x, double[] y) {
        workers.forRanges(rows(), ROWS_PER_TASK, (from, to) -> {
            for (int row = from; row < to; row++) {
                y[row] += factor * rowTimes(row, x);
            }
        });
    }

    /** One component of {@code this * x}. */
    public double rowTimes(int row, double[] x) {
        int[] targets = pattern.targets();
        double sum = 0;
        for (int at = pattern.start(row), end = pattern.end(row); at < end; at++) {
            sum += values[at] * x[targets[at]];
        }
        return sum;
    }

    /** {@code this * x} in a new array. */
    public double[] times(double[] x) {
        requireEqual("components", x.length, columns);
        double[] y = new double[rows()];
        apply(x, y);
        return y;
    }

    public SparseMatrix times(SparseMatrix right) {
        requireEqual("rows", right.rows(), columns);
        return byRows(rows(), right.columns, workers, () -> (row, out) -> {
            for (int at = pattern.start(row); at < pattern.end(row); at++) {
                out.addRow(values[at], right, pattern.target(at));
            }
        });
    }

    /** {@code this + factor * other}, on the union of the patterns. */
    public SparseMatrix plus(double factor, SparseMatrix other) {
        requireEqual("rows", other.rows(), rows());
        requireEqual("columns", other.columns, columns);
        return byRows(rows(), columns, workers, () -> (row, out) -> {
            out.addRow(1, this, row);
            out.addRow(factor, other, row);
        });
    }

    public SparseMatrix transposed() {
        int[] offsets = new int[columns + 1];
        for (int column : pattern.targets()) {
            offsets[column + 1]++;
        }
        for (int column = 0; column < columns; column++) {
            offsets[column + 1] += offsets[column];
        }
        int[] next = Arrays.copyOf(offsets, columns);
        int[] targets = new int[values.length];
        double[] moved = new double[values.length];
        // Every thread reads the whole pattern and writes its own columns: the scattered writes are what costs.
        workers.forRanges(columns, Math.max(ROWS_PER_TASK, columns / workers.threads() + 1), (from, to) -> {
            for (int row = 0; row < rows(); row++) {
                for (int at = pattern.start(row), end = pattern.end(row); at < end; at++) {
                    int column = pattern.target(at);
                    if (column >= from && column < to) {
                        targets[next[column]] = row;
                        moved[next[column]++] = values[at];
                    }
                }
            }
        });
        return new SparseMatrix(new Adjacency(offsets, targets), rows(), moved, workers);
    }

    public SparseMatrix scaled(double factor) {
        return mapped((row, column, value) -> factor * value);
    }

    /** {@code diag(factors) * this}. */
    public SparseMatrix scaledRows(double[] factors) {
        requireEqual("factors", factors.length, rows());
        return mapped((row, column, value) -> factors[row] * value);
    }

    /** {@code this * diag(factors)}. */
    public SparseMatrix scaledColumns(double[] factors) {
        requireEqual("factors", factors.length, columns);
        return mapped((row, column, value) -> value * factors[column]);
    }

    /** A new value for an entry. */
    @FunctionalInterface
    public interface EntryMap {
        double at(int row, int column, double value);
    }

    /** The matrix of the same pattern with other values. */
    public SparseMatrix mapped(EntryMap map) {
        double[] mapped = new double[values.length];
        workers.forRanges(rows(), ROWS_PER_TASK, (from, to) -> {
            for (int row = from; row < to; row++) {
                for (int at = pattern.start(row); at < pattern.end(row); at++) {
                    mapped[at] = map.at(row, pattern.target(at), values[at]);
                }
            }
        });
        return new SparseMatrix(pattern, columns, mapped, workers);
    }

    /** The given rows and columns, numbered in the order given. No column may be named twice. */
    public SparseMatrix select(int[] keptRows, int[] keptColumns) {
        int[] renumbered = new int[columns];
        Arrays.fill(renumbered, -1);
        for (int i = 0; i < keptColumns.length; i++) {
            if (renumbered[keptColumns[i]] >= 0) {
                throw new IllegalArgumentException("column " + keptColumns[i] + " is selected twice");
            }
            renumbered[keptColumns[i]] = i;
        }
        return byRows(keptRows.length, keptColumns.length, workers, () -> (row, out) -> {
            for (int at = pattern.start(keptRows[row]); at < pattern.end(keptRows[row]); at++) {
                int column = renumbered[pattern.target(at)];
                if (column >= 0) {
                    out.add(column, values[at]);
                }
            }
        });
    }

    static void requireEqual(String what, int found, int expected) {
        if (found != expected) {
            throw new IllegalArgumentException("the matrix needs " + expected + " " + what + " here, not " + found);
        }
    }
}
