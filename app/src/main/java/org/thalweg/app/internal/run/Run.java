package org.thalweg.app.internal.run;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Faults;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.checkpoint.CannotResumeException;
import org.thalweg.app.internal.checkpoint.CheckpointFolder;
import org.thalweg.app.internal.checkpoint.FlowCheckpoint;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.monitor.Coefficients;
import org.thalweg.app.internal.plausibility.Plausibility;
import org.thalweg.app.internal.results.DesignResults;
import org.thalweg.app.internal.results.FlowResults;
import org.thalweg.app.internal.results.Outcome;
import org.thalweg.app.internal.results.ResultFolder;
import org.thalweg.app.internal.results.Results;
import org.thalweg.app.internal.results.ShapeFiles;
import org.thalweg.app.internal.results.Status;
import org.thalweg.app.internal.setup.DesignSetUp;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.linalg.internal.HeapTooSmallException;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.optimization.internal.GradientCheck;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.SolveFailedException;
import org.thalweg.physics.internal.time.TransientSolver;

/**
 * Takes a case to its result files. Nothing is written before the first design, the first time step or the end of a steady
 * solve, so bad input leaves earlier results alone.
 */
public final class Run {
    private static final String CASE_FILE = "case.toml";

    private Run() {}

    /**
     * Designs or solves, as the case was read. A computation that fails is an outcome too. A fault, such as running out
     * of memory, is written as a failure and then thrown.
     *
     * @throws BadInputException if the case cannot be run, or the folder cannot be written or is in use
     */
    public static Outcome execute(Case given, Path out, Workers workers, Progress progress) {
        return execute(given, out, workers, progress, false);
    }

    /**
     * Like {@link #execute}, but a design or a transient run goes on from the checkpoints in the folder.
     *
     * @throws BadInputException also if the checkpoints are those of another case
     */
    public static Outcome resume(Case given, Path out, Workers workers, Progress progress) {
        return execute(given, out, workers, progress, true);
    }

    /** For a folder that belongs to this case alone: checkpoints that do not fit it, if only in spelling, are dropped. */
    public static Outcome resumeOrExecute(Case given, Path out, Workers workers, Progress progress) {
        try {
            return resume(given, out, workers, progress);
        } catch (CannotResumeException misfit) {
            return execute(given, out, workers, progress);
        }
    }

    private static Outcome execute(Case given, Path out, Workers workers, Progress progress, boolean resumes) {
        try (var folder = ResultFolder.claim(out, progress::onNote)) {
            return execute(given, folder, workers, progress, resumes);
        }
    }

    private static Outcome execute(
            Case given, ResultFolder folder, Workers workers, Progress progress, boolean resumes) {
        var results = new Results(given.name(), folder);
        var timings = new Timings();
        protectInput(given, folder);
        Optional<CheckpointFolder> checkpoints = given.design()
                .map(goal -> resumes
                        ? CheckpointFolder.resumed(given, folder, progress::onNote)
                        : CheckpointFolder.fresh(given, folder));
        FlowCheckpoint flowCheckpoint = resumes && given.solver().isTransient()
                ? FlowCheckpoint.resumed(given, folder, progress::onNote)
                : FlowCheckpoint.fresh(given, folder);
        SetUp setUp = timings.measure("set-up", () -> setUpToRun(given, workers, progress::onNote));
        setUp.notes().forEach(progress::onNote);
        setUp.notes().forEach(results::note);
        Plausibility plausibility = Plausibility.of(setUp);
        plausibility.reynolds().ifPresent(number -> results.note(number.sentence()));
        plausibility.warnings().forEach(progress::onWarning);
        plausibility.warnings().forEach(results::warn);
        addCase(given, results);
        return conclude(
                given,
                () -> checkpoints.isPresent()
                        ? new DesignRun(setUp, checkpoints.get(), progress, results).compute(workers, timings)
                        : solve(setUp, flowCheckpoint, workers, timings, progress, results),
                results,
                workers,
                timings);
    }

    /** Solves for the summary's figures alone: no file, picture or report is made. */
    public static Outcome figuresOf(SetUp setUp, Workers workers) {
        var results = new Results(setUp.given().name(), ResultFolder.NOWHERE);
        var timings = new Timings();
        return conclude(
                setUp.given(),
                () -> solve(
                        setUp,
                        FlowCheckpoint.fresh(setUp.given(), ResultFolder.NOWHERE),
                        workers,
                        timings,
                        Progress.SILENT,
                        results),
                results,
                workers,
                timings);
    }

