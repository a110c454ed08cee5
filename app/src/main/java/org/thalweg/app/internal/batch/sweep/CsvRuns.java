package org.thalweg.app.internal.batch.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.input.Assignment;
import org.thalweg.app.internal.input.Limits;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.app.internal.input.Origin;
import org.thalweg.app.internal.input.Section;
import org.thalweg.app.internal.input.TextFiles;
import org.thalweg.app.internal.input.TomlText;

/** Reads a run from each row of a CSV file, however a spreadsheet saved it. */
final class CsvRuns {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"\n])\"?[,;\t ]*(?=\n)");
    private static final Pattern EDGE_SPACE = Pattern.compile("^[\\h\\s\u200B]++|(?<![\\h\\s\u200B])[\\h\\s\u200B]++$");
    private static final Pattern KEY = Pattern.compile("\\w+(\\..+)?");
    private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand )?(?:totals?|sum):?");
    private static final List<String> NAME = List.of("name");
    /** As many as a spreadsheet has. */
    private static final int MOST_COLUMNS = 16_384;

    private static final int MOST_CELLS = 1_000_000;

    private record Row(int line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    private final Path file;
    private final Mistakes mistakes;

    private CsvRuns(Path file, Mistakes mistakes) {
        this.file = file;
        this.mistakes = mistakes;
    }

    /** Leaves out what it reports as a mistake. */
    static List<Variant> read(Path file, Mistakes mistakes) {
        return read(file, TextFiles.read(file), mistakes);
    }

    static List<Variant> read(Path file, String text, Mistakes mistakes) {
        return new CsvRuns(file, mistakes).variants(text);
    }

    private List<Variant> variants(String text) {
        Matcher declared = SEPARATOR_LINE.matcher(text);
        boolean isDeclared = declared.lookingAt();
        Optional<Character> separator =
                isDeclared ? Optional.of(declared.group(1).charAt(0)) : separatorOf(text);
        // A single column may hold decimal commas.
        List<Row> rows = rows(text.substring(isDeclared ? declared.end() : 0), separator.orElse(';'));
        if (rows.size() < 2) {
            mistakes.add(at(1, ""), "there are no runs. Write the keys in the first row, and a run in each row below.");
            return List.of();
        }
        Row heading = rows.get(0);
        if (String.join("", heading.cells).equals(heading.cell(0))
                && !KEY.matcher(heading.cell(0)).matches()) {
            mistakes.add(at(heading.line, ""), "this looks like a title. Remove all rows above the one with the keys.");
            return List.of();
        }
        int keys = (int) heading.cells.stream().filter(cell -> !cell.isEmpty()).count();
        if (keys > Limits.ITEMS) {
            throw at(heading.line, "").refusal("the heading " + Section.tooMany(keys, Limits.ITEMS));
        }
        List<Row> body = rows.subList(1, rows.size());
        List<List<String>> paths = paths(heading);
        Row last = rows.get(rows.size() - 1);
        if (body.size() > 2 && TOTAL.matcher(last.cell(0)).matches()) {
            mistakes.add(
                    at(last.line, ""),
                    "this looks like the sum of the rows above. Remove it, or give the run another name.");
            return List.of();
        }
        var cells = new CsvCells(
                separator,
                body.stream()
                        .flatMap(row -> IntStream.range(0, paths.size())
                                .filter(column -> !paths.get(column).equals(NAME))
                                .mapToObj(row::cell)));
        return body.stream()
                .flatMap(row -> variant(row, heading, paths, cells).stream())
                .toList();
    }

    /** Found in the first row that holds more than separators. */
    private static Optional<Character> separatorOf(String text) {
        String heading = text.lines()
                .filter(line -> !line.matches("[\\h,;\"]*"))
                .findFirst()
                .orElse("")
                .replaceAll("\"[^\"]*\"", "");
        return ";,\t"
                .chars()
                .filter(mark -> heading.indexOf(mark) >= 0)
                .mapToObj(mark -> (char) mark)
                .findFirst();
    }

    /** Without the blank ones. */
    private List<Row> rows(String text, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(!Character.isWhitespace(separator))
                .get();
        List<Row> rows = new ArrayList<>();
        int line = 1, total = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                if (record.size() > MOST_COLUMNS) {
                    throw at(line, "")
                            .refusal("this row has more than " + MOST_COLUMNS
                                    + " cells, which is the limit. Check the file's line ends.");
                }
                List<String> cells = record.stream()
                        .map(cell -> EDGE_SPACE.matcher(cell).replaceAll(""))
                        .toList();
                if (!cells.stream().allMatch(String::isEmpty)) {
                    total += cells.size();
                    if (rows.size() > Sweep.MOST_RUNS || total > MOST_CELLS) {
                        throw at(line, "")
                                .refusal("there are more than " + Sweep.MOST_RUNS + " runs or " + MOST_CELLS
                                        + " cells, which is the limit. Split the file.");
                    }
                    rows.add(new Row(line, cells));
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException broken) {
            throw at(line, "")
                    .refusal("the quotes in this row do not pair up. Close each cell's, and double any within it.");
        }
        return rows;
    }

    /** For each column; empty for one that cannot be used. */
    private List<List<String>> paths(Row heading) {
        List<List<String>> paths = new ArrayList<>();
        for (String cell : heading.cells) {
            List<String> path = List.of();
            try {
                path = cell.isEmpty() ? path : cell.equalsIgnoreCase("name") ? NAME : Keys.split(cell);
            } catch (BadInputException refusal) {
                mistakes.add(at(heading.line, cell), String.valueOf(refusal.getMessage()));
            }
            if (!path.isEmpty() && paths.contains(path)) {
                mistakes.add(at(heading.line, cell), "two columns have this heading. Keep one of the two.");
                path = List.of();
            }
            paths.add(path);
        }
        return paths;
    }

    private Optional<Variant> variant(Row row, Row heading, List<List<String>> paths, CsvCells cells) {
        String place = at(row.line, "").place();
        Optional<String> name = Optional.empty();
        List<Setting> settings = new ArrayList<>();
        for (int column = 0; column < row.cells.size(); column++) {
            String cell = row.cell(column);
            if (cell.isEmpty()) {
                continue;
            }
            if (heading.cell(column).isEmpty()) {
                mistakes.add(
                        at(row.line, ""),
                        "'" + cell + "' stands in column " + (column + 1)
                                + ", which has no heading. Give it one, or put"
                                + " quotes around a value that holds the separator.");
                return Optional.empty();
            }
            List<String> path = paths.get(column);
            if (path.equals(NAME)) {
                name = Optional.of(cell);
            } else if (!path.isEmpty()) {
                try {
                    settings.add(Setting.typedIn(
                            file,
                            new Assignment(path, cells.valueOf(cell), place),
                            at(heading.line, "").place()));
                } catch (BadInputException refusal) {
                    mistakes.add(at(row.line, TomlText.path(path)), String.valueOf(refusal.getMessage()));
                }
            }
        }
        return Optional.of(new Variant(name, List.copyOf(settings), Optional.of(place)));
    }

    private Origin at(int line, String key) {
        return new Origin(file + ":" + line, line, key);
    }
}
