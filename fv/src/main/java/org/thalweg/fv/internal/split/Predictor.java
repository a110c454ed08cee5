package org.thalweg.fv.internal.split;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.direct.DirectSolver;
import org.thalweg.linalg.internal.krylov.Gmres;
import org.thalweg.linalg.internal.krylov.KrylovResult;
import org.thalweg.linalg.internal.krylov.Tolerance;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.physics.internal.SolveFailedException;

/**
 * Solves the momentum and vorticity rows by GMRES. {@link VorticityFirst} preconditions it for as long as that works well.
 * It knows nothing of convection, so steps that cross many cells defeat it: then LU factors of the whole take over if they
 * are affordable, and are kept while they serve.
 */
final class Predictor {
    /** Of the residual of the extrapolated flow, which is itself as small as the error of the step. */
    private static final double REDUCTION = 1e-5;

    private static final int RESTART = 30;

    /** The numbers that the Krylov vectors may hold together: 400 MB. */
    private static final int BASIS_ENTRIES = 50_000_000;

    private static final int MOST_ITERATIONS = 5000;

    /** The iterations after which a better preconditioner is sought. */
    private static final int PATIENCE = 3 * RESTART;

    private static final int PATIENCE_WITH_FACTORS = 20;

    /** The assembled system has about this many times the entries of M. */
    private static final int ASSEMBLED_OVER_MASS = 15;

    private final PredictorSystem system;

    /** Null before the first step, which sets the inertia, and once the whole is factored. */
    private @Nullable VorticityFirst blocks;

    private @Nullable Gmres gmres;
    private boolean mayFactor;
    private int iterations;

    Predictor(FlowSystem flow) {
        system = new PredictorSystem(flow);
        mayFactor = flow.operators().faceHodge().values().length <= Factoring.MOST_ENTRIES / ASSEMBLED_OVER_MASS;
    }

    /**
     * Improves the velocity and the friction of a guess, given its residuals on all faces and edges.
     *
     * @param inertia the factor of M in the momentum rows
     * @param carrier the velocity that convects
     */
    void improve(StaggeredState guess, double[] momentum, double[] vorticity, double inertia, double[] carrier) {
        system.update(inertia, carrier);
        double[] residual = new double[system.size()], excess = new double[system.size()];
        system.fillRows(momentum, vorticity, residual);
        if (gmres == null) {
            blocks = new VorticityFirst(system);
            gmres = preconditionedBy(blocks);
        } else if (blocks != null) {
            blocks.update();
        }
        var patient = new Tolerance(REDUCTION, blocks == null ? PATIENCE_WITH_FACTORS : PATIENCE);
        KrylovResult result = gmres.solve(residual, excess, patient);
        iterations = result.iterations();
        if (!result.converged() && blocks != null && blocks.factorSchur()) {
            result = gmres.solve(residual, excess, patient);
            iterations += result.iterations();
        }
        if (!result.converged()) {
            gmres = withFreshFactors().orElse(gmres);
            result = gmres.solve(residual, excess, new Tolerance(REDUCTION, MOST_ITERATIONS));
            iterations += result.iterations();
        }
        if (!result.converged()) {
            throw new SolveFailedException("the velocity prediction stalled at a relative residual of "
                    + (float) result.relativeResidual() + " after " + iterations
                    + " iterations. Try a shorter solver.time_step");
        }
        system.subtract(excess, guess);
    }

    /** Of the latest prediction. */
    int iterations() {
        return iterations;
    }

    private Optional<Gmres> withFreshFactors() {
        if (!mayFactor) {
            return Optional.empty();
        }
        SparseMatrix matrix = system.matrix();
        Optional<DirectSolver> analysed = Factoring.ifAffordable(matrix);
        mayFactor = analysed.isPresent();
        if (mayFactor) {
            blocks = null;
        }
        return analysed.map(solver -> preconditionedBy(solver.factorUnrefined(matrix, matrix.workers())));
    }

    private Gmres preconditionedBy(LinearOperator preconditioner) {
        int restart = Math.max(RESTART / 3, Math.min(RESTART, BASIS_ENTRIES / system.size()));
        return Gmres.withFixedPreconditioner(
                system, preconditioner, restart, system.flow().workers());
    }
}
