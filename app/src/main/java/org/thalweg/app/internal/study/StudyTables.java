package org.thalweg.app.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.thalweg.app.internal.Numbers;

/** The findings as rows of text under a row of headings, for the terminal and the report alike. */
final class StudyTables {
    private static final String NONE = "-";

    private StudyTables() {}

    /** A line for every mesh and method. */
    static List<List<String>> levels(Findings findings) {
        List<String> counts = Stream.of(Row.ITERATIONS, Row.LINEAR_ITERATIONS)
                .filter(findings::has)
                .toList();
        List<String> head = new ArrayList<>(List.of("family", "method", "level", Row.CELLS, Row.SIZE));
        findings.quantities().forEach(quantity -> head.addAll(List.of(quantity.word(), "order")));
        counts.forEach(count -> head.add(count.equals(Row.ITERATIONS) ? count : "linear"));
        head.add(Row.SECONDS);
        List<List<String>> table = new ArrayList<>(List.of(head));
        for (Curve curve : findings.curves()) {
            for (Row row : curve.rows()) {
                List<String> line = new ArrayList<>(List.of(
                        curve.family(),
                        curve.method(),
                        Integer.toString(row.trial().level()),
                        text(row.get(Row.CELLS), Numbers::readable),
                        text(row.get(Row.SIZE), size -> Numbers.rounded(size, 3))));
                if (row.isDone()) {
                    for (Quantity quantity : findings.quantities()) {
                        line.add(error(row.get(quantity.error())));
                        line.add(order(curve.order(quantity, row), quantity, row));
                    }
                    counts.forEach(count -> line.add(text(row.get(count), Numbers::readable)));
                    line.add(text(row.get(Row.SECONDS), seconds -> Numbers.fixed(seconds, 2)));
                } else {
                    line.add(endingOf(row));
                }
                table.add(line);
            }
        }
        return table;
    }

    /** A line for every family and method: the finest errors, with the last and the fitted orders. */
    static List<List<String>> orders(Findings findings) {
        List<String> head = new ArrayList<>(List.of("family", "method", Row.CELLS));
        findings.quantities().forEach(quantity -> head.addAll(List.of(quantity.word(), "order", "fitted")));
        List<List<String>> table = new ArrayList<>(List.of(head));
        for (Curve curve : findings.curves()) {
            List<String> line = new ArrayList<>(List.of(curve.family(), curve.method()));
            curve.finest()
                    .ifPresentOrElse(
                            finest -> {
                                line.add(Numbers.readable(finest.get(Row.CELLS)));
                                for (Quantity quantity : findings.quantities()) {
                                    line.add(error(finest.get(quantity.error())));
                                    line.add(order(curve.lastOrder(quantity), quantity, finest));
                                    line.add(order(curve.fittedOrder(quantity)));
                                }
                            },
                            () -> line.add(endingOf(curve.rows().get(0))));
            table.add(line);
        }
        return table;
    }

    /** A line for every output of a curve that changes with the mesh. */
    static List<List<String>> estimates(Curve curve) {
        List<List<String>> table = new ArrayList<>();
        table.add(List.of(curve.family() + ", " + curve.method(), "finest", "order", "extrapolated", "band", "trend"));
        List<Extrapolation> outputs = Extrapolation.of(curve);
        outputs.stream()
                .filter(Extrapolation::changes)
                .forEach(output -> table.add(List.of(
                        output.path(),
                        Numbers.resolving(
                                output.finest(), output.richardson().estimate().error()),
                        order(output.richardson().order()),
                        text(output.extrapolated(), value -> Numbers.resolving(value, output.error())),
                        text(output.error(), error -> "+/- " + Numbers.rounded(error, 2)),
                        output.remark())));
        long unchanged = outputs.stream().filter(output -> !output.changes()).count();
        if (unchanged > 0) {
            table.add(List.of(unchanged + " more", NONE, NONE, NONE, NONE, "unchanged, to the solvers' tolerance"));
        }
        return table;
    }

    private static String endingOf(Row row) {
        return row.ending().name().toLowerCase(Locale.ROOT);
    }

    static String error(double value) {
        return text(value, error -> String.format(Locale.ROOT, "%.2e", error));
    }

    private static String order(double order, Quantity quantity, Row row) {
        return quantity.isAtRoundOff(row) ? "round-off" : order(order);
    }

    private static String order(double order) {
        return text(order, value -> Numbers.fixed(value, 2));
    }

    private static String text(double value, DoubleFunction<String> format) {
        return Double.isFinite(value) ? format.apply(value) : NONE;
    }
}
