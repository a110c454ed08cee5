package org.thalweg.app.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.mesh.internal.family.Family;
import org.thalweg.mesh.internal.io.MeshFiles;
import org.thalweg.mesh.internal.poly.PolyMesh;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

/** One case runs by every method, from the file to the results. */
class MethodsTest {
    /** The force 12 mu q / H^3 drives a flow rate q of 1 between the plates. */
    private static final String DRIVEN_CHANNEL = """
            domain.box = [[0, 0], [2, 1]]
            fluid = { viscosity = 0.5, force = [6, 0] }
            boundary.left = { type = "periodic", partner = "right" }
            boundary.top = { type = "wall" }
            mesh.cells = [4, 20]
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"vms, 160", "polymac, 80"})
    void aForceDrivesAPeriodicChannel(String method, int cells) throws IOException {
        JsonNode summary = solve(DRIVEN_CHANNEL, "solver.method=" + method, "solver.upwind=0.5");
        assertEquals(-1, summary.at("/boundaries/left/flow_rate").asDouble(), 0.01);
        assertEquals(1, summary.at("/boundaries/right/flow_rate").asDouble(), 0.01);
        assertEquals(6, summary.at("/boundaries/top/force/0").asDouble(), 0.06, "each wall bears half the force");
        assertEquals(method, summary.at("/solver/method").asString());
        assertEquals(cells, summary.at("/mesh/cells").asInt());
        assertTrue(Files.readString(folder.resolve("out/fields.vtu"), ISO_8859_1)
                .contains("NumberOfCells=\"" + cells + "\""));
        assertEquals(
                summary.get("flow"),
                solve(Files.readString(folder.resolve("out/case.toml"))).get("flow"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mesh.nodes=900", "mesh.family=polygons"})
    void polymacSolvesACaseThatWasWrittenForVms(String mesh) throws IOException {
        JsonNode summary = solve(Channel.ON_A_BOX, "solver.method=polymac", mesh);
        assertEquals(1, summary.at("/flow/pressure_drop").asDouble() / Channel.PRESSURE_DROP, 0.02);
        assertEquals(1, summary.at("/probes/up/velocity/0").asDouble() / Channel.TOP_SPEED, 0.02);
    }

    @Test
    void warpedFacesAreCutAndTheRunSaysSo() throws IOException {
        PolyMesh cubes = Family.HEXAHEDRA.mesh(new double[3], new double[] {2, 2, 2}, new int[] {2, 2, 2});
        double[] moved = cubes.coordinates().clone();
        for (int at = 0; at < moved.length; at += 3) {
            // The middle vertex leaves the plane of the four faces around it that are normal to x.
            moved[at] += moved[at] == 1 && moved[at + 1] == 1 && moved[at + 2] == 1 ? 0.2 : 0;
        }
        MeshFiles.write(cubes.withCoordinates(moved), folder.resolve("warped.typ3"));
        String uniform = """
                domain.mesh = "warped.typ3"
                fluid.viscosity = 1
                solver.method = "polymac"
                exact = { velocity = [1, 2, 3], pressure = "x" }
                """;
        String note = "4 of the mesh's 36 faces are warped";
        JsonNode summary = solve(uniform);
        assertEquals(0, summary.at("/errors/velocity_l2").asDouble(1), 1e-10);
        assertTrue(summary.at("/notes/0").asString().startsWith(note), summary::toString);
        assertTrue(Files.readString(folder.resolve("out/report.html")).contains("faces are warped"));
        assertTrue(run("check", uniform).out().contains(note));
    }

    private JsonNode solve(String text, String... changes) throws IOException {
        run("solve", text, changes);
        return new ObjectMapper().readTree(folder.resolve("out/summary.json").toFile());
    }

    private Invocation run(String command, String text, String... changes) throws IOException {
        Path file = Files.writeString(folder.resolve("flow.toml"), text);
        List<Object> arguments = new ArrayList<>(List.of(command, file, "--out", folder.resolve("out")));
        for (String change : changes) {
            arguments.addAll(List.of("--set", change));
        }
        return Invocation.of(arguments.toArray()).exits(0);
    }
}
