package org.thalweg.mesh.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.TestMeshes;
import org.thalweg.mesh.internal.io.gmsh.GmshSamples;

class MeshFilesTest {
    private static final SimplexMesh MESH = TestMeshes.shakenBox(2, 2, 0);

    @TempDir
    Path folder;

    @Test
    void theExtensionPicksTheFormat() throws IOException {
        MeshFiles.write(MESH, folder.resolve("new/a.MSH"));
        MeshFiles.write(MESH, folder.resolve("a.vtu"));
        assertEquals(8, MeshFiles.read(folder.resolve("new/a.MSH")).cellCount());
        assertTrue(Files.readString(folder.resolve("a.vtu")).contains("<VTKFile"));
        assertThrows(MeshException.class, () -> MeshFiles.write(MESH, folder.resolve("a.stl")));
    }

    @Test
    void whatIsNoFileIsExplained() {
        for (Path path : List.of(folder.resolve("missing.msh"), folder)) {
            String message = assertThrows(MeshException.class, () -> MeshFiles.read(path))
                    .getMessage();
            assertTrue(message.startsWith(path + ": "), message);
        }
        assertThrows(UncheckedIOException.class, () -> AtomicFiles.write(folder, out -> out.write(1)));
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("result"), "older");
        AtomicFiles.write(file, out -> out.write(GmshSamples.utf8("old")));

        var error = assertThrows(
                UncheckedIOException.class,
                () -> AtomicFiles.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("disk full");
                }));

        assertEquals("cannot write " + file + ": disk full", error.getMessage());
        assertEquals("old", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }
}
