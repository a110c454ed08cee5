package org.thalweg.fv.internal.steady;

/** How the coupled linear systems are solved. */
public enum LinearSolving {
    /** Directly where a count of the operations says that this is cheap. */
    AUTO,
    DIRECT,
    ITERATIVE
}
