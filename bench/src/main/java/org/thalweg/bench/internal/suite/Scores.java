package org.thalweg.bench.internal.suite;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Ratios of times, each taken within one round, and what they should at least be. */
final class Scores {
    /** A row that is given for information. */
    static final double NO_TARGET = 0;

    private record Row(
            double target, DoubleSummaryStatistics other, DoubleSummaryStatistics ours, DoubleSummaryStatistics ratio) {
        Row(double target) {
            this(target, new DoubleSummaryStatistics(), new DoubleSummaryStatistics(), new DoubleSummaryStatistics());
        }

        boolean isMet() {
            return ratio.getAverage() >= target;
        }
    }

    private final Map<String, Row> rows = new LinkedHashMap<>();

    /** Takes the seconds of a peer or a limit, and ours for the same work. */
    void add(String title, double target, double other, double ours) {
        Row row = rows.computeIfAbsent(title, absent -> new Row(target));
        row.other.accept(other);
        row.ours.accept(ours);
        row.ratio.accept(other / ours);
    }

    /** A time counts only for the right answer. */
    static void requireAgreement(String what, double ours, double other, double tolerance) throws IOException {
        if (!(Math.abs(ours / other - 1) <= tolerance)) {
            throw new IOException("the answers differ: " + what + " is " + ours + " against " + other);
        }
    }

    /** The shortest of several runs, of which the first ones warm Java's compiler up. */
    static double bestSeconds(int runs, Runnable work) {
        double best = Double.POSITIVE_INFINITY;
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            work.run();
            best = Math.min(best, 1e-9 * (System.nanoTime() - start));
        }
        return best;
    }

    boolean areMet() {
        return rows.values().stream().allMatch(Row::isMet);
    }

    List<String> lines() {
        return rows.entrySet().stream()
                .map(entry -> line(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static String line(String title, Row row) {
        return String.format(
                Locale.ROOT,
                "%-62s %8.3f s  ours %8.3f s  ratio %5.2f (%.2f to %.2f)%s",
                title,
                row.other.getAverage(),
                row.ours.getAverage(),
                row.ratio.getAverage(),
                row.ratio.getMin(),
                row.ratio.getMax(),
                row.target == NO_TARGET ? "" : (row.isMet() ? "  meets " : "  MISSES ") + row.target);
    }
}
