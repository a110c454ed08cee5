package org.thalweg.linalg.internal.krylov;

/**
 * When a Krylov method stops: at {@code |b - A x| <= relative * |b|} in the Euclidean norm, or after {@code
 * maxIterations} steps, each with one application of the preconditioner.
 */
public record Tolerance(double relative, int maxIterations) {
    public Tolerance {
        if (!(relative >= 0) || maxIterations < 0) {
            throw new IllegalArgumentException(
                    "a tolerance and an iteration limit cannot be negative: " + relative + ", " + maxIterations);
        }
    }
}
