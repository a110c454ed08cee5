package org.thalweg.fv.internal.split;

import java.util.Optional;
import org.thalweg.linalg.internal.direct.DirectSolver;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/** When LU factors are worth having for a preconditioner that must be renewed now and then. */
final class Factoring {
    /** Entries of a matrix, beyond which it is not even analysed. */
    static final int MOST_ENTRIES = 20_000_000;

    private static final double MOST_OPERATIONS = 2e11;

    private Factoring() {}

    static Optional<DirectSolver> ifAffordable(SparseMatrix matrix) {
        return Optional.of(matrix)
                .filter(given -> given.values().length <= MOST_ENTRIES)
                .map(DirectSolver::analyse)
                .filter(analysed -> analysed.operations() <= MOST_OPERATIONS && analysed.fitsHeap());
    }
}