    /** Adds the case with its defaults filled in, but never in place of the user's own file. */
    public static void addCase(Case given, Results results) {
        boolean isUsersOwn = results.folder().holdsSomeoneElses(CASE_FILE);
        results.text(isUsersOwn ? "case-resolved.toml" : CASE_FILE, given::resolvedText);
        results.show(report -> report.caseText(given.resolvedText()));
    }

    private static Outcome conclude(
            Case given, Supplier<Ending> work, Results results, Workers workers, Timings timings) {
        Ending ending;
        try {
            ending = blaming(given, work);
        } catch (SolveFailedException failure) {
            ending = new Ending(Status.FAILED, String.valueOf(failure.getMessage()));
        } catch (HeapTooSmallException lack) {
            return results.write(Status.FAILED, Faults.describe(lack), workers, timings)
                    .forLackOfMemory();
        } catch (LateRefusal refusal) {
            String message = String.valueOf(refusal.getMessage());
            results.write(Status.FAILED, message, workers, timings);
            throw new BadInputException(message);
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (RuntimeException | OutOfMemoryError fault) {
            try {
                results.write(Status.FAILED, Faults.describe(fault), workers, timings);
            } catch (UncheckedIOException likewise) {
                fault.addSuppressed(likewise);
            }
            throw fault;
        }
        return results.write(ending.status(), ending.messageFor(given), workers, timings);
    }

    private static Ending solve(
            SetUp setUp,
            FlowCheckpoint checkpoint,
            Workers workers,
            Timings timings,
            Progress progress,
            Results results) {
        var solvers = new Solvers(setUp.given(), workers, timings);
        Ending ending = setUp.given().solver().isTransient()
                ? new TransientRun(setUp, solvers.inTime(), checkpoint, timings, progress, results).compute()
                : SolveRun.compute(setUp, solvers.steady(), progress, results);
        Coefficients.addTo(results, setUp);
        return ending;
    }

    /**
     * Like {@link #setUp}, but also refuses a case that cannot fit the heap: before meshing, if it states its size.
     *
     * @param warnings hears if it may not fit
     */
    public static SetUp setUpToRun(Case given, Workers workers, Consumer<String> warnings) {
        long heap = Runtime.getRuntime().maxMemory();
        MemoryNeed.of(given).ifPresent(need -> need.require(given, heap));
        SetUp setUp = setUp(given, workers);
        MemoryNeed need = MemoryNeed.of(setUp);
        need.require(given, heap);
        need.warning(heap).ifPresent(warnings);
        return setUp;
    }

    /** Meshes and checks a case, as a run begins by doing. */
    public static SetUp setUp(Case given, Workers workers) {
        return blaming(given, () -> SetUp.of(given, workers));
    }

    /** Refuses a given time step that a run would refuse. Only a stepper knows its limit, so one is started. */
    public static void checkTimeStep(SetUp setUp, Workers workers) {
        Case given = setUp.given();
        if (given.solver().isTransient() && given.solver().timeStep().isPresent()) {
            TransientSolver solver = new Solvers(given, workers, new Timings()).inTime();
            Sitting.requireStableStep(
                    given.solver(), blaming(given, () -> solver.start(setUp.cells(), setUp.flow(), given.initial())));
        }
    }

    /** The Taylor test of a design's sensitivities. */
    public static List<GradientCheck.Series> checkGradient(SetUp setUp, Workers workers) {
        return blaming(
                setUp.given(), () -> GradientCheck.of(DesignSetUp.of(setUp).problem(), workers));
    }

    private static void protectInput(Case given, ResultFolder folder) {
        for (Path file : given.filesRead()) {
            Path parent = file.toAbsolutePath().resolveSibling("");
            String asMinimum = DesignResults.MINIMA_FOLDER + "/" + parent.getFileName() + "/" + ShapeFiles.FLUID_FILE;
            List<String> written = given.design().isPresent()
                    ? List.of(FlowResults.FIELDS_FILE, ShapeFiles.FLUID_FILE, asMinimum)
                    : List.of(FlowResults.FIELDS_FILE);
            if (written.stream().anyMatch(name -> folder.wouldReplace(name, file))) {
                throw new BadInputException(given.file() + ": the results would replace " + file
                        + ", which the case reads. Choose another folder with --out.");
            }
        }
    }

    /** The modules below know of no file, so the case's name is added here. */
    private static <T> T blaming(Case given, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllPosedException refusal) {
            throw new BadInputException(given.file() + ": " + refusal.getMessage());
        } catch (MeshException refusal) {
            // A grid's cells are built only when a method asks for them.
            throw given.resolution()
                    .cells()
                    .map(Located::origin)
                    .orElse(given.domain().origin())
                    .refusal(String.valueOf(refusal.getMessage()))
                    .causedBy(refusal);
        }
    }
}
