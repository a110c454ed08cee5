package org.thalweg.optimization.internal.reanalysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.box.BoxGrid;

class HalvingTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void childrenShareTheirParentEvenlyAndLeaveNoGap(int dim) {
        SimplexMesh mesh = shakenBox(dim), halved = Halving.of(mesh);

        int each = 1 << dim;
        assertEquals(each * mesh.cellCount(), halved.cellCount());
        assertEquals(each / 2 * mesh.facetCount(), halved.facetCount());
        assertEquals((int) Math.pow(7, dim), halved.vertexCount());
        for (int child = 0; child < halved.cellCount(); child++) {
            assertEquals(mesh.cellMeasure(child / each) / each, halved.cellMeasure(child), 1e-15);
        }
    }

    private static SimplexMesh shakenBox(int dim) {
        SimplexMesh even = BoxGrid.uniform(
                        new double[dim],
                        Arrays.copyOf(new double[] {1, 1, 1}, dim),
                        Arrays.copyOf(new int[] {3, 3, 3}, dim))
                .regularSimplices();
        var random = new SplittableRandom(1);
        return even.withCoordinates(Arrays.stream(even.coordinates())
                .map(x -> x + random.nextDouble(-0.07, 0.07))
                .toArray());
    }
}
