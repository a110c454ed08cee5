package org.thalweg.app.internal.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Faults;
import org.thalweg.app.internal.results.folder.FolderInUseException;
import org.thalweg.app.internal.results.folder.FolderLock;
import org.thalweg.app.internal.results.folder.Manifest;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;

class ResultFolderTest {
    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private void run(Consumer<ResultFolder> work) {
        try (var claimed = ResultFolder.claim(folder, notes::add)) {
            work.accept(claimed);
        }
    }

    private void put(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
            }
        }
        contents.remove(Manifest.FILE);
        return contents;
    }

    @Test
    void removesAndReplacesOnlyWhatItWrote() throws IOException {
        put("history.csv", "mine");
        put("fields-00001.vtu", "mine too");
        put(".0123456789abcdef.tmp", "another program's");
        put(".thalweg-0123456789abcdef.tmp", "half written");
        run(first -> List.of("history.csv", "design.svg", "design.dxf", "fields-00000.vtu")
                .forEach(name -> first.write(name, "first")));
        put("design.dxf", "touched up");
        put("design.kept.dxf", "earlier");
        run(second -> {
            second.remove(name -> name.startsWith("fields-"));
            List.of("history.csv", "design.svg", "design.dxf").forEach(name -> second.write(name, "second"));
        });
        assertEquals(
                Map.of(
                        "history.csv", "second",
                        "history.kept.csv", "mine",
                        "fields-00001.vtu", "mine too",
                        ".0123456789abcdef.tmp", "another program's",
                        "design.svg", "second",
                        "design.dxf", "second",
                        "design.kept.dxf", "earlier",
                        "design.kept-2.dxf", "touched up"),
                contents());
        assertEquals(2, notes.size(), notes::toString);
    }

    @Test
    void aKilledRunStillKnowsItsFiles() throws IOException {
        run(first -> first.write("history.csv", "first"));
        try (var killed = ResultFolder.claim(folder, notes::add)) {
            killed.write("history.csv", "second");
            killed.inner("checkpoints").write("flow.bin", "state");
            Manifest left = Manifest.of(folder);
            assertTrue(left.isOurs("history.csv") && left.isOurs("checkpoints/flow.bin"));
        }
    }

    @Test
    void readsFormat1AndRefusesALaterOne() throws IOException {
        put("a.csv", "123456789"); // whose CRC-32C is the published check value
        put("b.csv", "12345678");
        put("inner/c.csv", "anything");
        put(Manifest.FILE, "thalweg files 1\ne3069283 a.csv\ne3069283 b.csv\n- inner/../b.csv\n- inner/c.csv\n");
        assertEquals(
                List.of("a.csv", "inner/c.csv"),
                Stream.of("a.csv", "b.csv", "inner/../b.csv", "inner/c.csv")
                        .filter(Manifest.of(folder)::isOurs)
                        .toList());
        put(Manifest.FILE, "thalweg files 2\n");
        assertTrue(assertThrows(BadInputException.class, () -> run(later -> {}))
                .getMessage()
                .contains("later version"));
    }

    @Test
    void knowsTheResultsOfAReleaseThatKeptNoManifest() throws IOException {
        put(
                "summary.json",
                "{\n  \"format\": 1,\n  \"status\": \"finished\",\n  \"files\": [ \"history.csv\", \"fields.pvd\" ]\n}");
        put("history.csv", "step");
        put("fields.pvd", "<DataSet timestep=\"0.0\" file=\"fields-00000.vtu\"/>");
        put("fields-00000.vtu", "fields");
        put("checkpoints/flow.bin", "\0\0\0\022thalweg checkpoint");
        Map<String, String> mine = Map.of("design.svg", "a", "fields-00001.vtu", "b", "checkpoints/run.bin", "c");
        for (var file : mine.entrySet()) {
            put(file.getKey(), file.getValue());
        }
        run(withdrawing -> withdrawing.remove("summary.json"::equals));
        run(next -> Stream.of(next, next.inner("checkpoints")).forEach(each -> each.remove(name -> true)));
        assertEquals(mine, contents());
    }

    @Test
    void aFullDiskLeavesAllEarlierResultsWhole() throws IOException {
        run(first -> new Results("first", first).write(Status.CONVERGED, "", Workers.SERIAL, new Timings()));
        Map<String, String> before = contents();
        run(second -> {
            var results = new Results("second", second);
            results.file("fields.vtu", out -> {
                out.write(new byte[100_000]);
                throw new IllegalStateException("a library's wrapper", new IOException("No space left on device"));
            });
            var failure = assertThrows(
                    UncheckedIOException.class,
                    () -> results.write(Status.CONVERGED, "", Workers.SERIAL, new Timings()));
            assertTrue(Faults.describe(failure)
                    .startsWith("cannot write " + folder.resolve("fields.vtu") + ": No space left on device."));
        });
        assertEquals(before, contents());
    }

    @Test
    void onlyTheCommandsOfOneSweepShareAFolderAndNoneLeavesATrace() {
        Path inner = folder.resolve("out/case"), sameByAnotherName = inner.resolve("../case");
        FolderLock alone = FolderLock.alone(inner);
        try (alone) {
            assertThrows(FolderInUseException.class, () -> FolderLock.shared(sameByAnotherName, "a"));
        }
        FolderLock shard = FolderLock.shared(inner, "a");
        try (shard) {
            FolderLock.shared(inner, "a").close();
            assertThrows(FolderInUseException.class, () -> FolderLock.shared(inner, "b"));
            assertThrows(FolderInUseException.class, () -> ResultFolder.claim(inner, notes::add));
        }
        assertFalse(Files.exists(folder.resolve("out")));
    }
}
