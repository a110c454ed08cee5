package org.thalweg.app.internal.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.casefile.Method;
import org.thalweg.app.internal.casefile.Study;
import org.thalweg.app.internal.input.Kind;
import org.thalweg.app.internal.input.Origin;
import org.thalweg.app.internal.results.Outcome;
import org.thalweg.app.internal.results.Results;
import org.thalweg.app.internal.study.StudyRun;
import org.thalweg.app.internal.study.plan.FileSeries;
import org.thalweg.app.internal.study.plan.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
        name = "converge",
        description = {
            "Solve a case on series of meshes, and give errors and orders.",
            "Without an [exact] table, extrapolate the case's outputs instead."
        },
        customSynopsis = "thalweg converge CASE [--meshes FAMILY_OR_FILES...] [OPTIONS]")
final class ConvergeCommand extends Subcommand {
    @Parameters(paramLabel = "CASE", description = "The case file.")
    Path file = Path.of("");

    @Option(
            names = "--meshes",
            parameterConsumer = Names.class,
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
            parameterConsumer = Names.class,
            paramLabel = "METHOD",
            description = "One or more. Default: [converge], or solver.method.")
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
        return ExitStatus.of(outcome, options.warnings, err);
    }

    private Study asked() {
        return new Study(
                Optional.of(new Study.Meshes(meshes, Path.of(""), originOf("--meshes")))
                        .filter(given -> !meshes.isEmpty()),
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

    /** Takes names, apart or with commas, up to the next option or the case. */
    static final class Names implements IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> rest, ArgSpec option, CommandSpec command) {
            if (rest.isEmpty() || rest.peek().startsWith("-")) {
                throw new ParameterException(
                        command.commandLine(),
                        "Missing " + option.paramLabel() + " after " + ((OptionSpec) option).longestName());
            }
            List<String> names = option.getValue();
            do {
                String name = rest.pop();
                names.addAll(new File(name).exists() ? List.of(name) : List.of(name.split(",", -1)));
            } while (!rest.isEmpty() && !endsList(rest.peek(), command));
        }

        /** While the case is still to come, it is any file that is not called as a mesh is. */
        private static boolean endsList(String word, CommandSpec command) {
            boolean lacksCase =
                    command.positionalParameters().get(0).originalStringValues().isEmpty();
            boolean isCase = word.endsWith(".toml") || (new File(word).isFile() && !FileSeries.isMeshName(word));
            return word.startsWith("-") || (lacksCase && isCase);
        }
    }
}
