package org.thalweg.app.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.mesh.internal.io.MeshFiles;
import tools.jackson.databind.JsonNode;

/** What the commands make of a flow in a box. */
class BoxResultsTest {
    /** Its stream function is -sin(pi x) sin(pi y) / pi. */
    private static final String VORTEX = """
            domain.box = [[0, 0], [1, 1]]
            fluid.viscosity = 1
            mesh = { cells = [15, 15], stretch = 0.3 }
            solver = { method = "polymac", equations = "stokes" }
            boundary.left.type = "slip"
            exact = { velocity = ["-sin(pi*x)*cos(pi*y)", "cos(pi*x)*sin(pi*y)"], pressure = 0 }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"vms", "polymac"})
    void aClosedFlowHasItsVortexAndSaysWhichErrorIsAbsolute(String method) throws IOException {
        JsonNode psi = run("solve", "solver.method=" + method).get("stream_function");
        assertEquals(-1, Math.PI * psi.get("min").asDouble(), 0.03);
        assertEquals(0.5, psi.at("/min_at/0").asDouble(), 0.005);
        assertEquals(0.5, psi.at("/min_at/1").asDouble(), 0.005);
        assertTrue(psi.at("/max_at/0").isNull());
        assertTrue(report().matches("(?s).*Velocity error.*?relative, L2.*?Pressure error.*?absolute, L2.*"));
    }

    @Test
    void aFlowThroughTheOutlineHasNoStreamFunction() throws IOException {
        assertFalse(run("solve", "mesh.cells=[4,4]", "exact.velocity=[0, 1]").has("stream_function"));
    }

    @Test
    void aSolidFlowIsShownInThreePlanes() throws IOException {
        run("solve", "domain.box=[[0,0,0],[1,2,3]]", "mesh.cells=[2,3,2]", "exact.velocity=[0, 0, 'y']");
        for (String title :
                List.of("Speed at z = 1.5 (x to the right, y up)", "Pressure at y = 1 ", "Speed at x = 0.5")) {
            assertTrue(report().contains(title), title);
        }
    }

    @Test
    void aStudyKeepsTheStretch() throws IOException {
        double alone =
                run("solve", "mesh.cells=[4,4]").at("/errors/velocity_l2").asDouble();
        run("converge", "mesh.cells=[2,2]", "converge.levels=2");
        String finest =
                Files.readAllLines(folder.resolve("out/convergence.csv")).get(2);
        assertEquals(alone, Double.parseDouble(finest.split(",", -1)[5]), 1e-9 * alone);
    }

    @Test
    void aStretchedGridIsGenerated() {
        Path file = folder.resolve("grid.msh");
        Invocation.of("mesh", "generate", "cartesian", "--stretch", "0.8,0", "-o", file)
                .exits(0);
        assertEquals(3.0 / 16, MeshFiles.readAny(file).coordinates()[2], 1e-15);
        Invocation.of("mesh", "generate", "kershaw", "--stretch", "0.8", "-o", file)
                .exits(2);
        Invocation.of("mesh", "generate", "cartesian", "--stretch", "0,0,0", "-o", file)
                .exits(2);
        Invocation.of("mesh", "generate", "cartesian", "--stretch", "1", "-o", file)
                .exits(2);
    }

    private JsonNode run(String command, String... changes) throws IOException {
        Path file = Files.writeString(folder.resolve("vortex.toml"), VORTEX);
        List<Object> words = new ArrayList<>(List.of(command, file, "--out", folder.resolve("out")));
        for (String change : changes) {
            words.addAll(List.of("--set", change));
        }
        Invocation.of(words.toArray()).exits(0);
        return Folders.summary(folder.resolve("out"));
    }

    private String report() throws IOException {
        return Files.readString(folder.resolve("out/report.html"));
    }
}
