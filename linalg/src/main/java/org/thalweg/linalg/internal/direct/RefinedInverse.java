package org.thalweg.linalg.internal.direct;

import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Vectors;

/**
 * Iterative refinement in working precision, which wins back what threshold pivoting loses (Skeel, Math. Comp. 35,
 * 1980). It goes on while it halves the residual.
 */
final class RefinedInverse implements LinearOperator {
    private static final int MAX_STEPS = 8;

    /** A residual that has fallen by this factor is rounding error. */
    private static final double ROUNDING = 1e-15;

    private final LinearOperator matrix;
    private final LinearOperator inverse;
    private final double[] rowScales;

    /** The scales make rows of different units comparable. */
    RefinedInverse(LinearOperator matrix, LinearOperator inverse, double[] rowScales) {
        this.matrix = matrix;
        this.inverse = inverse;
        this.rowScales = rowScales;
    }

    @Override
    public int size() {
        return matrix.size();
    }

    @Override
    public void apply(double[] b, double[] x) {
        double[] residual = new double[size()];
        double[] correction = new double[size()];
        inverse.apply(b, x);
        double goal = ROUNDING * largest(b);
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MAX_STEPS; step++) {
            matrix.apply(x, residual);
            Vectors.addScaled(-1, b, residual);
            double now = largest(residual);
            if (!(now > goal && now < before / 2)) {
                return;
            }
            before = now;
            inverse.apply(residual, correction);
            Vectors.addScaled(-1, correction, x);
        }
    }

    private double largest(double[] rows) {
        double largest = 0;
        for (int row = 0; row < rows.length; row++) {
            largest = Math.max(largest, Math.abs(rowScales[row] * rows[row]));
        }
        return largest;
    }
}
