package org.thalweg.linalg.internal.krylov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.linalg.internal.sparse.TestMatrices.assertClose;
import static org.thalweg.linalg.internal.sparse.TestMatrices.image;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import no.uib.cipr.matrix.DenseVector;
import org.junit.jupiter.api.Test;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.SingularMatrixException;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.direct.SparseLu;
import org.thalweg.linalg.internal.direct.SymbolicAnalysis;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.linalg.internal.sparse.TestGrids;
import org.thalweg.linalg.internal.sparse.TestMatrices;
import org.thalweg.linalg.internal.sparse.TestMesh;

class KrylovTest {
    private static final Tolerance TIGHT = new Tolerance(1e-11, 2000);

    private final Random random = new Random(1);
    private final TestMesh mesh = TestMesh.grid(30, 30, 1, 1, false, random);
    private final BlockMatrix laplacian = mesh.laplacian(true, Workers.SERIAL);
    private final double[] rhs = TestMatrices.randomVector(laplacian.size(), random);

    @Property(tries = 40, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void gmresAgreesWithDenseLuUnderEveryPreconditioner(
            @ForAll @IntRange(min = 1, max = 40) int nodes,
            @ForAll @IntRange(min = 1, max = 4) int b,
            @ForAll long seed) {
        var source = new Random(seed);
        BlockMatrix a = TestMatrices.random(TestMatrices.randomPattern(nodes, source), b, 12, source);
        double[] load = TestMatrices.randomVector(a.size(), source);
        var expected = new DenseVector(a.size());
        TestMatrices.dense(a).solve(new DenseVector(load), expected);

        for (LinearOperator preconditioner :
                List.of(LinearOperator.identity(a.size()), new Jacobi(a), new IncompleteLu(a))) {
            double[] x = TestMatrices.randomVector(a.size(), source);
            assertTrue(Gmres.solve(a, preconditioner, load, x, TIGHT).converged());
            assertClose(expected.getData(), x, 1e-9);
        }
    }

    @Test
    void bothMethodsEndAfterAsManyStepsAsThereAreDistinctEigenvalues() {
        LinearOperator a = LinearOperator.of(rhs.length, (x, y) -> Arrays.setAll(y, i -> (1 + i % 5) * x[i]));
        LinearOperator none = LinearOperator.identity(rhs.length);
        assertEquals(5, Gmres.solve(a, none, rhs, new double[rhs.length], TIGHT).iterations());
        assertEquals(
                5,
                ConjugateGradient.solve(a, none, rhs, new double[rhs.length], TIGHT)
                        .iterations());
    }

    @Test
    void restartedGmresAndConjugateGradientsFindTheDirectSolution() {
        double[] expected = image(factor(laplacian), rhs);
        double[] x = new double[rhs.length];
        assertTrue(Gmres.solve(laplacian, new Jacobi(laplacian), rhs, x, TIGHT).iterations() > 80, "should restart");
        assertClose(expected, x, 1e-8);

        int jacobi = ConjugateGradient.solve(laplacian, new Jacobi(laplacian), rhs, new double[rhs.length], TIGHT)
                .iterations();
        Arrays.fill(x, 0);
        int incomplete = ConjugateGradient.solve(laplacian, new IncompleteLu(laplacian), rhs, x, TIGHT)
                .iterations();
        assertClose(expected, x, 1e-8);
        assertTrue(incomplete < jacobi / 2, incomplete + " iterations with ILU, " + jacobi + " with Jacobi");
    }

    @Test
    void anEarlierFactorisationPreconditionsANearbyMatrix() {
        SparseLu earlier = factor(mesh.oseen(1, 0.10, 0.1, Workers.SERIAL));
        BlockMatrix a = mesh.oseen(1, 0.11, 0.1, Workers.SERIAL);
        double[] load = TestMatrices.randomVector(a.size(), random);
        var fewSteps = new Tolerance(1e-10, 10);
        assertTrue(Gmres.solve(a, earlier, load, new double[a.size()], fewSteps).converged());
        assertTrue(Gmres.solve(a.transposed(), earlier.transposed(), load, new double[a.size()], fewSteps)
                .converged());
    }

    @Test
    void anUnfinishedSolveReportsItsTrueResidual() {
        double[] x = new double[rhs.length];
        KrylovResult result = Gmres.solve(laplacian, new Jacobi(laplacian), rhs, x, new Tolerance(1e-11, 7));
        double residual = Vectors.distance(image(laplacian, x), 0, rhs, 0, rhs.length) / Vectors.norm(rhs);
        assertFalse(result.converged());
        assertEquals(7, result.iterations());
        assertEquals(residual, result.relativeResidual(), 1e-14);
    }

    @Test
    void aToleranceBelowRoundingErrorIsNeitherClaimedNorPursued() {
        KrylovResult result =
                Gmres.solve(laplacian, factor(laplacian), rhs, new double[rhs.length], new Tolerance(1e-20, 2000));
        assertFalse(result.converged());
        assertTrue(result.iterations() < 100 && result.relativeResidual() < 1e-13, result::toString);
    }

    @Test
    void aBrokenOperatorEndsTheSolveAndSparesTheGuess() {
        for (double value : new double[] {0, Double.NaN}) {
            LinearOperator broken = LinearOperator.of(rhs.length, (in, out) -> Arrays.fill(out, value));
            double[] x = new double[rhs.length];
            var expected = new KrylovResult(false, 1, 1);
            assertEquals(expected, Gmres.solve(laplacian, broken, rhs, x, TIGHT));
            assertEquals(expected, ConjugateGradient.solve(laplacian, broken, rhs, x, TIGHT));
            assertEquals(0, Vectors.maxAbs(x));
        }
    }

    @Test
    void aZeroRightHandSideGivesZero() {
        double[] x = rhs.clone();
        assertEquals(
                new KrylovResult(true, 0, 0),
                Gmres.solve(laplacian, new Jacobi(laplacian), new double[x.length], x, TIGHT));
        assertEquals(0, Vectors.maxAbs(x));
    }

    @Property(tries = 30, seed = "2", edgeCases = EdgeCasesMode.NONE)
    void preconditionersAreExactWhereTheyDropNothing(@ForAll @IntRange(min = 1, max = 4) int b, @ForAll long seed) {
        var source = new Random(seed);
        int[] chain = IntStream.range(1, 15).map(i -> i / 2).toArray();
        BlockMatrix diagonal = TestMatrices.random(TestMatrices.pattern(8, new int[0], 2), b, 0, source);
        BlockMatrix tridiagonal = TestMatrices.random(TestMatrices.pattern(8, chain, 2), b, 0, source);
        double[] x = TestMatrices.randomVector(8 * b, source);
        assertClose(x, image(new Jacobi(diagonal), image(diagonal, x)), 1e-9);
        assertClose(x, image(new IncompleteLu(tridiagonal), image(tridiagonal, x)), 1e-8);
    }

    @Test
    void preconditionersRejectASingularDiagonalBlock() {
        var zero = new BlockMatrix(mesh.pattern(), 2, Workers.SERIAL);
        assertThrows(SingularMatrixException.class, () -> new Jacobi(zero));
        assertThrows(SingularMatrixException.class, () -> new IncompleteLu(zero));
    }

    private static SparseLu factor(BlockMatrix a) {
        return SparseLu.factor(a, SymbolicAnalysis.of(a.pattern()), Workers.SERIAL);
    }

    @Test
    void incompleteLuOfScalarsIsExactWithoutFillAndNeedsADiagonal() {
        SparseMatrix a =
                TestGrids.dirichlet(30, 1, Workers.SERIAL).mapped((row, column, value) -> column > row ? 0.3 : value);
        double[] x = TestGrids.noise(30, 1);
        assertClose(x, image(new IncompleteLu(a), a.times(x)), 1e-12);
        SparseMatrix swap = SparseMatrix.byRows(2, 2, Workers.SERIAL, () -> (row, out) -> out.add(1 - row, 1));
        assertThrows(SingularMatrixException.class, () -> new IncompleteLu(swap));
    }

    @Test
    void bothFormsOfGmresTakeTheSameStepsAcrossRestarts() {
        double[] flexible = new double[rhs.length], fixed = new double[rhs.length];
        var jacobi = new Jacobi(laplacian);
        var steps = new Tolerance(0, 12);
        Gmres.flexible(laplacian, jacobi, 5, Workers.SERIAL).solve(rhs, flexible, steps);
        Gmres.withFixedPreconditioner(laplacian, jacobi, 5, Workers.SERIAL).solve(rhs, fixed, steps);
        assertClose(flexible, fixed, 1e-10);
    }
}
