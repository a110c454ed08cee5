package org.thalweg.fv.internal.coupled;

import java.util.Optional;
import org.thalweg.fv.internal.operator.Operators;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.direct.DirectSolver;
import org.thalweg.linalg.internal.direct.FactorsTooLargeException;

/**
 * Factorises where that is cheap, and iterates elsewhere. If the first choice fails and the other can be afforded, that one
 * serves from then on. Costs are counted, not timed, so runs repeat exactly.
 */
public final class AutomaticCoupledSolver implements CoupledSolver {
    private static final Cost CHEAP = new Cost(1e11, 1.5e9);
    private static final Cost AFFORDABLE = new Cost(1e13, 3e10);
    /** Factors hold at least this much for each unknown, which rules out the largest systems without an analysis. */
    private static final double LEAST_BYTES = 1500;

    private final CoupledSystem system;
    private final Timings timings;
    private CoupledSolver current;
    private boolean switched;
    private long earlierIterations;

    private record Cost(double operations, double bytes) {}

    public AutomaticCoupledSolver(CoupledSystem system, Timings timings) {
        this.system = system;
        this.timings = timings;
        current = factorsWithin(CHEAP) ? new DirectCoupledSolver(timings) : new IterativeCoupledSolver(system, timings);
    }

    /**
     * Scales up the cost for one unknown in each cell, coupled across the faces, which is quick to find. On most meshes the
     * Jacobian with convection comes within a factor of three of this.
     */
    private boolean factorsWithin(Cost limit) {
        if (LEAST_BYTES * system.size() > limit.bytes()) {
            return false;
        }
        Operators operators = system.flow().operators();
        DirectSolver cells = timings.measure(
                "factorisation",
                () -> DirectSolver.analyse(operators.divergence().times(operators.gradient())));
        double perCell = (double) system.size() / system.flow().grid().cellCount();
        return 2 * perCell * perCell * perCell * cells.operations() <= limit.operations()
                && perCell * perCell * cells.bytes() <= limit.bytes();
    }

    @Override
    public Optional<double[]> solve(Linearisation jacobian, double[] rightSide, double tolerance) {
        try {
            Optional<double[]> solution = current.solve(jacobian, rightSide, tolerance);
            if (solution.isPresent()
                    || switched
                    || current instanceof DirectCoupledSolver
                    || !factorsWithin(AFFORDABLE)) {
                return solution;
            }
            switchTo(new DirectCoupledSolver(timings));
        } catch (FactorsTooLargeException tooLarge) {
            switchTo(new IterativeCoupledSolver(system, timings));
        }
        return solve(jacobian, rightSide, tolerance);
    }

    @Override
    public Optional<LinearOperator> inverse(Linearisation jacobian) {
        try {
            return current.inverse(jacobian);
        } catch (FactorsTooLargeException tooLarge) {
            switchTo(new IterativeCoupledSolver(system, timings));
            return current.inverse(jacobian);
        }
    }

    private void switchTo(CoupledSolver other) {
        earlierIterations += current.iterations();
        current = other;
        switched = true;
    }

    @Override
    public void discardSetUp() {
        current.discardSetUp();
    }

    @Override
    public long iterations() {
        return earlierIterations + current.iterations();
    }
}
