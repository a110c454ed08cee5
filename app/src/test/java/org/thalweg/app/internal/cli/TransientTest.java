package org.thalweg.app.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class TransientTest {
    /** A shear wave that needs a force, since it does not decay. */
    private static final String WAVE = """
            domain.box = [[0, 0], [1, 1]]
            fluid = { density = 2, viscosity = 0.1 }
            boundary.left = { type = "periodic", partner = "right" }
            exact = { velocity = ["cos(t) * sin(pi*y)", 0], pressure = "y*t" }
            solver = { method = "polymac", end_time = 1 }
            mesh.cells = [4, 32]
            """;

    @TempDir
    Path folder;

    @Test
    void writesItsHistoryASeriesAndTheErrorsAtTheEnd() throws IOException {
        Path file = Files.writeString(folder.resolve("wave.toml"), WAVE), out = folder.resolve("out");
        Invocation.of("solve", file, "--out", out, "--set", "output.every=0.4").exits(0);

        JsonNode summary = Folders.summary(out);
        assertEquals("finished", summary.get("status").asString());
        assertEquals(
                Math.pow(Math.cos(1), 2) / 2, summary.at("/flow/kinetic_energy").asDouble(), 1e-3);
        for (String error : List.of("velocity_l2", "pressure_l2", "velocity_space_time_l2", "pressure_space_time_l2")) {
            assertEquals(0, summary.get("errors").get(error).asDouble(), 2e-3, error);
        }
        List<String> history = Files.readAllLines(out.resolve("history.csv"));
        int steps = summary.at("/solver/iterations").asInt();
        assertTrue(history.get(0).startsWith("step,time,step_size,kinetic_energy"), history.get(0));
        assertTrue(history.get(steps + 1).startsWith(steps + ",1.0,"), history.get(steps + 1));
        String series = Files.readString(out.resolve("fields.pvd"));
        assertTrue(series.contains("timestep=\"0.8\" file=\"fields-00002.vtu\""), series);
        assertEquals(-1, Files.mismatch(out.resolve("fields-00003.vtu"), out.resolve("fields.vtu")));

        Invocation.of("solve", file, "--out", out, "--set", "solver.time_step=0.3")
                .exits(0);
        assertEquals(4, Folders.summary(out).at("/solver/iterations").asInt());
        assertFalse(Files.exists(out.resolve("fields.pvd")) || Files.exists(out.resolve("fields-00000.vtu")));
    }

    @Test
    void aFormulaThatFailsLaterIsBlamedWithItsTime() throws IOException {
        Path file = Files.writeString(folder.resolve("root.toml"), WAVE.replace("y*t", "y*sqrt(0.6 - t)"));
        Invocation run = Invocation.of("solve", file, "--out", folder.resolve("out"), "--set", "solver.time_step=0.25");
        assertTrue(run.exits(2).err().contains("and t = 0.75"), run::toString);
    }
}
