package org.thalweg.linalg.internal.krylov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

class PolynomialInverseTest {
    private static final int SIZE = 3000;

    @Test
    void lanczosFindsBothEndsOfAKnownSpectrum() {
        Spectrum found = Spectrum.of(chain(0.25), LinearOperator.identity(SIZE), 40);
        assertEquals(0.5, found.least(), 0.005);
        assertEquals(1.5, found.largest(), 0.005);
        assertEquals(0, Spectrum.of(chain(0.25).scaled(0), chain(0), 40).largest());
    }

    @ParameterizedTest
    @CsvSource({"0, 1e-15", "0.1, 1e-4", "0.25, 1e-8", "0.499, 1e-4"})
    void meetsItsToleranceAndIsSymmetric(double coupling, double tolerance) {
        SparseMatrix matrix = chain(coupling);
        var inverse = new PolynomialInverse(matrix, tolerance);
        double[] x = new Random(1).doubles(SIZE, -1, 1).toArray(), b = matrix.times(x);
        double[] found = new double[SIZE], other = new double[SIZE];
        inverse.apply(b, found);
        inverse.apply(x, other);
        assertTrue(Vectors.distance(x, 0, found, 0, SIZE) <= tolerance * Vectors.norm(x));
        assertEquals(Vectors.dot(x, found), Vectors.dot(b, other), 1e-10 * SIZE);
    }

    /** Its eigenvalues fill the range {@code 1 +- 2 coupling}. */
    private static SparseMatrix chain(double coupling) {
        return SparseMatrix.byRows(SIZE, SIZE, Workers.SERIAL, () -> (index, row) -> {
            row.add(index, 1);
            row.add((index + 1) % SIZE, coupling);
            row.add((index + SIZE - 1) % SIZE, coupling);
        });
    }
}
