package org.thalweg.linalg.internal.multigrid;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.SingularMatrixException;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * One V-cycle of classical algebraic multigrid (Ruge and Stueben, in Multigrid Methods, SIAM, 1987), as a preconditioner
 * for matrices like those of diffusion and upwinded convection. The cycle is a fixed linear map, and symmetric if the
 * matrix is. Levels are added until no point depends on another, so the coarsest needs no solver but the smoother.
 *
 * <p>The matrix may be singular by a {@link NullSpace} of constants, which is removed from what goes in and comes out.
 * An instance owns its work vectors, so one thread may use it at a time.
 */
public final class Multigrid implements LinearOperator {
    /** Coarsening that keeps more than this share of the points has stalled. */
    private static final double STALLED = 0.9;

    private final List<Level> levels = new ArrayList<>();

    /** Entry {@code k} leads from level {@code k} to the next coarser one, or back. */
    private final List<SparseMatrix> restrictions = new ArrayList<>();

    private final List<SparseMatrix> interpolations = new ArrayList<>();
    private final NullSpace nullSpace;

    /** @throws SingularMatrixException unless each row is finite, and has a positive diagonal or only zeros */
    public Multigrid(SparseMatrix a, Workers workers) {
        requireUsable(a);
        var matrix = new SparseMatrix(a.pattern(), a.columns(), a.values(), workers);
        nullSpace = NullSpace.of(matrix);
        NullSpace floating = nullSpace;
        while (true) {
            levels.add(new Level(matrix, floating));
            SparseMatrix strong = Strength.of(matrix);
            int[] coarsePoints = Coarsening.coarsePoints(strong);
            if (coarsePoints.length == 0 || coarsePoints.length > STALLED * matrix.rows()) {
                break;
            }
            SparseMatrix interpolation = Interpolation.of(matrix, strong, coarsePoints);
            SparseMatrix restriction = interpolation.transposed();
            interpolations.add(interpolation);
            restrictions.add(restriction);
            matrix = restriction.times(matrix.times(interpolation));
            floating = floating.at(coarsePoints);
        }
    }

    private static void requireUsable(SparseMatrix a) {
        if (a.rows() != a.columns()) {
            throw new IllegalArgumentException(
                    "multigrid needs a square matrix, not " + a.rows() + " by " + a.columns());
        }
        for (int row = 0; row < a.rows(); row++) {
            double size = 0;
            for (int at = a.pattern().start(row); at < a.pattern().end(row); at++) {
                size += Math.abs(a.values()[at]);
            }
            if (!Double.isFinite(size) || (size > 0 && a.get(row, row) <= 0)) {
                throw new SingularMatrixException("multigrid needs finite rows with a positive diagonal, but row " + row
                        + " has the diagonal " + a.get(row, row) + " and the norm " + size);
            }
        }
    }

    @Override
    public int size() {
        return levels.get(0).matrix.rows();
    }

    public NullSpace nullSpace() {
        return nullSpace;
    }

    /** The entries on all levels over those of the matrix itself: the cost of a cycle in time and memory. */
    public double complexity() {
        return levels.stream()
                        .mapToDouble(level -> level.matrix.values().length)
                        .sum()
                / Math.max(1, levels.get(0).matrix.values().length);
    }

    @Override
    public void apply(double[] x, double[] y) {
        Level finest = levels.get(0);
        System.arraycopy(x, 0, finest.rightSide, 0, size());
        nullSpace.removeFrom(finest.rightSide, 0);
        cycle(0);
        System.arraycopy(finest.solution, 0, y, 0, size());
        nullSpace.removeFrom(y, 0);
    }

    private void cycle(int depth) {
        Level level = levels.get(depth);
        level.smoother.start(level.rightSide, level.solution);
        if (depth < restrictions.size()) {
            Level coarser = levels.get(depth + 1);
            System.arraycopy(level.rightSide, 0, level.residual, 0, level.residual.length);
            level.matrix.addProduct(-1, level.solution, level.residual);
            restrictions.get(depth).apply(level.residual, coarser.rightSide);
            cycle(depth + 1);
            interpolations.get(depth).addProduct(1, coarser.solution, level.solution);
        }
        level.smoother.improve(level.rightSide, level.solution);
    }

    private static final class Level {
        final SparseMatrix matrix;
        final Smoother smoother;
        final double[] rightSide;
        final double[] solution;
        final double[] residual;

        Level(SparseMatrix matrix, NullSpace nullSpace) {
            this.matrix = matrix;
            smoother = new Smoother(matrix, nullSpace);
            rightSide = new double[matrix.rows()];
            solution = new double[matrix.rows()];
            residual = new double[matrix.rows()];
        }
    }
}
