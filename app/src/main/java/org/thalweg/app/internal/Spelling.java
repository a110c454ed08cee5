package org.thalweg.app.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Suggestions for a word that is not known. */
public final class Spelling {
    /** Comparing takes the square of the length. */
    private static final int LONGEST_WORD = 100;

    private Spelling() {}

    /** "Did you mean 'x'?" if one of the known words is close, and otherwise a list of them after {@code lead}. */
    public static String suggest(String word, Collection<String> known, String lead) {
        return closest(word, known)
                .map(match -> "Did you mean '" + match + "'?")
                .orElseGet(() -> lead + " " + (known.isEmpty() ? "none" : String.join(", ", known)) + ".");
    }

    /** The known word that a slip of the hand would turn into this one, if there is one. */
    public static Optional<String> closest(String word, Collection<String> known) {
        String typed = word.toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(candidate -> Math.max(typed.length(), candidate.length()) <= LONGEST_WORD)
                .filter(candidate -> distance(typed, candidate) <= Math.max(typed.length(), candidate.length()) / 3)
                .min(Comparator.comparingInt(candidate -> distance(typed, candidate)));
    }

    /** Edits, counting a swap of neighbours as one (the optimal string alignment distance). */
    private static int distance(String a, String candidate) {
        String b = candidate.toLowerCase(Locale.ROOT);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                edits[i][j] = Math.min(edits[i - 1][j - 1] + change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
