package org.thalweg.app.internal.input;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** In a list, a decimal comma is valid TOML: it turns one number into two whole ones. */
public final class DecimalComma {
    public static final String ADVICE = "If a comma marks decimals, write a point instead: 0.5, not 0,5.";

    private static final Pattern TIGHT = Pattern.compile("\\d,\\d"), SPACED = Pattern.compile("\\d,\\s++[-+]?\\d");

    /** No number has two decimal commas. */
    private static final Pattern TWO_TIGHT = Pattern.compile("\\d,\\d++,\\d");

    private DecimalComma() {}

    /** Whether a list that has too many values could have them for this reason. */
    public static boolean couldExplain(Object given) {
        return given instanceof List<?> items
                && IntStream.range(1, items.size())
                        .anyMatch(index -> items.get(index - 1) instanceof Long
                                && items.get(index) instanceof Number decimals
                                && decimals.doubleValue() > 0
                                && (decimals instanceof Long || decimals.doubleValue() < 1e-2));
    }

    /** Whether a list in these lines is typed as {@code [0,5, 1,5]} is, with commas of two kinds. */
    public static boolean showsIn(String typed) {
        return Stream.of(typed.split("[\\[\\]]"))
                .anyMatch(list -> TIGHT.matcher(list).find()
                        && SPACED.matcher(list).find()
                        && !TWO_TIGHT.matcher(list).find());
    }
}
