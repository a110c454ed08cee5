package org.thalweg.bench.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.krylov.ConjugateGradient;
import org.thalweg.linalg.internal.krylov.KrylovResult;
import org.thalweg.linalg.internal.krylov.Tolerance;
import org.thalweg.linalg.internal.multigrid.Multigrid;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/** Conjugate gradients with multigrid on a million equal cells, between walls that fix the value or let nothing through. */
final class PoissonBenchmark {
    private static final int CELLS = 1_000_000;
    private static final Tolerance TARGET = new Tolerance(1e-8, 25);

    private enum Walls {
        DIRICHLET,
        NEUMANN
    }

    private PoissonBenchmark() {}

    static boolean run(Workers workers) {
        boolean met = true;
        for (int dim = 2; dim <= 3; dim++) {
            for (Walls walls : Walls.values()) {
                System.out.printf(Locale.ROOT, "%dD %-10s", dim, walls);
                met &= solve(laplacian(dim, walls, workers), workers);
            }
        }
        return met;
    }

    private static boolean solve(SparseMatrix a, Workers workers) {
        var timings = new Timings();
        Multigrid multigrid = timings.measure("set-up", () -> new Multigrid(a, workers));
        // A ramp with noise on it holds both the smoothest and the roughest modes.
        double[] source = new Random(1).doubles(CELLS).toArray();
        Arrays.setAll(source, cell -> source[cell] + (double) cell / CELLS);
        multigrid.nullSpace().removeFrom(source, 0);
        KrylovResult result = timings.measure(
                "solve", () -> ConjugateGradient.solve(a, multigrid, source, new double[CELLS], TARGET));
        System.out.printf(
                Locale.ROOT,
                "%2d iterations   residual %.1e   complexity %.2f   set-up %.2f s   solve %.2f s%n",
                result.iterations(),
                result.relativeResidual(),
                multigrid.complexity(),
                timings.seconds().get("set-up"),
                timings.seconds().get("solve"));
        return result.converged();
    }

    private static SparseMatrix laplacian(int dim, Walls walls, Workers workers) {
        int side = (int) Math.round(Math.pow(CELLS, 1.0 / dim));
        return SparseMatrix.byRows(CELLS, CELLS, workers, () -> (cell, row) -> {
            for (int stride = 1; stride < CELLS; stride *= side) {
                for (int step = -1; step <= 1; step += 2) {
                    int position = cell / stride % side + step;
                    if (position >= 0 && position < side) {
                        row.add(cell, 1);
                        row.add(cell + step * stride, -1);
                    } else if (walls == Walls.DIRICHLET) {
                        row.add(cell, 2); // the wall is half a cell away
                    }
                }
            }
        });
    }
}
