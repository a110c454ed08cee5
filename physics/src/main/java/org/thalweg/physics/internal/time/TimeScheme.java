package org.thalweg.physics.internal.time;

/** How an implicit method approximates the time derivative. */
public enum TimeScheme {
    /** Backward differences over two steps, of any sizes: second order. */
    BDF2,
    /** Backward Euler: first order. */
    EULER
}
