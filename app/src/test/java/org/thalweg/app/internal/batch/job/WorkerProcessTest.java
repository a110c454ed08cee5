package org.thalweg.app.internal.batch.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.app.internal.results.Status;

@Tag("slow")
class WorkerProcessTest {
    private static final String CAVITY = """
            domain.box = [[0, 0], [1, 1]]
            fluid.viscosity = 0.1
            boundary.top = { type = "wall", velocity = [1, 0] }
            solver = { method = "gpe", %s }
            mesh.cells = [%2$d, %2$d]
            """;

    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final Share SMALL = new Share(1, 1, 64);

    @TempDir
    Path folder;

    private final WorkerProcess process = new WorkerProcess(System.getProperty("java.class.path"), SMALL);

    private Verdict run(String name, String solver, int cells, double seconds) {
        var job = new Job(name, "cavity.toml", CAVITY.formatted(solver, cells), false, Map.of(), seconds);
        return process.run(job, folder.resolve(name), () -> false).orElseThrow();
    }

    @Test
    void goesOnAfterARunThatIsTooLargeOrTooLong() {
        try (process) {
            Verdict large = run("large", "end_time = 1", 3000, NO_LIMIT);
            assertEquals(Verdict.Cause.MEMORY, large.cause(), large::message);
            assertFalse(large.isWorthAnotherTry(NO_LIMIT, 64));
            assertTrue(large.isWorthAnotherTry(NO_LIMIT, 65));

            Verdict endless = run("endless", "end_time = 1e6", 8, 0.2);
            assertEquals(Verdict.outOfTime(0.2), endless);
            assertFalse(endless.isWorthAnotherTry(0.2, 1000));
            assertTrue(endless.isWorthAnotherTry(0.3, 64));

            // A steady run never asks whether it should stop.
            assertEquals(Verdict.outOfTime(0.1), run("deaf", "mach = 1e-6", 32, 0.1));

            assertEquals(
                    Status.FINISHED, run("sound", "end_time = 0.1", 8, NO_LIMIT).status());
            assertTrue(Files.exists(folder.resolve("sound/summary.json")));
        }
    }

    @Test
    void aProcessThatCannotWorkIsAnAccidentWithItsOwnWords() {
        try (var lost = new WorkerProcess(folder.toString(), SMALL)) {
            Verdict verdict = lost.run(new Job("a", "a.toml", "", false, Map.of(), NO_LIMIT), folder, () -> false)
                    .orElseThrow();
            assertEquals(Verdict.Cause.ACCIDENT, verdict.cause());
            assertTrue(verdict.message().contains(Worker.class.getName()), verdict::message);
        }
    }
}
