package org.thalweg.app.internal.casefile.method;

import java.util.List;

/** What a case asks of its method alone. */
public interface MethodOptions {
    /** Sentences on what a run with these options does not use as it was given. */
    default List<String> notes() {
        return List.of();
    }

    /** Of a method that has nothing to choose. */
    record None() implements MethodOptions {}
}
