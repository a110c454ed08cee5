package org.thalweg.app.internal.input;

import java.util.List;
import org.thalweg.app.internal.BadInputException;

/**
 * Where a value was given.
 *
 * @param place {@code file:line:column}, or the {@code --set} argument
 * @param line for putting messages in order; the largest for an {@link Assignment}
 * @param key the dotted path; empty for the file as a whole
 */
public record Origin(String place, int line, String key) {
    private static final int OVERRIDE = Integer.MAX_VALUE;

    static Origin ofOverride(String place, List<String> path) {
        return new Origin(place, OVERRIDE, TomlText.path(path));
    }

    /** Whether the value comes from {@code --set} or from a sweep. */
    public boolean isOverride() {
        return line == OVERRIDE;
    }

    /** Takes the cause and what to try, as sentences. */
    public String describe(String mistake) {
        return place + ": " + (key.isEmpty() ? "" : key + ": ") + mistake;
    }

    public BadInputException refusal(String mistake) {
        return new BadInputException(describe(mistake));
    }
}
