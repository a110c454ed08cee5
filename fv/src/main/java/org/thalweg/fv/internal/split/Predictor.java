package org.thalweg.fv.internal.split;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.direct.DirectSolver;
import org.thalweg.linalg.internal.krylov.Gmres;
import org.thalweg.linalg.internal.krylov.KrylovResult;
import org.thalweg.linalg.internal.krylov.Tolerance;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.physics.internal.SolveFailedException;
import org.thalweg.physics.internal.time.StateExchange;

/**
 * Solves the momentum and vorticity rows by GMRES. {@link VorticityFirst} preconditions it for as long as that works well.
 * It knows nothing of convection, so steps that cross many cells defeat it: then LU factors of the whole take over if they
 * are affordable, and are kept while they serve.
 */
final class Predictor {
    private static final int RESTART = 30;

    /** The numbers that the Krylov vectors may hold together: 400 MB. */
    private static final int BASIS_ENTRIES = 50_000_000;

    /** Where this many fit, their memory is of no concern. */
    private static final int FLEXIBLE_VECTORS = 8 * RESTART;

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
     * @param reduction the share of the residual that may remain
     */
    void improve(
            StaggeredState guess,
            double[] momentum,
            double[] vorticity,
            double inertia,
            double[] carrier,
            double reduction) {
        system.update(inertia, carrier);
        double[] residual = new double[system.size()], excess = new double[system.size()];
        system.fillRows(guess.velocity(), momentum, vorticity, residual);
        if (gmres == null) {
            blocks = new VorticityFirst(system);
            gmres = preconditionedBy(blocks);
        } else if (blocks != null) {
            blocks.update();
        }
        var patient = new Tolerance(reduction, blocks == null ? PATIENCE_WITH_FACTORS : PATIENCE);
        KrylovResult result = gmres.solve(residual, excess, patient);
        iterations = result.iterations();
        if (!Double.isFinite(result.relativeResidual())) {
            throw new SolveFailedException("the flow has grown without bound. Try a shorter solver.time_step");
        }
        if (!result.converged() && blocks != null && blocks.factorSchur()) {
            result = gmres.solve(residual, excess, patient);
            iterations += result.iterations();
        }
        if (!result.converged()) {
            gmres = withFreshFactors().orElse(gmres);
            result = gmres.solve(residual, excess, new Tolerance(reduction, MOST_ITERATIONS));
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

    /**
     * A resumed run gets the block preconditioner that it had, and so the same bits. Factors of the whole are made anew, and
     * then it agrees to the tolerance of the solves.
     */
    void exchange(StateExchange checkpoint) {
        double present = blocks == null ? 0 : blocks.inertia();
        double stored = checkpoint.number("inertia of the preconditioner", present);
        boolean hasFactors =
                checkpoint.number("preconditioner has factors", blocks != null && blocks.hasFactors() ? 1 : 0) > 0;
        if (stored != present && stored > 0) {
            system.update(stored, new double[system.flow().grid().faceCount()]);
            blocks = new VorticityFirst(system);
            gmres = preconditionedBy(blocks);
        }
        if (hasFactors && blocks != null) {
            blocks.factorSchur();
        }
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
        int vectors = BASIS_ENTRIES / system.size();
        Workers workers = system.flow().workers();
        // The flexible form keeps twice the vectors, and applies the preconditioner once less in a solve of few steps.
        return vectors >= FLEXIBLE_VECTORS
                ? Gmres.flexible(system, preconditioner, RESTART, workers)
                : Gmres.withFixedPreconditioner(
                        system, preconditioner, Math.max(RESTART / 3, Math.min(RESTART, vectors)), workers);
    }
}
