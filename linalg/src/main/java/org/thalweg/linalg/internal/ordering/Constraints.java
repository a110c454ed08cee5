package org.thalweg.linalg.internal.ordering;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/** The constraints of a saddle-point matrix, and what an order must know of them so that few pivots are delayed. */
public final class Constraints {
    /** A longer row is a global condition, such as a mean, and joining its unknowns would fill the matrix. */
    private static final int LONGEST_CONSTRAINT = 100;

    private final SparseMatrix a;
    private final int[] constraints;

    public Constraints(SparseMatrix a) {
        this.a = a;
        constraints = constraintsOf(a);
    }

    /**
     * A matrix whose pattern also couples all unknowns of each constraint, as eliminating the constraint will. Otherwise
     * the order may take constraints for a cheap separator. The unknowns it encloses are then underdetermined, and their
     * pivots wait for it: on a Cartesian grid that costs ten times the arithmetic.
     */
    public SparseMatrix joined() {
        SparseMatrix rows = a.select(constraints, IntStream.range(0, a.rows()).toArray());
        return a.plus(1, rows.transposed().times(rows));
    }

    /**
     * The order with no constraint ahead of all its unknowns. Its pivot would be delayed until the first of them anyway,
     * and this way the size of the factors is foreseen.
     */
    public int[] postponedIn(int[] order) {
        int[] turns = new int[order.length];
        for (int rank = 0; rank < order.length; rank++) {
            turns[order[rank]] = rank;
        }
        Adjacency pattern = a.pattern();
        for (int row : constraints) {
            int first = Arrays.stream(pattern.targets(), pattern.start(row), pattern.end(row))
                    .filter(column -> column != row)
                    .map(column -> turns[column])
                    .min()
                    .orElse(0);
            turns[row] = Math.max(turns[row], first);
        }
        return Adjacency.inverting(turns, 1, order.length).targets();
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
}
