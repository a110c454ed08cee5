package org.thalweg.linalg.internal.multigrid;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.linalg.internal.Workers.SERIAL;
import static org.thalweg.linalg.internal.sparse.TestGrids.dirichlet;
import static org.thalweg.linalg.internal.sparse.TestGrids.jumps;
import static org.thalweg.linalg.internal.sparse.TestGrids.neumann;
import static org.thalweg.linalg.internal.sparse.TestGrids.noise;
import static org.thalweg.linalg.internal.sparse.TestGrids.sideBySide;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.thalweg.linalg.internal.SingularMatrixException;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.krylov.ConjugateGradient;
import org.thalweg.linalg.internal.krylov.Gmres;
import org.thalweg.linalg.internal.krylov.KrylovResult;
import org.thalweg.linalg.internal.krylov.Tolerance;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

class MultigridTest {
    /** Multigrid worth the name gains a factor of three or more in each step. */
    private static final Tolerance FAST = new Tolerance(1e-8, 16);

    private static void assertSolvesFast(SparseMatrix a) {
        var multigrid = new Multigrid(a, SERIAL);
        double[] b = noise(a.rows(), 1);
        multigrid.nullSpace().removeFrom(b, 0);
        KrylovResult result = ConjugateGradient.solve(a, multigrid, b, new double[b.length], FAST);
        assertTrue(result.converged(), result::toString);
        assertTrue(multigrid.complexity() < 4, () -> "complexity " + multigrid.complexity());
    }

    @Test
    void solvesPoissonProblemsOfAnySizeAndUnit() {
        assertSolvesFast(dirichlet(1, 2, SERIAL));
        assertSolvesFast(dirichlet(12, 2, SERIAL).scaled(1e-30));
        assertSolvesFast(dirichlet(150, 2, SERIAL));
        assertSolvesFast(neumann(16, 3, SERIAL).scaled(1e30));
    }

    @Test
    void copesWithAnisotropyAndJumps() {
        SparseMatrix jumps = jumps(48, 2, SERIAL);
        double[] conductivities = new double[jumps.rows()];
        Arrays.setAll(conductivities, face -> (2 * face < jumps.rows() ? 1e-3 : 1) * (face / 500 % 2 == 0 ? 1e3 : 1));
        assertSolvesFast(jumps.transposed().times(jumps.scaledRows(conductivities)));
    }

    @Test
    void copesWithPositiveEntries() {
        // Bilinear elements on cells stretched ten to one.
        SparseMatrix stiffness = dirichlet(40, 1, SERIAL);
        SparseMatrix mass = stiffness.mapped((row, column, value) -> row == column ? 4 : 1);
        assertSolvesFast(kronecker(stiffness, mass).plus(0.01, kronecker(mass, stiffness)));
        assertSolvesFast(kronecker(mass, mass));
    }

    private static SparseMatrix kronecker(SparseMatrix outer, SparseMatrix inner) {
        int n = inner.rows();
        return SparseMatrix.byRows(n * n, n * n, SERIAL, () -> (row, out) -> {
            for (int at = outer.pattern().start(row / n); at < outer.pattern().end(row / n); at++) {
                out.addRow(outer.values()[at], inner, row % n, outer.pattern().target(at) * n);
            }
        });
    }

    @Test
    void findsEachFloatingBodyBesideOneThatIsHeld() {
        SparseMatrix loneCell = neumann(1, 2, SERIAL);
        SparseMatrix a = sideBySide(
                sideBySide(neumann(30, 2, SERIAL).scaled(0.1), dirichlet(9, 2, SERIAL)),
                sideBySide(loneCell, neumann(3, 3, SERIAL).scaled(0.7)));
        assertEquals(3, new Multigrid(a, SERIAL).nullSpace().dimension());
        assertSolvesFast(a);
    }

    @Test
    void preconditionsUpwindedConvectionRoundAVortex() {
        int n = 48;
        for (double peclet : new double[] {1, 100, 1e5}) {
            SparseMatrix convection = SparseMatrix.byRows(n * n, n * n, SERIAL, () -> (cell, out) -> {
                double x = Math.PI * (cell % n) / (n - 1), y = Math.PI * Math.floorDiv(cell, n) / (n - 1);
                double u = Math.sin(x) * Math.cos(y), v = -Math.cos(x) * Math.sin(y);
                out.add(cell, Math.abs(u) + Math.abs(v));
                out.add(Math.floorMod(cell - (int) Math.signum(u), n * n), -Math.abs(u));
                out.add(Math.floorMod(cell - n * (int) Math.signum(v), n * n), -Math.abs(v));
            });
            SparseMatrix a = dirichlet(n, 2, SERIAL).plus(peclet, convection);
            KrylovResult result = Gmres.solve(a, new Multigrid(a, SERIAL), noise(n * n, 2), new double[n * n], FAST);
            assertTrue(result.converged(), result::toString);
        }
    }

    @Test
    void cycleIsSymmetricAndTheSameOnAnyNumberOfThreads() {
        SparseMatrix a = neumann(140, 2, SERIAL);
        double[] x = noise(a.rows(), 3), y = noise(a.rows(), 4);
        double[] ofX = new double[x.length], ofY = new double[x.length], threaded = new double[x.length];
        var multigrid = new Multigrid(a, SERIAL);
        multigrid.apply(y, ofY);
        multigrid.apply(x, ofX);
        assertEquals(Vectors.dot(x, ofY), Vectors.dot(y, ofX), 1e-12 * Vectors.dot(x, ofX));
        try (Workers workers = Workers.of(3)) {
            new Multigrid(a, workers).apply(x, threaded);
        }
        assertArrayEquals(ofX, threaded);
    }

    @Test
    void refusesMatricesItCannotSmooth() {
        SparseMatrix a = dirichlet(3, 2, SERIAL);
        assertThrows(SingularMatrixException.class, () -> new Multigrid(a.scaled(-1), SERIAL));
        assertThrows(SingularMatrixException.class, () -> new Multigrid(a.scaled(Double.NaN), SERIAL));
        assertThrows(IllegalArgumentException.class, () -> new Multigrid(jumps(3, 2, SERIAL), SERIAL));
    }
}
