package org.thalweg.fv.internal.simple;

import java.util.Optional;
import org.thalweg.fv.internal.flow.Drive;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.segregated.AgingSolver;
import org.thalweg.fv.internal.segregated.VelocitySystem;
import org.thalweg.fv.internal.segregated.VelocitySystem.Coefficients;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.direct.DirectSolver;
import org.thalweg.linalg.internal.krylov.IncompleteLu;
import org.thalweg.linalg.internal.krylov.KrylovResult;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.physics.internal.time.StateExchange;

/** Solves the relaxed momentum equations roughly: with LU factors where these are cheap, as in 2D, and else incomplete ones. */
final class Momentum {
    private static final double REDUCTION = 0.1;

    /** The operations for each unknown that complete factors may cost. */
    private static final double CHEAP = 1e5;

    /** The cells of a 3D mesh beyond which they never are. */
    private static final int MOST_CELLS_IN_3D = 4000;

    private final FlowSystem flow;
    private final VelocitySystem system;
    private final double bulk;
    private final Optional<DirectSolver> analysis;
    private final AgingSolver solver;

    Momentum(FlowSystem flow, VelocitySystem system, double bulk, Timings timings) {
        this.flow = flow;
        this.system = system;
        this.bulk = bulk;
        Grid grid = flow.grid();
        analysis = grid.dim() == 3 && grid.cellCount() > MOST_CELLS_IN_3D
                ? Optional.empty()
                : timings.measure("factorisation", this::analyseIfCheap);
        solver = new AgingSolver(grid.faceCount(), grid.faceCount(), this::factor, flow.workers(), timings);
    }

    private Optional<DirectSolver> analyseIfCheap() {
        double[] zero = new double[flow.grid().faceCount()];
        SparseMatrix matrix = system.matrix(new Coefficients(zero, zero, bulk));
        return Optional.of(DirectSolver.analyse(matrix))
                .filter(direct -> direct.operations() <= CHEAP * matrix.rows() && direct.fitsHeap());
    }

    /** Improves the velocity and friction of a state, and returns the iterations. For the rest see {@link VelocitySystem}. */
    int improve(StaggeredState state, double[] inertia, double[] carrier, Drive drive, double[] forces) {
        var about = new Coefficients(inertia, carrier, bulk);
        double[] residual = system.residual(state, about, drive, forces), excess = new double[residual.length];
        KrylovResult result = solver.solve(system.operator(about), inertia, carrier, residual, excess, REDUCTION);
        system.add(-1, excess, state);
        return result.iterations();
    }

    private LinearOperator factor(double[] inertia, double[] carrier) {
        var about = new Coefficients(inertia, carrier, bulk);
        // Centred convection would make incomplete factors unstable.
        return analysis.isPresent()
                ? analysis.get().factorUnrefined(system.matrix(about), flow.workers())
                : new IncompleteLu(system.matrixWithoutConvection(about));
    }

    void exchange(StateExchange checkpoint) {
        solver.exchange(checkpoint);
    }
}
