package org.thalweg.fv.internal.operator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.linalg.internal.Workers.SERIAL;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.krylov.KrylovResult;
import org.thalweg.linalg.internal.krylov.Tolerance;
import org.thalweg.linalg.internal.saddle.SaddleSolver;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.mesh.internal.family.Family;
import org.thalweg.mesh.internal.poly.Periodicity;
import org.thalweg.mesh.internal.poly.PolyMesh;

/** The bounds are the largest counts of Bacq, Gerschenfeld and Ndjinga (hal-04510234, tables 4 to 6). */
class CorrectorIterationsTest {
    private static int published(Family family) {
        return switch (family) {
            case CARTESIAN, HEXAHEDRA -> 6;
            case KERSHAW -> 64;
            case KERSHAW_3D -> 112;
            default -> 34; // the prisms', the most among the milder families
        };
    }

    @Test
    void transformedSolverIsAsFastAsPublishedOnEveryFamily() {
        for (Family family : Family.values()) {
            int iterations = iterationsToProject(family, 1);
            assertTrue(iterations <= published(family), () -> family.key() + " takes " + iterations);
        }
    }

    @Test
    void sizeOfTheBoxDoesNotMatter() {
        int inUnitBox = iterationsToProject(Family.KERSHAW, 1);
        assertEquals(inUnitBox, iterationsToProject(Family.KERSHAW, 1e-5), 2);
        assertEquals(inUnitBox, iterationsToProject(Family.KERSHAW, 1e3), 2);
    }

    /** A uniform stream is a discrete gradient, so between closed walls the corrector must take all of it away. */
    private static int iterationsToProject(Family family, double size) {
        double[] min = new double[family.dim()], max = new double[family.dim()];
        Arrays.fill(max, size);
        PolyMesh mesh = family.mesh(min, max, family.cellsAt(family.dim() == 2 ? 3 : 2, min, max));
        var grid = new Grid(mesh, Periodicity.none(mesh));
        var operators = new Operators(grid, SERIAL);
        int[] inner = IntStream.range(0, grid.innerFaceCount()).toArray();
        int[] cells = IntStream.range(0, grid.cellCount()).toArray();
        double[] stream = new double[grid.faceCount()];
        Arrays.setAll(stream, face -> grid.normal(face, 0) + 2 * grid.normal(face, 1));
        // The stream's momentum, with what the walls' faces add to it, drives the flow.
        double[] force = Vectors.gather(operators.faceHodge().times(stream), 1, inner);
        SparseMatrix mass = operators.faceHodge().select(inner, inner);
        var solver = SaddleSolver.of(
                mass, operators.divergence().select(cells, inner), SaddleSolver.Kind.TRANSFORMED, SERIAL);
        double[] velocity = new double[inner.length];
        KrylovResult result = solver.solve(
                force, new double[cells.length], velocity, new double[cells.length], new Tolerance(1e-6, 200));
        assertTrue(result.converged(), () -> family.key() + ": " + result);
        assertEquals(0, Vectors.maxAbs(velocity), 1e-3, family.key());
        return result.iterations();
    }
}
