package org.thalweg.physics.internal;

/** A computation that ran and failed. The message tells the user what happened and what to try. */
public final class SolveFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SolveFailedException(String message) {
        super(message);
    }

    /** The same failure, said of a step in time. */
    public SolveFailedException between(double from, double to) {
        return new SolveFailedException("between t = " + (float) from + " and " + (float) to + ", " + getMessage());
    }
}
