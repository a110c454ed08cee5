package org.thalweg.app.internal.run;

import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.results.Status;

/** How a computation ended, and why. */
record Ending(Status status, String message) {
    /** With the advice that holds for this case whatever the method. */
    String messageFor(Case given) {
        if (status != Status.FAILED
                || given.boundaries().stream().noneMatch(side -> side.boundary().extrapolates())) {
            return message;
        }
        return message + (message.endsWith(".") ? "" : ".")
                + " A zero-gradient or lagged outlet can fail where much fluid"
                + " re-enters, or close to an inlet; try condition = \"do-nothing\", or a longer domain.";
    }
}
