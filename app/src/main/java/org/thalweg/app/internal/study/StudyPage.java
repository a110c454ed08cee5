package org.thalweg.app.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.thalweg.app.internal.report.Plot;
import org.thalweg.app.internal.report.Report;

/** The report of a study: an overview, plots that compare the series, then each family with its picture and its rows. */
final class StudyPage {
    private static final List<Integer> SLOPES = List.of(1, 2);
    private static final String SIZE = "cell size h";

    /** More curves than this are drawn in plots of their own for each method. */
    private static final int MOST_CURVES_TOGETHER = 6;

    private static final int MOST_OUTPUTS_DRAWN = 2;

    private final Findings findings;
    private final String ofMethod;

    private StudyPage(Findings findings, String ofMethod) {
        this.findings = findings;
        this.ofMethod = ofMethod;
    }

    /** Takes the picture of each family that has one, as SVG. */
    static void fill(Report report, Findings findings, Map<String, String> pictures) {
        if (findings.exact()) {
            report.overview(
                    StudyTables.orders(findings),
                    "L2 errors on the finest mesh, relative unless the exact field is zero. The order is that between the"
                            + " last two meshes, and the fitted one goes through all of them.");
        } else {
            findings.curves().forEach(curve -> report.overview(StudyTables.estimates(curve), ""));
        }
        List<StudyPage> groups = findings.curves().size() > MOST_CURVES_TOGETHER
                        && findings.methods().size() > 1
                ? findings.methods().stream()
                        .map(method -> new StudyPage(findings.ofMethod(method), ", " + method))
                        .toList()
                : List.of(new StudyPage(findings, ""));
        // The same plot of each method comes next to the others'.
        List<String> outputs = outputsDrawn(findings);
        List<List<Plot>> plots =
                groups.stream().map(group -> group.plots(outputs, findings)).toList();
        for (int kind = 0; kind < plots.get(0).size(); kind++) {
            for (List<Plot> ofGroup : plots) {
                report.plot(ofGroup.get(kind));
            }
        }
        for (String family : findings.families()) {
            report.series(
                    family,
                    pictures.getOrDefault(family, ""),
                    StudyTables.levels(findings.ofFamily(family)).stream()
                            .map(line -> line.subList(1, line.size()))
                            .toList());
        }
    }

    private static List<String> outputsDrawn(Findings findings) {
        return findings.curves().stream()
                .flatMap(curve -> Extrapolation.of(curve).stream())
                .filter(Extrapolation::changes)
                .map(Extrapolation::path)
                .distinct()
                .limit(MOST_OUTPUTS_DRAWN)
                .toList();
    }

    private List<Plot> plots(List<String> outputs, Findings all) {
        List<Plot> plots = new ArrayList<>();
        if (findings.exact()) {
            for (Quantity quantity : all.quantities()) {
                plots.add(errors(quantity, "Error of the " + quantity.word(), Row.SIZE, SIZE)
                        .slopes(SLOPES));
            }
            plots.add(errors(Quantity.VELOCITY, "Error against time", Row.SECONDS, "seconds to solve")
                    .logX()
                    .logY());
        }
        for (String output : outputs) {
            plots.add(plot(output, Row.SIZE, SIZE, "value", row -> true, row -> row.get(output))
                    .logX());
            plots.add(changes(output, "Change of " + output, Row.SIZE, SIZE).slopes(SLOPES));
        }
        if (!outputs.isEmpty()) {
            plots.add(changes(
                            outputs.get(0),
                            "Change of " + outputs.get(0) + " against time",
                            Row.SECONDS,
                            "seconds to solve")
                    .logX()
                    .logY());
        }
        plots.add(counts("Solver iterations", "nonlinear steps or time steps", row -> row.get(Row.ITERATIONS)));
        if (all.has(Row.LINEAR_ITERATIONS)) {
            plots.add(counts(
                    "Linear iterations",
                    "mean per step",
                    row -> row.get(Row.LINEAR_ITERATIONS) / row.get(Row.ITERATIONS)));
        }
        return plots;
    }

    private Plot errors(Quantity quantity, String title, String x, String xLabel) {
        Predicate<Row> shown = row -> !quantity.isAtRoundOff(row);
        Plot plot = plot(
                title,
                x,
                xLabel,
                (findings.rows().anyMatch(quantity::isAbsolute) ? "absolute" : "relative") + " L2 error of the "
                        + quantity.word(),
                shown,
                row -> row.get(quantity.error()));
        List<String> exact = findings.curves().stream()
                .filter(curve -> !curve.done().stream().allMatch(shown))
                .map(this::nameOf)
                .toList();
        return exact.isEmpty()
                ? plot
                : plot.note("Errors at round-off are left out: " + String.join("; ", exact) + ".");
    }

    private Plot counts(String title, String label, ToDoubleFunction<Row> count) {
        return plot(title, Row.CELLS, "cells", label, row -> Double.isFinite(count.applyAsDouble(row)), count)
                .logX();
    }

    private Plot changes(String output, String title, String x, String xLabel) {
        var plot = new Plot(title + ofMethod, xLabel, "change from the mesh before");
        for (Curve curve : findings.curves()) {
            List<Row> rows = curve.done();
            double[] at = new double[Math.max(0, rows.size() - 1)], change = new double[at.length];
            for (int i = 0; i < at.length; i++) {
                at[i] = rows.get(i + 1).get(x);
                change[i] = Math.abs(rows.get(i + 1).get(output) - rows.get(i).get(output));
            }
            plot.series(nameOf(curve), at, change);
        }
        return plot;
    }

    /** A curve without points is added too, so that each keeps its colour in all plots. */
    private Plot plot(
            String title, String x, String xLabel, String yLabel, Predicate<Row> shown, ToDoubleFunction<Row> y) {
        var plot = new Plot(title + ofMethod, xLabel, yLabel);
        for (Curve curve : findings.curves()) {
            List<Row> rows = curve.done().stream().filter(shown).toList();
            plot.series(
                    nameOf(curve),
                    rows.stream().mapToDouble(row -> row.get(x)).toArray(),
                    rows.stream().mapToDouble(y).toArray());
        }
        return plot;
    }

    private String nameOf(Curve curve) {
        if (findings.methods().size() == 1) {
            return curve.family();
        }
        return findings.families().size() == 1 ? curve.method() : curve.family() + ", " + curve.method();
    }
}
