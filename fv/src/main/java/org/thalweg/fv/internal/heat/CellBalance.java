package org.thalweg.fv.internal.heat;

import java.util.Arrays;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.physics.internal.HeatBalance;
import org.thalweg.physics.internal.HeatInverse;
import org.thalweg.physics.internal.HeatSolution;

/** A {@link HeatSystem} in one flow, with {@code dT/dt = rate * (T - origin)}. It shares its arguments. */
public final class CellBalance implements HeatBalance {
    private final HeatSystem system;
    private final double[] carrier;
    private final HeatDrive drive;
    private final double rate;
    private final double[] origin;
    private final boolean isOneOfMany;

    private CellBalance(
            HeatSystem system, double[] carrier, HeatDrive drive, double rate, double[] origin, boolean isOneOfMany) {
        this.system = system;
        this.carrier = carrier;
        this.drive = drive;
        this.rate = rate;
        this.origin = origin;
        this.isOneOfMany = isOneOfMany;
    }

    /** For a steady temperature, or a long step towards it. */
    public static CellBalance steady(
            HeatSystem system, double[] carrier, HeatDrive drive, double rate, double[] origin) {
        return new CellBalance(system, carrier, drive, rate, origin, false);
    }

    /** For one of many steps in time. */
    public static CellBalance ofStep(
            HeatSystem system, double[] carrier, HeatDrive drive, double rate, double[] origin) {
        return new CellBalance(system, carrier, drive, rate, origin, true);
    }

    @Override
    public double[] imbalance(double[] excess) {
        double[] imbalance = new double[excess.length];
        system.fillLosses(excess, carrier, drive, imbalance);
        for (int at = 0; at < excess.length; at++) {
            imbalance[at] += system.capacities()[at] * rate * (excess[at] - origin[at]);
        }
        return imbalance;
    }

    @Override
    public double[] diagonal() {
        double[] diagonal = new double[system.size()];
        Arrays.setAll(diagonal, at -> system.stiffness(at, carrier) + rate * system.capacities()[at]);
        return diagonal;
    }

    @Override
    public LinearOperator inverse(double tolerance) {
        SparseMatrix matrix = system.matrix(carrier, rate);
        return isOneOfMany
                ? HeatInverse.ofStep(matrix, tolerance)
                : HeatInverse.steady(matrix, system.part().whole().dim(), tolerance);
    }

    @Override
    public HeatSolution solution(double[] excess) {
        double[] change = new double[excess.length];
        Arrays.setAll(change, at -> rate * (excess[at] - origin[at]));
        return system.solution(excess, change, carrier, drive);
    }
}
