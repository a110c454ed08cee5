package org.thalweg.linalg.internal.saddle;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.linalg.internal.Workers.SERIAL;
import static org.thalweg.linalg.internal.sparse.TestGrids.noise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.krylov.KrylovResult;
import org.thalweg.linalg.internal.krylov.Tolerance;
import org.thalweg.linalg.internal.saddle.SaddleSolver.Kind;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.linalg.internal.sparse.TestGrids;

class SaddleSolverTest {
    private static final Tolerance TIGHT = new Tolerance(1e-11, 200);

    /** A system with a known solution, in cells of size {@code h} and for a mass matrix that is not diagonal. */
    private static final class Problem {
        final SparseMatrix m;
        final SparseMatrix d;
        final double[] exactV, exactQ, r, s, v, q;

        Problem(SparseMatrix jumps, double h) {
            d = jumps.transposed().scaled(h * h);
            m = TestGrids.dirichlet(jumps.rows(), 1, jumps.workers())
                    .mapped((row, column, value) -> h * h * h * (row == column ? 3 + row % 3 : 1));
            exactV = noise(d.columns(), 1);
            // In the range of D, hence without a mean on any closed body.
            exactQ = d.times(noise(d.columns(), 2));
            Vectors.scale(1 / h, exactQ);
            r = m.times(exactV);
            d.transposed().addProduct(-1, exactQ, r);
            s = d.scaled(-1).times(exactV);
            v = new double[r.length];
            q = new double[s.length];
        }

        KrylovResult solve(Kind kind, Tolerance tolerance) {
            return SaddleSolver.of(m, d, kind, m.workers()).solve(r, s, v, q, tolerance);
        }

        int assertSolvedBy(Kind kind) {
            KrylovResult result = solve(kind, TIGHT);
            assertTrue(result.converged(), result::toString);
            assertArrayEquals(exactV, v, 1e-8);
            assertArrayEquals(exactQ, q, 1e-8 * Vectors.maxAbs(exactQ));
            return result.iterations();
        }
    }

    private final SparseMatrix closedBox = TestGrids.jumps(14, 2, SERIAL);

    @Test
    void solvesAlikeInAnyUnits() {
        for (Kind kind : Kind.values()) {
            int iterations = new Problem(closedBox, 1).assertSolvedBy(kind);
            assertEquals(iterations, new Problem(closedBox, 1e-6).assertSolvedBy(kind), 2);
            assertEquals(iterations, new Problem(closedBox, 1e4).assertSolvedBy(kind), 2);
        }
    }

    @Test
    void solvesClosedBodiesBesideAnOpenOne() {
        SparseMatrix open = closedBox.select(
                IntStream.range(0, closedBox.rows()).toArray(),
                IntStream.range(3, closedBox.columns()).toArray());
        SparseMatrix closed = TestGrids.sideBySide(TestGrids.jumps(4, 3, SERIAL), TestGrids.jumps(1, 2, SERIAL));
        for (Kind kind : Kind.values()) {
            new Problem(TestGrids.sideBySide(open, closed), 1).assertSolvedBy(kind);
        }
    }

    @Test
    void ignoresASourceThatAClosedBodyCannotTake() {
        var problem = new Problem(closedBox, 1);
        Arrays.setAll(problem.s, cell -> problem.s[cell] + 0.5);
        problem.assertSolvedBy(Kind.TRANSFORMED);
    }

    @Test
    void reportsTheResidualOfTheOriginalSystem() {
        var p = new Problem(closedBox, 0.01);
        Arrays.fill(p.s, 0);
        KrylovResult result = p.solve(Kind.TRANSFORMED, new Tolerance(1e-11, 3));
        assertFalse(result.converged());
        double before = energy(p);
        p.m.addProduct(-1, p.v, p.r);
        p.d.transposed().addProduct(1, p.q, p.r);
        p.d.addProduct(1, p.v, p.s);
        assertEquals(Math.sqrt(energy(p) / before), result.relativeResidual(), 1e-12);
    }

    @Test
    void toleranceBoundsEachBlockByItsOwnScale() {
        for (double h : new double[] {1e-5, 1e3}) {
            var p = new Problem(closedBox, h);
            Arrays.fill(p.r, 0);
            Arrays.setAll(p.s, cell -> cell - (p.s.length - 1) / 2.0);
            assertTrue(p.solve(Kind.TRANSFORMED, new Tolerance(1e-6, 200)).converged());
            double source = Vectors.norm(p.s);
            p.d.addProduct(1, p.v, p.s);
            assertEquals(0, Vectors.norm(p.s) / source, 2e-6);
            double[] momentum = p.m.times(p.v);
            double inertia = Vectors.norm(momentum);
            p.d.transposed().addProduct(-1, p.q, momentum);
            assertEquals(0, Vectors.norm(momentum) / inertia, 2e-6);
        }
    }

    private static double energy(Problem p) {
        double[] inverses =
                Arrays.stream(p.m.diagonal()).map(entry -> 1 / entry).toArray();
        double[] laplacian = p.d.scaledColumns(inverses).times(p.d.transposed()).diagonal();
        return IntStream.range(0, p.r.length)
                        .mapToDouble(f -> p.r[f] * p.r[f] * inverses[f])
                        .sum()
                + IntStream.range(0, p.s.length)
                        .mapToDouble(e -> p.s[e] * p.s[e] / laplacian[e])
                        .sum();
    }

    @Test
    void neitherThreadsNorEarlierSolvesChangeABit() {
        var tolerance = new Tolerance(1e-4, 50);
        var serial = new Problem(TestGrids.jumps(70, 2, SERIAL), 1);
        serial.solve(Kind.TRANSFORMED, tolerance);
        try (Workers workers = Workers.of(3)) {
            var p = new Problem(TestGrids.jumps(70, 2, workers), 1);
            var solver = SaddleSolver.of(p.m, p.d, Kind.TRANSFORMED, workers);
            solver.solve(p.exactV, p.exactQ, p.v.clone(), p.q.clone(), tolerance);
            solver.solve(p.r, p.s, p.v, p.q, tolerance);
            assertArrayEquals(serial.v, p.v);
            assertEquals(0, solver.solve(p.r, p.s, p.v, p.q, tolerance).iterations(), "the guess is good enough");
        }
    }
}
