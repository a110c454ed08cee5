package org.thalweg.app.internal.checkpoint;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.results.ResultFolder;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.optimization.internal.Iteration;
import org.thalweg.optimization.internal.Snapshot;

/** The stored files were packed by an independent program. They are never replaced: a new format adds a folder. */
class CheckpointFileTest {
    private static final Path STORED = Path.of("src/test/resources/org/thalweg/app/internal/checkpoint");
    private static final Path DESCENT = STORED.resolve("format-1/descent-0.bin");

    @Test
    void aDescentOfFormat1StillOpens() throws IOException {
        CheckpointFile<Snapshot> file = CheckpointFile.read(DESCENT, SnapshotFormat::decode);
        Snapshot snapshot = file.content();
        assertEquals("c0ffee", file.run());
        assertEquals(3000, snapshot.stage().finalNodes());
        assertEquals(1, snapshot.stage().refinements());
        assertEquals(0.25, snapshot.stage().inertia());
        assertTrue(snapshot.stage().sizesWaived());
        assertEquals(2, snapshot.mesh().measure());
        assertArrayEquals(new int[] {1, 2, 1, 3}, snapshot.mesh().facets().labels());
        assertEquals(
                List.of(new Group("entrée", 7, 1, Set.of(2, 3))),
                snapshot.mesh().groups());
        assertArrayEquals(new double[] {7, 8, 9}, snapshot.guess().pressure());
        assertEquals(List.of(-0.5), snapshot.multipliers());
        assertEquals(2.5, snapshot.trustedCells());
        assertEquals(List.of(3, 1), List.of(snapshot.attempts(), snapshot.failures()));
        assertEquals(List.of(new Iteration(4, 10.5, 0.3, 4, 0.125, true, 0.25, false, 2)), snapshot.history());
    }

    @Test
    void aFingerprintAndAJournalOfFormat1StillOpen() throws IOException {
        assertEquals(
                new Fingerprint(Map.of("fluid.viscosity", "0.5"), Map.of("part.msh", "ab12")),
                CheckpointFile.read(STORED.resolve("format-1/run.bin"), Fingerprint::decode)
                        .content());
        List<Journal.Entry> entries = CheckpointFile.read(STORED.resolve("format-1/journal-0.bin"), Journal::decode)
                .content();
        assertEquals(
                List.of(1.5, 2.25), entries.stream().map(Journal.Entry::seconds).toList());
        assertArrayEquals(
                new double[] {0, 0, 2, 0, 0, 1}, entries.get(0).outline().get(0));
    }

    @Test
    void aDescentIn3DComesBackAsItWas(@TempDir Path folder) throws IOException {
        SimplexMesh box = BoxMesher.mesh(new double[3], new double[] {1, 2, 3}, new int[] {2, 1, 1});
        var ridge = new Simplices(1, new int[] {0, 1}, new int[] {5});
        SimplexMesh mesh = SimplexMesh.of(box.coordinates(), box.cells(), List.of(ridge, box.facets()), box.groups());
        Snapshot flat = CheckpointFile.read(DESCENT, SnapshotFormat::decode).content();
        var guess = new Snapshot.Guess(mesh.coordinates(), new double[mesh.vertexCount()]);
        var snapshot = new Snapshot(flat.stage(), mesh, guess, List.of(), 1, 0, 0, flat.history());
        try (var results = ResultFolder.claim(folder, note -> {})) {
            CheckpointFile.write(results, "descent.bin", "run", out -> SnapshotFormat.encode(snapshot, out));
        }
        Snapshot back = CheckpointFile.read(folder.resolve("descent.bin"), SnapshotFormat::decode)
                .content();

        assertArrayEquals(mesh.coordinates(), back.mesh().coordinates());
        assertArrayEquals(guess.velocity(), back.guess().velocity());
        assertEquals(mesh.groups(), back.mesh().groups());
        for (int dimension = 0; dimension <= 3; dimension++) {
            assertArrayEquals(
                    mesh.elements(dimension).vertices(),
                    back.mesh().elements(dimension).vertices());
            assertArrayEquals(
                    mesh.elements(dimension).labels(),
                    back.mesh().elements(dimension).labels());
        }
    }

    @Test
    void aLaterFormatIsRefused() {
        var refusal = assertThrows(
                BadInputException.class,
                () -> CheckpointFile.read(STORED.resolve("from-the-future.bin"), SnapshotFormat::decode));
        assertTrue(String.valueOf(refusal.getMessage()).contains("format 1000000"), refusal::getMessage);
    }

    @Test
    void everyChangedByteAndEveryCutIsNoticed(@TempDir Path folder) throws IOException {
        byte[] sound = Files.readAllBytes(DESCENT);
        Path file = folder.resolve("damaged.bin");
        for (int at = 0; at < sound.length; at++) {
            byte[] changed = sound.clone();
            changed[at] ^= 0x10;
            for (byte[] damaged : List.of(changed, Arrays.copyOf(sound, at))) {
                Files.write(file, damaged);
                assertThrows(IOException.class, () -> CheckpointFile.read(file, SnapshotFormat::decode));
            }
        }
    }
}
