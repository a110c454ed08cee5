package org.thalweg.bench.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.krylov.KrylovResult;
import org.thalweg.linalg.internal.saddle.SaddleSolver;
import org.thalweg.mesh.internal.family.Family;

/** Times the transformed corrector on 256 and 1024 cells a side. Each time is the best of a few. */
final class ScalingBenchmark {
    private static final double MOST_GROWTH = 25;
    private static final int REPEATS = 3;

    private record Cost(double setUp, double solve, boolean converged) {}

    private record Timed<T>(T result, double seconds) {}

    private ScalingBenchmark() {}

    static boolean run(Workers workers) {
        boolean met = true;
        for (Family family : List.of(Family.CARTESIAN, Family.QUADRANGLES, Family.KERSHAW)) {
            // The large mesh goes first, so that the compiler's warming up does not flatter the ratio.
            Cost large = measure(family, 1024, workers), small = measure(family, 256, workers);
            double ofSolve = large.solve() / small.solve();
            double ofBoth = (large.setUp() + large.solve()) / (small.setUp() + small.solve());
            System.out.printf(
                    Locale.ROOT, "  the solve takes %.1f times as long, with its set-up %.1f%n", ofSolve, ofBoth);
            met &= large.converged() && small.converged() && Math.max(ofSolve, ofBoth) <= MOST_GROWTH;
        }
        return met;
    }

    private static Cost measure(Family family, int side, Workers workers) {
        var corrector = new Corrector(family.mesh(new double[2], new double[] {1, 1}, new int[] {side, side}), workers);
        Timed<SaddleSolver> setUp = fastest(() -> corrector.setUp(SaddleSolver.Kind.TRANSFORMED));
        Timed<KrylovResult> solve = fastest(() -> corrector.solve(setUp.result()));
        var cost = new Cost(setUp.seconds(), solve.seconds(), solve.result().converged());
        System.out.printf(
                Locale.ROOT,
                "%-12s %8d cells  %3d iterations   set-up %6.3f s   solve %6.3f s%n",
                family.key(),
                corrector.cells(),
                solve.result().iterations(),
                cost.setUp(),
                cost.solve());
        return cost;
    }

    private static <T> Timed<T> fastest(Supplier<T> work) {
        Timed<T> best = timed(work);
        for (int repeat = 1; repeat < REPEATS; repeat++) {
            Timed<T> next = timed(work);
            best = next.seconds() < best.seconds() ? next : best;
        }
        return best;
    }

    private static <T> Timed<T> timed(Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        return new Timed<>(result, (System.nanoTime() - start) * 1e-9);
    }
}
