package org.thalweg.app.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rows of one family and one method, from coarse to fine. An order that cannot be told is NaN. */
record Curve(String family, String method, List<Row> rows) {
    static List<Curve> of(List<Row> rows) {
        Map<List<String>, List<Row>> groups = new LinkedHashMap<>();
        for (Row row : rows) {
            groups.computeIfAbsent(List.of(row.trial().family(), row.trial().method()), key -> new ArrayList<>())
                    .add(row);
        }
        return groups.entrySet().stream()
                .map(group -> new Curve(group.getKey().get(0), group.getKey().get(1), group.getValue()))
                .toList();
    }

    List<Row> done() {
        return rows.stream().filter(Row::isDone).toList();
    }

    Optional<Row> finest() {
        return done().stream().reduce((coarser, finer) -> finer);
    }

    /** Between a row and the last one before it that was done: {@code -d log(error ratio) / log(cell ratio)}. */
    double order(Quantity quantity, Row row) {
        List<Row> done = done();
        int index = done.indexOf(row);
        return index < 1 ? Double.NaN : slope(quantity, done.subList(index - 1, index + 1));
    }

    double lastOrder(Quantity quantity) {
        return finest().map(row -> order(quantity, row)).orElse(Double.NaN);
    }

    /** By least squares through all rows that were done. */
    double fittedOrder(Quantity quantity) {
        return slope(quantity, done());
    }

    private double slope(Quantity quantity, List<Row> among) {
        List<Row> points =
                among.stream().filter(row -> !quantity.isAtRoundOff(row)).toList();
        if (points.stream().map(row -> row.get(Row.CELLS)).distinct().count() < 2) {
            return Double.NaN;
        }
        double mean = points.stream()
                .mapToDouble(row -> logOf(row, Row.CELLS))
                .average()
                .orElseThrow();
        double covariance = 0, variance = 0;
        for (Row row : points) {
            double offset = logOf(row, Row.CELLS) - mean;
            covariance += offset * logOf(row, quantity.error());
            variance += offset * offset;
        }
        return -points.get(0).get(Row.DIMENSION) * covariance / variance;
    }

    private static double logOf(Row row, String figure) {
        return StrictMath.log(row.get(figure));
    }
}
