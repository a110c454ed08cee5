package org.thalweg.app.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.report.Plot;
import org.thalweg.app.internal.results.FieldSeries;
import org.thalweg.app.internal.results.FlowResults;
import org.thalweg.app.internal.results.NumberTable;
import org.thalweg.app.internal.results.Results;
import org.thalweg.app.internal.results.Status;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.physics.internal.FlowErrors;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.time.Schedule;
import org.thalweg.physics.internal.time.SpaceTimeErrors;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TimeLoop;
import org.thalweg.physics.internal.time.TransientSolver;

/** Follows the flow through the whole domain until the end time, whatever the method. */
final class TransientRun {
    private static final int PLOTTED_STRETCHES = 500;

    /** Steps can be very cheap, and a log need not have a line for each. */
    private static final double SECONDS_BETWEEN_REPORTS = 0.5;

    private final Case given;
    private final Stepper stepper;
    private final Timings timings;
    private final Progress progress;
    private final Results results;
    private final Schedule schedule;
    private final FieldSeries series;
    private final Optional<SpaceTimeErrors> errors;
    private final NumberTable history = new NumberTable(List.of(
            "step", "time", "step_size", "kinetic_energy", "largest_divergence", "linear_iterations", "seconds"));
    private int steps;
    private double nextReport;

    private TransientRun(SetUp setUp, Stepper stepper, Timings timings, Progress progress, Results results) {
        this.given = setUp.given();
        this.stepper = stepper;
        this.timings = timings;
        this.progress = progress;
        this.results = results;
        schedule = new Schedule(
                given.solver().endTime().orElseThrow(),
                given.solver().timeStep(),
                given.output().every());
        series = new FieldSeries(results, given.filesRead());
        errors = given.exact()
                .map(exact -> new SpaceTimeErrors(setUp.cells().dim(), exact.velocity(), exact.pressure()));
    }

    static Ending compute(SetUp setUp, TransientSolver solver, Timings timings, Progress progress, Results results) {
        Stepper stepper =
                solver.start(setUp.cells(), setUp.flow(), setUp.given().initial());
        var run = new TransientRun(setUp, stepper, timings, progress, results);
        run.showHistory();
        run.record(0, true);
        TimeLoop.run(stepper, run.schedule, run::onStep);

        FlowSolution last = timings.measure("output", stepper::solution);
        FlowResults.addSolved(setUp, last, run.steps, last.linearIterations(), results);
        run.errors.map(SpaceTimeErrors::errors).ifPresent(run::addErrors);
        return new Ending(
                Status.FINISHED,
                "The flow reached t = " + Numbers.brief(stepper.time()) + " in " + run.steps + " steps, on "
                        + setUp.cells().cellCount() + " cells.");
    }

    private void onStep(double size, boolean isOutputTime) {
        steps++;
        errors.ifPresent(sum -> timings.run("errors", () -> sum.add(stepper, size)));
        record(size, isOutputTime);
        if (results.seconds() >= nextReport || stepper.time() == schedule.endTime()) {
            nextReport = results.seconds() + SECONDS_BETWEEN_REPORTS;
            long remaining = Math.round((schedule.endTime() - stepper.time()) / size);
            progress.onStep(
                    steps,
                    OptionalInt.of((int) Math.min(steps + remaining, Integer.MAX_VALUE)),
                    "t = " + Numbers.rounded(stepper.time(), 4) + " of " + Numbers.brief(schedule.endTime()) + ", step "
                            + Numbers.rounded(size, 2));
        }
    }

    private void record(double size, boolean isOutputTime) {
        history.add(List.of(
                steps,
                stepper.time(),
                steps == 0 ? Double.NaN : size,
                given.depth().orElse(1.0) * stepper.kineticEnergy(),
                stepper.largestDivergence(),
                stepper.linearIterations(),
                results.seconds()));
        if (isOutputTime && schedule.every().isPresent()) {
            timings.run(
                    "output",
                    () -> series.add(stepper.time(), stepper.solution().fields()));
        }
    }

    /** Before the first step, so that a run that fails shows how it came to. */
    private void showHistory() {
        results.table("history.csv", history);
        results.show(report -> report.plot(plot("Kinetic energy", "kinetic_energy", 0))
                .plot(plot("Step size", "step_size", 1))
                .plot(plot("Largest divergence", "largest_divergence", 0).logY())
                .plot(plot("Linear iterations", "linear_iterations", 1)));
    }

    /** Of a long history, the least and the largest value of each stretch: all that the eye could see. */
    private Plot plot(String title, String column, int firstRow) {
        double[] times = history.column("time"), values = history.column(column);
        int stretch = 1 + values.length / PLOTTED_STRETCHES;
        int[] rows = IntStream.iterate(firstRow, from -> from < values.length, from -> from + stretch)
                .flatMap(from -> {
                    int least = from, largest = from;
                    for (int row = from; row < Math.min(from + stretch, values.length); row++) {
                        least = values[row] < values[least] ? row : least;
                        largest = values[row] > values[largest] ? row : largest;
                    }
                    return IntStream.of(least, largest).distinct().sorted();
                })
                .toArray();
        return new Plot(title, "time", column.replace('_', ' '))
                .series(
                        title,
                        Arrays.stream(rows).mapToDouble(row -> times[row]).toArray(),
                        Arrays.stream(rows).mapToDouble(row -> values[row]).toArray());
    }

    private void addErrors(FlowErrors overTime) {
        results.summary()
                .table("errors")
                .put("velocity_space_time_l2", overTime.velocityL2())
                .put("pressure_space_time_l2", overTime.pressureL2());
        results.show(report -> report.figure("Velocity error", overTime.velocityL2(), "relative, L2 in space and time")
                .figure("Pressure error", overTime.pressureL2(), "relative, L2 in space and time"));
    }
}
