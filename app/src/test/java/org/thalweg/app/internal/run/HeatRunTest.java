package org.thalweg.app.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.app.internal.results.Summary;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.linalg.internal.Workers;

class HeatRunTest {
    /** Still water, 3 mm deep and between two temperatures in kelvins. */
    private static final String LAYER = """
            domain = { box = [[0, 0], [0.002, 0.004]], depth = 0.003 }
            fluid = { density = 998, viscosity = 1e-3, conductivity = 0.6, heat_capacity = 4182 }
            boundary.bottom = { type = "wall", temperature = 303 }
            boundary.top = { type = "wall", temperature = 293 }
            mesh.cells = [2, 4]
            output.probes.low = [0.001, 0.0005]
            output.lines.up = { from = [0.001, 0], to = [0.001, 0.004], points = 3 }
            """;

    @TempDir
    Path folder;

    private Summary solve(String text, String... changes) {
        Case given = CaseReader.read(Path.of("case.toml"), text, List.of(changes), Task.SOLVE);
        return Run.figuresOf(SetUp.of(given), Workers.SERIAL).summary();
    }

    private static void assertFigure(double expected, Summary summary, String path, double share) {
        assertEquals(expected, summary.find(path).orElseThrow(), share * Math.abs(expected), path);
    }

    @Test
    void aLayerThatOnlyConductsHasANusseltNumberOfOneOnItsGap() {
        Summary summary = solve(LAYER);
        assertFigure(1, summary, "boundaries.top.nusselt", 1e-9);
        assertFigure(0.004, summary, "boundaries.bottom.nusselt_length", 1e-9);
        assertFigure(0.6 * 10 / 0.004 * 0.002 * 0.003, summary, "boundaries.top.heat_flow", 1e-9);
        assertFigure(1e-3 * 4182 / 0.6, summary, "heat.prandtl", 1e-12);
        Summary rescaled = solve(LAYER, "output.nusselt={ length = 0.008, temperature_difference = 5 }");
        assertFigure(4, rescaled, "boundaries.top.nusselt", 1e-9);
    }

    @Test
    void resistancesInSeriesAddUpInTheFilesToo() throws IOException {
        List<String> changes = List.of(
                "solid={ conductivity = 0.2, region = { box = [[0, 0], [0.002, 0.001]] } }",
                "boundary.top={ type = 'wall', heat_transfer_coefficient = 100, ambient_temperature = 283 }");
        Case given = CaseReader.read(Path.of("case.toml"), LAYER, changes, Task.SOLVE);
        Summary summary =
                Run.execute(given, folder, Workers.SERIAL, Progress.SILENT).summary();
        // The solid and the water resist by 0.005 each, and the film by 0.01, so 1000 W/m2 pass.
        assertFigure(-1000 * 0.002 * 0.003, summary, "boundaries.bottom.heat_flow", 1e-9);
        assertFigure(300.5, summary, "probes.low.temperature", 1e-12);
        assertFigure(298, summary, "heat.solid.min_temperature", 1e-12);
        assertTrue(summary.find("probes.low.pressure").isEmpty());
        List<String> line = Files.readAllLines(folder.resolve("line-up.csv"));
        assertTrue(line.get(0).endsWith("pressure,temperature"), line::toString);
        assertEquals(303, Double.parseDouble(line.get(1).replaceAll(".*,", "")), 1e-9);
        assertTrue(Files.readString(folder.resolve("report.html")).contains("From 293 to 303, with isotherms"));
    }

    @Test
    void anInsulatedLayerWarmsEvenlyInItsHistoryAndItsStatistics() throws IOException {
        double capacity = 998 * 4182 * 0.002 * 0.004 * 0.003;
        List<String> changes = List.of(
                "boundary={}",
                "source.all.power=" + capacity,
                "initial.temperature=20",
                "solver={ method = 'polymac', end_time = 4, time_step = 1 }",
                "output.average_from=2");
        Case given = CaseReader.read(Path.of("case.toml"), LAYER, changes, Task.SOLVE);
        Summary summary =
                Run.execute(given, folder, Workers.SERIAL, Progress.SILENT).summary();
        assertFigure(capacity, summary, "heat.stored", 1e-7);
        assertFigure(23, summary, "statistics.probes.low.temperature.mean", 1e-7);
        assertFigure(24, summary, "statistics.heat.fluid.max_temperature.max", 1e-7);
        assertTrue(Files.readAllLines(folder.resolve("history.csv")).get(0).endsWith(",probes.low.temperature"));
        assertTrue(Files.readString(folder.resolve("fields.vtu"), StandardCharsets.ISO_8859_1)
                .contains("mean_temperature"));
    }

