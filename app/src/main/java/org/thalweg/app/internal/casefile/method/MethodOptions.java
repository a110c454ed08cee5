package org.thalweg.app.internal.casefile.method;

/** What a case asks of its method alone. */
public interface MethodOptions {
    /** Of a method that has nothing to choose. */
    record None() implements MethodOptions {}
}
