package org.thalweg.fv.internal.simple;

import java.util.Arrays;
import org.thalweg.fv.internal.segregated.Change;

/** Follows the iterations of one time step, with the monitors (18) and (20) of Asako and Faghri. */
final class Residuals {
    /** The iterations whose largest residuals the later ones are measured by. */
    private static final int FIRST = 5;

    private static final int MOST_ITERATIONS = 300;

    /** Of the {@link Change#relative}: below the first nothing is left to gain, and below the second rounding may stop it. */
    private static final double NEGLIGIBLE = 1e-12, ROUNDING = 1e-9;

    private final double tolerance;
    private int count;
    private double firstChange;
    private double change = Double.MAX_VALUE;
    private boolean isFalling;
    private double firstMass;
    private double mass;
    private double unmet;

    Residuals(double tolerance) {
        this.tolerance = tolerance;
    }

    /** Takes the residual of continuity in each cell, and the part of it that no correction can remove. */
    void add(Change latest, double[] massResidual, double newUnmet) {
        isFalling = latest.relative() < change;
        change = latest.relative();
        mass = Arrays.stream(massResidual).map(Math::abs).sum();
        unmet = newUnmet;
        if (++count <= FIRST) {
            firstChange = Math.max(firstChange, change);
            firstMass = Math.max(firstMass, mass);
        }
    }

    boolean areSmall() {
        return change <= NEGLIGIBLE
                || (change <= ROUNDING && !isFalling && count > FIRST)
                || (change <= tolerance * firstChange && mass <= tolerance * firstMass + 2 * unmet);
    }

    boolean areExhausted() {
        return count >= MOST_ITERATIONS || !Double.isFinite(change);
    }

    int count() {
        return count;
    }

    /** The paper's R^C. */
    double ofContinuity() {
        return Change.ratio(mass, firstMass);
    }

    /** The size of the paper's S_sum, over the density. */
    double unmet() {
        return unmet;
    }
}
