package org.thalweg.app.internal.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.results.Summary;

/**
 * What a study has found so far, as figures and as sentences.
 *
 * @param exact whether the case has an exact solution, and so errors
 */
record Findings(List<Curve> curves, boolean exact) {
    /** An error that falls more slowly than this is taken to have stalled. */
    private static final double STALLED_ORDER = 0.2;

    /** The ratio of areas or volumes that a coarse mesh of a curved domain may show: a disc is 1.21 times its hexagon. */
    private static final double SAME_DOMAIN = 1.5;

    Stream<Row> rows() {
        return curves.stream().flatMap(curve -> curve.rows().stream());
    }

    boolean has(String figure) {
        return rows().anyMatch(row -> Double.isFinite(row.get(figure)));
    }

    /** Those that have errors. */
    List<Quantity> quantities() {
        return Stream.of(Quantity.values())
                .filter(quantity -> exact && (quantity != Quantity.TEMPERATURE || has(quantity.error())))
                .toList();
    }

    List<String> families() {
        return curves.stream().map(Curve::family).distinct().toList();
    }

    List<String> methods() {
        return curves.stream().map(Curve::method).distinct().toList();
    }

    Findings ofFamily(String family) {
        return new Findings(
                curves.stream().filter(curve -> curve.family().equals(family)).toList(), exact);
    }

    Findings ofMethod(String method) {
        return new Findings(
                curves.stream().filter(curve -> curve.method().equals(method)).toList(), exact);
    }

    /** Why each row that failed did so, what the runs warned of, and the errors that do not fall. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>(failures());
        // A warning that only a coarse mesh earns says nothing of the result.
        curves.stream()
                .flatMap(curve -> curve.finest().stream())
                .map(Row::message)
                .filter(message -> !message.isEmpty())
                .distinct()
                .forEach(warnings::add);
        rows().filter(row -> Quantity.VELOCITY.relativeError(row) > 1)
                .forEach(row -> warnings.add(row.label()
                        + ": the velocity is wrong by more than its size, so orders through this row mean nothing."));
        families().stream()
                .filter(family -> ofFamily(family).spansDomains())
                .forEach(
                        family -> warnings.add(
                                "The meshes of " + family
                                        + " do not fill the same domain, so their orders mean nothing. Check their units with 'mesh info'."));
        for (Curve curve : curves) {
            for (Quantity quantity : quantities()) {
                if (curve.lastOrder(quantity) < STALLED_ORDER) {
                    warnings.add("The " + quantity.word() + " error of " + curve.method() + " on " + curve.family()
                            + " does not fall: its last order is " + Numbers.fixed(curve.lastOrder(quantity), 2)
                            + ". Try more levels, and check that the boundaries and the time step suit [exact].");
                }
            }
        }
        return warnings;
    }

    /** Each reason once, after the first row that it ended. */
    private List<String> failures() {
        Map<String, List<Row>> byReason = rows().filter(row -> !row.isDone())
                .collect(Collectors.groupingBy(Row::message, LinkedHashMap::new, Collectors.toList()));
        return byReason.values().stream()
                .map(alike -> alike.get(0).label()
                        + (alike.size() > 1 ? ", and " + (alike.size() - 1) + " more" : "") + ": "
                        + alike.get(0).message())
                .toList();
    }

    private boolean spansDomains() {
        DoubleSummaryStatistics measures = rows().filter(Row::isDone)
                .mapToDouble(row -> row.get(Row.CELLS) * StrictMath.pow(row.get(Row.SIZE), row.get(Row.DIMENSION)))
                .summaryStatistics();
        return measures.getMax() > SAME_DOMAIN * measures.getMin();
    }

    /** Puts each curve's figures under {@code convergence.FAMILY.METHOD}. */
    void addTo(Summary summary) {
        for (Curve curve : curves) {
            Summary table = summary.table("convergence").table(curve.family()).table(curve.method());
            table.put("levels", curve.done().size())
                    .put("failed", curve.rows().size() - curve.done().size());
            curve.finest().ifPresent(finest -> {
                table.put(Row.CELLS, (int) finest.get(Row.CELLS)).put(Row.SIZE, finest.get(Row.SIZE));
                Stream.of(Row.ITERATIONS, Row.LINEAR_ITERATIONS)
                        .filter(finest.figures()::containsKey)
                        .forEach(count -> table.put(count, finest.get(count)));
                if (exact) {
                    addErrors(curve, finest, table);
                } else {
                    Extrapolation.of(curve).forEach(output -> addEstimate(output, table.table("estimates")));
                }
            });
        }
    }

    private void addErrors(Curve curve, Row finest, Summary table) {
        for (Quantity quantity : quantities()) {
            table.put(quantity.error(), finest.get(quantity.error()))
                    .put(quantity.word() + "_order", curve.lastOrder(quantity))
                    .put(quantity.word() + "_fitted_order", curve.fittedOrder(quantity))
                    .put(quantity.word() + "_at_round_off", quantity.isAtRoundOff(finest));
            if (finest.figures().containsKey(quantity.errorOverTime())) {
                table.put(quantity.errorOverTime(), finest.get(quantity.errorOverTime()));
            }
        }
    }

    private static void addEstimate(Extrapolation output, Summary estimates) {
        estimates
                .table(output.path())
                .put("value", output.value())
                .put("error", output.error())
                .put("order", output.richardson().order())
                .put("finest", output.finest())
                .put("trend", output.trend());
    }
}
