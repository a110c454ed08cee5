package org.thalweg.app.internal.checkpoint;

import org.thalweg.app.internal.BadInputException;

/** A sound checkpoint is that of another case or of a later version. A fresh start would not meet this refusal. */
public final class CannotResumeException extends BadInputException {
    private static final long serialVersionUID = 1;

    CannotResumeException(String message) {
        super(message);
    }
}
