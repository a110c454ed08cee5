package org.thalweg.app.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.app.internal.results.Outcome;
import org.thalweg.app.internal.results.Results;
import org.thalweg.app.internal.results.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code optimize} and {@code solve}: run one case, and print its main figures under their paths in the summary. */
abstract class RunCommand extends Subcommand {
    /** A star stands for any name. */
    private static final List<String> HEADLINES = List.of(
            "design.objective",
            "design.gain",
            "design.fluid_fraction",
            "design.iterations",
            "flow.dissipation",
            "flow.pressure_drop",
            "flow.kinetic_energy",
            "heat.max_temperature",
            "heat.imbalance",
            "boundaries.*.nusselt",
            "errors.velocity_l2",
            "errors.pressure_l2",
            "errors.temperature_l2",
            "mesh.nodes",
            "seconds");

    @Parameters(paramLabel = "CASE", description = "The case file.")
    Path file = Path.of("");

    @Mixin
    CaseOptions options = new CaseOptions();

    private final Task task;

    RunCommand(Task task) {
        this.task = task;
    }

    @Command(name = "optimize", description = "Design the channel.")
    static final class Optimize extends RunCommand {
        Optimize() {
            super(Task.OPTIMIZE);
        }
    }

    @Command(name = "solve", description = "Compute the flow through the whole domain.")
    static final class Solve extends RunCommand {
        Solve() {
            super(Task.SOLVE);
        }
    }

    @Override
    final int run(PrintWriter out, PrintWriter err) {
        Case given = options.read(file, task);
        Outcome outcome = options.run(given, options.folderFor(given), err, interruption());
        var table = new TextTable().add("status", outcome.status().word());
        withError(outcome.summary(), "reanalysis.objective").ifPresent(text -> table.add("reanalysis.objective", text));
        Map<String, Double> numbers = outcome.summary().numbers();
        for (String headline : HEADLINES) {
            Pattern paths = Pattern.compile(headline.replace(".", "\\.").replace("*", ".+"));
            numbers.forEach((path, value) -> {
                if (paths.matcher(path).matches() && Double.isFinite(value)) {
                    table.add(path, Numbers.brief(value));
                }
            });
        }
        table.add("report", outcome.folder().resolve(Results.REPORT_FILE).toString())
                .print(out);
        return ExitStatus.of(outcome, options.warnings, err);
    }

    /** In plain ASCII, which every terminal and log can show. */
    private static Optional<String> withError(Summary summary, String path) {
        OptionalDouble value = summary.find(path + ".value"), error = summary.find(path + ".error");
        if (value.isEmpty() || error.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Numbers.brief(value.getAsDouble()) + " +/- " + Numbers.rounded(error.getAsDouble(), 2));
    }
}
