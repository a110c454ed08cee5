package org.thalweg.physics.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.SingularMatrixException;
import org.thalweg.linalg.internal.direct.DirectSolver;
import org.thalweg.linalg.internal.krylov.Gmres;
import org.thalweg.linalg.internal.krylov.IncompleteLu;
import org.thalweg.linalg.internal.krylov.KrylovResult;
import org.thalweg.linalg.internal.krylov.Tolerance;
import org.thalweg.linalg.internal.multigrid.Multigrid;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * Solves with a matrix of conduction and convection by GMRES. It starts with the cheapest preconditioner that is likely to
 * serve, and moves on to a stronger one if that stalls. It keeps nothing of earlier matrices, so a resumed run repeats exactly.
 */
public final class HeatInverse implements LinearOperator {
    /** A diagonal entry this many times the sum of its row: heat diffuses across many cells in a step. */
    private static final double STIFF = 200;

    private static final int MOST_FACTORED_IN_3D = 5000;

    /** A residual that no preconditioner lowers further is rounding, if it is within this part. */
    private static final double ROUNDING = 1e-7;

    private enum Kind {
        INCOMPLETE_FACTORS(120),
        MULTIGRID(600),
        FACTORS(10);

        final int mostIterations;

        Kind(int mostIterations) {
            this.mostIterations = mostIterations;
        }
    }

    private final SparseMatrix matrix;
    private final double tolerance;
    private final Deque<Kind> kinds;
    private @Nullable LinearOperator preconditioner;

    private HeatInverse(SparseMatrix matrix, double tolerance, Kind first) {
        this.matrix = matrix;
        this.tolerance = tolerance;
        kinds = new ArrayDeque<>(EnumSet.range(first, Kind.FACTORS));
    }

    /** Whether the factors of a steady problem with so many unknowns are cheap. */
    public static boolean factorsPay(int dim, int unknowns) {
        return dim == 2 || unknowns <= MOST_FACTORED_IN_3D;
    }

    /** For a steady temperature, or a long step towards it. */
    public static HeatInverse steady(SparseMatrix matrix, int dim, double tolerance) {
        return new HeatInverse(matrix, tolerance, factorsPay(dim, matrix.rows()) ? Kind.FACTORS : Kind.MULTIGRID);
    }

    /** For one of many steps in time. */
    public static HeatInverse ofStep(SparseMatrix matrix, double tolerance) {
        boolean isStiff = IntStream.range(0, matrix.rows())
                .anyMatch(row -> matrix.get(row, row) > STIFF * Math.abs(matrix.rowSum(row)));
        return new HeatInverse(matrix, tolerance, isStiff ? Kind.MULTIGRID : Kind.INCOMPLETE_FACTORS);
    }

    @Override
    public int size() {
        return matrix.rows();
    }

    @Override
    public void apply(double[] rightSide, double[] x) {
        while (!solve(rightSide, x)) {
            if (kinds.size() == 1) {
                throw new SolveFailedException(
                        "the equations do not determine the temperature; check that heat can leave every separate part of the domain, through a temperature, a film or a flow");
            }
            kinds.removeFirst();
            preconditioner = null;
        }
    }

    private boolean solve(double[] rightSide, double[] x) {
        Kind kind = kinds.getFirst();
        try {
            if (preconditioner == null) {
                preconditioner = newPreconditioner(kind);
            }
        } catch (SingularMatrixException breakdown) {
            return false;
        }
        Arrays.fill(x, 0);
        KrylovResult result =
                Gmres.solve(matrix, preconditioner, rightSide, x, new Tolerance(tolerance, kind.mostIterations));
        return result.converged()
                || result.relativeResidual() <= (kind == Kind.FACTORS ? Math.sqrt(ROUNDING) : ROUNDING);
    }

    private LinearOperator newPreconditioner(Kind kind) {
        return switch (kind) {
            case INCOMPLETE_FACTORS -> new IncompleteLu(matrix);
            case MULTIGRID -> new Multigrid(monotone(), matrix.workers());
            case FACTORS -> DirectSolver.analyse(matrix).factorUnrefined(matrix, matrix.workers());
        };
    }

    /** With just enough diffusion to leave no positive entry off the diagonal (Kuzmin and Turek, J. Comput. Phys. 175, 2002). */
    private SparseMatrix monotone() {
        SparseMatrix mirrored = matrix.transposed();
        SparseMatrix both = matrix.plus(0, mirrored), swapped = mirrored.plus(0, matrix);
        Adjacency pattern = both.pattern();
        return SparseMatrix.byRows(size(), size(), matrix.workers(), () -> (row, out) -> {
            for (int at = pattern.start(row); at < pattern.end(row); at++) {
                double diffusion = Math.max(0, Math.max(both.values()[at], swapped.values()[at]));
                if (both.values()[at] != diffusion) {
                    out.add(pattern.target(at), both.values()[at] - diffusion);
                }
                out.add(row, diffusion);
            }
        });
    }
}
