package org.thalweg.fem.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.coupled.CoupledMultigrid.Orientation;
import org.thalweg.linalg.internal.direct.FactorStore;
import org.thalweg.linalg.internal.direct.SparseLu;
import org.thalweg.linalg.internal.direct.SymbolicAnalysis;
import org.thalweg.linalg.internal.krylov.AgingFactors;
import org.thalweg.linalg.internal.sparse.BlockMatrix;

/** Solves with the Jacobians of one mesh, on factors or a multigrid that it keeps while they serve. */
final class JacobianSolver {
    private final Adjacency pattern;
    private final int blockSize;
    private final Workers workers;
    private final Timings timings;
    private final FactorStore store;
    private final AgingFactors<SparseLu> factors;
    private final JacobianMultigrid multigrid;
    private boolean iterates;
    private @Nullable SymbolicAnalysis analysis;

    JacobianSolver(FlowEquations equations, LinearMethod method, FactorStore store, Workers workers, Timings timings) {
        this.store = store;
        this.workers = workers;
        this.timings = timings;
        pattern = equations.seams().pattern();
        blockSize = equations.mesh().dim() + 1;
        factors = new AgingFactors<>(lu -> lu.releaseTo(store), timings);
        multigrid = new JacobianMultigrid(equations, workers, timings);
        iterates = method.isMultigrid(equations.mesh().dim(), pattern);
        if (!iterates) {
            analysis().requireRoom(blockSize);
        }
    }

    /** Made when first asked for. Beside multigrid it is mostly wanted for scalar matrices, which repay less effort. */
    SymbolicAnalysis analysis() {
        if (analysis == null) {
            analysis = timings.measure("factorisation", () -> SymbolicAnalysis.of(pattern, iterates ? 1 : blockSize));
        }
        return analysis;
    }

    /** False if it was not chosen, or has stalled and left the work to the factors. */
    boolean usesMultigrid() {
        return iterates;
    }

    int multigridIterations() {
        return multigrid.iterations();
    }

    /** Announces that the next matrix is unlike the last. */
    void discardFactors() {
        factors.discard();
        multigrid.forget();
    }

    /** Gives up the memory of factors and multigrid. */
    void release() {
        factors.discard();
        multigrid.release();
    }

    /** Empty if the matrix is singular, or if multigrid stalls on it and its factors do not fit the heap. */
    Optional<double[]> solve(
            BlockMatrix matrix, Orientation orientation, FreeUnknowns unknowns, double[] rightSide, double tolerance) {
        if (iterates) {
            Optional<double[]> solution = multigrid.solve(matrix, orientation, unknowns, rightSide, tolerance);
            if (solution.isPresent() || !analysis().fitsHeap(blockSize)) {
                return solution;
            }
            iterates = false;
            multigrid.release();
        }
        boolean plain = orientation == Orientation.PLAIN;
        SymbolicAnalysis symbolic = analysis();
        return factors.solve(
                plain ? matrix : matrix.transposed(),
                () -> SparseLu.factor(matrix, symbolic, store, workers),
                lu -> plain ? lu : lu.transposed(),
                rightSide,
                tolerance);
    }
}
