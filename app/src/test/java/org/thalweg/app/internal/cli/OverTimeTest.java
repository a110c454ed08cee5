package org.thalweg.app.internal.cli;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.app.internal.results.Status;
import org.thalweg.app.internal.run.Progress;
import org.thalweg.app.internal.run.Run;
import org.thalweg.linalg.internal.Workers;
import tools.jackson.databind.JsonNode;

/** What a transient run notes on its way, and how it ends early and goes on. */
class OverTimeTest {
    /** Couette flow whose lid swings twice in a unit of time. Every mesh has its profile exactly. */
    private static final String SWINGING = """
            domain.box = [[0, 0], [3, 1]]
            fluid = { density = 2, viscosity = 0.1 }
            boundary.left = { type = "periodic", partner = "right" }
            boundary.bottom = { type = "wall" }
            exact = { velocity = ["y * (1 + sin(4*pi*t))", 0], pressure = 0 }
            solver = { method = "edac", end_time = 2.5, sound_speed = 20 }
            mesh.cells = [3, 6]
            [output]
            probes = { middle = [1.5, 0.5] }
            lines = { across = { from = [1, 0], to = [1, 2], points = 5 } }
            average_from = 0.5
            reference = { length = 3, speed = 0.5 }
            """;

    private static final String CLOSED = """
            domain.box = [[0, 0], [1, 1]]
            fluid.viscosity = 0.01
            boundary.left = { type = "inlet", velocity = [1, 0] }
            boundary.bottom = { type = "periodic", partner = "top" }
            boundary.right = { type = "inlet", velocity = ["1 + 10 * max(0, 0.01 - abs(t - 0.31))", 0] }
            solver = { end_time = 1, time_step = 0.01, sound_speed = 5 }
            mesh.cells = [4, 4]
            """;

    @TempDir
    Path folder;

    private Path file;
    private Path out;

    @BeforeEach
    void writeCase() throws IOException {
        file = Files.writeString(folder.resolve("case.toml"), SWINGING);
        out = folder.resolve("out");
    }

    @Test
    void givesTheStatisticsOfForcesProbesAndFields() throws IOException {
        solve("output.history_every=4").exits(0);
        JsonNode summary = Folders.summary(out), wall = summary.at("/statistics/boundaries/bottom");
        double force = 0.1 * 3, coefficient = force / (2 * 0.25 / 2 * 3);
        Map.of(
                        "/force/0/mean",
                        force,
                        "/force/0/frequency",
                        2.0,
                        "/coefficient/0/rms",
                        coefficient * Math.sqrt(0.5),
                        "/coefficient/0/max",
                        2 * coefficient,
                        "/strouhal",
                        2 * 3 / 0.5)
                .forEach((path, exact) -> assertEquals(1, wall.at(path).asDouble() / exact, 2e-3, path));
        Map.of(
                        "/boundaries/bottom/coefficient/0", coefficient,
                        "/statistics/probes/middle/velocity/0/max", 1.0,
                        "/statistics/boundaries/left/flow_rate/mean", -0.5,
                        "/probes/middle/mean_velocity/0", 0.5,
                        "/probes/middle/velocity_covariance/0", 0.125,
                        "/lines/across/mean_velocity_max/0", 1.0,
                        "/solver/sound_speed", 20.0)
                .forEach((path, exact) -> assertEquals(1, summary.at(path).asDouble() / exact, 1e-2, path));

        List<String> history = Files.readAllLines(out.resolve("history.csv"));
        int column = List.of(history.get(0).split(",")).indexOf("probes.middle.velocity.0");
        String[] row = history.get(20).split(",", -1);
        assertEquals("76", row[0]);
        assertEquals((1 + Math.sin(4 * PI * Double.parseDouble(row[1]))) / 2, Double.parseDouble(row[column]), 1e-3);

        Map<String, String> files = Folders.contents(out);
        assertTrue(files.getOrDefault("fields.vtu", "").contains("velocity_covariance"));
        assertTrue(files.getOrDefault("mean-line-across.csv", "").endsWith("1.0,2.0,,,,,,,\n"));
        String report = Files.readString(out.resolve("report.html"));
        assertTrue(report.contains("relative, L2") && report.contains("absolute, L2"));
        // Across the flow there is only rounding: it has a row in the table, but no plot.
        assertTrue(report.split("Velocity at middle, x", -1).length > 2);
        assertEquals(2, report.split("Velocity at middle, y", -1).length);
    }

