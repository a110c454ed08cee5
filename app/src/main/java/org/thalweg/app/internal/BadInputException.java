package org.thalweg.app.internal;

/** Input that cannot be used. The message tells the user what, where and what to try; the command exits with 2. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }

    /** Keeps what lies behind the refusal, whose type may matter. */
    public final BadInputException causedBy(Throwable cause) {
        initCause(cause);
        return this;
    }
}
