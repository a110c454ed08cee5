package org.thalweg.app.internal.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.SolverOptions;
import org.thalweg.app.internal.checkpoint.FlowCheckpoint;
import org.thalweg.app.internal.monitor.Averages;
import org.thalweg.app.internal.monitor.ErrorsOverTime;
import org.thalweg.app.internal.monitor.History;
import org.thalweg.app.internal.monitor.MethodSettings;
import org.thalweg.app.internal.monitor.Monitor;
import org.thalweg.app.internal.results.FieldSeries;
import org.thalweg.app.internal.results.FlowResults;
import org.thalweg.app.internal.results.Results;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.time.Schedule;
import org.thalweg.physics.internal.time.StateExchange;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TimeLoop;
import org.thalweg.physics.internal.time.TransientSolver;

/** One stepper's part of a transient run: from the latest checkpoint, or the start, with all that watches it. */
final class Sitting {
    /** The run between two checkpoints is this many times as long as it took to write one. */
    private static final double WORK_PER_SAVE = 40;

    /** Of the sitting so far, but within these bounds in seconds: what a crash may cost, if checkpoints are cheap. */
    private static final double SHARE_AT_RISK = 0.1, LEAST_AT_RISK = 1, MOST_AT_RISK = 60;

    private final SetUp setUp;
    private final FlowCheckpoint checkpoint;
    private final Timings timings;
    private final Results results;
    private final TimeLoop loop;
    private final History history;
    private final List<Monitor> monitors = new ArrayList<>();
    private final FieldSeries series;
    private double nextSave;

    /** Nothing is written yet. */
    Sitting(SetUp setUp, TransientSolver solver, FlowCheckpoint checkpoint, Timings timings, Results results) {
        this.setUp = setUp;
        this.checkpoint = checkpoint;
        this.timings = timings;
        this.results = results;
        Case given = setUp.given();
        Stepper stepper = solver.start(setUp.cells(), setUp.flow(), given.initial());
        requireStableStep(given.solver(), stepper);
        loop = new TimeLoop(
                stepper,
                new Schedule(
                        given.solver().endTime().orElseThrow(),
                        given.solver().timeStep(),
                        given.output().every()));
        series = new FieldSeries(results, given.filesRead());
        history = timings.measure("monitoring", () -> new History(setUp, loop, results::seconds));
        monitors.add(history);
        given.exact().ifPresent(exact -> monitors.add(new ErrorsOverTime(setUp, exact, loop)));
        monitors.add(new Averages(setUp, loop));
        look();
        checkpoint.restore(this::exchange);
    }

    static void requireStableStep(SolverOptions solver, Stepper stepper) {
        if (solver.timeStep().isPresent() && solver.timeStep().getAsDouble() > stepper.stableStep()) {
            double limit = new BigDecimal(stepper.stableStep())
                    .round(new MathContext(3, RoundingMode.DOWN))
                    .doubleValue();
            throw solver.timeStepOrigin()
                    .refusal(
                            Numbers.brief(solver.timeStep().getAsDouble()) + " is too long: on this mesh "
                                    + solver.method().key() + " is stable only up to " + Numbers.brief(limit)
                                    + ", and less if the flow speeds up. Remove the key to have the step chosen, or shorten it.");
        }
    }

    TimeLoop loop() {
        return loop;
    }

    History history() {
        return history;
    }

    /** From here on the folder is this run's. */
    void takeOverFolder() {
        checkpoint.takeOver();
        series.takeOver();
        look();
        history.writeTo(results.folder());
        if (loop.steps() == 0) {
            addToSeries();
        }
        nextSave = results.seconds() + LEAST_AT_RISK;
    }

    /** Steps to the next look, but not past this count of steps. */
    void advance(long lastStep) {
        long until = lastStep;
        for (int at = 0; at < monitors.size(); at++) {
            until = Math.min(until, monitors.get(at).dueStep());
        }
        loop.advance(until - loop.steps());
        if (loop.steps() >= until || loop.isOver()) {
            look();
        }
        if (loop.isOutputTime()) {
            addToSeries();
        }
        if (loop.isCalm() && results.seconds() >= nextSave && !loop.isOver()) {
            save();
        }
    }

    private void look() {
        timings.run(
                "monitoring",
                () -> monitors.stream()
                        .filter(monitor -> loop.steps() >= monitor.dueStep() || loop.isOver())
                        .forEach(monitor -> monitor.lookAt(loop)));
    }

    private void addToSeries() {
        if (loop.schedule().every().isPresent() && checkpoint.isKept()) {
            Stepper stepper = loop.stepper();
            timings.run("output", () -> series.add(stepper.time(), FlowResults.fieldsOf(stepper.solution())));
        }
    }

    private void save() {
        double start = results.seconds();
        timings.run("checkpoints", () -> {
            checkpoint.save(loop.stepper().time(), this::exchange);
            history.writeTo(results.folder());
        });
        double now = results.seconds(), atRisk = Math.max(LEAST_AT_RISK, Math.min(SHARE_AT_RISK * now, MOST_AT_RISK));
        nextSave = now + Math.max(atRisk, WORK_PER_SAVE * (now - start));
    }

    private void exchange(StateExchange state) {
        loop.exchange(state);
        monitors.forEach(monitor -> monitor.exchangeWith(state));
        series.exchange(state.within("series"));
    }

    /** Keeps the present state, and adds it to the results. The last looks come after the checkpoint, as none was due. */
    void conclude() {
        timings.run("checkpoints", () -> checkpoint.save(loop.stepper().time(), this::exchange));
        timings.run("output", () -> {
            monitors.forEach(monitor -> monitor.lookAt(loop));
            FlowSolution last = loop.stepper().solution();
            int steps = (int) Math.min(loop.steps(), Integer.MAX_VALUE);
            FlowResults.addSolved(setUp, last, steps, last.linearIterations(), results);
            results.summary().table("solver").put("time", loop.stepper().time());
            monitors.forEach(monitor -> monitor.addTo(results));
            MethodSettings.addTo(results, setUp.given().method().key(), loop);
        });
    }
}
