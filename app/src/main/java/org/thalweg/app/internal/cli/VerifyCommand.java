package org.thalweg.app.internal.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.Spelling;
import org.thalweg.app.internal.casefile.BundledCases;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.Expectation;
import org.thalweg.app.internal.casefile.Study;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.app.internal.results.Outcome;
import org.thalweg.app.internal.results.ResultFolder;
import org.thalweg.app.internal.results.Status;
import org.thalweg.app.internal.results.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = {
            "Run cases and compare them with their [expect] tables.",
            "A case with a [converge] table runs as that study.",
            "Each case gets a folder of its own under --out."
        })
final class VerifyCommand extends Subcommand {
    private static final String FAIL = "FAIL";

    @Parameters(
            paramLabel = "CASE",
            description = "Case files, or names of bundled cases. Default: all bundled ones but the long.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--long", description = "Without CASE, also run the bundled cases that take minutes or more.")
    boolean withLong;

    @Mixin
    CaseOptions options = new CaseOptions();

    private final TextTable table = new TextTable().add("case", "figure", "found", "expected", "result");

    @Override
    int run(PrintWriter out, PrintWriter err) {
        // All are read first, so that a slip in the last does not wait for the others to run.
        List<Case> cases = caseFiles(err).stream()
                .map(file -> options.read(file, Task.AS_WRITTEN))
                .toList();
        int status = ExitStatus.DONE, passed = 0;
        for (Case given : cases) {
            int ofCase = verify(given, err);
            passed += ofCase == ExitStatus.DONE ? 1 : 0;
            status = Math.max(status, ofCase);
        }
        table.print(out);
        out.println(passed + " passed, " + (cases.size() - passed) + " failed");
        return status;
    }

    private List<Path> caseFiles(PrintWriter err) {
        BundledCases bundled = BundledCases.load();
        if (files.isEmpty()) {
            return bundled.names().stream()
                    .filter(name -> bundled.hasExpectations(name) && (withLong || !BundledCases.isLong(name)))
                    .map(name -> unpack(bundled, name, err))
                    .toList();
        }
        return files.stream()
                .map(file -> {
                    String name = file.toString().replace(File.separatorChar, '/');
                    return !Files.isRegularFile(file) && bundled.names().contains(name)
                            ? unpack(bundled, name, err)
                            : file;
                })
                .toList();
    }

    /** The copies stay, since the resolved cases among the results point to their meshes. */
    private Path unpack(BundledCases bundled, String name, PrintWriter err) {
        try (var folder = ResultFolder.claim(options.parentFolder().resolve("bundled-cases"), err::println)) {
            bundled.filesOf(name).forEach((path, content) -> folder.write(path, stream -> stream.write(content)));
            return folder.path().resolve(name + ".toml");
        }
    }

    private int verify(Case given, PrintWriter err) {
        if (interruption().isRequested()) {
            table.add(given.name(), "-", "interrupted", "-", FAIL);
            return ExitStatus.FAILED;
        }
        if (given.expectations().isEmpty()) {
            table.add(given.name(), "-", "no [expect] table", "-", FAIL);
            return ExitStatus.FAILED;
        }
        Outcome outcome;
        try {
            Path folder = CaseOptions.below(options.parentFolder(), given.name());
            outcome = given.study().isPresent() && given.design().isEmpty()
                    ? options.run(options.plan(given.file(), Study.OPEN), folder, err, interruption())
                            .outcome()
                    : options.run(given, folder, err, interruption());
        } catch (BadInputException refusal) {
            table.add(given.name(), "-", "bad input", "-", FAIL);
            return Failure.of(refusal).print(err);
        }
        boolean passed = outcome.status().isComplete();
        if (!passed) {
            table.add(given.name(), "status", outcome.status().word(), Status.CONVERGED.word(), FAIL);
            outcome.warnings().forEach(text -> err.println(given.name() + ": " + text));
            err.println(given.name() + ": " + outcome.message());
        }
        for (Expectation expected : given.expectations()) {
            passed &= compare(given.name(), expected, outcome.summary());
        }
        return passed ? ExitStatus.DONE : ExitStatus.FAILED;
    }

    private boolean compare(String caseName, Expectation expected, Summary summary) {
        List<String> paths = new ArrayList<>(List.of(expected.path()));
        expected.minus().ifPresent(paths::add);
        for (String path : paths) {
            if (summary.find(path).isEmpty()) {
                String advice = Spelling.closest(path, summary.numbers().keySet())
                        .filter(match -> !match.equals(path))
                        .map(match -> " Did you mean '" + match + "'?")
                        .orElse("");
                table.add(
                        caseName,
                        expected.subject(),
                        "absent",
                        expected.wanted(),
                        FAIL + ": no number at " + path + "." + advice);
                return false;
            }
        }
        double figure = summary.find(expected.path()).orElseThrow()
                - expected.minus()
                        .map(summary::find)
                        .map(OptionalDouble::orElseThrow)
                        .orElse(0.0);
        boolean met = expected.isMetBy(figure);
        table.add(
                caseName,
                expected.subject(),
                Numbers.resolving(figure, expected.max() - expected.min()),
                expected.wanted(),
                met ? "pass" : FAIL);
        return met;
    }
}
