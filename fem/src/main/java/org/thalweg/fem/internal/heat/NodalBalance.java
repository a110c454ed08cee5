package org.thalweg.fem.internal.heat;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.physics.internal.HeatBalance;
import org.thalweg.physics.internal.HeatInverse;
import org.thalweg.physics.internal.HeatSolution;

/** A {@link HeatSystem} as the coupling with a flow needs it. */
public final class NodalBalance implements HeatBalance {
    private final HeatSystem system;
    private final DoubleFunction<LinearOperator> inverses;

    private NodalBalance(HeatSystem system, DoubleFunction<LinearOperator> inverses) {
        this.system = system;
        this.inverses = inverses;
    }

    /** For a steady temperature, or a long step towards it. */
    public static NodalBalance steady(HeatSystem system) {
        return new NodalBalance(system, system::inverse);
    }

    /** For one of many steps in time. */
    public static NodalBalance ofStep(HeatSystem system) {
        return new NodalBalance(system, tolerance -> HeatInverse.ofStep(system.sparseMatrix(), tolerance));
    }

    @Override
    public void impose(double[] excess) {
        system.equations.outline.impose(system.time, excess);
    }

    @Override
    public double[] imbalance(double[] excess) {
        return system.onFree(system.residual(excess));
    }

    @Override
    public double[] diagonal() {
        return Arrays.stream(system.sparseMatrix().diagonal()).map(Math::abs).toArray();
    }

    @Override
    public LinearOperator inverse(double tolerance) {
        LinearOperator inverse = inverses.apply(tolerance);
        return LinearOperator.of(
                inverse.size(),
                (imbalance, change) -> System.arraycopy(system.solve(inverse, imbalance), 0, change, 0, change.length));
    }

    @Override
    public HeatSolution solution(double[] excess) {
        return new NodalHeat(system, excess);
    }
}
