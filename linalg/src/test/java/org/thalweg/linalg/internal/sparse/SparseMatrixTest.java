package org.thalweg.linalg.internal.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.Matrix;
import org.junit.jupiter.api.Test;
import org.thalweg.linalg.internal.Workers;

/** The reference is MTJ's dense arithmetic. Entries are small integers, so it must be met exactly. */
class SparseMatrixTest {
    private final Random random = new Random(4);
    private final DenseMatrix denseA = new DenseMatrix(30, 200);
    private final DenseMatrix denseB = new DenseMatrix(200, 30);
    private final SparseMatrix a = fillBoth(denseA);
    private final SparseMatrix b = fillBoth(denseB);

    /** Rows run from empty to far longer than the table of a {@link Row} starts, with repeats and in any order. */
    private SparseMatrix fillBoth(DenseMatrix dense) {
        return SparseMatrix.byRows(dense.numRows(), dense.numColumns(), Workers.SERIAL, () -> (row, out) -> {
            for (int k = 0; k < 5 * (row % 30); k++) {
                int column = random.nextInt(dense.numColumns()), value = random.nextInt(9) - 4;
                out.add(column, value);
                dense.add(row, column, value);
            }
        });
    }

    private static void assertSame(Matrix expected, SparseMatrix found) {
        assertEquals(expected.numRows(), found.rows());
        assertEquals(expected.numColumns(), found.columns());
        for (int row = 0; row < found.rows(); row++) {
            for (int column = 0; column < found.columns(); column++) {
                assertEquals(expected.get(row, column), found.get(row, column), 0);
            }
            for (int at = found.pattern().start(row) + 1; at < found.pattern().end(row); at++) {
                assertTrue(found.pattern().target(at - 1) < found.pattern().target(at), "columns must ascend");
            }
        }
    }

    @Test
    void arithmeticMatchesDenseMatrices() {
        assertSame(denseA, a);
        assertSame(denseA.mult(denseB, new DenseMatrix(30, 30)), a.times(b));
        assertSame(
                denseA.transpose(new DenseMatrix(200, 30)).add(-2, denseB),
                a.transposed().plus(-2, b));
        double[] factors = random.ints(200, -3, 4).asDoubleStream().toArray();
        var diagonal = new DenseMatrix(200, 200);
        for (int i = 0; i < 200; i++) {
            diagonal.set(i, i, factors[i]);
        }
        assertSame(diagonal, SparseMatrix.diagonal(factors, Workers.SERIAL));
        assertSame(denseA.mult(diagonal, new DenseMatrix(30, 200)), a.scaledColumns(factors));
        assertSame(diagonal.mult(denseB, new DenseMatrix(200, 30)), b.scaledRows(factors));
    }

    @Test
    void selectionAndBlocksPlaceEntries() {
        SparseMatrix picked = a.select(new int[] {29, 20}, new int[] {7, 3});
        double[][] expected = {{denseA.get(29, 7), denseA.get(29, 3)}, {denseA.get(20, 7), denseA.get(20, 3)}};
        assertSame(new DenseMatrix(expected), picked);
        var joined = new DenseMatrix(230, 230);
        denseA.forEach(entry -> joined.set(entry.row(), entry.column(), entry.get()));
        denseB.forEach(entry -> joined.set(30 + entry.row(), 200 + entry.column(), entry.get()));
        assertSame(joined, TestGrids.sideBySide(a, b));
    }

    @Test
    void threadsChangeNothing() {
        SparseMatrix serial = TestGrids.neumann(100, 2, Workers.SERIAL);
        try (Workers workers = Workers.of(3)) {
            SparseMatrix threaded = TestGrids.neumann(100, 2, workers);
            assertArrayEquals(serial.pattern().targets(), threaded.pattern().targets());
            assertArrayEquals(serial.values(), threaded.values());
        }
    }

    @Test
    void shapesThatDoNotFitAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> a.times(a));
        assertThrows(IllegalArgumentException.class, () -> a.plus(1, b));
        assertThrows(IllegalArgumentException.class, () -> a.select(new int[] {0}, new int[] {1, 1}));
        assertThrows(IllegalArgumentException.class, () -> SparseMatrix.blocks(new SparseMatrix[][] {{a, b}}));
        assertThrows(
                IllegalArgumentException.class,
                () -> SparseMatrix.byRows(1, 1, Workers.SERIAL, () -> (row, out) -> out.add(1, 1)));
    }
}
