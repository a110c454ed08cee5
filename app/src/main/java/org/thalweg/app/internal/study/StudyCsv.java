package org.thalweg.app.internal.study;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.thalweg.app.internal.results.Csv;
import org.thalweg.app.internal.study.plan.Trial;

/** {@code convergence.csv}. It holds all that a study knows, so it is also what a study resumes from. */
final class StudyCsv {
    static final String FILE = "convergence.csv";

    private static final String STATUS = "status", MESSAGE = "message", FINGERPRINT = "fingerprint";
    private static final String TEMPERATURE_ORDER = "temperature_order";

    /** Any other figures follow, such as the outputs of a case without an exact solution. */
    private static final List<String> COLUMNS = List.of(
            "family",
            "method",
            "level",
            Row.CELLS,
            Row.SIZE,
            "velocity_l2",
            "pressure_l2",
            "velocity_order",
            "pressure_order",
            Row.ITERATIONS,
            Row.SECONDS,
            Row.LINEAR_ITERATIONS,
            Row.DIMENSION,
            STATUS,
            MESSAGE,
            FINGERPRINT);

    /** The columns that are not a row's own figures. */
    private static final List<String> OTHERS = List.of(
            "family",
            "method",
            "level",
            "velocity_order",
            "pressure_order",
            TEMPERATURE_ORDER,
            STATUS,
            MESSAGE,
            FINGERPRINT);

    private StudyCsv() {}

    static void write(Findings findings, OutputStream out) throws IOException {
        List<String> columns = new ArrayList<>(COLUMNS);
        findings.rows()
                .flatMap(row -> row.figures().keySet().stream())
                .filter(figure -> !COLUMNS.contains(figure))
                .distinct()
                .forEach(columns::add);
        if (findings.quantities().contains(Quantity.TEMPERATURE)) {
            columns.add(TEMPERATURE_ORDER);
        }
        CSVPrinter csv = Csv.printer(out);
        csv.printRecord(columns.stream().map(Csv::guarded));
        for (Curve curve : findings.curves()) {
            for (Row row : curve.rows()) {
                Map<String, String> cells = cellsOf(row, curve);
                csv.printRecord(columns.stream().map(column -> cells.getOrDefault(column, "")));
            }
        }
        csv.flush();
    }

    private static Map<String, String> cellsOf(Row row, Curve curve) {
        Map<String, String> cells = new HashMap<>();
        row.figures().forEach((name, value) -> cells.put(name, text(value)));
        for (Quantity quantity : Quantity.values()) {
            cells.put(quantity.word() + "_order", text(curve.order(quantity, row)));
        }
        cells.put("family", Csv.guarded(curve.family()));
        cells.put("method", curve.method());
        cells.put("level", Integer.toString(row.trial().level()));
        cells.put(STATUS, row.ending().name().toLowerCase(Locale.ROOT));
        cells.put(MESSAGE, Csv.guarded(row.message().replace('\n', ' ')));
        cells.put(FINGERPRINT, row.trial().fingerprint());
        return cells;
    }

    private static String text(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
    }

    /**
     * The rows of an earlier study that were done and are among these trials.
     *
     * @throws IOException if the file is not one that a study wrote
     */
    static List<Row> read(Path file, List<Trial> trials) throws IOException {
        Map<String, Trial> wanted =
                trials.stream().collect(Collectors.toMap(Trial::fingerprint, trial -> trial, (first, same) -> first));
        try (CSVParser csv = CSVParser.parse(
                file, StandardCharsets.UTF_8, Csv.FORMAT.builder().setHeader().get())) {
            List<Row> rows = new ArrayList<>();
            for (CSVRecord line : csv) {
                Trial trial = wanted.get(line.get(FINGERPRINT));
                if (trial != null && line.get(STATUS).equalsIgnoreCase(Row.Ending.DONE.name())) {
                    rows.add(new Row(
                            trial,
                            Row.Ending.DONE,
                            Csv.unguarded(line.get(MESSAGE)),
                            figuresOf(line, csv.getHeaderNames())));
                }
            }
            return rows;
        } catch (IllegalArgumentException | UncheckedIOException damaged) {
            throw new IOException("it is not as a study wrote it", damaged);
        }
    }

    private static Map<String, Double> figuresOf(CSVRecord line, List<String> columns) {
        Map<String, Double> figures = new LinkedHashMap<>();
        for (String column : columns) {
            if (!OTHERS.contains(column) && !line.get(column).isEmpty()) {
                figures.put(Csv.unguarded(column), Double.valueOf(line.get(column)));
            }
        }
        return figures;
    }
}
