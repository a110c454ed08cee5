package org.thalweg.app.internal.study.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Method;
import org.thalweg.app.internal.casefile.Study;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.app.internal.input.TextFiles;
import org.thalweg.app.internal.input.TomlText;

/**
 * All that a study will run.
 *
 * @param given the case, with a {@code [converge]} table that repeats this study
 * @param trials by family, then by method, then from coarse to fine
 */
public record Plan(Case given, List<Trial> trials) {
    /**
     * Reads the case once for every mesh and method.
     *
     * @param asked what goes before the case's {@code [converge]} table
     * @throws BadInputException if the case or the study has a mistake
     */
    public static Plan of(Path file, List<String> overrides, Study asked) {
        String text = TextFiles.read(file);
        Function<List<String>, Case> reader = more -> CaseReader.read(
                file, text, Stream.concat(overrides.stream(), more.stream()).toList(), Task.SOLVE);
        Case given = reader.apply(List.of());
        Study study = given.study().map(asked::before).orElse(asked);
        var maker = new SeriesMaker(given, study.levels());
        List<Series> all = study.meshes().map(maker::named).orElseGet(() -> List.of(maker.ofTheCase()));
        List<String> methods = (study.methods().isEmpty() ? List.of(given.method()) : study.methods())
                .stream().map(Method::key).distinct().toList();

        List<Trial> trials = new ArrayList<>();
        for (Series series : all) {
            for (String method : methods) {
                for (Series.Level level : series.levels()) {
                    trials.add(trial(reader, series.name(), method, level));
                }
            }
        }
        return new Plan(reader.apply(asOverrides(all, study.levels(), methods)), List.copyOf(trials));
    }

    private static Trial trial(Function<List<String>, Case> reader, String family, String method, Series.Level level) {
        List<String> changes = new ArrayList<>(level.overrides());
        changes.add("solver.method=" + method);
        try {
            return new Trial(family, method, level.number(), changes, reader.apply(changes));
        } catch (BadInputException refusal) {
            throw new BadInputException(
                    Trial.label(family, method, level.number()) + ": " + Trial.without(changes, refusal));
        }
    }

    private static List<String> asOverrides(List<Series> all, Optional<Integer> levels, List<String> methods) {
        List<String> keys = new ArrayList<>(List.of("converge.methods=" + TomlText.value(methods)));
        List<String> sources =
                all.stream().flatMap(series -> series.source().stream()).toList();
        if (!sources.isEmpty()) {
            keys.add("converge.meshes=" + TomlText.value(sources));
        }
        levels.ifPresent(count -> keys.add("converge.levels=" + count));
        return keys;
    }
}
