package org.thalweg.app.internal.input;

import java.util.List;
import java.util.regex.Pattern;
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
    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    static Origin ofOverride(String place, List<String> path) {
        return new Origin(place, OVERRIDE, TomlText.path(path));
    }

    /** Whether the value comes from {@code --set} or from a sweep. */
    public boolean isOverride() {
        return line == OVERRIDE;
    }

    /** Takes the cause and what to try, as sentences. */
    public String describe(String mistake) {
        return place + ": " + (key.isEmpty() ? "" : withLetters(key) + ": ") + mistake;
    }

    /** A key is kept as TOML in ASCII, and shown as it was typed. */
    private static String withLetters(String key) {
        return ESCAPE.matcher(key).replaceAll(escape -> {
            int code = Integer.parseInt(escape.group(1), 16);
            return Character.isLetter(code) ? Character.toString(code) : "$0";
        });
    }

    public BadInputException refusal(String mistake) {
        return new BadInputException(describe(mistake));
    }
}
