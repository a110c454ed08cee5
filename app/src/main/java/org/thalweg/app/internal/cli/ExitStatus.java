package org.thalweg.app.internal.cli;

import java.io.PrintWriter;
import org.thalweg.app.internal.results.Outcome;

/** What the process tells its caller. */
final class ExitStatus {
    static final int DONE = 0;

    /** It ran, but failed, did not converge or missed an expectation. */
    static final int FAILED = 1;

    static final int BAD_INPUT = 2;

    private ExitStatus() {}

    /** Prints the warnings that are due after a run, and its message unless it came to a good end. */
    static int of(Outcome outcome, Warnings warnings, PrintWriter err) {
        warnings.dueAfter(outcome).forEach(text -> err.println("warning: " + text));
        if (outcome.status().isComplete()) {
            return DONE;
        }
        err.println("error: " + outcome.message());
        return FAILED;
    }
}
