package org.thalweg.bench.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.thalweg.bench.internal.suite.Triad;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.PressureEquation;
import org.thalweg.fv.internal.mac.ExplicitMac;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.Stepper;

/**
 * The explicit step on a box far larger than the cache, against McCalpin's STREAM triad on the same threads. Both count the
 * bytes that they must read and write, and neither the ghosts nor the lines that a cache reads before it overwrites them.
 */
final class BoxBenchmark {
    private static final double TARGET = 0.7;
    private static final int ROUNDS = 12;

    /** Three stages each read a state and write one, and the last two read the step's first state as well. */
    private static final int STATES_MOVED = 8;

    private final Workers workers;
    private final Triad triad;

    private BoxBenchmark(Workers workers) {
        this.workers = workers;
        triad = new Triad(workers);
    }

    static boolean run(Workers workers) {
        var benchmark = new BoxBenchmark(workers);
        System.out.printf(Locale.ROOT, "stretched cavities by gpe, on %d threads%n", workers.threads());
        return Math.min(benchmark.share(192, 192, 192), benchmark.share(2560, 2560)) >= TARGET;
    }

    /** Of the triad's bandwidth. The two take turns, and the best time of each counts, as in STREAM. */
    private double share(int... cells) {
        Stepper stepper = cavity(cells);
        double step = stepper.suggestedStep(1), stepSeconds = Double.POSITIVE_INFINITY, limit = 0;
        for (int round = 0; round < ROUNDS; round++) {
            stepSeconds = Math.min(stepSeconds, seconds(() -> stepper.advanceTo(stepper.time() + step)));
            limit = Math.max(limit, triad.bytesPerSecond());
        }
        if (!Double.isFinite(stepper.kineticEnergy())) {
            throw new IllegalStateException("the flow blew up");
        }
        int bytes = STATES_MOVED * (cells.length + 1) * Double.BYTES;
        double perCell = stepSeconds / Arrays.stream(cells).reduce(1, (a, b) -> a * b);
        double share = bytes / perCell / limit;
        System.out.printf(
                Locale.ROOT,
                "%-16s %4.1f ns and %d bytes per cell and step   %4.1f GB/s   triad %4.1f GB/s   %.0f %%%n",
                Arrays.toString(cells),
                1e9 * perCell,
                bytes,
                1e-9 * bytes / perCell,
                1e-9 * limit,
                100 * share);
        return share;
    }

    private Stepper cavity(int[] cells) {
        double[] max = new double[cells.length], stretch = new double[cells.length];
        Arrays.fill(max, 1);
        Arrays.fill(stretch, 0.8);
        VectorField alongX = VectorField.steady((x, t, u) -> Arrays.setAll(u, axis -> axis == 0 ? 1 : 0));
        var lid = new Boundary("top", Boundary.Role.WALL, new Condition.Velocity(alongX));
        return new ExplicitMac(CompressibleModel.of(PressureEquation.GPE, 1), workers, new Timings())
                .start(
                        BoxGrid.stretched(new double[cells.length], max, cells, stretch),
                        FlowProblem.of(new Fluid(1, 1.0 / 3200), List.of(lid)),
                        new InitialState(VectorField.ZERO, ScalarField.steady((x, t) -> x[0] * x[1])));
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return 1e-9 * (System.nanoTime() - start);
    }
}