    /** With an even source in plane Poiseuille flow the bulk lies at four fifths of the peak, so Nu = 10. */
    @ParameterizedTest
    @ValueSource(strings = {"vms", "polymac", "gpe"})
    void aPeriodicStreamHasTheScalesOfADuctInEveryMethod(String method) {
        Summary summary = solve("""
                domain.box = [[0, 0], [1, 1]]
                fluid = { viscosity = 1, conductivity = 1, heat_capacity = 1, force = [12, 0] }
                mesh.cells = [4, 12]
                source.all.power = 1
                [boundary]
                left = { type = "periodic", partner = "right" }
                bottom = { type = "wall", temperature = 0 }
                top = { type = "wall", temperature = 0 }
                """, "solver.method=" + method);
        assertFigure(10, summary, "boundaries.top.nusselt", 0.02);
        assertFigure(0.1, summary, "boundaries.left.bulk_temperature", 0.02);
    }

    @Test
    void aStreamThatReachesTheWallsTemperatureIsMeasuredFromItsInflow() {
        Summary summary = solve("""
                domain.box = [[0, 0], [10, 1]]
                fluid = { viscosity = 1, conductivity = 1, heat_capacity = 1 }
                mesh.cells = [20, 4]
                [boundary]
                left = { type = "inlet", flow_rate = 0.5, temperature = 0 }
                right = { type = "outlet" }
                top = { type = "wall", temperature = 3 }
                bottom = { type = "wall", temperature = 3 }
                """);
        assertFigure(3, summary, "boundaries.top.mean_temperature", 1e-12);
        double inflow = summary.find("boundaries.left.bulk_temperature").orElseThrow();
        assertFigure(3 - inflow, summary, "boundaries.top.nusselt_temperature_difference", 1e-9);
    }

    /** Clever and Busse, J. Fluid Mech. 65 (1974), have Nu = 2.661. This grid is coarse. */
    @ParameterizedTest
    @ValueSource(strings = {"vms", "polymac", "chorin"})
    void anEvenLayerOverturnsIntoRollsThatMaySlide(String method) {
        Summary summary = solve("""
                domain.box = [[0, 0], [2, 1]]
                fluid = { viscosity = 0.71, conductivity = 1, heat_capacity = 1, expansion = 1, gravity = [0, -7100] }
                mesh.cells = [14, 10]
                [boundary]
                left = { type = "periodic", partner = "right" }
                bottom = { type = "wall", temperature = 1 }
                top = { type = "wall", temperature = 0 }
                """, "solver.method=" + method);
        assertFigure(2.661, summary, "boundaries.top.nusselt", 0.1);
    }

    @Test
    void aWallFarDownADuctHasTheNusseltNumberOfDevelopedFlow() {
        Summary summary = solve("""
                domain.box = [[0, 0], [12, 0.5]]
                fluid = { viscosity = 1, conductivity = 0.02, heat_capacity = 1 }
                mesh.nodes = 900
                solver.method = "polymac"
                [boundary]
                left = { type = "inlet", flow_rate = 0.5, temperature = 0 }
                right = { type = "outlet" }
                bottom = { type = "slip" }
                top = { type = "wall", heat_flux = 1 }
                far = { type = "wall", center = [9, 0.5], width = 2, heat_flux = 1 }
                """);
        assertFigure(2, summary, "boundaries.far.nusselt_length", 1e-9);
        assertFigure(140.0 / 17, summary, "boundaries.far.nusselt", 0.02);
    }
}
