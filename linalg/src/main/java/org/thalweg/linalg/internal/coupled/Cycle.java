package org.thalweg.linalg.internal.coupled;

import java.util.Arrays;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.direct.SparseLu;
import org.thalweg.linalg.internal.direct.SymbolicAnalysis;
import org.thalweg.linalg.internal.krylov.Gmres;
import org.thalweg.linalg.internal.krylov.Tolerance;

/**
 * A K-cycle from one level down (Notay and Vassilevski, Numer. Linear Algebra Appl. 15, 2008): each coarser level is solved
 * by a few steps of GMRES with its own cycle, so the number of levels hardly matters. It is not a linear map.
 */
final class Cycle implements LinearOperator {
    /** A level of no more nodes is factored. */
    private static final int COARSEST = 500;

    /** Aggregation that keeps more than this share of the nodes has run out of neighbours. */
    private static final double STALLED = 0.5;

    private static final Tolerance INNER = new Tolerance(0.2, 3);

    /** Incomplete factors overshoot some modes more than twofold, and undamped sweeps would amplify those. */
    private static final double DAMPING = 0.7;

    /** Solves on the next level, whose matrix has just been filled. */
    private interface CoarseSolver {
        LinearOperator renewed(double[] uniform);
    }

    private final Level level;
    private final SlabSmoother smoother;
    private final Transfer transfer;
    private final CoarseSolver coarseSolver;
    private final double[] work;
    private final double[] coarseResidual;
    private final double[] coarseSolution;
    private LinearOperator coarseInverse;

    Cycle(Level level) {
        this.level = level;
        smoother = new SlabSmoother(level);
        transfer = new Transfer(level);
        Level coarse = transfer.coarse;
        coarseSolver = coarse.nodes() <= COARSEST || coarse.nodes() > STALLED * level.nodes()
                ? direct(coarse)
                : iterative(coarse);
        work = new double[level.size()];
        coarseResidual = new double[coarse.size()];
        coarseSolution = new double[coarse.size()];
        coarseInverse = LinearOperator.identity(coarse.size());
    }

    private static CoarseSolver direct(Level coarse) {
        SymbolicAnalysis analysis = SymbolicAnalysis.of(coarse.pattern, Quads.SIDE);
        return uniform -> SparseLu.factor(coarse.matrix, analysis, coarse.workers);
    }

    private static CoarseSolver iterative(Level coarse) {
        var cycle = new Cycle(coarse);
        Gmres gmres = Gmres.flexible(coarse, cycle, INNER.maxIterations(), coarse.workers);
        return uniform -> {
            cycle.renew(uniform);
            return LinearOperator.of(coarse.size(), (b, x) -> {
                Arrays.fill(x, 0);
                gmres.solve(b, x, INNER);
            });
        };
    }

    /** Takes the present values of the level's matrix. Must come before the first use. */
    void renew(double[] uniform) {
        smoother.factor();
        coarseInverse = coarseSolver.renewed(transfer.coarsen(uniform));
    }

    @Override
    public int size() {
        return level.size();
    }

    @Override
    public void apply(double[] b, double[] x) {
        smoother.solve(b, x);
        Vectors.scale(DAMPING, x);

        level.residual(b, x, work);
        transfer.restrict(work, coarseResidual);
        coarseInverse.apply(coarseResidual, coarseSolution);
        transfer.interpolate(coarseSolution, work);
        Vectors.addScaled(1, work, x);

        level.residual(b, x, work);
        smoother.solve(work, work);
        Vectors.addScaled(DAMPING, work, x);
    }
}
