package org.thalweg.app.internal.input;

import org.thalweg.app.internal.BadInputException;

/**
 * Where a value was given.
 *
 * @param place {@code file:line:column}, or the {@code --set} argument
 * @param line for putting messages in order; {@link #COMMAND_LINE} for an argument
 * @param key the dotted path; empty for the file as a whole
 */
public record Origin(String place, int line, String key) {
    static final int COMMAND_LINE = Integer.MAX_VALUE;

    /** Whether the value comes from {@code --set}. */
    public boolean isOverride() {
        return line == COMMAND_LINE;
    }

    /** Takes the cause and what to try, as sentences. */
    public String describe(String mistake) {
        return place + ": " + (key.isEmpty() ? "" : key + ": ") + mistake;
    }

    public BadInputException refusal(String mistake) {
        return new BadInputException(describe(mistake));
    }
}
