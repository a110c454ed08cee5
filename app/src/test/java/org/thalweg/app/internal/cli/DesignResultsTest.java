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
import tools.jackson.databind.JsonNode;

/** What the results say of a design with one inlet, a near outlet and a far one. */
class DesignResultsTest {
    private static final double FLOW_RATE = 0.002;

    private static final String FORK = """
            domain.box = [[0, 0], [1, 1]]
            fluid.viscosity = 1
            boundary.in = { type = "inlet", center = [0, 0.25], width = 0.2, flow_rate = 0.002 }
            boundary.near = { type = "outlet", center = [0.3, 0], width = 0.2 }
            boundary.far = { type = "outlet", center = [1, 0.8], width = 0.2, lead = 0.1 }
            design = { fluid_fraction = 0.12, start = "full", nucleation = false }
            mesh.nodes = 600
            """;

    @TempDir
    Path folder;

    @Test
    void aDryOutletIsListedAndWarnedOf() throws IOException {
        Invocation run = optimize().exits(0);
        JsonNode summary = Folders.summary(out());
        assertEquals(0, summary.at("/boundaries/far/flow_rate").doubleValue());
        assertEquals(1, summary.at("/design/flow_split/near").doubleValue());
        assertTrue(summary.at("/design/constraints/fluid_fraction/met").booleanValue());
        for (String text : List.of(
                run.err(), summary.get("warnings").toString(), Files.readString(out().resolve("report.html")))) {
            assertTrue(text.contains("is left dry") && text.contains("design.flow_split"));
        }
        assertTrue(run.out().matches("(?s).*reanalysis.objective +\\S+ \\+/- \\S+.*"), run::toString);
    }

    @Test
    void everyShareThatIsMissedIsNamed() throws IOException {
        Invocation run = optimize(
                        "design.flow_split={near=0.3,far=0.7}", "design.max_iterations=1", "design.fluid_fraction=0.4")
                .exits(1);
        JsonNode summary = Folders.summary(out());
        for (String outlet : List.of("near", "far")) {
            assertFalse(summary.at("/design/constraints/flow_split/" + outlet + "/met")
                    .booleanValue());
            assertTrue(run.err().contains("misses flow_split." + outlet), run::toString);
        }
    }

    @Test
    void withADepthTheFiguresAreInThreeDimensions() throws IOException {
        double depth = 0.25;
        optimize("domain.depth=" + depth, "design.max_iterations=1").exits(1);
        JsonNode summary = Folders.summary(out());
        assertEquals(-FLOW_RATE, summary.at("/boundaries/in/flow_rate").doubleValue(), 1e-6 * FLOW_RATE);
        assertEquals(
                depth * summary.at("/design/fluid_fraction").doubleValue(),
                summary.at("/design/fluid_volume").doubleValue(),
                1e-12);

        // In creeping flow, the power is the flow rate times the pressure drop.
        double power = FLOW_RATE * summary.at("/flow/pressure_drop").doubleValue();
        for (String path : List.of(
                "/flow/dissipation",
                "/design/objective",
                "/reanalysis/objective/value",
                "/reanalysis/dissipation/value")) {
            assertEquals(power, summary.at(path).doubleValue(), 0.3 * power, path);
        }
        List<String> history = Files.readAllLines(out().resolve("history.csv"));
        assertTrue(history.get(history.size() - 1).contains("," + summary.at("/design/objective") + ","));
    }

    @Test
    void eachMinimumHasAFolderUntilARunFindsFewer() throws IOException {
        optimize("design.starts=2", "design.reanalysis=false").exits(0);
        for (JsonNode minimum : Folders.summary(out()).at("/design/minima")) {
            Path own = out().resolve(minimum.get("folder").asString());
            assertEquals(minimum, Folders.summary(own).get("design"));
            assertEquals(
                    List.of("design.dxf", "design.stl", "design.svg", "fluid.msh", "solid.stl", "summary.json"),
                    List.copyOf(Folders.contents(own).keySet()));
        }
        assertEquals(-1, Files.mismatch(out().resolve("fluid.msh"), out().resolve("minima/1/fluid.msh")));

        Files.writeString(out().resolve("minima/1/notes.txt"), "mine");
        optimize("design.max_iterations=1", "design.reanalysis=false").exits(1);
        assertEquals(
                List.of("1/notes.txt"),
                List.copyOf(Folders.contents(out().resolve("minima")).keySet()));
    }

    private Path out() {
        return folder.resolve("out");
    }

    private Invocation optimize(String... changes) throws IOException {
        Path file = Files.writeString(folder.resolve("fork.toml"), FORK);
        List<String> args = new ArrayList<>(List.of("optimize", file.toString(), "--out", out().toString()));
        for (String change : changes) {
            args.add("--set=" + change);
        }
        return Invocation.of(args.toArray());
    }
}
