package org.thalweg.app.internal.results.heat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.report.Report;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.physics.internal.heat.HeatFigures;

/**
 * The figures, tables and the check that heat adds to a report. It holds no solver.
 *
 * @param figures per unit depth
 */
public record HeatPage(
        SetUp setUp, HeatFigures figures, Map<String, Walls.Nusselt> walls, List<SourceFigures> sources) {
    private static final double BALANCE = 1e-3;
    /** A heat flow below this share of the largest is rounding error, and is shown as zero. */
    private static final double NOISE = 1e-9;

    private static final int MOST_NUSSELT_FIGURES = 2;

    public void showIn(Report report) {
        report.figure("Peak temperature", figures.maxTemperature(), placeOfPeak());
        walls.entrySet().stream()
                .filter(wall -> Double.isFinite(wall.getValue().value()))
                .limit(MOST_NUSSELT_FIGURES)
                .forEach(wall -> report.figure(
                        "Nusselt number",
                        wall.getValue().value(),
                        "of " + wall.getKey() + ", on the "
                                + wall.getValue().scale().lengthIs()));
        showNumbers(report);
        report.heatTable(
                balance(),
                "Heat flows count outwards. At an opening they include what the fluid carries above the mixed temperature of all that enters."
                        + (setUp.mesh().dim() == 2 && setUp.given().depth().isEmpty()
                                ? " They are per unit depth."
                                : ""));
        if (!walls.isEmpty()) {
            report.heatTable(
                    nusseltNumbers(),
                    "The mean heat flux times the length, over the fluid's conductivity times the difference of temperature. output.nusselt sets other scales.");
        }
        report.heatTable(temperatures(), "");
        report.check(
                "Energy is conserved",
                Math.abs(figures.imbalance()) <= BALANCE,
                "What leaves or is stored, less what is generated, is " + Numbers.rounded(figures.imbalance(), 2)
                        + " of the heat that passes; the limit is " + Numbers.brief(BALANCE) + ".");
    }

    private String placeOfPeak() {
        return "in the "
                + nameOf(Collections.max(
                                figures.temperatures().entrySet(),
                                Comparator.comparingDouble(
                                        part -> part.getValue().max()))
                        .getKey());
    }

    public static String nameOf(HeatFigures.Part part) {
        return part.name().toLowerCase(Locale.ROOT);
    }

    private void showNumbers(Report report) {
        var numbers = new HeatNumbers(setUp);
        Scale scale = numbers.scaleAmong(walls.values(), figures);
        numbers.rayleigh(scale.length(), scale.difference())
                .ifPresent(rayleigh -> report.figure(
                        "Rayleigh number",
                        rayleigh,
                        "on a length of " + Numbers.rounded(scale.length(), 4) + " and a difference of "
                                + Numbers.rounded(scale.difference(), 4)));
        numbers.peclet().ifPresent(peclet -> report.figure("Péclet number", peclet, "Reynolds times Prandtl"));
        report.figure("Prandtl number", numbers.prandtl(), "");
    }

    private List<List<String>> balance() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Boundary", "Condition", "Heat flow", "Mean temperature", "Bulk temperature"));
        figures.boundaries()
                .forEach((name, on) -> rows.add(List.of(
                        name,
                        HeatMarks.conditionOn(name, setUp),
                        power(on.heatFlow()),
                        temperature(on.meanTemperature()),
                        on.bulkTemperature().isPresent()
                                ? temperature(on.bulkTemperature().getAsDouble())
                                : "")));
        List<List<String>> rest = List.of(
                List.of("the unnamed boundary", "", power(figures.heatFlowElsewhere())),
                List.of("stored", "", power(figures.stored())),
                List.of("generated within", "", power(figures.generated())));
        rest.stream().filter(row -> !row.get(2).equals(power(0))).forEach(rows::add);
        boolean isClosed = figures.boundaries().values().stream()
                .allMatch(on -> on.bulkTemperature().isEmpty());
        rows.set(0, rows.get(0).subList(0, isClosed ? 4 : 5));
        return rows;
    }

    private List<List<String>> nusseltNumbers() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Wall", "Nusselt number", "Length", "", "Difference", ""));
        walls.forEach((name, nusselt) -> rows.add(List.of(
                name,
                Numbers.readable(nusselt.value()),
                Numbers.readable(nusselt.scale().length()),
                nusselt.scale().lengthIs(),
                Numbers.readable(nusselt.scale().difference()),
                nusselt.scale().differenceIs())));
        return rows;
    }

    private List<List<String>> temperatures() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Temperature of", "Least", "Mean", "Largest"));
        figures.temperatures()
                .forEach((part, range) -> rows.add(List.of(
                        "the " + nameOf(part),
                        temperature(range.min()),
                        temperature(range.mean()),
                        temperature(range.max()))));
        sources.forEach(source -> rows.add(List.of(
                "the source '" + source.name() + "', of power " + Numbers.rounded(source.power(), 4),
                "",
                temperature(source.meanTemperature()))));
        return rows;
    }

    private String power(double perDepth) {
        double largest = DoubleStream.concat(
                        DoubleStream.of(figures.generated(), figures.heatFlowElsewhere()),
                        figures.boundaries().values().stream().mapToDouble(HeatFigures.OnBoundary::heatFlow))
                .map(Math::abs)
                .max()
                .orElseThrow();
        return Numbers.readable(
                Math.abs(perDepth) <= NOISE * largest
                        ? 0
                        : setUp.given().depth().orElse(1.0) * perDepth);
    }

    /** With the digits that tell it from the others, which in kelvins are many. */
    private String temperature(double value) {
        return Numbers.amid(value, figures.maxTemperature() - figures.minTemperature());
    }
}
