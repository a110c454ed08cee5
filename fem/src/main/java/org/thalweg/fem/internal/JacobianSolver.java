package org.thalweg.fem.internal;

import java.util.Optional;
import java.util.function.Function;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.direct.FactorStore;
import org.thalweg.linalg.internal.direct.SparseLu;
import org.thalweg.linalg.internal.direct.SymbolicAnalysis;
import org.thalweg.linalg.internal.krylov.AgingFactors;
import org.thalweg.linalg.internal.sparse.BlockMatrix;

/** Solves with the Jacobians of one mesh, on factors that it keeps while they serve. */
final class JacobianSolver {
    private final Workers workers;
    private final SymbolicAnalysis analysis;
    private final FactorStore store;
    private final AgingFactors<SparseLu> factors;

    JacobianSolver(SymbolicAnalysis analysis, FactorStore store, Workers workers, Timings timings) {
        this.analysis = analysis;
        this.store = store;
        this.workers = workers;
        factors = new AgingFactors<>(lu -> lu.releaseTo(store), timings);
    }

    SymbolicAnalysis analysis() {
        return analysis;
    }

    /** Announces that the next matrix is unlike the last. */
    void discardFactors() {
        factors.discard();
    }

    /** Empty if the matrix is singular. */
    Optional<double[]> solve(BlockMatrix matrix, double[] rightSide, double tolerance) {
        return solve(matrix, matrix, lu -> lu, rightSide, tolerance);
    }

    /** Empty if the matrix is singular. */
    Optional<double[]> solveTransposed(BlockMatrix matrix, double[] rightSide, double tolerance) {
        return solve(matrix, matrix.transposed(), SparseLu::transposed, rightSide, tolerance);
    }

    private Optional<double[]> solve(
            BlockMatrix matrix,
            LinearOperator operator,
            Function<SparseLu, LinearOperator> orient,
            double[] rightSide,
            double tolerance) {
        return factors.solve(
                operator, () -> SparseLu.factor(matrix, analysis, store, workers), orient, rightSide, tolerance);
    }
}
