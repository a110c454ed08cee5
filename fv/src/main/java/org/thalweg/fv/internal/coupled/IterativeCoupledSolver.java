package org.thalweg.fv.internal.coupled;

import java.util.Optional;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.krylov.Gmres;
import org.thalweg.linalg.internal.krylov.KrylovResult;
import org.thalweg.linalg.internal.krylov.Tolerance;

/** Solves by GMRES with a {@link BlockPreconditioner}, in memory proportional to the mesh. */
public final class IterativeCoupledSolver implements CoupledSolver {
    /** The numbers that the Krylov vectors may hold together: 640 MB. */
    private static final int BASIS_ENTRIES = 80_000_000;

    private static final int SHORTEST_RESTART = 20;
    private static final int LONGEST_RESTART = 200;
    private static final int MAX_ITERATIONS = 1000;
    /** Equations that are linear are solved this far at once, since each fresh start costs GMRES what it has learnt. */
    private static final double LINEAR_TOLERANCE = 5e-12;
    /** A solution that leaves no more than this part of the residual is still a good Newton step. */
    private static final double USEFUL = 0.05;

    private final BlockPreconditioner preconditioner;
    private final Timings timings;
    private long iterations;

    public IterativeCoupledSolver(CoupledSystem system, Timings timings) {
        this.timings = timings;
        preconditioner = timings.measure("preconditioner", () -> new BlockPreconditioner(system));
    }

    @Override
    public Optional<double[]> solve(Linearisation jacobian, double[] rightSide, double tolerance) {
        FactoredJacobian product = timings.measure("assembly", () -> new FactoredJacobian(jacobian));
        LinearOperator inverse = timings.measure("preconditioner", () -> preconditioner.of(product));
        int restart = Math.max(SHORTEST_RESTART, Math.min(LONGEST_RESTART, BASIS_ENTRIES / product.size()));
        Gmres gmres = Gmres.withFixedPreconditioner(
                product, inverse, restart, jacobian.system().flow().workers());
        double[] x = new double[rightSide.length];
        boolean atOnce = iterations == 0 && !jacobian.system().flow().problem().convects();
        var aim = new Tolerance(atOnce ? Math.min(tolerance, LINEAR_TOLERANCE) : tolerance, MAX_ITERATIONS);
        KrylovResult result = timings.measure("linear solves", () -> gmres.solve(rightSide, x, aim));
        iterations += result.iterations();
        return result.converged() || result.relativeResidual() <= USEFUL ? Optional.of(x) : Optional.empty();
    }

    @Override
    public Optional<LinearOperator> inverse(Linearisation jacobian) {
        LinearOperator inverse =
                timings.measure("preconditioner", () -> preconditioner.of(new FactoredJacobian(jacobian)));
        return Optional.of(LinearOperator.of(inverse.size(), (x, y) -> {
            iterations++;
            inverse.apply(x, y);
        }));
    }

    @Override
    public void discardSetUp() {
        // What depends on the Jacobian is cheap, and made anew for each.
    }

    @Override
    public long iterations() {
        return iterations;
    }
}
