package org.thalweg.fv.internal.explicit;

/** Takes the unknowns of {@link Givens#state()} through one step. */
interface Integrator {
    /** The right sides of the equations. */
    @FunctionalInterface
    interface Rates {
        /** Takes all {@link Block}s, and overwrites the rates of the unknowns. */
        void fill(double[][] state, double[][] out);
    }

    /** The step must have been begun. */
    void advance(double from, double to);
}
