package org.thalweg.mesh.internal.io.gmsh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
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
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.mesh.internal.TestMeshes;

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

    private static byte[] written(SimplexMesh mesh) throws IOException {
        var out = new ByteArrayOutputStream();
        GmshWriter.write(mesh, out);
        return out.toByteArray();
    }
}
