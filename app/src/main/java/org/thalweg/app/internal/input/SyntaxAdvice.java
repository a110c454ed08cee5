package org.thalweg.app.internal.input;

import java.util.List;
import java.util.regex.Pattern;

/** Says why a line is not TOML, in the terms of someone who typed it. */
final class SyntaxAdvice {
    /** The characters before and after an error that are searched for its cause. */
    private static final int REACH = 120;

    /** The first that is found decides. They see the line without its comment, and without the text in its quotes. */
    private static final List<Hint> HINTS = List.of(
            new Hint("[\u2018\u2019\u201C\u201D\u201E\u00AB]", "Use straight quotes (\"), not curly ones."),
            new Hint(
                    "=\\s*[-+]?[1-9]\\d{0,2}([,' ]\\d{3})+\\s*$",
                    "Write decimals with a point, and no mark between thousands."),
            new Hint(
                    "=\\s*[-+]?\\d+,\\d|\\d,0\\d|\\d,\\d+\\s*;",
                    "Write decimals with a point, as in 0.25, and lists as in [0.5, 1]."),
            new Hint("\\\\", "Write paths in quotes, with / instead of \\."),
            new Hint(
                    "[=\\[,\\s+-]\\.\\d|\\d\\.(?!\\d)",
                    "A number needs a digit on both sides of its point, as in 0.5."),
            new Hint("(?i)[=\\[,]\\s*[-+]?(nan|inf|infinity|\u221E)\\s*([,\\]}]|$)", "Give a finite number."),
            new Hint("\\d\\s*%", "Write a share as a fraction: 0.25 for 25 %."),
            new Hint("=\\s*[A-Za-z]", "Put text in quotes, as in type = \"inlet\"."),
            new Hint(
                    "[=\\[,]\\s*[-+]?[\\d.]++([eE][-+]?\\d++)?+\\s*[\\p{L}\u00B0]",
                    "Give the number alone, without a unit: all values are in the case's own units."),
            new Hint("=.*[\\w)]\\s*[*/^]", "Put a formula in quotes, as in \"1/6\"."),
            new Hint(
                    "^\\s*\\[.*[^\\p{ASCII}]|^\\s*\\[[^\\]]*\\w \\w",
                    "Put a name with spaces or accents in quotes, as in [boundary.\"side wall\"]."),
            new Hint("", "Lines look like [table] or key = value; close every bracket and quote."));

    private record Hint(Pattern pattern, String advice) {
        Hint(String pattern, String advice) {
            this(Pattern.compile(pattern), advice);
        }
    }

    private SyntaxAdvice() {}

    static String on(String error, String line, int column) {
        String cause = TomlText.shortened(error);
        if (cause.contains("previously defined")) {
            return cause + ". Keep one of the two.";
        }
        if (cause.contains("too deep")) {
            return cause + ". Look for brackets that are not closed.";
        }
        int at = Math.min(column, line.length());
        String code = line.substring(Math.max(0, at - REACH), Math.min(line.length(), at + REACH))
                .replaceAll("\"[^\"\\\\]*\"", "\"\"")
                .replaceFirst("#.*", "");
        return cause + ". "
                + HINTS.stream()
                        .filter(hint -> hint.pattern().matcher(code).find())
                        .findFirst()
                        .orElseThrow()
                        .advice();
    }
}
