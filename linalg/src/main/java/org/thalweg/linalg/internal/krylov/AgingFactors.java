package org.thalweg.linalg.internal.krylov;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.SingularMatrixException;
import org.thalweg.linalg.internal.Timings;

/**
 * Solves with a series of similar matrices by GMRES, preconditioned with the LU factors of an earlier one. The factors
 * are renewed when iterating costs more than that would. Costs are counted, not timed, so runs repeat exactly.
 */
public final class AgingFactors<F> {
    /** About the cost of a factorisation, in iterations. */
    private static final int MAX_ITERATIONS = 16;
    /** Factors that needed more iterations than this are unlikely to serve the next matrix. */
    private static final int WORN = 8;

    private final Consumer<F> release;
    private final Timings timings;
    private @Nullable F factors;
    private boolean worn;

    /** Factors that are done with go to {@code release}. */
    public AgingFactors(Consumer<F> release, Timings timings) {
        this.release = release;
        this.timings = timings;
    }

    /** Announces that the next matrix is unlike the last. */
    public void discard() {
        if (factors != null) {
            release.accept(factors);
        }
        factors = null;
    }

    /**
     * Empty if the matrix is singular.
     *
     * @param factorise gives the factors of this matrix, if they are needed
     * @param inverse turns factors into the preconditioner
     */
    public Optional<double[]> solve(
            LinearOperator matrix,
            Supplier<F> factorise,
            Function<F, LinearOperator> inverse,
            double[] rightSide,
            double tolerance) {
        double[] x = new double[rightSide.length];
        if (factors != null && !worn && iterate(matrix, inverse.apply(factors), rightSide, x, tolerance)) {
            return Optional.of(x);
        }
        return renew(factorise)
                .filter(fresh -> iterate(matrix, inverse.apply(fresh), rightSide, x, tolerance))
                .map(fresh -> x);
    }

    /** New factors, which serve until the next call; empty if the matrix is singular. */
    public Optional<F> renew(Supplier<F> factorise) {
        discard(); // first, so that two sets never fill the heap
        try {
            factors = timings.measure("factorisation", factorise);
        } catch (SingularMatrixException singular) {
            return Optional.empty();
        }
        worn = false;
        return Optional.of(factors);
    }

    private boolean iterate(
            LinearOperator matrix, LinearOperator preconditioner, double[] rightSide, double[] x, double tolerance) {
        KrylovResult result = timings.measure(
                "linear solves",
                () -> Gmres.solve(matrix, preconditioner, rightSide, x, new Tolerance(tolerance, MAX_ITERATIONS)));
        worn = result.iterations() > WORN;
        return result.converged();
    }
}
