package org.thalweg.fem.internal;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.SingularMatrixException;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.coupled.CoupledMultigrid;
import org.thalweg.linalg.internal.coupled.CoupledMultigrid.Orientation;
import org.thalweg.linalg.internal.krylov.KrylovResult;
import org.thalweg.linalg.internal.krylov.Tolerance;
import org.thalweg.linalg.internal.sparse.BlockMatrix;

/** Solves with the Jacobians of one mesh by {@link CoupledMultigrid}, which it builds when it first needs it. */
final class JacobianMultigrid {
    private static final int MOST_ITERATIONS = 300;

    /** Of a solve within a preconditioner. */
    private static final Tolerance ROUGH = new Tolerance(0.05, 20);

    private final Adjacency pattern;
    private final double[] coordinates;
    private final Workers workers;
    private final Timings timings;
    private @Nullable CoupledMultigrid multigrid;
    private int iterations;

    JacobianMultigrid(FlowEquations equations, Workers workers, Timings timings) {
        this.workers = workers;
        this.timings = timings;
        pattern = equations.seams().pattern();
        coordinates = equations.mesh().coordinates();
    }

    /** Of all solves so far. */
    int iterations() {
        return iterations;
    }

    /** Announces that the next matrix is unlike the last. */
    void forget() {
        if (multigrid != null) {
            multigrid.forget();
        }
    }

    /** Gives up its memory. */
    void release() {
        multigrid = null;
    }

    /** Empty if the iteration stalls or breaks down. */
    Optional<double[]> solve(
            BlockMatrix matrix, Orientation orientation, FreeUnknowns unknowns, double[] rightSide, double tolerance) {
        double[] x = new double[rightSide.length];
        return loaded(matrix, orientation, unknowns)
                .filter(solver -> iterate(solver, rightSide, x, new Tolerance(tolerance, MOST_ITERATIONS)))
                .map(solver -> x);
    }

    /** A few cycles, until the next call; empty if the multigrid breaks down. */
    Optional<LinearOperator> inverse(BlockMatrix matrix, FreeUnknowns unknowns) {
        return loaded(matrix, Orientation.PLAIN, unknowns)
                .map(solver -> LinearOperator.of(matrix.size(), (rightSide, x) -> {
                    Arrays.fill(x, 0);
                    iterate(solver, rightSide, x, ROUGH);
                }));
    }

    private Optional<CoupledMultigrid> loaded(BlockMatrix matrix, Orientation orientation, FreeUnknowns unknowns) {
        if (multigrid == null) {
            multigrid = timings.measure("factorisation", () -> new CoupledMultigrid(pattern, coordinates, workers));
        }
        CoupledMultigrid solver = multigrid;
        try {
            timings.run("factorisation", () -> solver.load(matrix, orientation, unknowns::uniformFields));
        } catch (SingularMatrixException breakdown) {
            return Optional.empty();
        }
        return Optional.of(solver);
    }

    private boolean iterate(CoupledMultigrid solver, double[] rightSide, double[] x, Tolerance tolerance) {
        KrylovResult result = timings.measure("linear solves", () -> solver.solve(rightSide, x, tolerance));
        iterations += result.iterations();
        return result.converged();
    }
}
