package org.thalweg.physics.internal.steady;

import java.util.Optional;
import org.thalweg.physics.internal.FlowProblem;

/** Discrete steady equations as {@link Newton} needs them. Residuals are scaled so that their Euclidean norm is fair. */
public interface SteadyEquations {
    FlowProblem problem();

    /** The size of the mesh, for messages. */
    int nodes();

    /** Fluid at rest between the given boundary values. */
    double[] stateAtRest();

    double[] residual(double[] state);

    /** The norm of a state, in the units of the residual. */
    double sizeOf(double[] state);

    /** The change from rest to creeping flow; empty if the equations are singular. */
    Optional<double[]> creepingStep(double[] rest, double linearTolerance);

    /** The Newton step of an implicit Euler step of length {@code 1 / rate}; empty if none is found. */
    Optional<double[]> step(double[] state, double[] residual, double rate, double linearTolerance);

    /** What a change of the state over the time {@code 1 / rate} adds to the residual. */
    double[] inertia(double[] change, double rate);

    /** How often the fastest fluid would cross the domain in unit time, diffusion included. */
    double passageRate(double[] state);

    /** Announces that the next Jacobian is unlike the last. */
    void discardFactors();

    /** Those of the problem {@linkplain FlowProblem#withoutExtrapolation without extrapolation}, on the same states. */
    default Optional<SteadyEquations> withoutExtrapolation() {
        return Optional.empty();
    }
}
