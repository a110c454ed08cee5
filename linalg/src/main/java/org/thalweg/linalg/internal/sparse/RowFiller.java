package org.thalweg.linalg.internal.sparse;

/** Writes rows of a {@link SparseMatrix}. One thread uses a filler at a time, so it may own scratch space. */
@FunctionalInterface
public interface RowFiller {
    void fill(int row, Row out);
}
