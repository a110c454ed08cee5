package org.thalweg.app.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.app.Main;

class BatchTest {
    /** Couette flow, which every mesh has exactly: the force on the bottom is the viscosity. */
    private static final String COUETTE = """
            domain.box = [[0, 0], [1, 1]]
            fluid.viscosity = 1
            boundary.left = { type = "periodic", partner = "right" }
            boundary.bottom.type = "wall"
            boundary.top = { type = "wall", velocity = [1, 0] }
            initial.velocity = ["y", 0]
            solver = { method = "gpe", end_time = 0.01 }
            mesh.cells = [4, 4]
            """;

    private static final String FORCE = "boundaries.bottom.force.0";

    @TempDir
    Path folder;

    private Path out;
    private Path sweep;

    @BeforeEach
    void writeCase() throws IOException {
        Files.writeString(folder.resolve("couette.toml"), COUETTE);
        out = folder.resolve("out");
        sweep = folder.resolve("sweep.toml");
    }

    private void sweep(String text) throws IOException {
        Files.writeString(sweep, "case = \"couette.toml\"\n" + text);
    }

    private Invocation batch(Object... options) {
        return Invocation.of(
                Stream.concat(Stream.of("batch", sweep, "--out", out, "--jobs", 1, "--threads", 1), Stream.of(options))
                        .toArray());
    }

    private List<Map<String, String>> rows() throws IOException {
        try (var in = Files.newBufferedReader(out.resolve("results.csv"))) {
            return CSVFormat.DEFAULT.builder().setHeader().get().parse(in).stream()
                    .map(CSVRecord::toMap)
                    .toList();
        }
    }

    @Test
    void doesNothingTwiceAndGoesOnAfterAFailure() throws IOException {
        String tooLongAStep = "[[run]]\n\"solver.time_step\" = 0.5\n";
        sweep("vary.\"fluid.viscosity\" = [1, 2]\n" + tooLongAStep);
        assertTrue(batch("--dry-run").exits(0).out().contains("3 runs: 0 done, 3 to do"));
        assertFalse(Files.exists(out));
        assertTrue(batch("--shard", "1/2").exits(1).err().contains("is too long"));
        assertFalse(Files.exists(out.resolve("results.csv")));
        Map<String, String> ofShard = Folders.contents(out);

        sweep("vary.\"fluid.viscosity\" = [3, 1.0, 2, 3]\n" + tooLongAStep);
        assertTrue(batch().exits(1).err().contains("4 runs: 2 done, 2 to do"));
        assertTrue(Folders.contents(out).entrySet().containsAll(ofShard.entrySet()));
        List<Map<String, String>> rows = rows();
        assertEquals(
                List.of("finished", "finished", "finished", "finished", "failed"),
                rows.stream().map(row -> row.get("status")).toList());
        for (Map<String, String> row : rows.subList(0, 4)) {
            assertEquals(Double.parseDouble(row.get("fluid.viscosity")), Double.parseDouble(row.get(FORCE)), 1e-9);
        }
        assertTrue(batch().exits(1).err().contains("4 done, 0 to do"));
        assertEquals(rows, rows());

        Path alone = folder.resolve("alone"),
                run = out.resolve("runs").resolve(rows.get(0).get("run"));
        Invocation.of("solve", folder.resolve("couette.toml"), "--set", "fluid.viscosity=3", "--out", alone)
                .exits(0);
        assertEquals(-1, Files.mismatch(alone.resolve("fields.vtu"), run.resolve("fields.vtu")));

        Files.writeString(run.resolve("verdict.properties"), "format=1\nstatus=FINI");
        assertTrue(batch("--dry-run").exits(0).out().contains("1 to do"));
        Files.writeString(run.resolve("verdict.properties"), "format=2\n");
        assertTrue(batch().exits(2).err().contains("later version"));
    }

    @Test
    @Tag("slow")
    void aKilledBatchLeavesNoWorkerAndEndsWithTheSameTable() throws Exception {
        sweep(
                "set = { \"solver.end_time\" = 100, \"initial.velocity\" = [0, 0], \"mesh.cells\" = [8, 8] }\nvary.\"fluid.viscosity\" = [1, 2, 3]\n");
        batch().exits(0);
        List<Map<String, String>> whole = rows();
        out = folder.resolve("again");
        Path second = out.resolve("runs").resolve(whole.get(1).get("run")).resolve("history.csv");
        Process killed = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "batch",
                        sweep.toString(),
                        "--jobs=1",
                        "--quiet",
                        "--out=" + out)
                .start();
        while (killed.isAlive() && !Files.exists(second)) {
            Thread.sleep(5);
        }
        List<ProcessHandle> workers = killed.children().toList();
        killed.destroyForcibly().waitFor();
        assertEquals(1, workers.size());
        assertTrue(batch().exits(0).err().contains("1 done, 2 to do"));
        assertEquals(
                whole.stream().map(BatchTest::withoutClock).toList(),
                rows().stream().map(BatchTest::withoutClock).toList());
        // An orphan that has ended may stay listed until someone reaps it, but it has no command any more.
        assertTrue(workers.get(0).info().command().isEmpty());
    }

    private static List<Map.Entry<String, String>> withoutClock(Map<String, String> row) {
        return row.entrySet().stream()
                .filter(cell -> !cell.getKey().matches("seconds|threads|timing\\..*"))
                .toList();
    }
}
