package org.thalweg.app.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.app.internal.run.Progress;
import org.thalweg.app.internal.run.Run;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.io.MeshFiles;
import tools.jackson.databind.JsonNode;

class OptimizeTest {
    /** 32.84 rho q^3 / e^2: the optimum that cases/pipe-bend.toml cites. */
    private static final double OPTIMUM = 0.015452;

    private static final String SMALL = "--set=mesh.nodes=1500";

    @TempDir
    static Path folder;

    private static Path file;
    private static Path out;

    @BeforeAll
    static void designTheBend() {
        Invocation.of("init", "pipe-bend", "--out", folder).exits(0);
        file = folder.resolve("pipe-bend.toml");
        out = folder.resolve("out");
        String probes = "--set=output.probes={ wet = [0, 0.8], dry = [0.9, 0.9] }";
        Invocation.of("optimize", file, SMALL, probes, "--out", out, "--threads", 2)
                .exits(0);
    }

    @Test
    void aCoarseDesignIsNearTheOptimum() {
        JsonNode summary = Folders.summary(out);
        assertEquals("converged", summary.get("status").asString());
        assertEquals(OPTIMUM, summary.at("/design/objective").asDouble(), 0.05 * OPTIMUM);
        assertEquals(0.25, summary.at("/design/fluid_fraction").asDouble(), 0.25e-3);
        assertEquals(1, summary.at("/design/components").asInt());
        assertTrue(summary.at("/probes/wet/pressure").asDouble() > 0);
        assertTrue(summary.at("/probes/dry/pressure").isNull());
    }

    @Test
    void theFilesAgreeWithTheSummary() throws IOException {
        assertEquals(
                Set.of(
                        "summary.json",
                        "report.html",
                        "case.toml",
                        "history.csv",
                        "fields.vtu",
                        "fluid.msh",
                        "design.svg",
                        "design.dxf",
                        "design.stl",
                        "solid.stl"),
                Folders.contents(out).keySet().stream()
                        .filter(name -> !name.startsWith("checkpoints/"))
                        .collect(Collectors.toSet()));
        JsonNode summary = Folders.summary(out);
        List<String> history = Files.readAllLines(out.resolve("history.csv"));
        assertTrue(history.get(0).startsWith("iteration,objective,fluid_fraction,nodes,seconds"));
        String lastRow = summary.at("/design/iterations") + "," + summary.at("/design/objective") + ",";
        assertTrue(history.get(history.size() - 1).startsWith(lastRow), lastRow);

        SimplexMesh fluid = MeshFiles.read(out.resolve("fluid.msh"));
        assertEquals(summary.at("/mesh/fluid_nodes").asInt(), fluid.vertexCount());
        assertEquals(summary.at("/design/fluid_volume").asDouble() + 2 * 0.2 * 0.1, fluid.measure(), 1e-9);
        assertEquals(
                List.of("fluid", "inlet", "outlet", "wall"),
                fluid.groups().stream().map(Group::name).sorted().toList());
    }

    @Test
    void theResolvedCaseOnOneThreadGivesTheSameBytes() throws IOException {
        Path again = folder.resolve("again");
        Invocation.of("optimize", out.resolve("case.toml"), "--out", again, "--threads", 1)
                .exits(0);
        assertEquals(-1, Files.mismatch(out.resolve("fluid.msh"), again.resolve("fluid.msh")));
    }

    @Test
    void runningOutOfIterationsFailsButLeavesTheDesign() {
        Path early = folder.resolve("early");
        Invocation.of("optimize", file, SMALL, "--set=design.max_iterations=2", "--out", early)
                .exits(1);
        assertEquals("stopped", Folders.summary(early).get("status").asString());
        assertEquals(2, Folders.summary(early).at("/design/iterations").asInt());
        assertTrue(Files.exists(early.resolve("fluid.msh")));
    }

    @Test
    void aFaultInTheMiddleLeavesTheLastGoodDesign() {
        Path broken = folder.resolve("broken");
        Case given = CaseReader.read(file, List.of("mesh.nodes=500"), Task.OPTIMIZE);
        Progress failing = (step, limit, state) -> {
            if (step == 1) {
                throw new IllegalStateException("on purpose");
            }
        };
        assertThrows(IllegalStateException.class, () -> Run.execute(given, broken, Workers.SERIAL, failing));
        assertEquals("failed", Folders.summary(broken).get("status").asString());
        assertEquals(1, Folders.summary(broken).at("/design/iterations").asInt());
        assertTrue(Files.exists(broken.resolve("fluid.msh")));
    }

    @Test
    void aDesignIsNotWrittenOverItsOwnMesh() throws IOException {
        Path next = Files.writeString(folder.resolve("next.toml"), """
                domain.mesh = "out/fluid.msh"
                fluid.viscosity = 1
                design.fluid_fraction = 0.9
                """);
        assertTrue(Invocation.of("optimize", next, "--out", out).exits(2).err().contains("would replace"));
    }

    @Test
    void checkTestsTheGradientAndOnlyAddsItsDrawing(@TempDir Path other) throws IOException {
        Files.writeString(other.resolve("summary.json"), "earlier");
        Invocation run = Invocation.of("check", file, "--gradient", "--set=mesh.nodes=500", "--out", other);
        assertTrue(run.exits(0).out().matches("(?s).*Reynolds number +2\\R.*order (1\\.9|2\\.0).*"), run::toString);
        assertEquals(
                Set.of("setup.svg", "summary.json"), Folders.contents(other).keySet());
        assertEquals("earlier", Files.readString(other.resolve("summary.json")));
    }
}
