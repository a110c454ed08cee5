package org.thalweg.app.internal.meshtool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.app.internal.cli.ThalwegCommand;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.mesh.internal.io.MeshFiles;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class MeshCommandTest {
    @TempDir
    Path folder;

    private String box;
    private String result;

    private record Output(int status, String out, String err) {}

    @BeforeEach
    void writeBox() {
        box = folder.resolve("box.msh").toString();
        result = folder.resolve("result.msh").toString();
        MeshFiles.write(BoxMesher.mesh(new double[2], new double[] {2, 1}, new int[] {3, 2}), Path.of(box));
    }

    @Test
    void infoDescribesTheMesh() {
        var mapper = new JsonMapper();
        JsonNode json = mapper.readTree(mesh("info", box, "--json").out());
        assertEquals(
                List.of(
                        "dimension",
                        "nodes",
                        "cells",
                        "measure",
                        "groups",
                        "faces",
                        "boundary_faces",
                        "quality",
                        "nodes_in_file",
                        "shapes",
                        "notes"),
                List.copyOf(json.propertyNames()));
        assertEquals(12, json.get("nodes").asInt());
        assertEquals(2, json.get("measure").asDouble(), 1e-14);
        assertEquals(
                mapper.readTree("{\"name\": \"bottom\", \"tag\": 3, \"dimension\": 1, \"elements\": 3}"),
                json.get("groups").get(2));

        String text = mesh("info", box).out();
        assertTrue(text.contains("[0, 0] to [2, 1]") && text.contains("12 triangles   fluid"), text);
    }

    @Test
    void infoTellsTheBoundsOfASmallMeshFarFromTheOriginApart() {
        assertEquals(0, generate("cartesian", "--box", "1000,0,1000.001,0.001").status());
        String text = mesh("info", result).out();
        assertTrue(text.contains("[1000, 0] to [1000.001, 0.001]"), text);
    }

    @Test
    void convertWritesTheFormatOfTheExtension() throws IOException {
        Path vtu = folder.resolve("box.vtu");
        assertEquals(0, mesh("convert", box, vtu.toString()).status());
        assertTrue(Files.readString(vtu).contains("NumberOfCells=\"12\""));
    }

    @Test
    void generateListsTheFamilies() {
        Output output = mesh("generate");
        assertEquals(0, output.status(), output.err());
        assertEquals(
                15,
                output.out()
                        .lines()
                        .filter(line -> line.matches("\\S+ +[23]D .*"))
                        .count());
    }

    @Test
    void generateTakesALevelOrCellsAndABox() throws IOException {
        Path plane = folder.resolve("plane.typ2"), picture = folder.resolve("solid.svg");
        assertEquals(
                0,
                mesh("generate", "hexagons", "--level", "2", "--box", "-1,0,2,1", "-o", plane.toString())
                        .status());
        assertEquals(48 * 16, MeshFiles.readAny(plane).cellCount());
        assertEquals(3, MeshFiles.readAny(plane).measure(), 1e-12);

        Output solid = mesh("generate", "kershaw", "--cells", "4x5x6", "-o", picture.toString());
        assertTrue(solid.out().contains("kershaw-3d, 120 cells"), solid.err());
        assertTrue(Files.readString(picture).startsWith("<svg"));

        assertEquals(
                0,
                generate("triangles", "--cells", "[3, 2]", "--box", "[[0, 0], [2, 1]]")
                        .status());
        assertEquals(12, MeshFiles.read(Path.of(result)).cellCount());
    }

    @Test
    void generateRefusesBadInput() {
        assertRefused("Did you mean 'kershaw'?", generate("kershow"));
        assertRefused("name the family", generate("--level", "2"));
        assertRefused("name the file", mesh("generate", "kershaw"));
        assertRefused("not both", generate("kershaw", "--level", "1", "--cells", "8,8"));
        assertRefused("a lower level", generate("voronoi", "--level", "12"));
        assertRefused("whole number", generate("kershaw", "--cells", "8.5,8"));
        assertRefused("--box needs", generate("kershaw", "--box", "0,0,1"));
        assertRefused("is 3D, but the box is 2D", generate("prism", "--box", "0,0,1,1"));
    }

    @Test
    void generalCellsAreDescribedAndSplitForGmsh() throws IOException {
        Files.writeString(Path.of(box), "Vertices 6  0 0  1 0  2 0  1 1  2 1  3 1  cells 2  4 1 2 5 4  4 2 3 6 5");
        JsonNode json = new JsonMapper().readTree(mesh("info", box, "--json").out());
        assertEquals(7, json.get("faces").asInt());
        assertEquals(45, json.at("/quality/max_non_orthogonality").asDouble(), 1e-12);
        String text = mesh("info", box).out();
        assertTrue(text.contains("2 polygons") && text.contains("45.00 degrees"), text);

        assertEquals("", mesh("convert", box, result).err());
        assertTrue(mesh("info", result).out().contains("2 quadrangles"));

        Files.writeString(Path.of(box), "Vertices 5  0 0  2 0  3 1  2 2  0 2  cells 1  5 1 2 3 4 5");
        assertTrue(mesh("convert", box, result).err().contains("are written as 3 triangles"));
        assertEquals(3, MeshFiles.readAny(Path.of(result)).cellCount());
    }

    @Test
    void aSurfaceInSpaceIsDescribedButNotConverted() throws IOException {
        Files.writeString(
                Path.of(box),
                "$NOD 4\n1 0 0 0\n2 1 0 0\n3 0 1 0\n4 0 0 4\n$ENDNOD $ELM 2  1 2 0 1 3 1 2 3  2 2 0 1 3 1 2 4 $ENDELM");
        JsonNode json = new JsonMapper().readTree(mesh("info", box, "--json").out());
        assertEquals(2, json.get("cells").asInt());
        assertEquals(2.5, json.get("measure").asDouble());
        assertTrue(json.get("unusable").asString().contains("a surface in space"));
        assertRefused("a surface in space", mesh("convert", box, result));
    }

    @Test
    void sizesMayHaveCommasInsideBrackets() {
        Output output = adapt("--sizes", "max(0.1, 0.01), min(0.02, 1)");
        assertEquals(0, output.status(), output.err());
        assertUnitMesh(2 / (0.1 * 0.02));
        assertTrue(output.out().contains("unit edges") && output.out().contains("worst quality"), output.out());
    }

    @Test
    void aMetricFileSetsTheSizes() throws IOException {
        Path sol = folder.resolve("box.sol");
        Files.writeString(sol, "Dimension 2\nSolAtVertices\n12\n1 3\n" + "1000 600 1000\n".repeat(12) + "End\n");
        assertEquals(0, adapt("--metric", sol.toString()).status());
        assertUnitMesh(2 * 800);
    }

    @Test
    void aLevelSetAddsItsGroups() {
        Output output = adapt("--level-set", "-x + 2*y - 0.3", "--nodes", "500", "--quiet", "--threads", "1");
        assertEquals("", output.err());
        SimplexMesh mesh = MeshFiles.read(Path.of(result));
        assertEquals(500, mesh.vertexCount(), 25);
        assertEquals(
                List.of("left", "right", "bottom", "top", "interface", "fluid", "inside", "outside"),
                mesh.groups().stream().map(Group::name).toList());
    }

    @Test
    void tetrahedraAreAdaptedToSizesAMetricFileAndALevelSet() throws IOException {
        MeshFiles.write(BoxMesher.mesh(new double[3], new double[] {1, 1, 1}, new int[] {1, 1, 1}), Path.of(box));
        assertEquals(0, adapt("--sizes", "0.5, 0.25, 0.1 + 0*z").status());
        SimplexMesh toSizes = MeshFiles.read(Path.of(result));
        assertEquals(80 / (Math.sqrt(2) / 12), toSizes.cellCount(), 130);

        Path sol = folder.resolve("box.sol");
        Files.writeString(sol, "Dimension 3\nSolAtVertices\n8\n1 3\n" + "4 0 16 0 0 100\n".repeat(8) + "End\n");
        assertEquals(0, adapt("--metric", sol.toString()).status());
        assertEquals(toSizes.vertexCount(), MeshFiles.read(Path.of(result)).vertexCount(), 20);

        assertEquals(
                "",
                adapt("--level-set", "x + z - 0.8", "--nodes", "400", "--quiet").err());
        SimplexMesh cut = MeshFiles.read(Path.of(result));
        int[] inside = cut.cells().in(cut.group("inside", 3).orElseThrow());
        assertEquals(0.32, Arrays.stream(inside).mapToDouble(cut::cellMeasure).sum(), 1e-3);
    }

    @Test
    void badInputExitsWithTwoAndWritesNothing() {
        assertRefused("exactly one of", adapt());
        assertRefused("exactly one of", adapt("--sizes", "1", "--level-set", "x"));
        assertRefused("needs --nodes", adapt("--level-set", "x - 1"));
        assertRefused("--nodes goes with", adapt("--sizes", "1", "--nodes", "500"));
        assertRefused("3 formulas", adapt("--sizes", "1,1,1"));
        assertRefused("must be positive", adapt("--sizes", "1 - x"));
        assertRefused("--sizes: ", adapt("--sizes", "1 +"));
        assertRefused(
                "no such file", adapt("--metric", folder.resolve("none.sol").toString()));
        assertRefused(".msh, .mesh or .vtu", mesh("convert", box, result + ".stl"));
        assertRefused("subcommand", mesh());
        MeshFiles.write(BoxMesher.mesh(new double[3], new double[] {1, 1, 1}, new int[] {1, 1, 1}), Path.of(box));
        assertRefused("the mesh has 3 dimensions", adapt("--sizes", "1,1"));
    }

    /** An equilateral triangle with unit sides has the area sqrt(3) / 4. */
    private void assertUnitMesh(double areaInMetric) {
        double cells = areaInMetric / (Math.sqrt(3) / 4);
        assertEquals(cells, MeshFiles.read(Path.of(result)).cellCount(), 0.15 * cells);
    }

    private void assertRefused(String expected, Output output) {
        assertEquals(2, output.status(), output.err());
        assertTrue(output.err().contains(expected), output.err());
        assertFalse(Files.exists(Path.of(result)));
    }

    private Output generate(String... words) {
        return mesh(Stream.concat(Stream.of("generate", "-o", result), Stream.of(words))
                .toArray(String[]::new));
    }

    private Output adapt(String... options) {
        return mesh(Stream.concat(Stream.of("adapt", box, "-o", result), Stream.of(options))
                .toArray(String[]::new));
    }

    private static Output mesh(String... args) {
        StringWriter out = new StringWriter(), err = new StringWriter();
        String[] line = Stream.concat(Stream.of("mesh"), Stream.of(args)).toArray(String[]::new);
        int status = ThalwegCommand.execute(new PrintWriter(out), new PrintWriter(err), line);
        return new Output(status, out.toString(), err.toString());
    }
}
