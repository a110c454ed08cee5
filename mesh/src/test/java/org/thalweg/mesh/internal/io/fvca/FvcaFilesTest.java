package org.thalweg.mesh.internal.io.fvca;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.io.MeshFiles;
import org.thalweg.mesh.internal.io.scan.FileScanner;
import org.thalweg.mesh.internal.poly.Bricks;
import org.thalweg.mesh.internal.poly.PolyMesh;

class FvcaFilesTest {
    private static final String TYP2 = """
             Vertices
             5
            0 0
            2 0
            2 1.0E+000
            0 1
            3 0.5
            cells
            2
            4 4 3 2 1
            3 2 5 3
            """;

    /** A tetrahedron of volume 1, with the oddities of published files. */
    private static final String TYP3 = """
            Vertices and faces, créés à la main
            Number of vertices
            4
             Vertices 4
            0 0 0  1 0 0
            0 2 0  0 0 3
             Volumes->Faces 1
            4 1 2
            3 4
             Volumes->Verticess 1
            4 1 2 3 4
             Faces->Vertices 4
            3 1 2 3  3 1 2 4  3 2 3 4  3 1 3 4
             Material number 0
            """;

    @TempDir
    Path folder;

    @Test
    void readsPolygonsAndPolyhedraWithTheSidesOfABox() {
        PolyMesh polygons = read(TYP2 + "centers\n1 0.5\n2.3 0.5\n");
        assertEquals(2.5, polygons.measure(), 1e-15);
        assertEquals(1, polygons.facesIn(polygons.group("left", 1).orElseThrow()).length);
        assertEquals(1, read(TYP3).measure(), 1e-15);
        assertEquals(1, read(TYP3.replace("\n", "\r\n")).measure(), 1e-15);
    }

    @Test
    void fortranExponentsAreRead() {
        assertEquals(
                2.5,
                read(TYP2.replace("1.0E+000", "0.1D+01").replace("0.5", "5d-1")).measure(),
                1e-15);
    }

    @Test
    void aTinyCellIsPlacedWithExponents() {
        String flat = "Vertices 3  0 0  1e-6 5e-7  2e-6 1e-6  cells 1  3 1 2 3\n";
        String message = assertThrows(MeshException.class, () -> read(flat)).getMessage();
        assertTrue(message.contains("cell 1 at (1e-6, 5e-7) is tangled"), message);
    }

    @Test
    void writtenFilesReadBackExactlyUnderAnyName() throws IOException {
        for (String name : List.of("a.typ2", "a.typ2.gz", "a.typ3", "a.TYP3.gz")) {
            PolyMesh mesh = Bricks.refined(
                    name.contains("2") ? 2 : 3,
                    0,
                    x -> Arrays.stream(x).map(v -> v / 7).toArray());
            MeshFiles.write(mesh, folder.resolve(name));
            Path renamed = Files.move(folder.resolve(name), folder.resolve(name + ".msh"));
            PolyMesh back = PolyMesh.of(MeshFiles.readAny(renamed));
            assertArrayEquals(mesh.coordinates(), back.coordinates());
            assertArrayEquals(mesh.cellToFaces().targets(), back.cellToFaces().targets());
            assertEquals(mesh.measure(), MeshFiles.read(renamed).measure(), 1e-15);
            assertEquals(Optional.empty(), MeshFiles.lossIn(folder.resolve(name), mesh));
        }
        assertThrows(MeshException.class, () -> MeshFiles.write(read(TYP2), folder.resolve("a.typ3")));
    }

    @Test
    void aCutOffArchiveIsRefused() throws IOException {
        Path file = folder.resolve("a.typ2.gz");
        MeshFiles.write(read(TYP2), file);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 30));
        assertTrue(assertThrows(MeshException.class, () -> MeshFiles.readAny(file))
                .getMessage()
                .contains("cut off"));
    }

    @Test
    void faultsAreReportedWithTheirLine() {
        assertRefused(
                TYP2.replace("3 0.5", "1 0.5"),
                ":10: cell 1 at (1, 0.5) is tangled: it is folded over its neighbour, cell 2");
        assertRefused(TYP2.replace("2 5 3", "2 6 3"), ":11: cell 2 lists 6 among its vertices");
        assertRefused(TYP2.replace("2 5 3", "2 0 3"), "number them from 1");
        assertRefused(TYP3.replace("4 1 2\n3 4", "3 1 2 3"), ":8: cell 1 at (0.25, 0.5, 0.75) is open");
        assertRefused(TYP3.replace("\n3 4", "\n3 5"), ":8: cell 1 lists face 5 of only 4");
    }

    @Test
    void noCountIsTrusted() {
        assertRefused(
                TYP2.replace(" 5\n", " 20000000\n"), ":8: expected a number but found 'cells'; a count in Vertices");
        assertRefused(
                TYP2.replace(" 5\n", " 4\n"), ":7: expected 'cells' but found '3'; check that the count of Vertices");
        assertRefused(TYP2.replace("cells\n2", "cells\n1"), ":11: expected the next keyword");
        assertRefused(TYP2.replace("cells\n2", "cells\n99999999"), "ends in the middle of cells");
        assertRefused(TYP2.replace("3 2 5 3", "2000 2 5 3"), "ends in the middle of cells");
        assertRefused(TYP2.replace("3 2 5 3", "2000000000 2 5 3"), "vertices of one cell are more than the limit");
    }

    @Property(seed = "15", tries = 1000)
    void aDamagedFileGivesASoundMeshOrAnExplanation(@ForAll long seed) {
        var random = new Random(seed);
        var text = new StringBuilder(random.nextBoolean() ? TYP2 : TYP3);
        String alphabet = "0123456789-.e \n";
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            text.setCharAt(random.nextInt(text.length()), alphabet.charAt(random.nextInt(alphabet.length())));
        }
        try {
            PolyMesh mesh =
                    read(random.nextInt(8) == 0 ? text.substring(0, random.nextInt(text.length())) : text.toString());
            assertEquals(1, mesh.simplices().measure() / mesh.measure(), 1e-9);
        } catch (MeshException e) {
            assertTrue(e.getMessage().matches("(?s)part:.+; .+"), e.getMessage());
        }
    }

    private static PolyMesh read(String text) {
        return PolyMesh.of(MeshFiles.importFrom(new FileScanner("part", text.getBytes(StandardCharsets.ISO_8859_1)))
                .cells());
    }

    private static void assertRefused(String text, String expected) {
        String message = assertThrows(MeshException.class, () -> read(text)).getMessage();
        assertTrue(message.contains(expected), message);
    }
}
