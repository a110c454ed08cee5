package org.thalweg.app.internal.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Faults;
import org.thalweg.app.internal.report.CellPicture;
import org.thalweg.app.internal.results.Outcome;
import org.thalweg.app.internal.run.Run;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.app.internal.study.plan.Trial;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Mesh;

/** Sets trials up and runs them. Whatever goes wrong with one stays in its row. */
final class Trials {
    /** The columns that come from the summary of a solve, by their paths there. */
    private static final Map<String, String> COLUMNS = Map.of(
            "errors.velocity_l2", Quantity.VELOCITY.error(),
            "errors.pressure_l2", Quantity.PRESSURE.error(),
            "errors.temperature_l2", Quantity.TEMPERATURE.error(),
            "errors.velocity_space_time_l2", Quantity.VELOCITY.errorOverTime(),
            "errors.pressure_space_time_l2", Quantity.PRESSURE.errorOverTime(),
            "solver.iterations", Row.ITERATIONS,
            "solver.linear_iterations", Row.LINEAR_ITERATIONS);

    /** A mesh with fewer cells along an axis does not show what its family is like. */
    private static final int FEWEST_CELLS_DRAWN = 6;

    private Trials() {}

    static Row run(Trial trial, Workers workers) {
        Map<String, Double> figures = new LinkedHashMap<>();
        try {
            SetUp setUp = Run.setUpToRun(trial.given(), workers, warning -> {});
            Mesh mesh = setUp.cells();
            if (!trial.given().adaptsMesh()) {
                addSize(mesh, mesh.cellCount(), figures);
            }
            long start = System.nanoTime();
            Outcome outcome = Run.figuresOf(setUp, workers);
            figures.put(Row.SECONDS, Math.round((System.nanoTime() - start) * 1e-5) / 1e4);
            if (!outcome.status().isComplete()) {
                return new Row(trial, Row.Ending.FAILED, outcome.message(), figures);
            }
            if (trial.given().adaptsMesh()) {
                addSize(mesh, outcome.summary().find("mesh.cells").orElseThrow(), figures);
            }
            boolean wantsOutputs = trial.given().exact().isEmpty();
            outcome.summary().numbers().forEach((path, value) -> {
                if (Double.isFinite(value)
                        && (COLUMNS.containsKey(path) || (wantsOutputs && Extrapolation.isOutput(path)))) {
                    figures.put(COLUMNS.getOrDefault(path, path), value);
                }
            });
            double time = trial.given().solver().endTime().orElse(0);
            trial.given()
                    .exact()
                    .ifPresent(exact ->
                            figures.putAll(ErrorScales.of(exact, trial.given().fluid(), setUp.mesh(), time)));
            return new Row(trial, Row.Ending.DONE, String.join(" ", outcome.warnings()), figures);
        } catch (BadInputException refusal) {
            Row.Ending ending = Faults.isLackOfMemory(refusal) ? Row.Ending.FAILED : Row.Ending.REFUSED;
            return new Row(trial, ending, trial.explain(refusal), figures);
        } catch (RuntimeException | OutOfMemoryError fault) {
            return new Row(trial, Row.Ending.FAILED, Faults.describe(fault), figures);
        }
    }

    private static void addSize(Mesh domain, double cells, Map<String, Double> figures) {
        figures.put(Row.DIMENSION, (double) domain.dim());
        figures.put(Row.CELLS, cells);
        figures.put(Row.SIZE, StrictMath.pow(domain.measure() / cells, 1.0 / domain.dim()));
    }

    /**
     * Tells a mistake in the case from a bad mesh before anything is solved.
     *
     * @return for each method, the case on the coarsest mesh that it fits
     * @throws BadInputException if a method can be set up on no mesh
     */
    static List<SetUp> check(List<Trial> trials, Workers workers) {
        return groups(trials, Trial::method).stream()
                .flatMap(ofMethod -> checkMethod(ofMethod, workers).stream())
                .toList();
    }

    private static Optional<SetUp> checkMethod(List<Trial> trials, Workers workers) {
        Map<String, Integer> refusals = new LinkedHashMap<>();
        for (Trial trial :
                trials.stream().sorted(Comparator.comparingInt(Trial::level)).toList()) {
            try {
                return Optional.of(Run.setUp(trial.given(), workers));
            } catch (BadInputException refusal) {
                String reason = trial.explain(refusal);
                // A bad file is named in its reason, so only a mistake in the case gives the same one on every family.
                if (refusals.merge(reason, 1, Integer::sum)
                        > groups(trials, Trial::family).size()) {
                    throw new BadInputException(reason);
                }
            } catch (OutOfMemoryError leftToItsRow) {
                return Optional.empty();
            }
        }
        throw new BadInputException(refusals.keySet().iterator().next());
    }

    private static List<List<Trial>> groups(List<Trial> trials, Function<Trial, String> key) {
        return List.copyOf(trials.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** The coarsest mesh that shows what the family is like, as SVG. It takes a row that was done, whose mesh is sound. */
    static Optional<String> picture(Row row, boolean isLastChance, Workers workers) {
        boolean shows = row.get(Row.CELLS) >= Math.pow(FEWEST_CELLS_DRAWN, row.get(Row.DIMENSION));
        return !row.trial().given().adaptsMesh() && (shows || isLastChance)
                ? Optional.of(
                        CellPicture.svg(Run.setUp(row.trial().given(), workers).cells()))
                : Optional.empty();
    }
}
