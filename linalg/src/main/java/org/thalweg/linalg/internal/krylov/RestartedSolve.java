package org.thalweg.linalg.internal.krylov;

import java.util.Arrays;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Vectors;

/**
 * The outer loop of every Krylov method. The residual that a recurrence carries drifts from the true one, so only the
 * true one decides, and the method starts again from it for as long as that helps.
 */
final class RestartedSolve {
    /** One run of a method from a fresh residual. */
    interface Cycle {
        /**
         * Improves {@code x} until its own estimate of the residual norm is at most {@code target}, and returns the
         * number of iterations, at most {@code budget}. May overwrite {@code residual}.
         */
        int run(double[] residual, double[] x, double target, int budget);
    }

    private RestartedSolve() {}

    /** Uses {@code residual} as work space. */
    static KrylovResult solve(
            LinearOperator a, double[] b, double[] x, double[] residual, Tolerance tolerance, Cycle cycle) {
        if (b.length != a.size() || x.length != a.size()) {
            throw new IllegalArgumentException("the operator has size " + a.size() + ", but the right-hand side has "
                    + b.length + " and the solution " + x.length);
        }
        double scale = Vectors.norm(b);
        if (scale == 0) {
            Arrays.fill(x, 0);
            return new KrylovResult(true, 0, 0);
        }
        double previous = Double.POSITIVE_INFINITY;
        int iterations = 0;
        while (true) {
            a.apply(x, residual);
            for (int i = 0; i < b.length; i++) {
                residual[i] = b[i] - residual[i];
            }
            double relative = Vectors.norm(residual) / scale;
            boolean converged = relative <= tolerance.relative();
            if (converged || iterations >= tolerance.maxIterations() || !(relative < previous)) {
                return new KrylovResult(converged, iterations, relative);
            }
            previous = relative;
            iterations += cycle.run(residual, x, tolerance.relative() * scale, tolerance.maxIterations() - iterations);
        }
    }
}
