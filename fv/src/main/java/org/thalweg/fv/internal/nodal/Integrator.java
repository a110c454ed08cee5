package org.thalweg.fv.internal.nodal;

import org.thalweg.physics.internal.time.StateExchange;

/** Takes the state of a {@link NodalFlow} through one step. */
interface Integrator {
    /** By the scheme's published rule. */
    double suggestedStep();

    double stableStep();

    /** The step must have been begun. */
    void advance(double from, double to);

    /** Fills in or removes what the scheme leaves undetermined in a copy of the pressure. */
    default void complete(double[] pressure) {}

    void exchange(StateExchange checkpoint);
}
