package org.thalweg.mesh.internal.io.gmsh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.mesh.internal.io.gmsh.GmshSamples.groupsOf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexGeometry;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.mesh.internal.TestMeshes;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.io.element.ShapedElements;

class GmshWriterTest {
    /** The expected text follows the Gmsh manual, "MSH file format". */
    @Test
    void writesAnEntityForEachLabel() throws IOException {
        SimplexMesh triangle = SimplexMesh.of(
                new double[] {0, 0, Double.parseDouble("2e23"), 0, 0, 0.1},
                new Simplices(2, new int[] {0, 1, 2}, new int[] {0}),
                List.of(new Simplices(1, new int[] {0, 1, 2, 0}, new int[] {8, 5})),
                List.of(new Group("floor", 3, 1, Set.of(8)), new Group("", 4, 2, Set.of(0))));
        assertEquals("""
                $MeshFormat
                4.1 0 8
                $EndMeshFormat
                $PhysicalNames
                1
                1 3 "floor"
                $EndPhysicalNames
                $Entities
                0 2 1 0
                1 0 0 0 0 0.1 0 1 0 0
                2 0 0 0 2.0E23 0 0 1 3 0
                1 0 0 0 2.0E23 0.1 0 1 4 0
                $EndEntities
                $Nodes
                1 3 1 3
                2 1 0 3
                1
                2
                3
                0 0 0
                2.0E23 0 0
                0 0.1 0
                $EndNodes
                $Elements
                3 3 1 3
                1 1 1 1
                1 3 1
                1 2 1 1
                2 1 2
                2 1 2 1
                3 1 2 3
                $EndElements
                """, new String(written(triangle), StandardCharsets.UTF_8));
    }

    @Property(seed = "5", tries = 30)
    void aMeshReadsBackToTheLastBit(
            @ForAll @IntRange(min = 2, max = 3) int dim,
            @ForAll @IntRange(min = -5, max = 3) int exponent,
            @ForAll boolean grouped,
            @ForAll long seed)
            throws IOException {
        SimplexMesh box = TestMeshes.shakenBox(dim, 3, seed);
        double[] moved = Arrays.stream(box.coordinates())
                .map(x -> (x - 1000) * Math.pow(10, exponent))
                .toArray();
        SimplexMesh mesh = box.withCoordinates(moved).withGroups(grouped ? box.groups() : List.of());

        SimplexMesh back = GmshSamples.load(written(mesh)).mesh();

        assertArrayEquals(moved, back.coordinates());
        assertArrayEquals(mesh.cellToVertices(), back.cellToVertices());
        assertEquals(groupsOf(mesh), groupsOf(back));
        assertArrayEquals(written(mesh), written(back));
    }

    @Test
    void groupsSurviveTagsAndNamesThatGmshForbids() throws IOException {
        SimplexMesh mesh = TestMeshes.shakenBox(2, 2, 0)
                .withGroups(List.of(
                        new Group("a", 1, 1, Set.of(1, 2)),
                        new Group("3\" pipe", 1, 1, Set.of(2)),
                        new Group("c", 0, 2, Set.of(1))));
        assertEquals(
                List.of("1:1:a=4", "1:2:3' pipe=2", "2:3:c=8"),
                groupsOf(GmshSamples.load(written(mesh)).mesh()));
    }

    /** The cells are listed inside out, and must come back with their base anticlockwise as seen from above it. */
    @Test
    void solidsStayWholeAndGetGmshsOrientation() throws IOException {
        String file = """
                $MeshFormat 2.2 0 8 $EndMeshFormat
                $Nodes 12
                1 0 0 0  2 1 0 0  3 1 1 0  4 0 1 0  5 0 0 1  6 1 0 1  7 1 1 1  8 0 1 1  9 2 0 0  10 2 0 1  11 0 0 2  12 -1 0 0
                $EndNodes
                $Elements 5
                1 5 0 1 4 3 2 5 8 7 6  2 6 0 2 3 9 6 7 10  3 7 0 5 8 7 6 11  4 4 0 5 8 11 12  5 3 2 6 1 1 2 3 4
                $EndElements
                """;
        ImportedMesh source = GmshSamples.load(GmshSamples.utf8(file)),
                back = GmshSamples.load(written(source.cells()));
        assertEquals(source.inventory().shapes(), back.inventory().shapes());
        assertEquals(source.inventory().groups(), back.inventory().groups());
        assertEquals(2, back.inventory().measure(), 1e-15);

        ShapedElements cells = ShapedElements.of(source.cells()).orElseThrow().get(1);
        for (int cell = 0; cell < cells.count(); cell++) {
            int[] corners = cells.corners(cell);
            int[] tip = {corners[0], corners[1], corners[2], corners[corners.length - 1]};
            assertTrue(SimplexGeometry.signedMeasure(3, source.cells().coordinates(), tip, 0) > 0);
        }
    }

    private static byte[] written(Mesh mesh) throws IOException {
        var out = new ByteArrayOutputStream();
        GmshWriter.write(mesh, out);
        return out.toByteArray();
    }
}
