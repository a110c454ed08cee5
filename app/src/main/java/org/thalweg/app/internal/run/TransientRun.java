package org.thalweg.app.internal.run;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.checkpoint.FlowCheckpoint;
import org.thalweg.app.internal.results.Results;
import org.thalweg.app.internal.results.Status;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.SolveFailedException;
import org.thalweg.physics.internal.time.TimeLoop;
import org.thalweg.physics.internal.time.TransientSolver;

/**
 * Follows the flow through the whole domain until the end time, whatever the method. A run that breaks down holds no good
 * state any more, so it takes up its latest checkpoint and repeats the steps up to the last one.
 */
final class TransientRun {
    /** Steps can be very cheap, and a log need not have a line for each. */
    private static final double SECONDS_BETWEEN_REPORTS = 0.5;

    private final SetUp setUp;
    private final TransientSolver solver;
    private final FlowCheckpoint checkpoint;
    private final Timings timings;
    private final Progress progress;
    private final Results results;
    private double nextReport;

    /** The counts of steps at the latest look that found the flow calm, and at the latest of all. */
    private long calmStep;

    private long lookedStep;

    private @Nullable Breakdown breakdown;

    /** Why the steps ended early, and after how many. */
    private record Breakdown(RuntimeException cause, boolean isBlowUp, long steps) {}

    TransientRun(
            SetUp setUp,
            TransientSolver solver,
            FlowCheckpoint checkpoint,
            Timings timings,
            Progress progress,
            Results results) {
        this.setUp = setUp;
        this.solver = solver;
        this.checkpoint = checkpoint;
        this.timings = timings;
        this.progress = progress;
        this.results = results;
    }

    /**
     * Runs until the end, or until it is asked to stop.
     *
     * @throws LateRefusal if the case turns out to be bad input on the way
     */
    Ending compute() {
        return follow().orElseGet(() -> salvage(Objects.requireNonNull(breakdown)));
    }

    /** Empty after a breakdown. The spoilt stepper is then let go, before another takes as much memory. */
    private Optional<Ending> follow() {
        var sitting = new Sitting(setUp, solver, checkpoint, timings, results);
        TimeLoop loop = sitting.loop();
        sitting.takeOverFolder();
        sitting.history().showIn(results);
        try {
            timings.run("stepping", () -> step(sitting));
        } catch (SolveFailedException | IllPosedException | BadInputException cause) {
            if (!checkpoint.isKept()) {
                throw cause;
            }
            breakdown = new Breakdown(cause, loop.hasBlownUp(), loop.steps());
            return Optional.empty();
        }
        sitting.conclude();
        String reached = "t = " + Numbers.brief(loop.stepper().time());
        return Optional.of(
                loop.isOver()
                        ? new Ending(
                                Status.FINISHED,
                                "The flow reached " + reached + " in " + Numbers.counted(loop.steps(), "step") + ", on "
                                        + setUp.cells().cellCount() + " cells.")
                        : new Ending(
                                Status.STOPPED,
                                "the run was interrupted at " + reached
                                        + "; to go on, repeat the command with --resume"));
    }

    private void step(Sitting sitting) {
        TimeLoop loop = sitting.loop();
        while (!loop.isOver() && !progress.wantsToStop()) {
            lookedStep = loop.steps();
            calmStep = loop.isCalm() ? lookedStep : calmStep;
            sitting.advance(Long.MAX_VALUE);
            if (results.seconds() >= nextReport || loop.isOver()) {
                nextReport = results.seconds() + SECONDS_BETWEEN_REPORTS;
                report(loop);
            }
        }
    }

    private void report(TimeLoop loop) {
        double now = loop.stepper().time(), end = loop.schedule().endTime();
        progress.onStep(
                (int) Math.min(loop.steps(), Integer.MAX_VALUE),
                OptionalInt.of((int) Math.min(loop.steps() + loop.stepsIn(end - now), Integer.MAX_VALUE)),
                "t = " + Numbers.rounded(now, 4) + " of " + Numbers.brief(end) + ", step "
                        + Numbers.rounded(loop.latestStep(), 2));
    }

    private Ending salvage(Breakdown broken) {
        String cause = String.valueOf(broken.cause().getMessage()), kept = "";
        try {
            var sitting = new Sitting(setUp, solver, checkpoint, timings, results);
            TimeLoop loop = sitting.loop();
            long goodStep = broken.isBlowUp() ? calmStep : lookedStep;
            sitting.takeOverFolder();
            timings.run("stepping", () -> {
                while (loop.steps() < goodStep && !loop.isOver()) {
                    sitting.advance(goodStep);
                }
            });
            sitting.conclude();
            kept = " The results are those of t = "
                    + Numbers.brief(loop.stepper().time()) + ".";
            if (broken.isBlowUp()) {
                cause = String.valueOf(timings.measure("stepping", () -> loop.retrace(lookedStep, broken.steps()))
                        .getMessage());
            }
        } catch (SolveFailedException | IllPosedException | BadInputException again) {
            // An implicit method repeats itself only to its tolerance, and may fail sooner. The first account stands.
        }
        String message = cause + (cause.endsWith(".") ? "" : ".") + kept;
        if (broken.cause() instanceof SolveFailedException) {
            return new Ending(Status.FAILED, message);
        }
        throw new LateRefusal(
                broken.cause() instanceof IllPosedException ? setUp.given().file() + ": " + message : message);
    }
}
