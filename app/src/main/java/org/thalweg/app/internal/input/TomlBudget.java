package org.thalweg.app.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How much text the TOML parser may have. It keeps some hundred bytes for each word, and thousands for each error. */
record TomlBudget(long characters, long words) {
    private static final Pattern WORD = Pattern.compile("[\\w+-]++(?:\\.\\d++)?+|[^ \\t,]");

    /** The heap bears an error at every word of one such part of the budget. */
    private static final int STAGES = 10;

    static TomlBudget ofThisHeap() {
        return ofHeap(Runtime.getRuntime().maxMemory());
    }

    static TomlBudget ofHeap(long bytes) {
        long times = Math.max(1, bytes / Limits.TOML_HEAP);
        return new TomlBudget(times * Limits.TOML_CHARACTERS, times * Limits.TOML_WORDS);
    }

    boolean isExceededBy(String text) {
        return text.length() > characters
                || WORD.matcher(text).results().skip(words).findAny().isPresent();
    }

    /** The lengths of ever longer beginnings of the text, to be searched for a flood of errors. A usual file has none. */
    List<Integer> stagesOf(String text) {
        List<Integer> ends = new ArrayList<>();
        Matcher word = WORD.matcher(text);
        for (long count = 1; word.find(); count++) {
            if (count % (words / STAGES) == 0) {
                ends.add(word.start());
            }
        }
        return ends;
    }
}
