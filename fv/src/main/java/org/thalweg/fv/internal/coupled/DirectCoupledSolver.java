package org.thalweg.fv.internal.coupled;

import java.util.Optional;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.direct.DirectSolver;
import org.thalweg.linalg.internal.krylov.AgingFactors;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/** Solves by LU factors, which it keeps while they serve. */
public final class DirectCoupledSolver implements CoupledSolver {
    private final Timings timings;
    private final AgingFactors<LinearOperator> factors;

    public DirectCoupledSolver(Timings timings) {
        this.timings = timings;
        factors = new AgingFactors<>(old -> {}, timings);
    }

    @Override
    public Optional<double[]> solve(Linearisation jacobian, double[] rightSide, double tolerance) {
        SparseMatrix matrix = timings.measure("assembly", jacobian::matrix);
        return factors.solve(matrix, () -> factorise(matrix), lu -> lu, rightSide, tolerance);
    }

    @Override
    public Optional<LinearOperator> inverse(Linearisation jacobian) {
        SparseMatrix matrix = timings.measure("assembly", jacobian::matrix);
        return factors.renew(() -> factorise(matrix));
    }

    private static LinearOperator factorise(SparseMatrix matrix) {
        return DirectSolver.analyse(matrix).factorUnrefined(matrix, matrix.workers());
    }

    @Override
    public void discardSetUp() {
        factors.discard();
    }

    @Override
    public long iterations() {
        return 0;
    }
}
