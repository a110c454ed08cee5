package org.thalweg.fv.internal.explicit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.direct.DirectSolver;
import org.thalweg.linalg.internal.krylov.PolynomialInverse;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * Inverts a Hodge matrix on its free rows, and gives zero on the rest. On skewed cells the matrix is not diagonal, and its
 * diagonal alone would get the acceleration under a linear pressure wrong on any mesh, however fine.
 */
final class Masses implements LinearOperator {
    /** Far below the error of any usable Mach number. */
    private static final double TOLERANCE = 1e-4;

    /** Factors are never cheaper than this many products. */
    private static final int FEW_PRODUCTS = 12;

    /** The cost of an entry of the factors in a solve, over that of an entry of the matrix in a product. */
    private static final double FACTOR_COST = 2;

    private final int[] fixed;
    private final LinearOperator inverse;
    private final boolean isDiagonal;

    /** Takes the free rows in ascending order. */
    Masses(SparseMatrix hodge, int[] free) {
        boolean[] isFree = new boolean[hodge.rows()];
        Arrays.stream(free).forEach(row -> isFree[row] = true);
        fixed = IntStream.range(0, isFree.length).filter(row -> !isFree[row]).toArray();
        SparseMatrix decoupled =
                hodge.mapped((row, column, value) -> row == column || (isFree[row] && isFree[column]) ? value : 0);
        var polynomial = new PolynomialInverse(decoupled, TOLERANCE);
        isDiagonal = polynomial.products() == 0;
        inverse = polynomial.products() <= FEW_PRODUCTS ? polynomial : cheaper(polynomial, decoupled);
    }

    private static LinearOperator cheaper(PolynomialInverse polynomial, SparseMatrix matrix) {
        DirectSolver direct = DirectSolver.analyse(matrix);
        double byFactors = FACTOR_COST * direct.bytes() / Double.BYTES;
        return byFactors < (double) polynomial.products() * matrix.values().length
                ? direct.factorUnrefined(matrix, matrix.workers())
                : polynomial;
    }

    boolean isDiagonal() {
        return isDiagonal;
    }

    @Override
    public int size() {
        return inverse.size();
    }

    @Override
    public void apply(double[] rows, double[] out) {
        inverse.apply(rows, out);
        for (int row : fixed) {
            out[row] = 0;
        }
    }
}
