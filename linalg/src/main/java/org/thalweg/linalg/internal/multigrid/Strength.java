package org.thalweg.linalg.internal.multigrid;

import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.sparse.Row;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/** The couplings along which the error that a smoother leaves varies slowly: the large negative entries of a row. */
final class Strength {
    /** The share of a row's most negative entry from which an entry is strong. */
    private static final double THRESHOLD = 0.25;

    /** A row whose negative entries add up to less than this share of its diagonal is left to the smoother. */
    private static final double DOMINATED = 0.1;

    private Strength() {}

    /** The strong entries of {@code a}: each row lists the points that it depends on. */
    static SparseMatrix of(SparseMatrix a) {
        return SparseMatrix.byRows(a.rows(), a.rows(), a.workers(), () -> (row, out) -> fill(a, row, out));
    }

    private static void fill(SparseMatrix a, int row, Row out) {
        Adjacency pattern = a.pattern();
        double[] values = a.values();
        double diagonal = 0, largest = 0, total = 0;
        for (int at = pattern.start(row); at < pattern.end(row); at++) {
            if (pattern.target(at) == row) {
                diagonal = values[at];
            } else if (values[at] < 0) {
                largest = Math.max(largest, -values[at]);
                total -= values[at];
            }
        }
        if (total <= DOMINATED * Math.abs(diagonal)) {
            return;
        }
        for (int at = pattern.start(row); at < pattern.end(row); at++) {
            if (pattern.target(at) != row && -values[at] >= THRESHOLD * largest) {
                out.add(pattern.target(at), values[at]);
            }
        }
    }
}
