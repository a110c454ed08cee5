package org.thalweg.app.internal.results;

import java.util.Locale;

/** How a run ended. */
public enum Status {
    CONVERGED,
    /** A transient run reached its end time. */
    FINISHED,
    /** It reached its limit of iterations, or was interrupted. */
    STOPPED,
    FAILED;

    /** Whether the run did all that it was asked to. */
    public boolean isComplete() {
        return this == CONVERGED || this == FINISHED;
    }

    /** As {@code summary.json} has it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
