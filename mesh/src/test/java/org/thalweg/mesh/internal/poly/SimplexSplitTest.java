package org.thalweg.mesh.internal.poly;

import static java.util.function.UnaryOperator.identity;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.thalweg.mesh.internal.MeshChecks;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.TestMeshes;

class SimplexSplitTest {
    @Property(seed = "12", tries = 60)
    void simplicesFillEachCellAndConform(@ForAll @IntRange(min = 2, max = 3) int dim, @ForAll long seed) {
        var shear = Bricks.shearing(new Random(seed).nextDouble(-2, 2), 1e-4, 1);
        for (PolyMesh mesh :
                List.of(Bricks.refined(dim, seed, shear), Bricks.grid(dim, 2, seed, Bricks.shaking(seed, 0.12)))) {
            SimplexMesh simplices = mesh.simplices();
            assertEquals(Optional.empty(), MeshChecks.firstDefect(simplices));
            // A crack between cells would show as boundary without a label.
            assertTrue(Arrays.stream(simplices.facets().labels()).allMatch(label -> label != SimplexMesh.UNLABELLED));
            assertArrayEquals(mesh.coordinates(), Arrays.copyOf(simplices.coordinates(), mesh.coordinates().length));
            double[] shares = new double[mesh.cellCount()];
            for (int simplex = 0; simplex < simplices.cellCount(); simplex++) {
                int cell = mesh.cellOfSimplex()[simplex];
                double share =
                        simplices.cellMeasure(simplex) / mesh.withPlanarFaces().cellVolumes()[cell];
                assertTrue(share > 0.01, "a flat simplex");
                shares[cell] += share;
            }
            Arrays.stream(shares).forEach(share -> assertEquals(1, share, 1e-9));
        }
    }

    @Test
    void cubesSplitIntoSixWithoutNewVertices() {
        SimplexMesh simplices = Bricks.grid(3, 3, 5, identity()).simplices();
        assertEquals(List.of(64, 6 * 27), List.of(simplices.vertexCount(), simplices.cellCount()));
        assertEquals(9, TestMeshes.facetMeasure(simplices, "front"), 1e-13);
    }

    @Test
    void aConcavePolygonIsCutInside() {
        var builder = new PolyMeshBuilder(2);
        builder.addPolygon(
                1, builder.addVertex(0, 0), builder.addVertex(1, 1), builder.addVertex(2, 0), builder.addVertex(1, 9));
        assertEquals(8, builder.build().simplices().measure(), 1e-14);
    }
}
