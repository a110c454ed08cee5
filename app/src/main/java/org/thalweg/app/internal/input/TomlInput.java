package org.thalweg.app.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.thalweg.app.internal.BadInputException;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Parses TOML: a file, or a key or a value that was typed elsewhere. */
public final class TomlInput {
    /** Advice on a line that does not parse; the first pattern found in the line decides. */
    private static final List<Hint> HINTS = List.of(
            new Hint("[\u2018\u2019\u201C\u201D\u201E]", "Use straight quotes (\"), not curly ones."),
            new Hint("[\u00A0\u200B\u2013\u2212]", "Retype the line: it holds a special space or dash."),
            new Hint("=\\s*[-+]?\\d+,\\d", "Write decimals with a point, as in 0.25, and lists in brackets."),
            new Hint("\\\\", "Write paths with / instead of \\."),
            new Hint("[^\\d]\\.\\d|\\d\\.(?!\\d)", "A number needs a digit on both sides of its point, as in 0.5."),
            new Hint("=\\s*[A-Za-z]", "Put text in quotes, as in type = \"inlet\"."),
            new Hint("=.*[\\w)]\\s*[*/^]", "Put a formula in quotes, as in \"1/6\"."),
            new Hint("=\\s*[-+.\\deE]+\\s*[A-Za-z%]", "Give the number alone, in the case's own units."),
            new Hint("", "Lines look like [table] or key = value; close every bracket and quote."));

    private record Hint(String pattern, String advice) {}

    private final Path file;
    private final List<String> lines;

    private TomlInput(Path file, String text) {
        this.file = file;
        this.lines = text.lines().toList();
    }

    /**
     * Opens the text of a file for reading.
     *
     * @param overrides each {@code key.path=value}
     * @throws BadInputException if the file or an override is not TOML
     */
    public static Section open(Path file, String text, List<String> overrides) {
        var mistakes = new Mistakes();
        return parse(file, text).open(Assignment.ofArguments(overrides, mistakes), mistakes);
    }

    /** Throws a {@link BadInputException} if the text is not TOML. */
    public static Document parse(Path file, String text) {
        var input = new TomlInput(file, text);
        var mistakes = new Mistakes();
        TomlParseResult parsed = Toml.parse(text);
        int lastLine = 0;
        for (TomlParseError error : parsed.errors()) {
            int line = error.position().line();
            if (line != lastLine) {
                String source = line <= input.lines.size() ? input.lines.get(line - 1) : "";
                mistakes.add(input.at(error.position(), List.of()), explain(error, source));
            }
            lastLine = line;
        }
        mistakes.throwIfAny();
        return new Document(input.convert(parsed, List.of(), false), new Origin(file + ":1:1", 1, ""));
    }

    private static String explain(TomlParseError error, String line) {
        String cause = String.valueOf(error.getMessage());
        if (cause.contains("previously defined")) {
            return cause + ". Keep one of the two.";
        }
        String code = line.replaceFirst("#.*", "");
        return cause + ". "
                + HINTS.stream()
                        .filter(hint ->
                                Pattern.compile(hint.pattern()).matcher(code).find())
                        .findFirst()
                        .orElseThrow()
                        .advice();
    }

    /** The names in a dotted key. Throws a {@link BadInputException} if it is none. */
    public static List<String> parseKey(String text) {
        try {
            return Toml.parseDottedKey(text.strip());
        } catch (IllegalArgumentException notAKey) {
            throw new BadInputException("that is not a key. Join names with dots, and quote any that has spaces.");
        }
    }

    /** Takes text that is not empty. It needs no quotes here, since the shell would take them away. */
    public static Object parseValue(String text) {
        TomlParseResult parsed = Toml.parse("value = " + text);
        if (!parsed.hasErrors() && parsed.size() == 1) {
            return new TomlInput(Path.of(""), "").plain(Objects.requireNonNull(parsed.get("value")), List.of(), false);
        }
        if ("[{\"'".indexOf(text.charAt(0)) >= 0) {
            throw new BadInputException("the value is not TOML. Close every bracket, put formulas in a list in double"
                    + " quotes, and put the whole argument in single quotes.");
        }
        return text;
    }

    /** Within a list, every key goes by the list's path. */
    private Table convert(TomlTable source, List<String> path, boolean inList) {
        Table table = Table.empty();
        for (var entry : source.entrySet()) {
            String key = entry.getKey();
            List<String> inner = new ArrayList<>(path);
            if (!inList) {
                inner.add(key);
            }
            Origin origin = at(Objects.requireNonNull(source.inputPositionOf(List.of(key))), inner);
            table.entries().put(key, new Located<>(plain(entry.getValue(), inner, inList), origin));
            if (entry.getValue() instanceof TomlArray array) {
                List<Origin> origins = IntStream.range(0, array.size())
                        .mapToObj(index -> at(pastComments(array.inputPositionOf(index)), inner))
                        .toList();
                table.itemOrigins().put(key, origins);
            }
        }
        return table;
    }

    private Object plain(Object value, List<String> path, boolean inList) {
        if (value instanceof TomlArray array) {
            return array.toList().stream().map(item -> plain(item, path, true)).toList();
        }
        return value instanceof TomlTable table ? convert(table, path, inList) : value;
    }

    /** The parser lets an item of a list begin with the line breaks before it. */
    private TomlPosition pastComments(TomlPosition position) {
        int column = position.column() - 1;
        for (int line = position.line(); line <= lines.size(); line++, column = 0) {
            String text = lines.get(line - 1);
            while (column < text.length() && Character.isWhitespace(text.charAt(column))) {
                column++;
            }
            boolean endsHere = column >= text.codePointCount(0, text.length()) || text.charAt(column) == '#';
            if (!endsHere) {
                return TomlPosition.positionAt(line, column + 1);
            }
        }
        return position;
    }

    private Origin at(TomlPosition position, List<String> path) {
        return new Origin(file + ":" + position.line() + ":" + position.column(), position.line(), TomlText.path(path));
    }
}
