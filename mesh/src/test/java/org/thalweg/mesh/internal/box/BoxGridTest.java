package org.thalweg.mesh.internal.box;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.family.Family;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.mesh.internal.poly.PolyMesh;

class BoxGridTest {
    private static final double[] MIN = {-1, 0.1, 3}, MAX = {2, 0.8, 4}, STRETCH = {0.9, 0, 0.5};
    private static final int[] CELLS = {5, 3, 4};

    private static BoxGrid stretched(int dim) {
        return BoxGrid.stretched(
                Arrays.copyOf(MIN, dim),
                Arrays.copyOf(MAX, dim),
                Arrays.copyOf(CELLS, dim),
                Arrays.copyOf(STRETCH, dim));
    }

    @Test
    void aUniformGridIsTheFamilysMeshToTheBit() {
        BoxGrid grid = BoxGrid.uniform(MIN, MAX, CELLS);
        PolyMesh family = Family.HEXAHEDRA.mesh(MIN, MAX, CELLS);
        assertArrayEquals(family.coordinates(), grid.coordinates());
        assertArrayEquals(family.cellCentroids(), PolyMesh.of(grid).cellCentroids());
        assertEquals(family.groups(), grid.groups());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void generalCellsAreNumberedAndLabelledAlike(int dim) {
        BoxGrid grid = stretched(dim);
        PolyMesh general = PolyMesh.of(grid);
        assertEquals(general.cellCount(), grid.cellCount());
        assertEquals(general.measure(), grid.measure(), 1e-13);
        for (int cell = 0; cell < grid.cellCount(); cell++) {
            for (int axis = 0, rest = cell; axis < dim; rest /= CELLS[axis++]) {
                double[] lines = grid.lines(axis);
                int index = rest % CELLS[axis];
                assertEquals((lines[index] + lines[index + 1]) / 2, general.cellCentroids()[cell * dim + axis], 1e-13);
            }
        }
        for (int side = 0; side < 2 * dim; side++) {
            int face = general.facesIn(
                            grid.group(BoxMesher.SIDES.get(side), dim - 1).orElseThrow())[0];
            assertEquals(general.faceLabels()[face], grid.sideLabel(side));
            assertEquals(side % 2 == 0 ? -1 : 1, general.faceNormals()[face * dim + side / 2], 1e-13);
        }
    }

    @Test
    void stretchFollowsTheHyperbolicTangent() {
        // tanh(atanh(a) / 2) = a / (1 + sqrt(1 - a^2)), which is a / 1.6 for a = 0.8.
        BoxGrid grid =
                BoxGrid.stretched(new double[] {-1, 0}, new double[] {1, 1}, new int[] {4, 7}, new double[] {0.8, 0});
        assertArrayEquals(new double[] {-1, -0.625, 0, 0.625, 1}, grid.lines(0), 1e-15);
        assertFalse(grid.isUniform(0));
        assertTrue(grid.isUniform(1));
    }

    @Test
    void linesThatDoNotAscendAreRefused() {
        assertThrows(MeshException.class, () -> new BoxGrid(new double[][] {{0, 1}, {0, 1, 1}}));
        assertThrows(MeshException.class, () -> BoxGrid.stretched(MIN, MAX, CELLS, new double[] {0, 1, 0}));
    }
}
