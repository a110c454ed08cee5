package org.thalweg.app.internal.batch.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The complete runs that no other beats in one measure without being worse in the other.
 *
 * @param rows from the best in {@code x} to the best in {@code y}
 */
record Front(Measure x, Measure y, List<Row> rows) {
    static Front of(Measure x, Measure y, List<Row> all) {
        List<Row> sorted = all.stream()
                .filter(row -> x.canRank(row) && y.canRank(row))
                .sorted(Comparator.comparingDouble(x::cost).thenComparingDouble(y::cost))
                .toList();
        List<Row> front = new ArrayList<>();
        double lastX = Double.NaN, lastY = Double.POSITIVE_INFINITY;
        for (Row row : sorted) {
            if (y.cost(row) < lastY || (y.cost(row) == lastY && x.cost(row) == lastX)) {
                front.add(row);
                lastX = x.cost(row);
                lastY = y.cost(row);
            }
        }
        return new Front(x, y, withoutLevel(reversed(withoutLevel(reversed(front), x, y)), y, x));
    }

    /** Of runs that are level in one measure, keeps the best in the other, by which they are sorted. */
    private static List<Row> withoutLevel(List<Row> rows, Measure level, Measure other) {
        List<Row> kept = new ArrayList<>();
        for (Row row : rows) {
            Row last = kept.isEmpty() ? row : kept.get(kept.size() - 1);
            if (!level.isLevel(last, row) || other.isLevel(last, row)) {
                kept.add(row);
            }
        }
        return kept;
    }

    private static List<Row> reversed(List<Row> rows) {
        List<Row> copy = new ArrayList<>(rows);
        Collections.reverse(copy);
        return copy;
    }
}
