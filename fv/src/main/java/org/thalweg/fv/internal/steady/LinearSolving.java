package org.thalweg.fv.internal.steady;

/** How the coupled linear systems are solved. */
public enum LinearSolving {
    /** Directly where that is cheap, judged by the size of the mesh. */
    AUTO,
    DIRECT,
    ITERATIVE
}
