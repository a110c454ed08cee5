package org.thalweg.app.internal.batch.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.batch.job.Job;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.linalg.internal.Workers;

class PlannerTest {
    private static final String BEND = """
            domain.box = [[0, 0], [1, 1]]
            fluid.viscosity = 0.01
            boundary.inlet = { type = "inlet", center = [0, 0.8], width = 0.2, flow_rate = 0.1 }
            boundary.outlet = { type = "outlet", center = [0.8, 0], width = 0.2 }
            design.fluid_fraction = 0.25
            """;

    private static final String CAVITY = """
            domain.box = [[0, 0], [1, 1]]
            fluid.viscosity = 0.5
            boundary.top = { type = "wall", velocity = [1, 0] }
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeCase() throws IOException {
        write("case.toml", BEND);
    }

    @Test
    void theSourcesAddUpAndEachRunHasAValueInEveryColumn() throws IOException {
        write("runs.csv", "name;boundary.outlet.center.0\nleft;0,3\n");
        BatchPlan plan = plan("""
                csv = "runs.csv"
                time_limit = 60
                set.fluid.density = 2
                report = { objective = "-flow.dissipation" }
                sample = { count = 1, "fluid.density" = { from = 3, to = 3 } }
                run = [{ name = "thick", fluid.viscosity = 5 }]
                [vary]
                "fluid.viscosity" = [1, 2]
                design.fluid_fraction = { from = 0.2, to = 0.3, count = 2 }
                """);
        assertEquals(
                List.of(
                        "name",
                        "fluid.viscosity",
                        "design.fluid_fraction",
                        "fluid.density",
                        "boundary.outlet.center.0"),
                plan.columns());
        assertEquals(
                List.of(
                        "[1, 0.2, 2, 0.8]",
                        "[1, 0.3, 2, 0.8]",
                        "[2, 0.2, 2, 0.8]",
                        "[2, 0.3, 2, 0.8]",
                        "[thick, 5, 0.25, 2, 0.8]",
                        "[0.01, 0.25, 3.0, 0.8]",
                        "[left, 0.01, 0.25, 2, 0.3]"),
                plan.entries().stream()
                        .map(entry -> entry.values().values().toString())
                        .toList());
        assertEquals(Optional.of(new BatchPlan.Goal("flow.dissipation", true)), plan.objective());
        Job last = plan.entries().get(6).job().get();
        assertTrue(last.designs() && last.timeLimit() == 60);
        assertEquals(
                CaseReader.read(
                                folder.resolve("case.toml"),
                                List.of("fluid.density=2", "boundary.outlet.center.0=0.3"),
                                Task.OPTIMIZE)
                        .resolvedText(),
                last.text());
        assertTrue(last.text().contains("center = [0.3, 0]"), last::text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fluid.viscosity          | from = 1e-4, to = 1, count = 5, scale = "log"      | 1e-4, 1e-3, 0.01, 0.1, 1
            boundary.outlet.pressure | from = -0.1, to = 0.2, count = 4                   | -0.1, 0, 0.1, 0.2
            mesh.nodes               | from = 1000, to = 10000, count = 3, scale = "log"  | 1000, 3162, 10000
            design.starts            | from = 3, to = 1, count = 9                        | 3, 2, 1
            fluid.density            | from = 1, to = 2, count = 3                        | 1, 1.5, 2
            """)
    void aRangeGivesTheRunsOfTheListThatOneWouldType(String key, String range, String list) throws IOException {
        assertEquals(ids("vary." + key + " = [" + list + "]"), ids("vary.\"" + key + "\" = { " + range + " }"));
    }

    /** The expected digits are from Python's hashlib, for the text that {@link RunIds} describes. */
    @Test
    void anIdIsAStoredFormatAndStandsForContent() throws IOException {
        write("case.toml", CAVITY + "expect.seconds.min = 0\n");
        write("a.msh", "a mesh");
        write("runs/b.msh", "a mesh");
        write("runs/c.msh", "another");
        write("runs/runs.csv", "domain.mesh,fluid.density,boundary.top.velocity.0\nb.msh,1,1.0\nc.msh\nb.msh,2");
        String sweep = "csv = 'runs/runs.csv'\n[[run]]\ndomain.mesh = 'a.msh'";
        List<String> ids = ids(sweep);
        assertEquals(List.of("0a1b5d0802f3f6e7", "0a1b5d0802f3f6e7"), ids.subList(0, 2));
        assertEquals(3, ids.stream().distinct().count());
        assertEquals(
                Map.of("domain.mesh", folder.resolve("runs/b.msh").toString()),
                plan(sweep).entries().get(1).job().get().files());
    }

    @Test
    void theCommandAndTheContentOfAStartArePartOfTheId() throws IOException {
        String sweep = "[[run]]\n'design.start' = { result = 'old' }\nmesh.nodes = 500";
        write("old/fluid.msh", "one");
        List<String> first = ids(sweep);
        assertNotEquals(first, ids("command = 'solve'\n" + sweep));
        write("old/fluid.msh", "two");
        assertNotEquals(first, ids(sweep));
    }

    @Test
    void eachMistakeIsToldOnceWithItsLine() throws IOException {
        write("runs.csv", "fluid.densty,mesh.nodes\n\n1,500\n2,5\n3,5\n");
        assertRefusal(
                () -> plan("""
                        csv = "runs.csv"
                        time_limt = 5
                        [vary]
                        "fluid.viscosity" = [
                            0.1, # fine
                            -1,
                        ]
                        design.fluid_fraction = { from = 0.5, to = 2, count = 7 }
                        [[run]]
                        boundary.outlt.width = 0.1
                        [[run]]
                        boundary.outlet.center.2 = 0
                        """),
                "runs.csv:1: fluid.densty: unknown key. Did you mean 'density'?",
                "runs.csv:4: mesh.nodes: 5 is not .* The same at runs.csv:5.",
                "sweep.toml:3:1: time_limt: .*'time_limit'\\?",
                "sweep.toml:7:5: fluid.viscosity: must be positive.*",
                "sweep.toml:9:1: design.fluid_fraction: must lie strictly .*",
                "sweep.toml:11:1: boundary.outlt.* Did you mean 'outlet'\\?",
                "sweep.toml:13:1: boundary.outlet.center is a list of 2 values.*");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                     | .* has no runs.*
            format = 2                                             | .* newer thalweg.
            vary.fluid.density = 2                                 | .* goes in \\[set\\].
            vary = { "fluid.density" = [1], fluid.density = [2] }  | .* given twice.*
            vary.fluid.density = { from = 0, to = 1, count = 2, scale = "log" } | .* positive ends.*
            vary = { a = { from = 1, to = 2, count = 2e9 }, b = { from = 1, to = 2, count = 2e9 }, c = [1, 2, 3] } | .* 12000000000000000000 runs, and the limit is 100000.*
            """)
    void aSweepThatCannotBeExpandedIsRefused(String line, String message) {
        assertRefusal(() -> plan(line), message);
    }

    @Test
    void anArgumentHoldsForAllRunsUnlessItsKeyIsVaried() throws IOException {
        String sweep = "set.fluid.density = 2\nvary.boundary.outlet.center = [[0.5, 0]]";
        assertTrue(plan(sweep, "fluid.density=3")
                .entries()
                .get(0)
                .job()
                .get()
                .text()
                .contains("density = 3"));
        assertRefusal(() -> plan(sweep, "boundary.outlet.center.0=0.4"), "--set .* the sweep varies this key.*");
    }

    @Test
    void aMistakeInTheCaseNamesTheRunOnlyIfTheRunCausedIt() throws IOException {
        String sweep = "vary.domain.box = [[[0, 0], [1, 1]], [[0, 0], [1, 0.5]]]";
        assertRefusal(
                () -> check(sweep),
                "case.toml:3:.* off the outline.* This is in the run with domain.box = \\[\\[0, 0], \\[1, 0.5]].");
        write("case.toml", BEND.replace("[0, 0.8]", "[0.5, 0.8]"));
        assertFalse(refusal(() -> check("vary.fluid.viscosity = [1, 2]")).contains("the run"));
    }

    @Test
    void theEndsOfALongSweepAreSetUp() {
        String sweep = """
                command = "solve"
                vary.boundary.outlet.center.0 = { from = 0.2, to = 0.8, count = 300 }
                run = [{ boundary.outlet.center.0 = 0.95 }]
                """;
        assertRefusal(() -> check(sweep), "sweep.toml:4:10: boundary.outlet.center: .*0.95.*");
    }

    @Test
    void aMeshTooLargeForTheMemoryRefusesNothing() throws IOException {
        write("case.toml", CAVITY);
        assertEquals(List.of(), check("vary.mesh.cells = [[10000, 10000]]"));
    }

    private void assertRefusal(Executable attempt, String... patterns) {
        assertLinesMatch(List.of(patterns), refusal(attempt).lines().toList());
    }

    private String refusal(Executable attempt) {
        return String.valueOf(assertThrows(BadInputException.class, attempt).getMessage())
                .replace(folder + File.separator, "");
    }

    private List<String> check(String sweep) throws IOException {
        return Planner.checkSetUps(plan(sweep).entries(), Workers.SERIAL);
    }

    private List<String> ids(String sweep) throws IOException {
        return plan(sweep).entries().stream().map(Entry::id).toList();
    }

    private BatchPlan plan(String sweep, String... arguments) throws IOException {
        return Planner.plan(
                write("sweep.toml", "case = 'case.toml'\n" + sweep), List.of(arguments), OptionalDouble.empty());
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).resolveSibling(""));
        return Files.writeString(folder.resolve(name), text);
    }
}
