package org.thalweg.fem.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.HeapTooSmallException;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.coupled.CoupledMultigrid.Orientation;
import org.thalweg.linalg.internal.direct.FactorStore;
import org.thalweg.linalg.internal.direct.SparseLu;
import org.thalweg.linalg.internal.direct.SymbolicAnalysis;
import org.thalweg.linalg.internal.krylov.AgingFactors;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.physics.internal.SolveFailedException;

/** Solves with the Jacobians of one mesh, on factors or a multigrid that it keeps while they serve. */
final class JacobianSolver {
    private final Adjacency pattern;
    private final int blockSize;
    private final Workers workers;
    private final Timings timings;
    private final LinearMethod method;
    private final FactorStore store;
    private final AgingFactors<SparseLu> factors;
    private final JacobianMultigrid multigrid;
    private final boolean prefersMultigrid;
    private final Function<BlockMatrix, LinearOperator> completion;
    private boolean hasStalled;
    private @Nullable SymbolicAnalysis analysis;

    JacobianSolver(FlowEquations equations, LinearMethod method, FactorStore store, Workers workers, Timings timings) {
        this.method = method;
        this.store = store;
        this.workers = workers;
        this.timings = timings;
        pattern = equations.seams().pattern();
        blockSize = equations.mesh().dim() + 1;
        factors = new AgingFactors<>(lu -> lu.releaseTo(store), timings);
        multigrid = new JacobianMultigrid(equations, workers, timings);
        boolean isFree = equations.freeOutlets().exist();
        completion = isFree ? equations::completed : matrix -> matrix;
        prefersMultigrid = !isFree && method.isMultigrid(equations.mesh().dim(), pattern);
        if (!prefersMultigrid) {
            analysis().requireRoom(blockSize);
        }
    }

    JacobianSolver likewiseFor(FlowEquations other) {
        return new JacobianSolver(other, method, store, workers, timings);
    }

    /** Made when first asked for. Beside multigrid it is mostly wanted for scalar matrices, which repay less effort. */
    SymbolicAnalysis analysis() {
        if (analysis == null) {
            analysis = timings.measure(
                    "factorisation", () -> SymbolicAnalysis.of(pattern, prefersMultigrid ? 1 : blockSize));
        }
        return analysis;
    }

    /** False if it was not chosen, or has stalled and left the work to the factors. */
    boolean usesMultigrid() {
        return prefersMultigrid && !hasStalled;
    }

    int multigridIterations() {
        return multigrid.iterations();
    }

    /** Announces that the next matrix is unlike the last, so multigrid gets another chance. */
    void discardFactors() {
        factors.discard();
        multigrid.forget();
        hasStalled = false;
    }

    /** Gives up the memory of factors and multigrid. */
    void release() {
        factors.discard();
        multigrid.release();
    }

    /** Empty if the matrix is singular, or if multigrid stalls on it and its factors do not fit the heap. */
    Optional<double[]> solve(
            BlockMatrix matrix, Orientation orientation, FreeUnknowns unknowns, double[] rightSide, double tolerance) {
        if (usesMultigrid()) {
            Optional<double[]> solution = multigrid.solve(matrix, orientation, unknowns, rightSide, tolerance);
            if (solution.isPresent() || !analysis().fitsHeap(blockSize)) {
                return solution;
            }
            hasStalled = true;
            multigrid.release();
        }
        boolean plain = orientation == Orientation.PLAIN;
        SymbolicAnalysis symbolic = analysis();
        return factors.solve(
                plain ? completion.apply(matrix) : matrix.transposed(),
                () -> SparseLu.factor(matrix, symbolic, store, workers),
                lu -> plain ? lu : lu.transposed(),
                rightSide,
                tolerance);
    }

    /** A rough inverse, for a larger system that holds this one. It serves until the next call; empty if singular. */
    Optional<LinearOperator> inverse(BlockMatrix matrix, FreeUnknowns unknowns) {
        Optional<LinearOperator> cycles = usesMultigrid() ? multigrid.inverse(matrix, unknowns) : Optional.empty();
        if (cycles.isPresent() || !analysis().fitsHeap(blockSize)) {
            return cycles;
        }
        SymbolicAnalysis symbolic = analysis();
        return factors.renew(() -> SparseLu.factor(matrix, symbolic, store, workers))
                .map(LinearOperator.class::cast);
    }

    /** Why the latest solve came back empty, unless that is because the matrix is singular. */
    Optional<SolveFailedException> stall() {
        if (!usesMultigrid()) {
            return Optional.empty();
        }
        return Optional.of(new SolveFailedException(String.format(
                Locale.ROOT,
                "multigrid did not converge on %d nodes, and the direct solver would not fit the memory. Check that a"
                        + " wall or a prescribed velocity holds the fluid, look for flat cells in the mesh, or make room"
                        + " for the direct solver with %s",
                pattern.rowCount(),
                HeapTooSmallException.optionFor(analysis().bytes(blockSize)))));
    }
}
