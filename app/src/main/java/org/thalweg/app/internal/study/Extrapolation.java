package org.thalweg.app.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.thalweg.optimization.internal.reanalysis.Richardson;

/**
 * Where an output of a case without an exact solution is heading.
 *
 * @param path in the summary of a solve
 * @param finest its value on the finest mesh
 */
record Extrapolation(String path, double finest, Richardson richardson) {
    /** The tables of a solve's summary that hold outputs. Those that the user asked for come first. */
    private static final List<String> TABLES =
            List.of("probes.", "lines.", "sources.", "heat.", "flow.", "stream_function.", "boundaries.");

    /** That of PolyMAC's pressure on distorted meshes, the lowest that a method here has. */
    private static final double LEAST_ORDER = 0.5;

    /** Keeps the rounding errors of a uniform pressure from counting as changes. */
    private static final double LEAST_SHARE = 1e-6;

    static boolean isOutput(String path) {
        return tableOf(path) >= 0 && !path.equals("flow.mass_imbalance") && !path.equals("heat.imbalance");
    }

    /** Every output that all rows have. A mesh that is no finer than the one before it is left out. */
    static List<Extrapolation> of(Curve curve) {
        List<Row> rows = new ArrayList<>();
        for (Row row : curve.done()) {
            if (rows.isEmpty() || row.get(Row.SIZE) < rows.get(rows.size() - 1).get(Row.SIZE)) {
                rows.add(row);
            }
        }
        if (rows.isEmpty()) {
            return List.of();
        }
        Row last = rows.get(rows.size() - 1);
        double[] sizes = rows.stream().mapToDouble(row -> row.get(Row.SIZE)).toArray();
        return outputsOf(last)
                .filter(path -> rows.stream().allMatch(row -> Double.isFinite(row.get(path))))
                .sorted(Comparator.comparingInt(path -> path.endsWith(".nusselt") ? -1 : tableOf(path)))
                .map(path -> {
                    double[] values =
                            rows.stream().mapToDouble(row -> row.get(path)).toArray();
                    return new Extrapolation(
                            path, last.get(path), Richardson.of(sizes, values, scaleOf(path, last), LEAST_ORDER));
                })
                .toList();
    }

    private static Stream<String> outputsOf(Row row) {
        return row.figures().keySet().stream().filter(Extrapolation::isOutput);
    }

    private static int tableOf(String path) {
        return TABLES.indexOf(path.substring(0, path.indexOf('.') + 1));
    }

    /** The largest output of the same kind, so that a lift that symmetry makes zero is judged against the drag. */
    private static double scaleOf(String path, Row row) {
        String kind = kindOf(path);
        double largest = valuesOf(kind, row).map(Math::abs).max().orElseThrow();
        return kind.equals("pressure") || kind.equals("force") ? largest * shareOfFlow(row) : largest;
    }

    /** How much of the pressures, and so of the forces, is due to the flow and not to a level such as the atmosphere's. */
    private static double shareOfFlow(Row row) {
        DoubleSummaryStatistics pressures = valuesOf("pressure", row).summaryStatistics();
        double spread = pressures.getMax() - pressures.getMin();
        double largest = Math.max(pressures.getMax(), -pressures.getMin());
        return pressures.getCount() > 1 && spread < largest ? Math.max(spread / largest, LEAST_SHARE) : 1;
    }

    private static DoubleStream valuesOf(String kind, Row row) {
        return outputsOf(row).filter(path -> kindOf(path).equals(kind)).mapToDouble(row::get);
    }

    /** The last word of the path: force, velocity, pressure and so on. */
    private static String kindOf(String path) {
        return path.replaceFirst("(_min|_max)?(\\.\\d+)?$", "").replaceFirst(".*[._]", "");
    }

    boolean changes() {
        return richardson.trend() != Richardson.Trend.UNCHANGED;
    }

    /** NaN unless the series can be extrapolated. */
    double extrapolated() {
        return richardson.trend() == Richardson.Trend.CONVERGING ? value() : Double.NaN;
    }

    /** Extrapolated if that can be done, and otherwise the finest. */
    double value() {
        return richardson.estimate().value();
    }

    /** Half the width of the band around {@link #value}; infinite if the series gives no ground for one. */
    double error() {
        return richardson.trend() == Richardson.Trend.TOO_SLOW
                ? Double.POSITIVE_INFINITY
                : richardson.estimate().error();
    }

    String trend() {
        return richardson.trend().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    String remark() {
        return switch (richardson.trend()) {
            case CONVERGING, UNCHANGED -> trend();
            case TOO_SHORT -> "too short: an order needs three meshes";
            case NOT_MONOTONE -> "not monotone: the band is around the finest";
            case TOO_FAST -> "too fast to trust: the band is around the finest";
            case TOO_SLOW -> "not converging yet: use finer meshes";
        };
    }
}
