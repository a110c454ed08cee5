package org.thalweg.mesh.internal.io.foam;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.mesh.internal.io.Readings.assertMesh;
import static org.thalweg.mesh.internal.io.Readings.assertRefusal;
import static org.thalweg.mesh.internal.io.Readings.binary;
import static org.thalweg.mesh.internal.io.Readings.bytes;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.io.MeshFiles;

/** A box of 2 x 1 x 3, cut along a diagonal into two prisms. */
class FoamFolderTest {
    private static final String TEXT =
            "/*-* a/b *-*/\nFoamFile { format ascii; note \"a; b\"; meta { names 1(c); } }\n// * //\n";
    private static final String POINTS = "8((0 0 0) (2 0 0) (2 1 0) (0 1 0) (0 0 3) (2 0 3) (2 1 3) (0 1 3))";
    private static final String FACES =
            "9\n(4(0 4 6 2) 4(0 1 5 4) 4(1 2 6 5) 4(2 3 7 6) 4(3 0 4 7)\n3(4 5 6) 3(0 2 1) 3(0 3 2) 3(4 6 7))";
    private static final String PATCHES = """
            3 (
            walls { type wall; inGroups List<word> 1(wall); nFaces 3; startFace 1; }
            inlet { type patch; nFaces 1; startFace 4; } // at x = 0
            frontAndBack { type empty; nFaces 4; startFace 5; }
            )""";
    private static final String GROUPS = "2:1:walls=3 2:2:inlet=1 2:3:frontAndBack=4";

    @TempDir
    Path folder;

    private Path mesh;

    @BeforeEach
    void writeCase() throws IOException {
        mesh = Files.createDirectories(folder.resolve("constant/polyMesh"));
        write("points", TEXT + POINTS);
        write("faces", TEXT + FACES);
        write("owner", TEXT + "(0 0 0 1 1 0 0 1 1)");
        write("neighbour", TEXT + "1{1}");
        write("boundary", TEXT + PATCHES);
    }

    @Test
    void anyPathToTheMeshWillDo() throws IOException {
        Path marker = Files.createFile(folder.resolve("case.foam"));
        for (Path path : List.of(folder, folder.resolve("constant"), mesh, mesh.resolve("owner"), marker)) {
            assertMesh(2, 6, GROUPS, MeshFiles.readAny(path));
            assertEquals(MeshFiles.partsOf(mesh), MeshFiles.partsOf(path));
        }
        assertEquals(5, MeshFiles.partsOf(folder).size());
    }

    @Test
    void aFaultyCellIsNamedWithoutALine() throws IOException {
        write("points", TEXT + POINTS.replace(" 3)", " 0)"));
        assertRefusal("faces: element 0 ", () -> MeshFiles.readAny(folder));
    }

    @Test
    void readsBinaryAndGzippedMembers() throws IOException {
        for (int choice = 0; choice < 4; choice++) {
            ByteOrder order = choice < 3 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            int labelBits = choice % 2 == 0 ? 32 : 64, scalarBits = choice < 2 ? 64 : 32;
            String label = "Int" + labelBits,
                    header =
                            "FoamFile { format binary; arch \"" + (choice < 3 ? "LSB" : "MSB") + ";label=" + labelBits
                                    + ";scalar=" + scalarBits + "\"; class list; }\n";
            double[] xyz = {0, 0, 0, 2, 0, 0, 2, 1, 0, 0, 1, 0, 0, 0, 3, 2, 0, 3, 2, 1, 3, 0, 1, 3};
            double[] corners = {
                0, 4, 6, 2, 0, 1, 5, 4, 1, 2, 6, 5, 2, 3, 7, 6, 3, 0, 4, 7, 0, 2, 1, 4, 5, 6, 0, 3, 2, 4, 6, 7
            };
            write("points", header + "8\n(" + binary("Float" + scalarBits, order, xyz) + ")");
            write(
                    "faces",
                    header.replace("list", "faceCompactList") + "10\n("
                            + binary(label, order, 0, 4, 8, 12, 16, 20, 23, 26, 29, 32) + ")\n32\n("
                            + binary(label, order, corners) + ")");
            Files.deleteIfExists(mesh.resolve("owner"));
            try (var out = new GZIPOutputStream(Files.newOutputStream(mesh.resolve("owner.gz")))) {
                out.write(bytes(header + "9(" + binary(label, order, 0, 0, 0, 1, 1, 0, 0, 1, 1) + ")"));
            }
            assertMesh(2, 6, GROUPS, MeshFiles.readAny(folder));
        }
    }

    @Test
    void oneLayerIsAlsoAPlaneMeshAndZonesAreGroups() throws IOException {
        write(
                "cellZones",
                TEXT + "2(all { type cellZone; cellLabels List<label> 2(0 1); } upper { cellLabels 1(1); })");
        Mesh plane = FoamFolder.at(folder).orElseThrow().readPlane().cells();
        assertEquals(2, plane.dim());
        assertMesh(2, 2, "1:1:walls=3 1:2:inlet=1 2:1:all=2 2:2:upper=1", plane);

        write("boundary", TEXT + PATCHES.replace("type patch", "type empty"));
        assertRefusal(
                "cell 1 has 3 empty faces",
                () -> FoamFolder.at(folder).orElseThrow().readPlane());
    }

    @Test
    void aBaffleIsNotOpenedInSilence() throws IOException {
        write("faces", TEXT + FACES.replace("9\n(", "10(4(2 6 4 0) "));
        write("owner", TEXT + "(1 0 0 0 1 1 0 0 1 1)");
        write("neighbour", TEXT + "0()");
        assertRefusedWith("boundary", "1(walls { type wall; nFaces 10; startFace 0; })", "baffles");
    }

    @Test
    void mistakesAreNamed() throws IOException {
        assertRefusedWith("faces", FACES.replace("3(4 5 6)", "3(4 5)"), "faces:6: a list of 3 ends after 2");
        assertRefusedWith("faces", FACES.replace("4 5 6", "4 5 8"), "a face has point 8");
        assertRefusedWith("faces", FACES.substring(0, 20), "cut off");
        assertRefusedWith("points", POINTS.replace("8(", "2000000000("), "more than the limit");
        assertRefusedWith("points", POINTS.replace("2 1 3", "2 1,0 3"), "points:4: expected a number but found '1,0'");
        assertRefusedWith("owner", "99999999{0}", "expected '('");
        assertRefusedWith("owner", "(0 0 0 1 1 0 0 1)", "9 faces, but 8 owners");
        assertRefusedWith("boundary", PATCHES.replace("startFace 4", "startFace 3"), "'inlet' starts at face 3, not 4");
        assertRefusal("blockMesh", () -> MeshFiles.readAny(Files.createDirectory(folder.resolve("system"))));
        assertRefusal("blockMesh", () -> MeshFiles.readAny(Files.writeString(folder.resolve("controlDict"), TEXT)));
    }

    private void assertRefusedWith(String member, String content, String expected) throws IOException {
        byte[] good = Files.readAllBytes(mesh.resolve(member));
        write(member, TEXT + content);
        assertRefusal(expected, () -> MeshFiles.readAny(folder));
        Files.write(mesh.resolve(member), good);
    }

    private void write(String member, String content) throws IOException {
        Files.write(mesh.resolve(member), bytes(content));
    }
}
