package org.thalweg.fv.internal.operator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.fv.internal.Flows;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.mesh.internal.family.Family;
import org.thalweg.mesh.internal.poly.Periodicity;
import org.thalweg.mesh.internal.poly.PolyMesh;

class OperatorsTest {
    private static Grid gridOf(PolyMesh mesh) {
        PolyMesh planar = mesh.withPlanarFaces();
        return new Grid(planar, Periodicity.none(planar));
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void aCurlHasNoDivergence(Family family) {
        var operators = new Operators(gridOf(Flows.mesh(family, 1)), Workers.SERIAL);
        assertEquals(
                0, Vectors.maxAbs(operators.divergence().times(operators.curl()).values()), 1e-14);
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void eachCellsInnerProductsAreExactForConstantsAndPositive(Family family) {
        Grid grid = gridOf(Flows.mesh(family, 1));
        for (Hodge hodge : new Hodge[] {Hodge.ofFaces(grid, Workers.SERIAL), Hodge.ofEdges(grid, Workers.SERIAL)}) {
            for (int cell = 0; cell < grid.cellCount(); cell++) {
                checkCell(hodge, cell, grid.volume(cell));
            }
        }
    }

    private static void checkCell(Hodge hodge, int cell, double volume) {
        Adjacency items = hodge.cellToItems();
        int first = items.start(cell), count = items.end(cell) - first, width = hodge.width();
        SparseMatrix rows = SparseMatrix.byRows(
                count,
                Integer.MAX_VALUE,
                Workers.SERIAL,
                () -> (i, row) -> hodge.addLocalRow(cell, first + i, row, new double[width]));
        double[][] matrix = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                matrix[i][j] = rows.get(i, items.target(first + j));
            }
        }
        for (int k = 0; k < width; k++) {
            double[] products = new double[width], identity = new double[width];
            identity[k] = volume;
            for (int i = 0; i < count; i++) {
                double image = 0;
                for (int j = 0; j < count; j++) {
                    image += matrix[i][j] * hodge.direction(first + j, k);
                    assertEquals(matrix[i][j], matrix[j][i], 1e-12 * volume);
                }
                assertEquals(hodge.moment(first + i, k), image, 1e-12 * volume);
                for (int l = 0; l < width; l++) {
                    products[l] += hodge.moment(first + i, k) * hodge.direction(first + i, l);
                }
            }
            assertArrayEquals(identity, products, 1e-12 * volume);
        }
        assertTrue(hasPositivePivots(matrix));
    }

    private static boolean hasPositivePivots(double[][] matrix) {
        for (int pivot = 0; pivot < matrix.length; pivot++) {
            if (!(matrix[pivot][pivot] > 0)) {
                return false;
            }
            for (int i = pivot + 1; i < matrix.length; i++) {
                Vectors.addScaled(-matrix[i][pivot] / matrix[pivot][pivot], matrix[pivot], matrix[i]);
            }
        }
        return true;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void onBoxesTheInnerProductsAreThoseOfTheMacScheme(int dim) {
        double[] min = Arrays.copyOf(new double[] {5, -2, 1}, dim),
                max = Arrays.copyOf(new double[] {5.3, 1, 1.7}, dim);
        PolyMesh mesh =
                Family.named("cartesian", dim).orElseThrow().mesh(min, max, Arrays.copyOf(new int[] {3, 4, 2}, dim));
        Grid grid = gridOf(mesh);
        var operators = new Operators(grid, Workers.SERIAL);
        SparseMatrix faces = operators.faceHodge(), edges = operators.edgeHodge();
        assertEquals(faces.rows(), faces.values().length);
        assertEquals(edges.rows(), edges.values().length);
        for (int face = 0; face < grid.faceCount(); face++) {
            assertEquals(grid.volume(0) / (face < grid.innerFaceCount() ? 1 : 2), faces.get(face, face), 1e-14);
        }
        assertEquals(grid.volume(0), Vectors.maxAbs(edges.values()), 1e-14);
        assertEquals(grid.volume(0) / 4, Arrays.stream(edges.values()).min().orElseThrow(), 1e-14);
    }

    @Test
    void theLoadOfAGradientIsTheDiscreteGradient() {
        Grid grid = gridOf(Flows.mesh("kershaw", 2, 12));
        double[] load = new double[grid.faceCount()],
                potential = new double[grid.cellCount()],
                x = grid.mesh().cellCentroids();
        Arrays.setAll(potential, cell -> Math.sin(30 * x[2 * cell]) * x[2 * cell + 1]);
        Load.fill(
                grid,
                (at, time, out) -> {
                    out[0] = 30 * Math.cos(30 * at[0]) * at[1];
                    out[1] = Math.sin(30 * at[0]);
                },
                0,
                Workers.SERIAL,
                load);
        double[] gradient = new Operators(grid, Workers.SERIAL).gradient().times(potential);
        int inner = grid.innerFaceCount();
        assertArrayEquals(Arrays.copyOf(gradient, inner), Arrays.copyOf(load, inner), 1e-14);
    }
}
