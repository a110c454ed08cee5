package org.thalweg.app.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.mesh.internal.io.MeshFiles;
import tools.jackson.databind.JsonNode;

class ConvergeTest {
    /** Poiseuille flow, whose velocity linear elements find at second order. */
    private static final String EXACT = """
            [domain]
            box = [[0, 0], [1, 1]]
            [fluid]
            viscosity = 1
            [exact]
            velocity = ["4*y*(1-y)", 0]
            pressure = "4 - 8*x"
            [mesh]
            cells = [4, 4]
            """;

    @TempDir
    Path folder;

    private Invocation converge(String text, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("flow.toml"), text);
        return Invocation.of(Stream.concat(Stream.of("converge", file, "--out", out()), Stream.of(options))
                .toArray());
    }

    private Path out() {
        return folder.resolve("out");
    }

    private List<CSVRecord> rows() throws IOException {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (CSVParser csv = CSVParser.parse(out().resolve("convergence.csv"), StandardCharsets.UTF_8, format)) {
            return csv.getRecords();
        }
    }

    private List<String> column(String name) throws IOException {
        return rows().stream().map(row -> row.get(name)).toList();
    }

    private double number(int row, String column) throws IOException {
        return Double.parseDouble(column(column).get(row));
    }

    private Path meshFile(String name, double width, int cells) throws IOException {
        Path file = Files.createDirectories(folder.resolve("meshes")).resolve(name);
        MeshFiles.write(BoxMesher.mesh(new double[] {0, 0}, new double[] {width, 1}, new int[] {cells, cells}), file);
        return file;
    }

    @Test
    void aFamilyGivesTheTableTheSummaryAndTheReportAndNoOtherFiles() throws IOException {
        converge(EXACT, "--meshes", "cartesian", "--levels", 3).exits(0);

        assertEquals(
                Set.of("convergence.csv", "summary.json", "report.html", "case.toml"),
                Folders.contents(out()).keySet());
        assertTrue(
                Files.readString(out().resolve("convergence.csv"))
                        .startsWith(
                                "family,method,level,cells,h,velocity_l2,pressure_l2,velocity_order,pressure_order,iterations,seconds,"));
        assertEquals(List.of("16", "64", "256"), column("cells"));
        assertEquals(1.0 / 16, number(2, "h"), 1e-12);
        assertEquals("", column("velocity_order").get(0));
        assertEquals(2, number(2, "velocity_order"), 0.25);
        JsonNode found = Folders.summary(out()).at("/convergence/cartesian/vms");
        assertEquals(number(2, "velocity_l2"), found.get("velocity_l2").asDouble());
        // Through three evenly spaced points, least squares give the slope between the outer two.
        assertEquals(
                Math.log(number(0, "pressure_l2") / number(2, "pressure_l2")) / Math.log(4),
                found.get("pressure_fitted_order").asDouble(),
                1e-9);
    }

    @Test
    void everyMethodCountsTheCellsOfAPolygonalFileAsGiven() throws IOException {
        Path file = Files.writeString(
                folder.resolve("squares.typ2"),
                "Vertices 9 0 0 .5 0 1 0 0 .5 .5 .5 1 .5 0 1 .5 1 1 1 cells 4 4 1 2 5 4 4 2 3 6 5 4 4 5 8 7 4 5 6 9 8");
        converge(EXACT, "--meshes", file, "--methods", "vms,polymac").exits(0);

        assertEquals(List.of("vms", "polymac"), column("method"));
        assertEquals(List.of("4", "4"), column("cells"));
    }

    @Test
    void aFolderMayHoldAnyFormatButCopiesAreLeftOut() throws IOException {
        Path meshes = Files.createDirectory(folder.resolve("meshes"));
        Files.writeString(
                meshes.resolve("square1.mesh"),
                "MeshVersionFormatted 2 Dimension 2 Vertices 5 0 0 0 1 0 0 1 1 0 0 1 0 .5 .5 0"
                        + " Triangles 4 1 2 5 0 2 3 5 0 3 4 5 0 4 1 5 0 End");
        converge(EXACT, "--meshes", meshes, "--methods", "polymac").exits(0);
        assertEquals(List.of("4"), column("cells"));

        Files.writeString(meshes.resolve("square1.typ2"), "Vertices 4 0 0 1 0 1 1 0 1 cells 2 3 1 2 3 3 1 3 4");
        converge(EXACT, "--meshes", meshes, "--methods", "polymac").exits(0);
        assertEquals(List.of("2"), column("cells"));
    }

    @Test
    void aTransientStudyCountsTimeStepsAndWritesNoFields() throws IOException {
        String keys = "[solver]\nmethod = 'polymac'\nend_time = 0.03\ntime_step = 0.01\n[output]\nevery = 0.01";
        converge(EXACT + keys, "--levels", 2).exits(0);

        assertEquals(List.of("3", "3"), column("iterations"));
        assertEquals(4, Folders.contents(out()).size());
        assertFalse(Files.exists(Path.of("fields.pvd")));
    }

    @Test
    void errorsAtRoundOffHaveNoOrder() throws IOException {
        String couette = EXACT.replace("4*y*(1-y)", "y");
        assertTrue(converge(couette, "--levels", 2).exits(0).out().contains("round-off"));
        assertEquals(List.of("", ""), column("velocity_order"));
    }

    @Test
    void filesAreGroupedByNameAndOrderedByCellsAndABadOneLosesOnlyItsRow() throws IOException {
        meshFile("size-0.5.msh", 2, 4);
        meshFile("size-0.25.msh", 2, 6);
        meshFile("cartesian_1.msh", 1, 3);
        meshFile("cartesian_10.msh", 1, 9);
        Files.writeString(folder.resolve("meshes/cartesian_2.msh"), "not a mesh");
        Invocation run = converge(EXACT, "--meshes", folder.resolve("meshes"), "cartesian", "--levels", 3)
                .exits(1);

        assertEquals(
                List.of("cartesian", "cartesian-files", "size"),
                column("family").stream().distinct().toList());
        assertEquals(List.of("1", "2", "3", "1", "2", "10", "1", "2"), column("level"));
        assertEquals(List.of("18", "", "162", "32", "72"), column("cells").subList(3, 8));
        assertEquals("refused", column("status").get(4));
        assertTrue(run.err().contains("cartesian_2.msh") && !run.err().contains("--set"), run::toString);
        assertEquals(
                Math.log(number(3, "velocity_l2") / number(5, "velocity_l2")) / Math.log(3),
                number(5, "velocity_order"),
                1e-9);
        assertEquals(Math.sqrt(2.0 / 72), number(7, "h"), 1e-12, "the files' extent is the domain");
    }

    @Test
    void withoutAnExactFlowOutputsAreExtrapolatedToWithinTheirBands() throws IOException {
        String channel = Channel.ON_A_BOX.replace("nodes = 900", "cells = [8, 8]");
        converge(channel).exits(0);
        JsonNode drop = Folders.summary(out()).at("/convergence/cartesian/vms/estimates/flow.pressure_drop");
        double miss = Math.abs(drop.get("value").asDouble() - Channel.PRESSURE_DROP);

        assertTrue(miss < drop.get("error").asDouble() && drop.get("error").asDouble() < 0.3, drop::toString);
        assertTrue(miss < Math.abs(drop.get("finest").asDouble() - Channel.PRESSURE_DROP), drop::toString);
        assertTrue(converge(channel, "--levels", 2).exits(0).out().contains("too short"));
    }

    @Test
    void anAmbientPressureHidesNoChange() throws IOException {
        String channel = Channel.ON_A_BOX.replace("nodes = 900", "cells = [8, 8]");
        Invocation run =
                converge(channel, "--set", "boundary.right.pressure=1e7").exits(0);
        JsonNode inlet =
                Folders.summary(out()).at("/convergence/cartesian/vms/estimates/boundaries.left.mean_pressure");

        assertEquals("converging", inlet.get("trend").asString());
        assertEquals(
                1e7 + Channel.PRESSURE_DROP,
                inlet.get("value").asDouble(),
                inlet.get("error").asDouble());
        assertTrue(inlet.get("error").asDouble() < 0.3, inlet::toString);
        assertTrue(run.out().contains("1.000001"), run::toString);
    }

    /** A flow and its copy in other units: lengths, speeds and pressures are all smaller by one factor. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pressure | L*sin(y/L) | 0
            velocity | 0          | L*exp(x/L+2*y/L)
            """)
    void anAbsoluteErrorHasTheSameOrderInAnyUnits(String absolute, String speed, String pressure) throws IOException {
        String scaled = """
                [domain]
                box = [[0, 0], [L, L]]
                [fluid]
                density = "1/L"
                viscosity = L
                [exact]
                velocity = ["%s", 0]
                pressure = "%s"
                """.formatted(speed, pressure);
        converge(scaled.replace("L", "1"), "--meshes", "triangles", "--levels", 2)
                .exits(0);
        double order = number(1, absolute + "_order");
        Invocation small = converge(scaled.replace("L", "1e-6"), "--meshes", "triangles", "--levels", 2)
                .exits(0);

        assertFalse(small.out().contains("round-off"), small::toString);
        assertEquals(order, number(1, absolute + "_order"), 1e-4);
    }

    @Test
    void aPatternInTheCaseFindsFilesAndCountsAlongTheAxesAreOneNumber() throws IOException {
        meshFile("grid (a)_4x4.msh", 1, 4);
        meshFile("grid (a)_12x12.msh", 1, 12);
        meshFile("other.msh", 1, 3);
        Invocation run =
                converge(EXACT + "[converge]\nmeshes = 'meshes/grid (a)_*.ms?'").exits(0);

        assertEquals(List.of("grid (a)", "grid (a)"), column("family"));
        assertEquals(List.of("32", "288"), column("cells"));
        assertFalse(run.err().contains("same domain"), run::toString);
    }

    @Test
    void filesOfDifferentDomainsEarnAWarning() throws IOException {
        Invocation run = converge(EXACT, "--meshes", meshFile("a1.msh", 1, 4), meshFile("a2.msh", 2, 8))
                .exits(0);
        assertTrue(run.err().contains("The meshes of a do not fill the same domain"), run::toString);
    }

    @Test
    void listsTakeSpacesOrCommasAndMayComeBeforeTheCase() throws IOException {
        Path file = Files.writeString(folder.resolve("flow.toml"), EXACT);
        Invocation.of(
                        "converge",
                        "--methods",
                        "vms",
                        "polymac",
                        "--meshes",
                        "cartesian,triangles",
                        meshFile("own.msh", 1, 3),
                        file,
                        "--levels",
                        1,
                        "--out",
                        out())
                .exits(0);

        assertEquals(List.of("cartesian", "cartesian", "triangles", "triangles", "own", "own"), column("family"));
        assertEquals(List.of("vms", "polymac"), column("method").subList(0, 2));
    }

    @Test
    void aReasonThatEndsSeveralRowsIsGivenOnce() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.msh"), "not a mesh");
        converge(EXACT, "--meshes", "cartesian", bad, "--levels", 1, "--methods", "vms,polymac")
                .exits(1);
        JsonNode warnings = Folders.summary(out()).get("warnings");

        assertEquals(1, warnings.size(), warnings::toString);
        assertTrue(warnings.get(0).asString().startsWith("bad, level 1, by vms, and 1 more: "), warnings::toString);
    }

    @Test
    void resumingKeepsTheRowsOfTheSameCaseOnly() throws IOException {
        converge(EXACT, "--levels", 2).exits(0);
        List<String> before = Files.readAllLines(out().resolve("convergence.csv"));
        Invocation more = converge(EXACT, "--levels", 3, "--resume").exits(0);

        assertTrue(more.err().contains("Keeping 2 of 3") && !more.err().contains("level 2"), more::toString);
        assertEquals(
                before, Files.readAllLines(out().resolve("convergence.csv")).subList(0, 3));
        double error = number(0, "pressure_l2");
        converge(EXACT, "--levels", 1, "--resume", "--set", "fluid.viscosity=2").exits(0);
        assertNotEquals(error, number(0, "pressure_l2"));
    }

    @Test
    void theResolvedCaseRepeatsTheStudyAndVerifyRunsItAsOne() throws IOException {
        converge(EXACT, "--meshes", meshFile("coarse.msh", 1, 4), meshFile("fine.msh", 1, 8))
                .exits(0);
        for (int order = 2; order <= 3; order++) {
            String expectation =
                    "expect={ \"convergence.files.vms.velocity_order\" = { value = " + order + ", tolerance = 0.15 } }";
            Invocation.of("verify", out().resolve("case.toml"), "--set", expectation, "--out", folder.resolve("again"))
                    .exits(order == 2 ? 0 : 1);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --meshes=kershow                 | Did you mean 'kershaw'?
            --meshes=voronoi                 | the case is 2D
            --meshes=absent.typ2             | does not exist
            --meshes=absent-*.typ2           | file like absent-*.typ2
            --meshes                         | Missing FAMILY_OR_FILES after --meshes
            --levels=0                       | --levels: 0 is not allowed
            --levels=14                      | level 13
            --methods=vms,polymax            | Did you mean 'polymac'?
            --set=converge.level=2           | Did you mean 'levels'?
            --set=boundary.lid.type=wall     | no side or boundary group 'lid'
            --set=output.probes.far=[3,0]    | outside the domain
            """)
    void aMistakeIsRefusedBeforeAnythingIsWritten(String option, String advice) throws IOException {
        Invocation run = converge(EXACT, option).exits(2);
        assertTrue(run.err().contains(advice), run::toString);
        assertFalse(Files.exists(out()));
    }
}
