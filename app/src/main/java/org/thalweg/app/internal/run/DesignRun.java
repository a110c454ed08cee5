package org.thalweg.app.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thalweg.app.internal.checkpoint.CheckpointFolder;
import org.thalweg.app.internal.checkpoint.Journal;
import org.thalweg.app.internal.report.Report;
import org.thalweg.app.internal.report.Scene;
import org.thalweg.app.internal.results.DesignResults;
import org.thalweg.app.internal.results.Results;
import org.thalweg.app.internal.results.ShapeFiles;
import org.thalweg.app.internal.results.Status;
import org.thalweg.app.internal.setup.DesignSetUp;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.optimization.internal.Checkpoints;
import org.thalweg.optimization.internal.Design;
import org.thalweg.optimization.internal.DesignListener;
import org.thalweg.optimization.internal.DesignResult;
import org.thalweg.optimization.internal.Designer;
import org.thalweg.optimization.internal.Iteration;
import org.thalweg.optimization.internal.Snapshot;
import org.thalweg.optimization.internal.published.PublishedScheme;
import org.thalweg.optimization.internal.reanalysis.Reanalysis;
import org.thalweg.optimization.internal.search.Search;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.SolveFailedException;

/** Designs the channel, and stands between the design loop and all that follows its progress. */
final class DesignRun implements DesignListener, Checkpoints {
    private final SetUp setUp;
    private final DesignSetUp asked;
    private final CheckpointFolder checkpoints;
    private final Progress progress;
    private final Results results;
    private final DesignHistory history;
    private final LivePage page;
    private @Nullable Design latest;
    private boolean toldToStop;

    DesignRun(SetUp setUp, CheckpointFolder checkpoints, Progress progress, Results results) {
        this.setUp = setUp;
        this.asked = DesignSetUp.of(setUp);
        this.checkpoints = checkpoints;
        this.progress = progress;
        this.results = results;
        this.history = new DesignHistory(asked.objectiveFactor(), new Journal(checkpoints));
        this.page = new LivePage(results.folder());
    }

    /** However the loop ends, the results get the last good design. */
    Ending compute(Workers workers, Timings timings) {
        results.table("history.csv", history.table());
        DesignResult result = null;
        Optional<Reanalysis> reanalysis = Optional.empty();
        List<String> missed = List.of();
        try (page) {
            result = designer(workers, timings).run(this, this);
            if (asked.reanalysis() && !wantsToStop() && result.design().stage().hasFullInertia()) {
                reanalysis = Optional.of(Reanalysis.of(asked.problem(), result.design(), workers, timings));
            }
        } catch (IllPosedException | MeshException refusal) {
            // Once there is a design, the input has proved good.
            throw latest == null ? refusal : new SolveFailedException(String.valueOf(refusal.getMessage()));
        } finally {
            if (result == null && latest != null) {
                result = new DesignResult(DesignResult.Status.FAILED, "", latest, history.rows());
            }
            if (result != null) {
                results.show(history.picture());
                missed = DesignResults.add(setUp, asked, result, reanalysis, results);
            }
        }
        return endingOf(result, missed);
    }

    private Designer designer(Workers workers, Timings timings) {
        return asked.published()
                ? new PublishedScheme(asked.problem(), workers, timings)
                : new Search(asked.problem(), asked.search(), workers, timings);
    }

    private Ending endingOf(DesignResult result, List<String> missed) {
        if (toldToStop) {
            return new Ending(
                    Status.STOPPED,
                    "the run was interrupted, and this is the best design so far; to go on, repeat the command with"
                            + " --resume");
        }
        return switch (result.status()) {
            case CONVERGED ->
                missed.isEmpty()
                        ? new Ending(Status.CONVERGED, result.message())
                        : new Ending(
                                Status.FAILED,
                                "the design has settled, but misses " + String.join(" and ", missed)
                                        + "; try more nodes or looser constraints");
            case STOPPED ->
                new Ending(
                        Status.STOPPED,
                        result.message() + " (raise design.max_iterations; outside a batch, --resume then goes on)");
            case FAILED -> new Ending(Status.FAILED, result.message());
        };
    }

    @Override
    public void onIteration(Iteration row, Design current) {
        if (latest == null) {
            results.withdrawEarlier();
        }
        latest = current;
        history.add(row, current, results.seconds());
        String state = history.describe(row);
        Consumer<Report> picture = history.picture();
        Scene plate = ShapeFiles.sceneOf(asked, asked.room());
        SimplexMesh fluid = current.shape().fluid();
        page.offer(() -> {
            var report = new Report(setUp.given().name())
                    .running()
                    .plate(plate)
                    .verdict(
                            Report.Tone.WARNING,
                            "The design is under way. Iteration " + row.number() + ": " + state + ".");
            if (fluid.dim() == 3) {
                report.shape(ShapeFiles.sceneOf(asked, fluid));
            }
            picture.accept(report);
            return report.html();
        });
        progress.onStep(row.number(), OptionalInt.of(asked.problem().effort().maxIterations()), state);
    }

    @Override
    public boolean wantsToStop() {
        toldToStop = progress.wantsToStop();
        return toldToStop;
    }

    @Override
    public Optional<Snapshot> load(int descent) {
        return checkpoints.load(descent);
    }

    /** What a search does to wind up is not what it would have done, so a resumed run must not build on it. */
    @Override
    public void save(int descent, Snapshot snapshot) {
        if (!toldToStop) {
            checkpoints.save(descent, snapshot);
        }
    }
}
