package org.thalweg.mesh.internal.io.medit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.mesh.internal.io.Readings.assertMesh;
import static org.thalweg.mesh.internal.io.Readings.assertRefused;
import static org.thalweg.mesh.internal.io.Readings.binary;
import static org.thalweg.mesh.internal.io.Readings.groupsOf;
import static org.thalweg.mesh.internal.io.Readings.load;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.mesh.internal.io.MeshFiles;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.poly.Bricks;

class MeditFilesTest {
    private static final String HOUSE = """
            # a square and its roof
            MeshVersionFormatted 1
            Dimension
            3
            Identifier "Vertices of a house"
            Vertices 5
            0 0 7 0  1 0 7 0  1 1 7 0
            # Triangles
            0 1 7 0  2 0.5 7 0
            Normals 1 0 0 -1
            Edges 1 4 1 9
            Triangles 1 2 5 3 0
            Quadrilaterals 1 1 2 3 4 2
            End
            """;

    @TempDir
    Path folder;

    @Test
    void referencesAreGroupsAndAFlatMeshIsPlane() {
        Mesh mesh = load(HOUSE).cells();
        assertEquals(2, mesh.dim());
        assertMesh(2, 1.5, "1:9:=1 2:0:=1 2:2:=1", mesh);
    }

    @Test
    void higherOrderAndAMissingEndAreNoted() {
        ImportedMesh read =
                load(HOUSE.replace("Edges 1 4 1 9", "EdgesP2 1 4 1 5 9").replace("End", ""));
        assertMesh(2, 1.5, "1:9:=1 2:0:=1 2:2:=1", read.cells());
        assertTrue(read.notes().toString().matches(".*higher order.*cut off.*"), read.notes()::toString);
    }

    @Test
    void readsEachBinaryVersionInBothByteOrders() {
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            for (int version = 1; version <= 4; version++) {
                String real = version == 1 ? "Float32" : "Float64", integer = version == 4 ? "Int64" : "Int32";
                var file = new StringBuilder(binary("Int32", order, 1, version));
                var vertices = new StringBuilder(binary(integer, order, 3));
                for (double[] xy : new double[][] {{0, 0}, {3, 0}, {0, 1}}) {
                    vertices.append(binary(real, order, xy)).append(binary(integer, order, 0));
                }
                int[] codes = {3, 13, 4, 6, 54};
                String[] bodies = {
                    binary("Int32", order, 2),
                    binary(integer, order, 1, 2),
                    vertices.toString(),
                    binary(integer, order, 1, 1, 2, 3, -5),
                    ""
                };
                for (int k = 0; k < codes.length; k++) {
                    int next = file.length() + (version < 3 ? 8 : 12) + bodies[k].length();
                    file.append(binary("Int32", order, codes[k]))
                            .append(binary(version < 3 ? "Int32" : "Int64", order, next))
                            .append(bodies[k]);
                }
                assertMesh(1, 1.5, "2:-5:=1", load(file.toString()).cells());
                assertRefused("ends in the middle of Triangles", file.substring(0, file.length() - 20));
            }
        }
    }

    @Test
    void mistakesAreNamed() {
        ByteOrder order = ByteOrder.LITTLE_ENDIAN;
        assertRefused(
                "part: byte 44: element 1 uses node 1",
                binary("Int32", order, 1, 2, 3, 0, 2, 6, 0, 1, 1, 2, 3, 0, 4, 0, 0, 54));
        assertRefused("part:9: there are more numbers", HOUSE.replace("Vertices 5", "Vertices 4"));
        assertRefused("part:10: expected a number but found 'Normals'", HOUSE.replace("Vertices 5", "Vertices 6"));
        assertRefused("part:12: element 1 uses node 0", HOUSE.replace("2 5 3 0", "2 0 3 0"));
        assertRefused("more than the limit", HOUSE.replace("Edges 1", "Edges 2000000000"));
        assertRefused("Polygons are not read", HOUSE.replace("Normals", "Polygons"));
        assertRefused("a .sol file goes with", "MeshVersionFormatted 2 Dimension 2 SolAtVertices 1 1 1 0.5 End");
    }

    @Test
    void whatIsWrittenReadsBackWithItsNames() {
        Path file = folder.resolve("a.mesh");
        for (Mesh mesh : List.of(
                BoxMesher.mesh(new double[2], new double[] {0.1, 1e-7}, new int[] {3, 2}),
                Bricks.grid(3, 2, 3, UnaryOperator.identity()).withBoxSides())) {
            MeshFiles.write(mesh, file);
            assertMesh(mesh.cellCount(), mesh.measure(), groupsOf(mesh), MeshFiles.readAny(file));
            assertArrayEquals(mesh.coordinates(), MeshFiles.readAny(file).coordinates());
            assertEquals(Optional.empty(), MeshFiles.lossIn(file, mesh));
        }
    }

    @Test
    void lossesAreTold() {
        Path file = folder.resolve("a.mesh");
        Mesh polygons = Bricks.refined(2, 3, UnaryOperator.identity());
        MeshFiles.write(polygons, file);
        assertEquals(polygons.measure(), MeshFiles.readAny(file).measure(), 1e-12);
        assertTrue(MeshFiles.lossIn(file, polygons).orElseThrow().contains("as 7 triangles"));

        Mesh overlapping = BoxMesher.mesh(new double[2], new double[] {1, 1}, new int[] {1, 1})
                .withGroups(List.of(new Group("all", 1, 1, Set.of(1, 2, 3, 4)), new Group("inlet", 2, 1, Set.of(1))));
        MeshFiles.write(overlapping, file);
        assertEquals("1:1:all=3 1:2:inlet=1 2:0:=2", groupsOf(MeshFiles.readAny(file)));
        assertTrue(MeshFiles.lossIn(file, overlapping).orElseThrow().contains("'all' is not kept whole"));
    }
}
