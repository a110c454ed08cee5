package org.thalweg.app.internal.input;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tomlj.Toml;

/** Keys and values as they are written in TOML. */
public final class TomlText {
    private static final int LONGEST_QUOTE = 160;
    private static final Pattern BARE_KEY = Pattern.compile("[\\w-]+");

    private static final Pattern TEXT_OR_NUMBER = Pattern.compile(
            "\"(?:[^\"\\\\]++|\\\\.)*+\"|(?<![\\w.-])(-?\\d++(?:\\.\\d++)?+(?:E-?\\d++)?+)(?![\\w-]| =)");

    private TomlText() {}

    /**
     * Takes what {@link #value} wrote, and gives a text in which equal numbers are spelt alike. They are spelt in
     * hexadecimal, since the decimal digits of a double differ between versions of Java.
     */
    public static String canonical(String written) {
        return TEXT_OR_NUMBER
                .matcher(written)
                .replaceAll(found ->
                        found.group(1) == null ? "$0" : Double.toHexString(Double.parseDouble(found.group(1)) + 0.0));
    }

    /** As much of a text as a message can bear. */
    public static String shortened(String text) {
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    }

    public static String key(String name) {
        return BARE_KEY.matcher(name).matches() ? name : value(name);
    }

    public static String path(List<String> names) {
        return names.stream().map(TomlText::key).collect(Collectors.joining("."));
    }

    public static String value(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(TomlText::value).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof String || value instanceof Path) {
            return "\"" + Toml.tomlEscape(value.toString()) + "\"";
        }
        if (value instanceof Table table) {
            return table.entries().entrySet().stream()
                    .map(entry ->
                            key(entry.getKey()) + " = " + value(entry.getValue().value()))
                    .collect(Collectors.joining(", ", "{ ", " }"));
        }
        return value.toString();
    }
}
