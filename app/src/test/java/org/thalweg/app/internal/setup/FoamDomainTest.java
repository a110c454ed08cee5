package org.thalweg.app.internal.setup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Digests;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;

/** A cavity of one cell. */
class FoamDomainTest {
    private static final String PATCHES = """
            4(lid { type wall; nFaces 1; startFace 0; } walls { type wall; nFaces 2; startFace 1; }
            middle { type symmetryPlane; nFaces 1; startFace 3; } frontAndBack { type empty; nFaces 2; startFace 4; })""";

    @TempDir
    Path folder;

    @BeforeEach
    void writeMesh() throws IOException {
        Files.createDirectories(folder.resolve("cavity/constant/polyMesh"));
        write("points", "8((0 0 0) (2 0 0) (2 1 0) (0 1 0) (0 0 3) (2 0 3) (2 1 3) (0 1 3))");
        write("faces", "6(4(2 3 7 6) 4(0 1 5 4) 4(1 2 6 5) 4(3 0 4 7) 4(0 3 2 1) 4(4 5 6 7))");
        write("owner", "6{0}");
        write("neighbour", "0()");
        write("boundary", PATCHES);
    }

    @Test
    void emptyPatchesMakeTheMeshPlaneAndOtherTypesAreNoted() throws IOException {
        SetUp setUp = SetUp.of(read("[1, 0]", ""));
        assertEquals(2, setUp.mesh().measure(), 1e-15);
        assertTrue(setUp.notes().toString().matches(".*'middle' has the type symmetryPlane.*solved in 2D.*"));
    }

    @Test
    void aCaseIn3dMustGiveThemACondition() throws IOException {
        Case unsaid = read("[1, 0, 0]", "");
        String message =
                assertThrows(BadInputException.class, () -> SetUp.of(unsaid)).getMessage();
        assertTrue(message.contains("type = \"slip\" for 'frontAndBack'"), message);
        assertEquals(
                6,
                SetUp.of(read("[1, 0, 0]", "frontAndBack = { type = 'slip' }"))
                        .mesh()
                        .measure(),
                1e-14);
    }

    @Test
    void everyFileOfTheMeshCountsAsInput() throws IOException {
        List<Path> files = read("[1, 0]", "").filesRead();
        String before = Digests.ofInput(files.get(0));
        write("boundary", PATCHES.replace("middle", "other"));
        assertEquals(5, files.size());
        assertNotEquals(before, Digests.ofInput(files.get(0)));
    }

    private Case read(String velocity, String more) throws IOException {
        String text = "domain.mesh = 'cavity'\nfluid.viscosity = 1\n[boundary]\nlid = { type = 'wall', velocity = "
                + velocity + " }\n" + more;
        return CaseReader.read(Files.writeString(folder.resolve("case.toml"), text), List.of(), Task.SOLVE);
    }

    private void write(String member, String content) throws IOException {
        Files.writeString(folder.resolve("cavity/constant/polyMesh/" + member), "FoamFile { format ascii; }" + content);
    }
}
