package org.thalweg.fem.internal;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.linalg.internal.SingularMatrixException;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.coupled.CoupledMultigrid.Orientation;
import org.thalweg.linalg.internal.direct.FactorStore;
import org.thalweg.linalg.internal.direct.SparseLu;
import org.thalweg.linalg.internal.direct.SymbolicAnalysis;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.physics.internal.time.StateExchange;

/**
 * The LU factors of an earlier step's Jacobian, or its multigrid. They are kept until the iterations that their age has
 * cost would have paid for new ones. Costs are counted, not timed, so runs repeat exactly.
 */
final class StepFactors {
    /** Factors do not serve a step that is this many times longer or shorter. */
    private static final double UNLIKE = 2.5;

    /** An iteration takes as long as this many operations of a factorisation, for each entry of the factors. */
    private static final double OPERATIONS_PER_ENTRY = 8;

    /** In iterations: assembling, scaling and copying the matrix. */
    private static final double OVERHEAD = 15;

    /** In iterations, each of which is then a whole solve. */
    private static final double PRICE_OF_MULTIGRID = 2;

    /** Of a solve by multigrid: below what the Jacobian's age leaves undone. */
    private static final double LINEAR_TOLERANCE = 1e-3;

    /** One to move, and one to see that this was enough. */
    private static final int FEWEST_ITERATIONS = 2;

    private final FlowEquations atStart;
    private final Workers workers;
    private final Timings timings;
    private final BlockMatrix jacobian;
    private final @Nullable JacobianMultigrid multigrid;
    private final FactorStore store = new FactorStore();
    private final double price;
    private FreeUnknowns unknowns;
    private @Nullable SymbolicAnalysis analysis;
    private @Nullable SparseLu factors;

    /** The Jacobian's factor of inertia; zero while there is none. */
    private double inertia;

    /** The iterations of the first step on these factors; zero before it has ended. */
    private double whenFresh;

    private double wasted;

    StepFactors(FlowEquations equations, LinearMethod method, Workers workers, Timings timings) {
        this.workers = workers;
        this.timings = timings;
        atStart = equations;
        unknowns = equations.unknowns();
        int dim = equations.mesh().dim();
        if (method.isMultigrid(dim, equations.seams().pattern())) {
            multigrid = new JacobianMultigrid(equations, workers, timings);
            price = PRICE_OF_MULTIGRID;
        } else {
            multigrid = null;
            SymbolicAnalysis symbolic = analysis();
            symbolic.requireRoom(dim + 1);
            price = OVERHEAD + symbolic.operations(dim + 1) / (OPERATIONS_PER_ENTRY * symbolic.factorEntries(dim + 1));
        }
        jacobian = equations.newMatrix();
    }

    private SymbolicAnalysis analysis() {
        if (analysis == null) {
            analysis = timings.measure(
                    "factorisation",
                    () -> SymbolicAnalysis.of(
                            atStart.seams().pattern(), atStart.mesh().dim() + 1));
        }
        return analysis;
    }

    boolean serve(FlowEquations step) {
        double wanted = step.cellTerms().inertia().factor();
        return wasted < price && wanted < UNLIKE * inertia && inertia < UNLIKE * wanted;
    }

    void renew(FlowEquations step, double[] state) {
        discard();
        setInertia(step.cellTerms().inertia().factor());
        timings.run("assembly", () -> {
            step.cellTerms().fillJacobian(step.medium(), state, jacobian);
            step.applyBoundaryConditions(step.medium(), state, jacobian, unknowns);
        });
    }

    void discard() {
        release();
        inertia = 0;
        whenFresh = 0;
        wasted = 0;
    }

    /** Hears how many iterations a step took. */
    void charge(int iterations) {
        whenFresh = whenFresh > 0 ? whenFresh : Math.max(FEWEST_ITERATIONS, iterations);
        wasted += Math.max(0, iterations - whenFresh);
    }

    /**
     * Newton's correction of a state, by these factors.
     *
     * @throws SingularMatrixException if the Jacobian is singular, or multigrid stalls and the factors do not fit the heap
     */
    double[] correction(FlowEquations step, double[] state) {
        double[] residual = timings.measure("assembly", () -> step.residual(step.medium(), state, unknowns));
        // Multigrid is tried even after a stall, since a resumed run would not know of it.
        double[] free = Optional.ofNullable(multigrid)
                .flatMap(solver -> solver.solve(jacobian, Orientation.PLAIN, unknowns, residual, LINEAR_TOLERANCE))
                .orElseGet(() -> substitute(residual));
        Vectors.scale(-1, free);
        return unknowns.extend(free);
    }

    private double[] substitute(double[] residual) {
        if (factors == null) {
            SymbolicAnalysis symbolic = analysis();
            if (!symbolic.fitsHeap(jacobian.blockSize())) {
                throw new SingularMatrixException("multigrid stalled, and the factors would not fit the heap");
            }
            factors = timings.measure("factorisation", () -> SparseLu.factor(jacobian, symbolic, store, workers));
        }
        SparseLu lu = factors;
        double[] free = new double[residual.length];
        timings.run("linear solves", () -> lu.apply(residual, free));
        return free;
    }

    /** With the old Jacobian, a resumed run iterates to the same bits. */
    void exchange(StateExchange checkpoint) {
        setInertia(checkpoint.number("factored inertia", inertia));
        whenFresh = checkpoint.number("fresh iterations", whenFresh);
        wasted = checkpoint.number("wasted iterations", wasted);
        double[] before = jacobian.values().clone();
        checkpoint.array("factored jacobian", jacobian.values());
        if (!Arrays.equals(before, jacobian.values())) {
            release();
        }
    }

    private void setInertia(double factor) {
        inertia = factor;
        unknowns = atStart.unknownsScaledFor(factor);
    }

    private void release() {
        if (factors != null) {
            factors.releaseTo(store);
        }
        factors = null;
        if (multigrid != null) {
            multigrid.forget();
        }
    }
}