    @Test
    void thePressureCrossesAShallowChannelWithinTheRun() throws IOException {
        Files.writeString(file, """
                domain = { box = [[0, 0], [1, 0.25]], depth = 0.005 }
                fluid.viscosity = 0.01
                boundary.left = { type = "inlet", velocity = ["min(1, 20 * t)", 0] }
                boundary.right.type = "outlet"
                boundary.bottom = { type = "periodic", partner = "top" }
                solver = { method = "gpe", end_time = 0.1 }
                mesh.cells = [8, 2]
                """);
        solve().exits(0);
        double betweenPlates = 12 * 0.01 / (0.005 * 0.005);
        assertEquals(1, Folders.summary(out).at("/flow/pressure_drop").asDouble() / betweenPlates, 0.01);
    }

    @Test
    void anInterruptedRunGoesOnToTheSameBytes() throws IOException {
        solve("output.every=1").exits(0);
        Path whole = Files.move(out, folder.resolve("whole"));
        var given = CaseReader.read(file, List.of("output.every=1"), Task.SOLVE);
        for (int looks : new int[] {3, 40}) {
            assertEquals(
                    Status.STOPPED,
                    Run.resume(given, out, Workers.SERIAL, new StopAfter(looks)).status());
        }
        Invocation changed = Invocation.of("solve", file, "--out", out, "--resume", "--set", "fluid.density=3");
        assertTrue(changed.exits(2).err().contains("fluid.density"), changed::toString);
        Invocation last = Invocation.of("solve", file, "--out", out, "--resume", "--set", "output.every=1");
        assertTrue(last.exits(0).err().contains("Resuming"), last::toString);

        for (String name : List.of("fields.vtu", "fields.pvd", "fields-00002.vtu", "mean-line-across.csv")) {
            assertEquals(-1, Files.mismatch(whole.resolve(name), out.resolve(name)), name);
        }
        for (String table : List.of("statistics", "errors", "solver", "probes")) {
            assertEquals(Folders.summary(whole).get(table), Folders.summary(out).get(table));
        }
        assertEquals(historyWithoutSeconds(whole), historyWithoutSeconds(out));
    }

    @Test
    void aStepThatIsTooLongIsRefusedWithOneThatWorks() {
        Invocation refused =
                solve("solver.time_step=0.1", "solver.sound_speed=4").exits(2);
        Matcher limit = Pattern.compile("stable only up to ([0-9.e-]+),").matcher(refused.err());
        assertTrue(limit.find(), refused::toString);
        Invocation checked = Invocation.of(
                        "check", file, "--out", out, "--set", "solver.time_step=0.1", "--set", "solver.sound_speed=4")
                .exits(2);
        assertEquals(refused.err(), checked.err());
        assertFalse(Files.exists(out));
        solve("solver.time_step=" + limit.group(1), "solver.sound_speed=4").exits(0);
        assertTrue(Folders.summary(out).get("warnings").toString().contains("speed of sound"));
    }

    /** Between slip walls the fluid moves as one body, at the integral of the pressure's gradient over the density. */
    @Test
    void aFaintSwingOfThePressureMovesTheFluidAndSoundsNoPipe() throws IOException {
        Files.writeString(file, """
                domain.box = [[0, 0], [4, 1]]
                fluid = { density = 2, viscosity = 0.01 }
                boundary.left = { type = "inlet", pressure = "0.008 * cos(2*pi*t)" }
                boundary.right = { type = "outlet" }
                boundary.bottom = { type = "slip" }
                boundary.top = { type = "slip" }
                solver = { method = "edac", end_time = 1.25 }
                mesh.cells = [8, 2]
                """);
        solve().exits(0);
        double outflow = Folders.summary(out).at("/boundaries/right/flow_rate").asDouble();
        assertEquals(1, outflow / (0.001 / (2 * PI)), 0.01);
    }

    @Test
    void aShortRunOfAChannelLosesNoFluidAndDoesNotSlowItsSequel() throws IOException {
        Files.writeString(file, """
                domain.box = [[0, 0], [10, 1]]
                fluid.viscosity = 0.05
                boundary.left = { type = "inlet", flow_rate = 1 }
                boundary.right = { type = "outlet" }
                solver = { method = "gpe", end_time = 0.2 }
                mesh.cells = [10, 6]
                """);
        solve().exits(0);
        assertEquals(0, Folders.summary(out).at("/flow/mass_imbalance").asDouble(), 1e-3);

        Invocation.of("solve", file, "--out", out, "--resume", "--set", "solver.end_time=2")
                .exits(0);
        JsonNode extended = Folders.summary(out).at("/solver/sound_speed");
        solve("solver.end_time=2").exits(0);
        assertEquals(Folders.summary(out).at("/solver/sound_speed"), extended);
    }

