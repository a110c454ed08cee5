package org.thalweg.linalg.internal.direct;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.linalg.internal.sparse.TestMatrices.assertClose;
import static org.thalweg.linalg.internal.sparse.TestMatrices.image;
import static org.thalweg.linalg.internal.sparse.TestMatrices.randomVector;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.thalweg.linalg.internal.SingularMatrixException;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

class DirectSolverTest {
    @Property(tries = 60, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void solvesWithTheLargeEntriesAnywhere(@ForAll @IntRange(min = 1, max = 120) int size, @ForAll long seed) {
        var random = new Random(seed);
        List<Integer> large = IntStream.range(0, size).boxed().collect(Collectors.toList());
        Collections.shuffle(large, random);
        int[] columns = random.ints(3L * size, 0, size).toArray();
        double[] values = random.doubles(3L * size, -1, 1).toArray();
        var a = SparseMatrix.byRows(size, size, Workers.SERIAL, () -> (row, out) -> {
            out.add(large.get(row), 5);
            for (int at = 3 * row; at < 3 * row + 3; at++) {
                out.add(columns[at], values[at]);
            }
        });
        assertSolves(DirectSolver.analyse(a), a, 1e-14);
    }

    @Test
    void solvesStokesFlowWithZerosOnTheDiagonalOfFacesAndCells() {
        for (int dim = 2; dim <= 3; dim++) {
            int cells = dim == 2 ? 24 : 5;
            SparseMatrix skewed = StaggeredStokes.matrix(dim, cells, 1, 0.01, 0.1);
            DirectSolver solver = DirectSolver.analyse(skewed);
            assertSolves(solver, skewed, 1e-13);
            assertSolves(solver, StaggeredStokes.matrix(dim, cells, 1, 0.01, 0), 1e-13);
        }
    }

    @Test
    void delayedPivotsAddLittleToThePredictedWork() {
        for (double skew : new double[] {0, 0.1}) {
            SparseMatrix a = StaggeredStokes.matrix(2, 48, 1e-3, 1e-6, skew);
            DirectSolver solver = DirectSolver.analyse(a);
            double excess = solver.factorUnrefined(a, Workers.SERIAL).operations() / solver.operations();
            assertTrue(excess < 1.25, "skew " + skew + " takes " + excess + " times the work");
        }
    }

    @Test
    void givesTheSameBitsOnAnyNumberOfThreads() {
        SparseMatrix a = StaggeredStokes.matrix(3, 7, 1, 0.01, 0.1);
        double[] b = randomVector(a.rows(), new Random(2));
        try (Workers workers = Workers.of(3)) {
            assertArrayEquals(
                    image(DirectSolver.analyse(a).factor(a, Workers.SERIAL), b),
                    image(DirectSolver.analyse(a).factor(a, workers), b));
        }
    }

    @Test
    void refusesWhatItWasNotMadeFor() {
        DirectSolver solver = DirectSolver.analyse(SparseMatrix.diagonal(new double[] {1, 2}, Workers.SERIAL));
        var full = SparseMatrix.byRows(2, 2, Workers.SERIAL, () -> (row, out) -> {
            out.add(0, 1);
            out.add(1, 2);
        });
        assertThrows(IllegalArgumentException.class, () -> solver.factor(full, Workers.SERIAL));
        assertThrows(
                SingularMatrixException.class, () -> DirectSolver.analyse(full).factor(full, Workers.SERIAL));
    }

    private static void assertSolves(DirectSolver solver, SparseMatrix a, double accuracy) {
        double[] x = randomVector(a.rows(), new Random(3));
        assertClose(x, image(solver.factor(a, Workers.SERIAL), image(a, x)), accuracy);
    }
}
