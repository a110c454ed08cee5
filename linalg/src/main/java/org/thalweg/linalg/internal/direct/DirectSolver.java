package org.thalweg.linalg.internal.direct;

import java.util.Arrays;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.SingularMatrixException;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.ordering.Constraints;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * {@link SparseLu} for square matrices of any pattern, with zeros on the diagonal too. One analysis serves all matrices
 * whose entries lie within the analysed pattern or its transpose. Immutable.
 */
public final class DirectSolver {
    private final Adjacency pattern;
    private final SymbolicAnalysis analysis;

    private DirectSolver(Constraints constraints) {
        pattern = symmetrised(constraints.joined().pattern());
        analysis = new SymbolicAnalysis(pattern, 1, constraints::postponedIn);
    }

    /** Orders the unknowns from the pattern of {@code a}, in which stored zeros count. */
    public static DirectSolver analyse(SparseMatrix a) {
        if (a.rows() != a.columns()) {
            throw new IllegalArgumentException("the matrix must be square, not " + a.rows() + " by " + a.columns());
        }
        return new DirectSolver(new Constraints(a));
    }

    /** The floating-point operations of a factorisation if no pivot is delayed. */
    public double operations() {
        return analysis.operations(1);
    }

    /** About the most memory that a factorisation holds at one time. */
    public long bytes() {
        return analysis.bytes(1);
    }

    /** Whether the heap is large enough for {@link #factor} to begin. */
    public boolean fitsHeap() {
        return analysis.fitsHeap(1);
    }

    /**
     * The inverse of {@code a}, refined against {@code a} until only rounding is left. The matrix must not change.
     *
     * @throws SingularMatrixException if it is singular to working precision or holds a value that is not finite
     * @throws FactorsTooLargeException if the factors would not fit the heap
     */
    public LinearOperator factor(SparseMatrix a, Workers workers) {
        SparseLu factors = factorUnrefined(a, workers);
        return new RefinedInverse(a, factors, factors.rowScales());
    }

    /** The same at one sweep through the factors for each solve: enough for a preconditioner. */
    public SparseLu factorUnrefined(SparseMatrix a, Workers workers) {
        return SparseLu.factor(onPattern(a, workers), analysis, workers);
    }

    private BlockMatrix onPattern(SparseMatrix a, Workers workers) {
        if (a.rows() != pattern.rowCount() || a.columns() != a.rows()) {
            throw new IllegalArgumentException("the analysis was made for " + pattern.rowCount()
                    + " unknowns, but the matrix is " + a.rows() + " by " + a.columns());
        }
        var spread = new BlockMatrix(pattern, 1, workers);
        Adjacency own = a.pattern();
        for (int row = 0; row < a.rows(); row++) {
            for (int at = own.start(row), place = pattern.start(row); at < own.end(row); at++) {
                while (place < pattern.end(row) && pattern.target(place) < own.target(at)) {
                    place++;
                }
                if (place == pattern.end(row) || pattern.target(place) != own.target(at)) {
                    throw new IllegalArgumentException(
                            "the analysed pattern has no entry at row " + row + ", column " + own.target(at));
                }
                spread.values()[place] = a.values()[at];
            }
        }
        return spread;
    }

    /** The union of a pattern, its transpose and the diagonal, with ascending rows. */
    private static Adjacency symmetrised(Adjacency pattern) {
        int size = pattern.rowCount();
        int entries = pattern.start(size);
        int[] rowOf = new int[entries];
        for (int row = 0; row < size; row++) {
            Arrays.fill(rowOf, pattern.start(row), pattern.end(row), row);
        }
        Adjacency byColumn = Adjacency.inverting(Arrays.copyOf(pattern.targets(), entries), 1, size);
        int[] offsets = new int[size + 1];
        int[] targets = new int[Math.toIntExact(2L * entries + size)];
        for (int row = 0, end = 0; row < size; row++) {
            int at = pattern.start(row);
            int mirror = byColumn.start(row);
            for (int last = -1; ; ) {
                int own = at < pattern.end(row) ? pattern.target(at) : size;
                int mirrored = mirror < byColumn.end(row) ? rowOf[byColumn.target(mirror)] : size;
                last = Math.min(Math.min(own, mirrored), last < row ? row : size);
                if (last == size) {
                    break;
                }
                targets[end++] = last;
                at += own == last ? 1 : 0;
                mirror += mirrored == last ? 1 : 0;
            }
            offsets[row + 1] = end;
        }
        return new Adjacency(offsets, Arrays.copyOf(targets, offsets[size]));
    }
}
