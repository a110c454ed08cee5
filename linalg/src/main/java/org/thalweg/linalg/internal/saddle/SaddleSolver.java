package org.thalweg.linalg.internal.saddle;

import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.krylov.Gmres;
import org.thalweg.linalg.internal.krylov.KrylovResult;
import org.thalweg.linalg.internal.krylov.Tolerance;
import org.thalweg.linalg.internal.multigrid.Multigrid;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * Solves {@code [M, -D^T; -D, 0] [v; q] = [r; s]} for a positive definite mass matrix M and a divergence D, by GMRES with
 * a preconditioner of Bacq, Gerschenfeld and Ndjinga (hal-04510234, section 4.2). One set-up serves any number of solves,
 * one at a time.
 *
 * <p>The tolerance applies to the true residual of this system, whichever the preconditioner. Its two blocks have
 * different units, so each row is divided by the root of its diagonal in M or in {@code L = D diag(M)^-1 D^T}. The rows of
 * D then share one more factor, which makes the squared norm of s the energy {@code s . L^-1 s} of the velocity that it
 * drives. For {@code r = 0} the tolerance thus bounds the divergence that is left relative to s, and the error in momentum
 * relative to v, on any mesh and in any units.
 */
public final class SaddleSolver {
    /** The preconditioner. */
    public enum Kind {
        /** Block triangular, with multigrid for both M and L: equation (49). */
        CLASSICAL,
        /** Transform, then solve: equations (50) and (53). The more robust on distorted meshes. */
        TRANSFORMED
    }

    /** Longer cycles save few steps, and each costs 24 MB on a million quadrangles. */
    private static final int RESTART = 20;

    private final SaddleSystem system;
    private final Multigrid laplacianCycle;
    private final Gmres gmres;
    private final double[] rightSide;
    private final double[] solution;

    private SaddleSolver(
            SaddleSystem system, Multigrid laplacianCycle, LinearOperator preconditioner, Workers workers) {
        this.system = system;
        this.laplacianCycle = laplacianCycle;
        gmres = Gmres.withFixedPreconditioner(system, preconditioner, RESTART, workers);
        rightSide = new double[system.size()];
        solution = new double[system.size()];
    }

    public static SaddleSolver of(SparseMatrix m, SparseMatrix d, Kind kind, Workers workers) {
        var system = new SaddleSystem(m, d, workers);
        var laplacianCycle = new Multigrid(system.laplacian(), workers);
        LinearOperator preconditioner = switch (kind) {
            case CLASSICAL -> new BlockTriangular(system, new Multigrid(m, workers), laplacianCycle);
            case TRANSFORMED -> new TransformThenSolve(system, laplacianCycle);
        };
        return new SaddleSolver(system, laplacianCycle, preconditioner, workers);
    }

    /**
     * Improves the guess {@code v}, {@code q}. On a body that no flow can leave, where {@code D^T 1 = 0}, the mean of
     * {@code s} is ignored, since no {@code v} can meet it, and {@code q} comes back with a mean of zero.
     */
    public KrylovResult solve(double[] r, double[] s, double[] v, double[] q, Tolerance tolerance) {
        join(v, q, solution);
        join(r, s, rightSide);
        laplacianCycle.nullSpace().removeFrom(rightSide, r.length);
        system.weighFor(rightSide, laplacianCycle);
        KrylovResult result = gmres.solve(rightSide, solution, tolerance);
        System.arraycopy(solution, 0, v, 0, v.length);
        System.arraycopy(solution, v.length, q, 0, q.length);
        laplacianCycle.nullSpace().removeFrom(q, 0);
        return result;
    }

    private void join(double[] onFaces, double[] inCells, double[] joined) {
        if (onFaces.length != system.faces() || inCells.length != system.cells()) {
            throw new IllegalArgumentException("the blocks have " + system.faces() + " and " + system.cells()
                    + " rows, but the vectors " + onFaces.length + " and " + inCells.length);
        }
        System.arraycopy(onFaces, 0, joined, 0, onFaces.length);
        System.arraycopy(inCells, 0, joined, onFaces.length, inCells.length);
    }
}
