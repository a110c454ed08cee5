package org.thalweg.physics.internal;

import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Vectors;

/** A method's equations for the temperature in one flow at one time, which are linear. The unknowns are excesses over a datum. */
public interface HeatBalance {
    /** Puts in those temperatures that are given. */
    default void impose(double[] excess) {}

    /** What each unknown loses and stores, less what it generates: a power. Zero for one that is given. */
    double[] imbalance(double[] excess);

    /** Positive: about the derivative of each imbalance with respect to its own unknown. */
    double[] diagonal();

    /** From imbalances to the change that causes them, to within this part of them. */
    LinearOperator inverse(double tolerance);

    /** Later steps do not change it. */
    HeatSolution solution(double[] excess);

    /** Reduces the imbalances of a guess to this part, in a new array. */
    default double[] solve(double[] guess, double tolerance) {
        double[] excess = guess.clone(), change = new double[guess.length];
        impose(excess);
        inverse(tolerance).apply(imbalance(excess), change);
        Vectors.addScaled(-1, change, excess);
        return excess;
    }
}
