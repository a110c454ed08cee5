package org.thalweg.fem.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.direct.FactorStore;
import org.thalweg.linalg.internal.direct.SparseLu;
import org.thalweg.linalg.internal.direct.SymbolicAnalysis;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.physics.internal.time.StateExchange;

/**
 * The LU factors of an earlier step's Jacobian. They are kept until the iterations that their age has cost would have paid
 * for new ones. Costs are counted, not timed, so runs repeat exactly.
 */
final class StepFactors {
    /** Factors do not serve a step that is this many times longer or shorter. */
    private static final double UNLIKE = 2.5;

    /** An iteration takes as long as this many operations of a factorisation, for each entry of the factors. */
    private static final double OPERATIONS_PER_ENTRY = 8;

    /** In iterations: assembling, scaling and copying the matrix. */
    private static final double OVERHEAD = 15;

    /** One to move, and one to see that this was enough. */
    private static final int FEWEST_ITERATIONS = 2;

    private final Workers workers;
    private final Timings timings;
    private final BlockMatrix jacobian;
    private final SymbolicAnalysis analysis;
    private final FactorStore store = new FactorStore();
    private final double price;
    private @Nullable SparseLu factors;

    /** The Jacobian's factor of inertia; zero while there is none. */
    private double inertia;

    /** The iterations of the first step on these factors; zero before it has ended. */
    private double whenFresh;

    private double wasted;

    StepFactors(FlowEquations equations, Workers workers, Timings timings) {
        this.workers = workers;
        this.timings = timings;
        int blockSize = equations.mesh().dim() + 1;
        analysis = timings.measure(
                "factorisation", () -> SymbolicAnalysis.of(equations.seams().pattern(), blockSize));
        analysis.requireRoom(blockSize);
        jacobian = equations.newMatrix();
        price = OVERHEAD + analysis.operations(blockSize) / (OPERATIONS_PER_ENTRY * analysis.factorEntries(blockSize));
    }

    boolean serve(FlowEquations step) {
        double wanted = step.cellTerms().inertia().factor();
        return wasted < price && wanted < UNLIKE * inertia && inertia < UNLIKE * wanted;
    }

    void renew(FlowEquations step, double[] state) {
        discard();
        timings.run("assembly", () -> {
            step.cellTerms().fillJacobian(step.medium(), state, jacobian);
            step.applyBoundaryConditions(step.medium(), state, jacobian);
        });
        inertia = step.cellTerms().inertia().factor();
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
     * Applies the inverse of the Jacobian.
     *
     * @throws org.thalweg.linalg.internal.SingularMatrixException if there is none
     */
    double[] solve(double[] rightSide) {
        if (factors == null) {
            factors = timings.measure("factorisation", () -> SparseLu.factor(jacobian, analysis, store, workers));
        }
        SparseLu lu = factors;
        double[] solution = new double[rightSide.length];
        timings.run("linear solves", () -> lu.apply(rightSide, solution));
        return solution;
    }

    /** With the old Jacobian, a resumed run iterates to the same bits. */
    void exchange(StateExchange checkpoint) {
        inertia = checkpoint.number("factored inertia", inertia);
        whenFresh = checkpoint.number("fresh iterations", whenFresh);
        wasted = checkpoint.number("wasted iterations", wasted);
        double[] before = jacobian.values().clone();
        checkpoint.array("factored jacobian", jacobian.values());
        if (!Arrays.equals(before, jacobian.values())) {
            release();
        }
    }

    private void release() {
        if (factors != null) {
            factors.releaseTo(store);
        }
        factors = null;
    }
}
