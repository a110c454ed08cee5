package org.thalweg.app.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Study;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.app.internal.cli.options.WorkOptions;
import org.thalweg.app.internal.results.Outcome;
import org.thalweg.app.internal.results.ResultFolder;
import org.thalweg.app.internal.run.Progress;
import org.thalweg.app.internal.run.Run;
import org.thalweg.app.internal.study.StudyRun;
import org.thalweg.app.internal.study.plan.Plan;
import org.thalweg.linalg.internal.Workers;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that takes a case. */
final class CaseOptions {
    private static final Path DEFAULT_OUT = Path.of("out");

    @Option(names = "--out", paramLabel = "DIR", description = "Where results go. Default: out/<case name>.")
    @Nullable
    Path out;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Change a key of the case. Repeatable.")
    List<String> overrides = new ArrayList<>();

    @Option(
            names = "--resume",
            description = "Go on with the design, transient run or study that was interrupted in the same folder.")
    boolean resume;

    @Mixin
    WorkOptions work = new WorkOptions();

    final Warnings warnings = new Warnings();

    Case read(Path file, Task task) {
        work.check();
        return CaseReader.read(file, overrides, task);
    }

    Path folderFor(Case given) {
        return folderFor(given.name());
    }

    Path folderFor(String name) {
        return Objects.requireNonNullElse(out, below(DEFAULT_OUT, name));
    }

    /** The file {@code ...toml} has the name {@code ..}, which must not lead out of the parent. */
    static Path below(Path parent, String name) {
        return parent.resolve(name.matches("\\.+") ? name.replace('.', '_') : name);
    }

    /** For a command that runs several cases, each in a folder below this one. */
    Path parentFolder() {
        return Objects.requireNonNullElse(out, DEFAULT_OUT);
    }

    Workers newWorkers() {
        return work.newWorkers();
    }

    Plan plan(Path file, Study asked) {
        work.check();
        return Plan.of(file, overrides, asked);
    }

    /** A signal ends a study at once: its table is on disk after every mesh. */
    StudyRun.Done run(Plan plan, Path folder, PrintWriter err, Interruption interruption) {
        interruption.defer(false);
        try (Workers workers = newWorkers();
                Progress progress = progressOf(plan.given().name(), err, interruption);
                var claimed = ResultFolder.claim(folder, progress::onNote)) {
            var study = new StudyRun(plan, claimed, progress);
            if (resume) {
                study.resume();
            }
            return study.execute(workers);
        }
    }

    Progress progressOf(String name, PrintWriter err, Interruption interruption) {
        return new Terminal(
                work.isQuiet() ? Progress.SILENT : ProgressDisplay.on(err, name), err, interruption, warnings);
    }

    Outcome run(Case given, Path folder, PrintWriter err, Interruption interruption) {
        interruption.defer(given.design().isPresent() || given.solver().isTransient());
        try (Workers workers = newWorkers();
                Progress progress = progressOf(given.name(), err, interruption)) {
            return resume
                    ? Run.resume(given, folder, workers, progress)
                    : Run.execute(given, folder, workers, progress);
        }
    }
}