    /** Taylor and Green's vortex at a Reynolds number of 2, which friction slows faster than it turns. */
    @Test
    void aCreepingVortexKeepsItsPressure() throws IOException {
        Files.writeString(file, """
                domain.box = [[0, 0], ["2*pi", "2*pi"]]
                fluid.viscosity = "pi"
                boundary.left = { type = "periodic", partner = "right" }
                boundary.bottom = { type = "periodic", partner = "top" }
                exact.velocity = ["sin(x)*cos(y)*exp(-2*pi*t)", "-cos(x)*sin(y)*exp(-2*pi*t)"]
                exact.pressure = "(cos(2*x) + cos(2*y))/4*exp(-4*pi*t)"
                solver = { method = "krlns", end_time = 0.15 }
                mesh.cells = [32, 32]
                """);
        solve().exits(0);
        assertEquals(0, Folders.summary(out).at("/errors/pressure_l2").asDouble(), 0.02);
    }

    @Test
    void aBoxTakesTheFastPathWhereItCan() {
        Map.of("solver.upwind=0", "box", "solver.upwind=0.5", "general", "solver.fast_path=false", "general")
                .forEach((setting, path) -> {
                    solve(setting, "solver.end_time=0.6").exits(0);
                    assertEquals(path, Folders.summary(out).at("/solver/path").asString(), setting);
                });
    }

    @Test
    void flowsThatCeaseToBalanceAreRefusedAndTheResultsSoFarKept() throws IOException {
        Files.writeString(file, CLOSED);
        for (String method : List.of("polymac", "vms", "gpe")) {
            Invocation run = solve("solver.method=" + method).exits(2);
            assertTrue(run.err().matches("(?s).*t = 0\\.3.*left.*right.*"), run::toString);
            assertEquals(0.3, Folders.summary(out).at("/solver/time").asDouble(), 1e-9, method);
        }
    }

    @Test
    void aSteadyMarchTellsItsSettingsOrWhereItBlewUp() throws IOException {
        Files.writeString(file, """
                domain.box = [[0, 0], [1, 1]]
                fluid.viscosity = 0.05
                boundary.top = { type = "wall", velocity = [1, 0] }
                solver = { method = "chorin", sound_speed = 3 }
                mesh.cells = [8, 8]
                """);
        solve().exits(0);
        assertEquals(3, Folders.summary(out).at("/solver/sound_speed").asDouble());
        assertEquals("box", Folders.summary(out).at("/solver/path").asString());

        // In a deep cavity, the trouble is in the half that has the lid.
        Invocation run = solve(
                        "fluid.viscosity=1e-7",
                        "solver.sound_speed=0.001",
                        "domain.box=[[0, 0], [1, 6]]",
                        "mesh.cells=[8, 48]")
                .exits(1);
        assertTrue(run.err().matches("(?s).*blew up near \\[[0-9.]+, [3-5]\\.\\d*] after t = \\d.*"), run::toString);
    }

    @Test
    void aBlowUpIsPlacedAndLeavesAGoodFlow() throws IOException {
        Files.writeString(file, """
                domain.box = [[0, 0], [4, 1]]
                fluid = { viscosity = 1e-3, force = [0, "max(0, t - 1) * exp(200 * (min(t, 2) - 1.1)) * max(0, x - 3.3) * y"] }
                solver = { method = "gpe", end_time = 100, time_step = 0.02, sound_speed = 2 }
                mesh.cells = [16, 4]
                """);
        solve().exits(1);
        JsonNode summary = Folders.summary(out);
        String message = summary.get("message").asString();
        assertTrue(message.matches("the flow blew up near \\[3\\..* between t = 1\\..*"), message);
        assertEquals(0.8, summary.at("/solver/time").asDouble(), 0.21);
        assertEquals(0, summary.at("/flow/kinetic_energy").asDouble(), 1e-6);
        assertTrue(Files.exists(out.resolve("fields.vtu")));
    }

    private Invocation solve(String... overrides) {
        List<Object> arguments = new ArrayList<>(List.of("solve", file, "--out", out));
        for (String override : overrides) {
            arguments.addAll(List.of("--set", override));
        }
        return Invocation.of(arguments.toArray());
    }

    private static List<String> historyWithoutSeconds(Path results) throws IOException {
        return Files.readAllLines(results.resolve("history.csv")).stream()
                .map(row -> row.replaceFirst("^((?:[^,]*,){6})[^,]*", "$1"))
                .toList();
    }

    /** Ctrl-C, after so many looks at the flow. */
    private static final class StopAfter implements Progress {
        private int looks;

        StopAfter(int looks) {
            this.looks = looks;
        }

        @Override
        public void onStep(int step, OptionalInt limit, String state) {}

        @Override
        public boolean wantsToStop() {
            return looks-- <= 0;
        }
    }
}
