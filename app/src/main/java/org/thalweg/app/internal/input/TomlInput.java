package org.thalweg.app.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.thalweg.app.internal.BadInputException;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Parses TOML: a file, or a key or a value that was typed elsewhere. */
public final class TomlInput {
    private static final TomlParseOptions OPTIONS =
            TomlParseOptions.sourceless().withMaxNestingDepth(Limits.NESTING);
    private static final Pattern KEY_OF_LINE = Pattern.compile("[^=\\[#]++=");
    private static final Pattern LINE_NUMBER = Pattern.compile("(?<=\\bline )[1-9]\\d{0,6}(?=, column)");
    /** No key accepts a time of day. */
    private static final String UNREADABLE = " 00:00:00";

    /** Far more errors than come from cutting a text short. */
    private static final int FLOOD = 10 * Limits.NESTING;

    private static final Comparator<TomlParseError> IN_ORDER = Comparator.<TomlParseError>comparingInt(
                    error -> error.position().line())
            .thenComparingInt(error -> error.position().column());

    private final Path file;
    private final TomlLines source;
    private final List<String> lines;

    private TomlInput(Path file, String text) {
        this.file = file;
        this.source = TomlLines.of(Retyping.of(text));
        this.lines = source.kept();
    }

    /**
     * Opens the text of a file for reading. Values that are not TOML count among its mistakes, so that the others are
     * found along with them.
     *
     * @param overrides each {@code key.path=value}
     * @throws BadInputException if the file is too far from TOML for that
     */
    public static Section open(Path file, String text, List<String> overrides) {
        var mistakes = new Mistakes();
        return parse(file, text, TomlBudget.ofThisHeap(), mistakes)
                .open(Assignment.ofArguments(overrides, mistakes), mistakes);
    }

    /** Throws a {@link BadInputException} if the text is not TOML. */
    public static Document parse(Path file, String text) {
        var mistakes = new Mistakes();
        Document document = parse(file, text, TomlBudget.ofThisHeap(), mistakes);
        mistakes.throwIfAny();
        return document;
    }

    static Document parse(Path file, String typed, TomlBudget budget, Mistakes mistakes) {
        var start = new Origin(file + ":1:1", 1, "");
        if (budget.isExceededBy(typed)) {
            throw start.refusal("the file has more than " + budget.characters() + " characters or " + budget.words()
                    + " words and signs, which is the limit with this much memory. Put a long outline in a mesh file"
                    + " and many runs in a CSV file, or raise -Xmx in JAVA_OPTS.");
        }
        var input = new TomlInput(file, typed);
        List<TomlParseError> flood = input.floodOfErrors(budget);
        if (!flood.isEmpty()) {
            input.withoutWrongValues(flood, mistakes);
            mistakes.throwIfAny();
        }
        TomlParseResult parsed = Toml.parse(input.source.text(), OPTIONS);
        if (parsed.hasErrors()) {
            String mended = input.withoutWrongValues(parsed.errors(), mistakes);
            // With so many errors, there is no room to show more.
            parsed = parsed.errors().size() > Mistakes.MOST_SHOWN ? parsed : Toml.parse(mended, OPTIONS);
            if (parsed.hasErrors()) {
                mistakes.throwIfAny();
            }
        }
        Table root = input.convert(parsed, List.of(), false);
        return new Document(root.inLowerCase(List.of(), mistakes::add), start);
    }

    /** The first of the errors, if there are so many that those of the whole text could fill the heap. Otherwise none. */
    private List<TomlParseError> floodOfErrors(TomlBudget budget) {
        String text = source.text();
        for (int end : budget.stagesOf(text)) {
            List<TomlParseError> errors =
                    Toml.parse(text.substring(0, end), OPTIONS).errors();
            if (errors.size() > FLOOD) {
                // The last ones come from the cut.
                return errors.stream().sorted(IN_ORDER).limit(FLOOD / 2).toList();
            }
        }
        return List.of();
    }

    /** Reports the first error of each line. A line that has no key stays wrong. */
    private String withoutWrongValues(List<TomlParseError> errors, Mistakes mistakes) {
        Map<Integer, TomlParseError> byLine = new TreeMap<>();
        errors.forEach(error -> byLine.putIfAbsent(error.position().line(), error));
        List<String> mended = new ArrayList<>(lines);
        byLine.forEach((line, error) -> {
            String wrong = line <= lines.size() ? lines.get(line - 1) : "";
            String cause = LINE_NUMBER
                    .matcher(String.valueOf(error.getMessage()))
                    .replaceAll(number -> "" + source.numberInFile(Integer.parseInt(number.group())));
            Matcher key = KEY_OF_LINE.matcher(wrong);
            boolean hasKey = key.lookingAt();
            if (hasKey) {
                mended.set(line - 1, key.group() + UNREADABLE);
            }
            // Once the parser has lost its way in a list, it takes each further line for a wrong heading.
            if (hasKey || !byLine.containsKey(line - 1)) {
                mistakes.addForWholeLine(
                        at(error.position(), List.of()),
                        SyntaxAdvice.on(cause, wrong, error.position().column()));
            }
        });
        return String.join("\n", mended);
    }

    /** The names in a dotted key. Throws a {@link BadInputException} if it is none. */
    public static List<String> parseKey(String text) {
        try {
            return keyOf(Toml.parseDottedKey(Retyping.of(text).strip()));
        } catch (IllegalArgumentException notAKey) {
            throw new BadInputException("that is not a key. Join names with dots, and quote any that has spaces.");
        }
    }

    /** The same for a key that is already split. */
    public static List<String> keyOf(List<String> names) {
        if (names.size() > Limits.NESTING) {
            throw new BadInputException("a key has at most " + Limits.NESTING + " names. Look for stray dots.");
        }
        return LetterCase.fold(names);
    }

    /** Takes text that is not empty. It needs no quotes here, since the shell would take them away. */
    public static Object parseValue(String text) {
        var budget = TomlBudget.ofThisHeap();
        if (budget.isExceededBy(text)) {
            throw new BadInputException("the value is longer than a whole case may be. Shorten it.");
        }
        var input = new TomlInput(Path.of(""), "value = " + text);
        if (input.floodOfErrors(budget).isEmpty()) {
            TomlParseResult parsed = Toml.parse(input.source.text(), OPTIONS);
            if (!parsed.hasErrors() && parsed.size() == 1) {
                return input.plain(Objects.requireNonNull(parsed.get("value")), List.of(), false);
            }
        }
        if ("[{\"'".indexOf(text.charAt(0)) >= 0) {
            throw new BadInputException("the value is not TOML. Close every bracket, write decimals as in 0.5, put"
                    + " formulas in a list in double quotes, and put the whole argument in single quotes.");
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
                inner.add(LetterCase.spelling(path, key, entry.getValue() instanceof TomlTable));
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
        int line = source.numberInFile(position.line());
        return new Origin(file + ":" + line + ":" + position.column(), line, TomlText.path(path));
    }
}
