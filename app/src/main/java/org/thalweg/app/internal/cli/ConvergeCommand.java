package org.thalweg.app.internal.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.casefile.Method;
import org.thalweg.app.internal.casefile.Study;
import org.thalweg.app.internal.input.Kind;
import org.thalweg.app.internal.input.Origin;
import org.thalweg.app.internal.results.Outcome;
import org.thalweg.app.internal.results.Results;
import org.thalweg.app.internal.study.StudyRun;
import org.thalweg.app.internal.study.plan.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "converge",
        description = {
            "Solve a case on series of meshes, and give errors and orders.",
            "Without an [exact] table, extrapolate the case's outputs instead."
        },
        customSynopsis = "thalweg converge CASE [--meshes FAMILY_OR_FILES...] [--levels N] [--methods A,B] [OPTIONS]")
final class ConvergeCommand extends Subcommand {
    @Parameters(paramLabel = "CASE", description = "The case file.")
    Path file = Path.of("");

    @Option(
            names = "--meshes",
            arity = "1..*",
            paramLabel = "FAMILY_OR_FILES",
            description =
                    "Families, 'all' of them, mesh files or folders. Default: [converge], or the case's own mesh refined.")
    List<String> meshes = new ArrayList<>();

    @Option(
            names = "--levels",
            paramLabel = "N",
            description =
                    "How many meshes of each series, from the coarsest. Default: 4 of a 2D family, all files, otherwise 3.")
    @Nullable
    Integer levels;

    @Option(
            names = "--methods",
            split = ",",
            paramLabel = "METHOD",
            description = "Default: [converge], or solver.method.")
    List<String> methods = new ArrayList<>();

    @Mixin
    CaseOptions options = new CaseOptions();

    @Override
    int run(PrintWriter out, PrintWriter err) {
        Plan plan = options.plan(file, asked());
        StudyRun.Done done = options.run(plan, options.folderFor(plan.given()), err, interruption());
        for (List<List<String>> rows : done.tables()) {
            var table = new TextTable();
            rows.forEach(row -> table.add(row.toArray(String[]::new)));
            table.print(out);
            out.println();
        }
        Outcome outcome = done.outcome();
        out.println("report  " + outcome.folder().resolve(Results.REPORT_FILE));
        return ExitStatus.of(outcome, err);
    }

    private Study asked() {
        // A list with commas, as --methods takes, is understood too.
        List<String> names = meshes.stream()
                .flatMap(name -> new File(name).exists() ? Stream.of(name) : Stream.of(name.split(",", -1)))
                .toList();
        return new Study(
                Optional.of(new Study.Meshes(names, Path.of(""), originOf("--meshes")))
                        .filter(given -> !names.isEmpty()),
                Optional.ofNullable(levels).map(count -> convert(count, Study.LEVELS, "--levels")),
                methods.stream()
                        .map(name -> convert(name, Method.KIND, "--methods"))
                        .toList());
    }

    private static <T> T convert(Object value, Kind<T> kind, String option) {
        try {
            return kind.converter().apply(value);
        } catch (BadInputException refusal) {
            throw originOf(option).refusal(String.valueOf(refusal.getMessage()));
        }
    }

    private static Origin originOf(String option) {
        return new Origin(option, 0, "");
    }
}
