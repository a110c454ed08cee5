package org.thalweg.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class RunnerTest {
    /** Poiseuille flow, whose pressure drop is 12 mu q L / h^3 = 24. */
    private static final Problem CHANNEL = Problem.inBox(0, 0, 2, 1)
            .fluid(1, 1)
            .port(Port.inlet("left").flowRate(1))
            .port(Port.outlet("right"))
            .set("mesh.nodes", 800);

    private final Path folder;
    private final Runner runner;

    RunnerTest(@TempDir Path folder) {
        this.folder = folder;
        this.runner = Runner.writingTo(folder.resolve("out")).threads(1);
    }

    private static void assertDrop(double exact, Result result) {
        assertEquals(Result.Status.CONVERGED, result.status(), result::message);
        assertEquals(exact, result.figure("flow.pressure_drop").orElseThrow(), 0.01 * exact);
    }

    private static void assertRefused(Executable action, String... words) {
        String message = String.valueOf(
                assertThrows(InvalidProblemException.class, action).getMessage());
        for (String word : words) {
            assertTrue(message.contains(word), message);
        }
    }

    /** Hagen and Poiseuille's drop is 128 mu Q L / (pi D^4), if the box between the leads is too short to matter. */
    @Test
    @Tag("slow")
    void solvesAQuarterOfARoundPipeIn3D() {
        Problem pipe = Problem.inBox(0, 0, 0, 0.02, 0.5, 0.5)
                .fluid(1, 1)
                .port(Port.inlet("in").at(0, 0, 0).diameter(1).lead(1).flowRate(Math.PI / 16))
                .port(Port.outlet("out").at(0.02, 0, 0).diameter(1).lead(0.98))
                .set("boundary.bottom.type", "slip")
                .set("boundary.back.type", "slip")
                .set("mesh.nodes", 2000);
        assertDrop(64, runner.solve(pipe));
    }

    @Test
    void solvesAndReportsProgressOnTheCallersThread() {
        List<Thread> callers = new ArrayList<>();
        Result result = runner.threads(2)
                .listen(step -> callers.add(Thread.currentThread()))
                .solve(CHANNEL);
        assertDrop(24, result);
        assertEquals(Set.of(Thread.currentThread()), Set.copyOf(callers));
        assertTrue(result.objective().isEmpty() && result.estimate().isEmpty());
        assertTrue(result.outline().isEmpty() && result.figure("no.such.figure").isEmpty());
    }

    @Test
    void aChangedCopyLeavesTheOriginalAndAPortReplacesItsNamesake() {
        Problem driven = CHANNEL.port(Port.inlet("left").pressure(48));
        assertEquals(
                2, runner.solve(driven).figure("boundaries.right.flow_rate").orElseThrow(), 0.02);
        assertDrop(24, runner.solve(CHANNEL));
    }

    @Test
    void theCaseThatARunWritesLoadsAndCanBeChanged() {
        Path written = runner.solve(CHANNEL).folder().resolve("case.toml");
        assertDrop(72, runner.solve(Problem.fromCase(written).fluid(1, 3)));
    }

    @Test
    void takesNamesArraysMapsAndFormulas() {
        Result result = runner.solve(Problem.inPolygon(
                        List.of(new Point(0, 0), new Point(2, 0), new Point(2, 1), new Point(0, 1)))
                .set("fluid", Map.of("viscosity", "1/2"))
                .port(Port.inlet("feed no. 1").at(0, 0.5).width(1).flowRate(1))
                .port(Port.outlet("a=b").at(2, 0.5).width(1))
                .set("output.probes", Map.of("the middle", new double[] {1, 0.5}))
                .set("mesh.nodes", 800L));
        assertDrop(12, result);
        assertEquals(1.5, result.figure("probes.the middle.velocity[0]").orElseThrow(), 0.02);
    }

    @Test
    void aStoppedDesignHasAnOutlineOfItsAreaAndItsMeshCanBeSolvedIn() {
        Result design = runner.optimize(Problem.inBox(0, 0, 1, 1)
                .fluid(1, 1)
                .port(Port.inlet("in").at(0, 0.5).width(0.2).flowRate(1))
                .port(Port.outlet("out").at(1, 0.5).width(0.2))
                .fluidFraction(0.3)
                .set("design.max_iterations", 2)
                .set("design.reanalysis", false)
                .set("mesh.nodes", 800));
        assertEquals(Result.Status.STOPPED, design.status());
        assertTrue(design.estimate().isEmpty());
        double area = design.outline().stream().mapToDouble(RunnerTest::area).sum();
        assertEquals(design.figure("design.fluid_volume").orElseThrow(), area, 1e-9);

        Result again = Runner.writingTo(folder.resolve("again"))
                .solve(Problem.inMesh(design.folder().resolve("fluid.msh"))
                        .fluid(1, 1)
                        .port(Port.inlet("in").flowRate(1))
                        .port(Port.outlet("out")));
        double objective = design.objective().orElseThrow();
        assertEquals(objective, again.figure("flow.dissipation").orElseThrow(), 0.05 * objective);
    }

    private static double area(List<Point> polygon) {
        double twice = 0;
        for (int corner = 0; corner < polygon.size(); corner++) {
            Point from = polygon.get(corner), to = polygon.get((corner + 1) % polygon.size());
            twice += from.x() * to.y() - to.x() * from.y();
        }
        return twice / 2;
    }

    @Test
    void everyKindOfBadInputIsOneExceptionAndWritesNothing() throws IOException {
        assertRefused(
                () -> runner.solve(CHANNEL.fluid(Double.NaN, -1).set("mesh.nodez", 5)),
                "fluid.density: NaN is not a finite",
                "fluid.viscosity: must be positive",
                "Did you mean");
        assertRefused(() -> runner.optimize(CHANNEL), "fluid_fraction");
        assertRefused(
                () -> runner.solve(CHANNEL.port(Port.outlet("off").at(5, 5).width(0.1))), "off");
        assertRefused(() -> runner.solve(Problem.inBox(0, 0, 1, 1)), "viscosity");
        assertRefused(() -> runner.solve(Problem.fromCase(folder.resolve("absent.toml"))), "absent.toml");
        assertRefused(() -> CHANNEL.set("mesh.nodes", Set.of(1)), "mesh.nodes", "List");
        assertRefused(() -> runner.threads(0), "threads");
        Path file = Files.writeString(folder.resolve("broken.msh"), "no mesh");
        assertRefused(() -> runner.solve(Problem.inMesh(file).fluid(1, 1)), "broken.msh");
        assertRefused(() -> Runner.writingTo(file).solve(CHANNEL), "not a folder");
        assertFalse(Files.exists(folder.resolve("out")));
    }
}
