package org.thalweg.app.internal.input;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Mends what is not TOML but has only one meaning: special spaces and dashes, {@code True}, and Windows paths in double
 * quotes. Valid TOML stays as it is, and every character keeps its place, so that messages point at the user's text.
 */
final class Retyping {
    private static final Pattern TOKEN = Pattern.compile(String.join(
            "|",
            "#[^\\n]*+",
            "\"\"\"(?:[^\"\\\\]++|\\\\[\\s\\S]|\"(?!\"\"))*+\"{0,5}",
            "'''(?:[^']++|'(?!''))*+'{0,5}",
            "'[^'\\n]*+'?",
            "(?<quoted>\"(?:[^\"\\\\\\n]++|\\\\[^\\n])*+\"?)",
            "(?<space>[\\h\\u200B\\uFEFF&&[^ \\t]])",
            "(?<dash>[\\u2010-\\u2013\\u2212])",
            "(?<truth>(?<![\\w.-])(?i:true|false)(?=\\h*+(?:[,}#\\n]|\\z)))"));
    private static final Pattern VALID_ESCAPES =
            Pattern.compile("(?:[^\\\\]++|\\\\(?:[btnfre\"\\\\]|x\\p{XDigit}{2}|u\\p{XDigit}{4}|U00\\p{XDigit}{6}))*+");

    private Retyping() {}

    static String of(String text) {
        var mended = new StringBuilder(text);
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            String meant = meaningOf(token);
            for (int at = 0; at < meant.length(); at++) {
                mended.setCharAt(token.start() + at, meant.charAt(at));
            }
        }
        return mended.toString();
    }

    private static String meaningOf(Matcher token) {
        String typed = token.group();
        if (token.start("space") >= 0) {
            return " ";
        }
        if (token.start("dash") >= 0) {
            return "-";
        }
        if (token.start("truth") >= 0) {
            return typed.toLowerCase(Locale.ROOT);
        }
        // Within single quotes, a backslash is itself.
        boolean isPath = token.start("quoted") >= 0
                && typed.endsWith("\"")
                && !typed.contains("'")
                && !VALID_ESCAPES.matcher(typed).matches();
        return isPath ? "'" + typed.substring(1, typed.length() - 1) + "'" : typed;
    }
}
