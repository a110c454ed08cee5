package org.thalweg.bench.internal;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.thalweg.fem.internal.TotalPressureInflow;
import org.thalweg.fem.internal.VmsSolution;
import org.thalweg.fem.internal.VmsSolver;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.field.ScalarField;

/** How a flow solve by multigrid grows from 20,000 to 200,000 nodes: a right-angled turn in a cube, at Re 100. */
final class KrylovBenchmark {
    private static final int WARM_UP = 16, SMALL = 26, LARGE = 57;
    private static final double MOST_ITERATIONS = 2, MOST_COST = 16;

    /** Of a cell's width. Regular cells would flatter the aggregation. */
    private static final double JITTER = 0.15;

    private static final FlowProblem TURN = FlowProblem.of(
            new Fluid(1, 0.01),
            List.of(
                    new Boundary("left", Boundary.Role.INLET, new Condition.Velocity((x, t, u) -> {
                        u[0] = 36 * x[1] * (1 - x[1]) * x[2] * (1 - x[2]);
                        u[1] = 0;
                        u[2] = 0;
                    })),
                    new Boundary(
                            "top",
                            Boundary.Role.OUTLET,
                            new Condition.Pressure(ScalarField.constant(0), Condition.Opening.DO_NOTHING))));

    /** @param seconds of processor time, which other programs disturb less than the clock's */
    private record Cost(int iterations, double seconds) {}

    private KrylovBenchmark() {}

    static boolean run(Workers workers) {
        solve(WARM_UP, workers);
        Cost small = solve(SMALL, workers), large = solve(LARGE, workers);
        double iterations = (double) large.iterations() / small.iterations(), cost = large.seconds() / small.seconds();
        System.out.printf(
                Locale.ROOT,
                "ten times the nodes: %.2f times the iterations (at most %.0f), %.1f times the cost (at most %.0f)%n",
                iterations,
                MOST_ITERATIONS,
                cost,
                MOST_COST);
        return iterations <= MOST_ITERATIONS && cost <= MOST_COST;
    }

    private static Cost solve(int cells, Workers workers) {
        SimplexMesh mesh = roughCube(cells);
        double start = processorSeconds();
        VmsSolution flow = new VmsSolver(workers, new Timings()).solve(mesh, TURN, FlowSolver.Listener.SILENT);
        double solved = processorSeconds();
        var cost = new Cost(flow.multigridIterations(), solved - start);
        flow.shapeDerivative(new TotalPressureInflow());
        System.out.printf(
                Locale.ROOT,
                "%,7d nodes   flow %3d iterations %5.1f s   adjoint %3d iterations %5.1f s%n",
                mesh.vertexCount(),
                cost.iterations(),
                cost.seconds(),
                flow.multigridIterations() - cost.iterations(),
                processorSeconds() - solved);
        return cost;
    }

    private static double processorSeconds() {
        Duration used = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
        return used.toNanos() * 1e-9;
    }

    private static SimplexMesh roughCube(int cells) {
        SimplexMesh cube = BoxMesher.mesh(new double[3], new double[] {1, 1, 1}, new int[] {cells, cells, cells});
        var random = new Random(1);
        double[] moved = cube.coordinates().clone();
        for (int at = 0; at < moved.length; at++) {
            boolean onSide = Math.min(moved[at], 1 - moved[at]) < 0.5 / cells;
            moved[at] += onSide ? 0 : JITTER / cells * (2 * random.nextDouble() - 1);
        }
        return cube.withCoordinates(moved);
    }
}
