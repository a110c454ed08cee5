package org.thalweg.linalg.internal.direct;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.SingularMatrixException;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * {@link SparseLu} for square matrices of any pattern, with zeros on the diagonal too. One analysis serves all matrices
 * whose entries lie within the analysed pattern or its transpose. Immutable.
 */
public final class DirectSolver {
    /** A longer row is a global condition, such as a mean, and joining its unknowns would fill the matrix. */
    private static final int LONGEST_CONSTRAINT = 100;

    private final Adjacency pattern;
    private final SymbolicAnalysis analysis;

    private DirectSolver(Adjacency pattern) {
        this.pattern = pattern;
        analysis = SymbolicAnalysis.of(pattern, 1);
    }

    /** Orders the unknowns from the pattern of {@code a}, in which stored zeros count. */
    public static DirectSolver analyse(SparseMatrix a) {
        if (a.rows() != a.columns()) {
            throw new IllegalArgumentException("the matrix must be square, not " + a.rows() + " by " + a.columns());
        }
        return new DirectSolver(symmetrised(withConstraintsJoined(a).pattern()));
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

    /**
     * A matrix whose pattern also couples all unknowns of each constraint, as eliminating the constraint will. Otherwise
     * the order may take constraints for a cheap separator. The unknowns it encloses are then underdetermined, and their
     * pivots wait for it: on a Cartesian grid that costs ten times the arithmetic.
     */
    private static SparseMatrix withConstraintsJoined(SparseMatrix a) {
        int[] constraints = constraintsOf(a);
        SparseMatrix rows = a.select(constraints, IntStream.range(0, a.rows()).toArray());
        return a.plus(1, rows.transposed().times(rows));
    }

    /** Rows with a zero diagonal, no two of them coupled. Those that touch no other diagonal entry either come first. */
    private static int[] constraintsOf(SparseMatrix a) {
        double[] diagonal = a.diagonal();
        Adjacency pattern = a.pattern();
        boolean[] chosen = new boolean[a.rows()];
        for (int round = 0; round < 2; round++) {
            for (int row = 0; row < chosen.length; row++) {
                boolean fits = diagonal[row] == 0 && pattern.end(row) - pattern.start(row) <= LONGEST_CONSTRAINT;
                for (int at = pattern.start(row); fits && at < pattern.end(row); at++) {
                    fits = !chosen[pattern.target(at)] && (round > 0 || diagonal[pattern.target(at)] == 0);
                }
                chosen[row] |= fits;
            }
        }
        return IntStream.range(0, chosen.length).filter(row -> chosen[row]).toArray();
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
