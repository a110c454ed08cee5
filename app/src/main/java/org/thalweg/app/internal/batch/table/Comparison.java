package org.thalweg.app.internal.batch.table;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.app.internal.Spelling;
import org.thalweg.app.internal.batch.plan.BatchPlan;
import org.thalweg.app.internal.batch.plan.BatchPlan.Goal;

/** Chooses the figures by which the page compares the runs: those that the sweep names, or else the likeliest. */
final class Comparison {
    static final String DESIGN_OBJECTIVE = "design.objective";

    private static final String VOLUME = "design.fluid_volume";
    private static final String PEAK = "heat.max_temperature";
    private static final List<String> OF_SOLVES =
            List.of(PEAK, "flow.pressure_drop", "flow.dissipation", "errors.velocity_l2", "flow.kinetic_energy");
    private static final List<String> OF_DESIGNS = List.of(DESIGN_OBJECTIVE, VOLUME, "flow.pressure_drop", PEAK);
    private static final String SECONDS = "seconds";

    /** A relative spread below this is rounding error. */
    private static final double ROUNDING = 1e-9;

    private final RunTable table;
    private final List<String> warnings = new ArrayList<>();
    private final Optional<Measure> objective;
    private final Optional<Front> front;

    Comparison(BatchPlan plan, RunTable table) {
        this.table = table;
        objective = plan.objective().flatMap(goal -> find(goal, "objective")).or(this::usualObjective);
        List<Measure> chosen = plan.pareto().stream()
                .flatMap(goal -> find(goal, "pareto").stream())
                .toList();
        front = plan.pareto().isEmpty()
                ? usualFront()
                : chosen.size() == 2
                        ? Optional.of(Front.of(chosen.get(1), chosen.get(0), table.rows()))
                        : Optional.empty();
    }

    /** The paths of all the figures that may be chosen. */
    static Set<String> candidates(BatchPlan plan) {
        Stream<String> named =
                Stream.concat(plan.objective().stream(), plan.pareto().stream()).map(Comparison::pathOf);
        return Stream.concat(
                        named,
                        Stream.of(OF_DESIGNS, OF_SOLVES, List.of(SECONDS)).flatMap(List::stream))
                .collect(Collectors.toSet());
    }

    private static String pathOf(Goal goal) {
        String path = goal.path().replaceAll("\\[(\\d+)]", ".$1");
        return path.startsWith(RunTable.RESULT) ? path.substring(RunTable.RESULT.length()) : path;
    }

    Optional<Measure> objective() {
        return objective;
    }

    Optional<Front> front() {
        return front;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** For the page's table: those compared, and the usual ones unless they are zero throughout. */
    List<Column> mainFigures() {
        Stream<Column> compared = Stream.concat(
                        objective.stream(), front.stream().flatMap(both -> Stream.of(both.x(), both.y())))
                .map(Measure::column);
        List<String> usual = table.figure(DESIGN_OBJECTIVE).isPresent() ? OF_DESIGNS : OF_SOLVES;
        return Stream.concat(compared, present(Stream.concat(usual.stream(), Stream.of(SECONDS))))
                .filter(column -> !column.isVaried())
                .distinct()
                .toList();
    }

    /** What was measured goes before what was asked for, where a path is both. */
    private Optional<Measure> find(Goal goal, String key) {
        String path = pathOf(goal);
        Optional<Column> found = columns()
                .filter(column -> column.path().equals(path))
                .filter(column ->
                        table.rows().stream().anyMatch(row -> row.at(column).isNumber()))
                .findFirst();
        // Until a run is complete, nobody knows which figures there will be.
        if (found.isEmpty() && table.rows().stream().anyMatch(Row::isComplete)) {
            warnings.add("report." + key + ": no run has a number at '" + goal.path() + "'. " + advice(path));
        }
        return found.map(column -> new Measure(column, goal.moreIsBetter()));
    }

    private String advice(String path) {
        List<String> known = columns().map(Column::path).toList();
        if (known.contains(path)) {
            return "Choose a column of " + BatchResults.TABLE_FILE + " that holds numbers.";
        }
        return known.stream()
                .filter(other -> other.endsWith("." + path) || other.startsWith(path + "."))
                .min((a, b) -> a.length() - b.length())
                .or(() -> Spelling.closest(path, known))
                .map(match -> "Did you mean '" + match + "'?")
                .orElse("The headings of " + BatchResults.TABLE_FILE + " are the paths that there are.");
    }

    private Stream<Column> columns() {
        return Stream.concat(table.figures().stream(), table.keys().stream());
    }

    private Optional<Measure> usualObjective() {
        return table.figure(DESIGN_OBJECTIVE)
                .or(() -> present(OF_SOLVES.stream())
                        .filter(column -> spread(column) > ROUNDING)
                        .findFirst())
                .or(() -> present(OF_SOLVES.stream()).findFirst())
                .map(column -> new Measure(column, false));
    }

    private Optional<Front> usualFront() {
        return objective.flatMap(y -> table.figure(VOLUME)
                .filter(volume -> spread(volume) > Measure.VOLUME_SLACK)
                // Where the volume is the objective, there is nothing to trade.
                .filter(volume ->
                        table.rows().stream().anyMatch(row -> !row.at(volume).equals(row.at(y.column()))))
                .map(volume -> Front.of(new Measure(volume, false), y, table.rows())));
    }

    private Stream<Column> present(Stream<String> paths) {
        return paths.flatMap(path -> table.figure(path).stream())
                .filter(column -> table.rows().stream()
                        .anyMatch(row -> Math.abs(row.at(column).number()) > 0));
    }

    /** Among the complete runs if there are any, as a share of the largest magnitude; NaN if there is none. */
    private double spread(Column column) {
        boolean anyComplete = table.rows().stream().anyMatch(Row::isComplete);
        DoubleSummaryStatistics values = table.rows().stream()
                .filter(row -> row.isComplete() || !anyComplete)
                .mapToDouble(row -> row.at(column).number())
                .filter(Double::isFinite)
                .summaryStatistics();
        return (values.getMax() - values.getMin()) / Math.max(Math.abs(values.getMin()), Math.abs(values.getMax()));
    }
}
