package org.thalweg.optimization.internal.step;

/** A positive definite model of what a move of the wall costs. Arrays have an entry for each movable vertex. */
interface StepModel {
    /** The advance that minimises the model plus a linear term with this derivative. */
    double[] descent(double[] derivative);

    /** The advance if no demand is active. */
    double[] unconstrained();

    /** Brings an advance within the trust region. */
    void confine(double[] advance);

    /** Whether the model still holds after the Lagrangian's derivative has changed by so much. */
    boolean holdsAfter(double[] change);
}
