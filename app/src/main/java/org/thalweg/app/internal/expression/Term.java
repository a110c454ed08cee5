package org.thalweg.app.internal.expression;

/** One step of a formula in an {@link Algebra}. */
sealed interface Term {
    record Constant(double value) implements Term {}

    record Variable(int index) implements Term {}

    /** The arguments are the numbers of earlier terms. An operation of one argument has zero as its second. */
    record Call(Operation operation, int first, int second) implements Term {}
}
