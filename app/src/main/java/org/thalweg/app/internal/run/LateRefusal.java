package org.thalweg.app.internal.run;

/** Bad input that shows only in the middle of a run, whose results so far are to be written all the same. */
final class LateRefusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    LateRefusal(String message) {
        super(message);
    }
}
