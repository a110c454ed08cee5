package org.thalweg.mesh.internal.io.gmsh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.mesh.internal.io.gmsh.GmshSamples.TEXT_22;
import static org.thalweg.mesh.internal.io.gmsh.GmshSamples.TEXT_41;
import static org.thalweg.mesh.internal.io.gmsh.GmshSamples.groupsOf;
import static org.thalweg.mesh.internal.io.gmsh.GmshSamples.load;
import static org.thalweg.mesh.internal.io.gmsh.GmshSamples.utf8;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.io.element.Inventory;
import org.thalweg.mesh.internal.poly.PolyMesh;

class GmshReaderTest {
    private static final String CUBE = "0 0 0,1 0 0,1 1 0,0 1 0,0 0 1,1 0 1,1 1 1,0 1 1";
    private static final List<byte[]> FILES = GmshSamples.all();

    @Test
    void everyEncodingGivesTheSameMesh() {
        for (byte[] file : FILES) {
            ImportedMesh imported = load(file);
            SimplexMesh mesh = imported.mesh();
            assertArrayEquals(new double[] {0, 0, 2, 0, 2, 1, 0, 1}, mesh.coordinates());
            assertArrayEquals(new int[] {0, 2, 3, 4}, imported.vertexToNode());
            assertArrayEquals(new int[] {0, 1, 2, 0, 2, 3}, mesh.cellToVertices());
            assertArrayEquals(new int[] {3, 1, 2, 0}, mesh.facets().labels(), "one label for each curve");
            assertEquals(0, mesh.elements(0).count());
            assertEquals(List.of("1:1:in let=1", "1:2:walls=2", "2:1:Lösung=2"), groupsOf(mesh));
        }
    }

    @Test
    void readsTetrahedraWithoutGroupsOrTags() {
        SimplexMesh mesh = load(utf8(
                        plain("0 0 0,1 0 0,0 2 0,0 0 3,0 0 -3", "4 0 1 2 3 4,4 0 1 2 3 5,1 0 1 2,1 0 4 5")))
                .mesh();
        assertEquals(3, mesh.dim());
        assertEquals(2, mesh.measure());
        assertArrayEquals(new int[] {1, 1}, mesh.cells().labels());
        assertEquals(1, mesh.elements(1).count(), "the line that is no edge is dropped");
        assertEquals(List.of(), mesh.groups());
    }

    @Test
    void partitionsCountAsTheirParents() {
        String partitioned = TEXT_41.replace("$Nodes", """
                        $PartitionedEntities
                        2
                        0
                        0 1 1 0
                        2 2 1 2 1 2 0 0 0 1 1 1 1 1 0
                        8 2 1 1 1 0 0 0 1 1 1 1 1 0
                        $EndPartitionedEntities
                        $Nodes""").replace("\n2 1 2 2\n", "\n2 8 2 2\n");
        assertRefused(partitioned, "holds only part 1 of a partitioned mesh; save it in one file");
        assertEquals(2, load(utf8(partitioned)).cellsAnyway().orElseThrow().cellCount());

        SimplexMesh mesh = load(utf8(partitioned.replace("Entities\n2\n", "Entities\n1\n")))
                .mesh();
        assertEquals(List.of("1:1:in let=1", "1:2:walls=2", "2:1:Lösung=2"), groupsOf(mesh));
        assertArrayEquals(new int[] {2, 1, 0, 0}, mesh.facets().labels());
    }

    @Test
    void acceptsThinCellsAtAnyScale() {
        for (String nodes : List.of("0 0 0,1e-9 0 0,0 1e-15 0", "1e6 1e6 0,1000001 1e6 0,1e6 1000000.000001 0")) {
            assertEquals(1, load(utf8(plain(nodes, "2 0 1 2 3"))).mesh().cellCount());
        }
    }

    @Test
    void damageIsReportedWithItsLine() {
        assertRefused(" \n", "part.msh: the file is empty");
        assertRefused("solid part\n", "part.msh: this is not a mesh in a format");
        assertRefused(TEXT_22.replace("20 2 0 5", "20 2,5 0 5"), ":14: expected a number but found '2,5'");
        assertRefused(TEXT_22.replace("20 2 0 5", "20 2 0"), ":14: expected a number but found the end of the line");
        assertRefused(TEXT_22.replace("20 2 0 5", "20 1e999 0 5"), ":14: found Infinity");
        assertRefused(TEXT_22.replace("77 9", "10 9"), ":13: node 10 is defined twice");
        assertRefused(TEXT_22.replace("10 40 900000", "10 41 900000"), ":26: element 7 uses node 41");
        assertRefused(TEXT_22.replace("\"walls\"", "walls"), ":7: expected a dimension, a number and a name");
        assertRefused(TEXT_22.substring(0, TEXT_22.indexOf("900000")), ":14: the file ends in the middle of $Nodes");
    }

    @Test
    void declaredCountsAreNotTrusted() {
        assertRefused(TEXT_22.replace("$Nodes\n5", "$Nodes\n99999999"), ":17: expected a whole number but found");
        assertRefused(TEXT_22.replace("$Nodes\n5", "$Nodes\n4"), ":16: expected $EndNodes but found '40'; a count");
        assertRefused(TEXT_41.replace("2 5 10 9", "2 6 10 9"), "declares 6 nodes but holds 5");
    }

    @Test
    void unusableGeometryIsNamed() {
        assertRefused(TEXT_22.replace("40 0 1 5", "40 1 0.5 5"), ":26: element 7 at [0.0, 0.0] has no area");
        assertRefused(TEXT_22.replace("40 0 1 5", "40 1 0.2 5"), ":25: element 6 at [0.0, 0.0] overlaps a neighbour");
        assertRefused(TEXT_22.replace("40 0 1 5", "40 0 1 6"), "a surface in space");
        assertRefused(TEXT_22.replace("2 1 10 20", "2 1 40 20"), ":23: element 4 is in a group but");
        assertRefused(TEXT_22.replace("2 1 10 20", "2 1 20 20"), ":23: element 4 is in a group but");
        assertRefused(plain("0 0 0,1 0 0", "1 0 1 2"), "Physical Surface");
        assertRefused(plain("0 0 0,1 0 0,0 1 0,0 -1 0,1 1 0", "2 0 1 2 3,2 0 1 2 4,2 0 1 2 5"), "element 3 at");
    }

    @Test
    void otherFormatsAndElementsAreToldHowToExport() {
        assertRefused(
                TEXT_41.replace("4.1 0 8", "3 0 8"), ":2: MSH 3.0 cannot be read, only 1, 2, 4.0 and 4.1; save it");
        assertRefused(TEXT_22.replace("7 2 2", "7 34 2"), "(Gmsh type 34); mesh it again");
    }

    /** The counts of nodes are those of the Gmsh manual, "MSH file format". */
    @ParameterizedTest
    @CsvSource({
        "9, 6, 1 2 4, 0.5",
        "24, 15, 1 2 4, 0.5",
        "16, 8, 1 2 3 4, 1",
        "51, 121, 1 2 3 4, 1",
        "31, 56, 1 2 4 5, 0.1666667",
        "17, 20, 1 2 3 4 5 6 7 8, 1",
        "93, 125, 1 2 3 4 5 6 7 8, 1",
        "18, 15, 1 2 4 5 6 8, 0.5",
        "14, 14, 1 2 3 4 5, 0.3333333"
    })
    void higherOrdersKeepTheirCorners(int type, int nodeCount, String corners, double measure) {
        String element = type + " 0 " + corners + " 9".repeat(nodeCount - corners.split(" ", -1).length);
        ImportedMesh imported = load(utf8(plain(CUBE + ",7 7 7", element)));
        assertEquals(measure, imported.cells().measure(), 1e-7);
        assertTrue(imported.notes().get(0).contains("only the corners"));
    }

    @Test
    void readsVersion1() {
        assertEquals(
                List.of("1:7:=1", "2:9:=1"),
                groupsOf(load(utf8(GmshSamples.TEXT_1)).mesh()));
    }

    @Test
    void namesMayBeInLatin1() {
        assertEquals(
                "2:1:Lösung=2",
                groupsOf(load(TEXT_22.getBytes(StandardCharsets.ISO_8859_1)).mesh())
                        .get(2));
    }

    @Test
    void tagsMayExceedAnInt() {
        assertEquals(
                2, load(utf8(TEXT_41.replace("900000", "90000000000"))).mesh().measure());
    }

    @Test
    void onePartOfSeveralInVersion2IsNoDomain() {
        assertRefused(plain(CUBE, "2 4 1 1 1 2 1 2 3"), "only part 2");
        assertRefused(plain(CUBE, "2 5 1 1 2 1 -2 1 2 3"), "only part 1");
        assertEquals(1, load(utf8(plain(CUBE, "2 4 1 1 0 2 1 2 3"))).cells().cellCount());
        assertEquals(
                List.of(),
                load(utf8(plain(CUBE, "2 4 1 1 1 1 1 2 3,2 4 1 1 1 2 1 3 4"))).notes());
    }

    @Test
    void aFlatMeshMayLieInAnyPlane() {
        ImportedMesh upright = load(utf8(plain("7 0 0,7 2 0,7 0 1", "2 0 1 2 3")));
        assertArrayEquals(new double[] {0, 0, 2, 0, 0, 1}, upright.cells().coordinates());
        assertTrue(upright.notes().get(0).endsWith("x is the file's y and y is its z"));

        ImportedMesh tilted = load(utf8(plain("0 0 0,2 0 0,0 4 -3", "2 0 1 2 3")));
        assertArrayEquals(new double[] {0, 0, 2, 0, 0, 5}, tilted.cells().coordinates(), 1e-14);
        assertTrue(tilted.notes().get(0).endsWith("x = 1 X and y = 0.8 Y - 0.6 Z"), tilted.notes()::toString);
    }

    /** The saddle z = xy over the unit square has the area 1.280789..., and the volume 1/4 below it. */
    @Test
    void warpedQuadranglesAreMeasuredAsBilinear() {
        ImportedMesh saddle = load(utf8(plain("0 0 0,1 0 0,1 1 1,0 1 0", "3 2 5 1 1 2 3 4")));
        assertEquals(1.280789, saddle.inventory().measure(), 1e-5);
        assertEquals(
                List.of(new Inventory.GroupSize("", 5, 2, 1)),
                saddle.inventory().groups());
        assertTrue(saddle.obstacle().orElseThrow().contains("a surface in space"));

        String block = plain(CUBE.replace("1 1 1", "1 1 1.4"), "5 0 1 2 3 4 5 6 7 8");
        assertEquals(1 + 0.4 / 4, load(utf8(block)).inventory().measure(), 1e-15);
    }

    @Test
    void aSeamIsRefusedUnlessBothSidesAreInGroups() {
        String nodes = "0 0 0,1 0 0,1 1 0,0 1 0,1 0 0,2 0 0,2 1 0,1 1 0";
        for (String cells : List.of("2 0 1 2 3,2 0 5 6 8", "3 0 1 2 3 4,3 0 5 6 7 8")) {
            assertRefused(plain(nodes, cells), "Coherence");
            assertRefused(plain(nodes, cells + ",1 2 7 1 2 3"), "seam");
            ImportedMesh baffled = load(utf8(plain(nodes, cells + ",1 2 7 1 2 3,1 2 7 2 5 8")));
            assertEquals(2, baffled.cells().cellCount());
            assertTrue(baffled.notes().get(0).contains("wall of no thickness"));
        }
        assertRefused(plain(CUBE + ",0 0 0,0 0 -1", "4 0 1 2 4 5,4 0 9 2 4 10"), "seam");
        assertRefused(plain("0 0 0,9 0 0,0 9 0,1 1 0,2 1 0,1 2 0", "2 0 1 2 3,2 0 4 5 6"), "overlaps another part");
    }

    @Test
    void aSlitNeedsNoGroupsButAHangingNodeIsNone() {
        String nodes = "0 0 0,1 0 0,0 1 0,-1 0 0,0 -1 0,1 0 0", fan = "2 0 1 2 3,2 0 1 3 4,2 0 1 4 5,2 0 1 5 6";
        ImportedMesh slit = load(utf8(plain(nodes, fan)));
        assertEquals(4, slit.cells().cellCount());
        assertTrue(slit.notes().get(0).contains("wall of no thickness"));
        assertRefused(plain(nodes + ",0.5 0 0", fan.replace("1 5 6", "1 5 7,2 0 7 5 6")), "hanging nodes");
    }

    @Test
    void aSliverAtTheBoundaryIsNoSeam() {
        String cells = "2 0 1 2 3,2 0 1 3 4,2 0 3 2 4";
        assertEquals(
                List.of(),
                load(utf8(plain("0 0 0,2 0 0,1 1e-8 0,1 1 0", cells))).notes());
    }

    @Test
    void limitsAreNamed() {
        assertRefused(
                TEXT_22.replace("$Nodes\n5", "$Nodes\n100000001"), ":11: 100000001 nodes are more than the limit");
        assertRefused(TEXT_22.replace("walls", "w".repeat(1001)), ":7: 1001 characters in a name are more than");
    }

    @Test
    void quadranglesMixWithTrianglesAndKeepTheirGroups() {
        String nodes = "0 0 0,2 0 0,2 1 0,0 1 0,3 0 0", cells = ",3 2 9 1 1 2 3 4,2 2 9 1 2 5 3";
        var mesh = (PolyMesh) load(utf8(plain(nodes, "1 2 7 1 2 1" + cells))).cells();
        assertArrayEquals(new double[] {2, 0.5}, mesh.cellVolumes());
        assertEquals(List.of(7, 9), mesh.groups().stream().map(Group::tag).toList());
        assertEquals(2, mesh.faceAreas()[mesh.facesIn(mesh.groups().get(0))[0]]);

        assertRefused(plain(nodes, "1 2 7 1 1 3" + cells), "element 1 is in a group but");
        assertRefused(
                plain(nodes.replace("3 0 0", "1 0.5 0"), "1 2 7 1 2 1" + cells),
                "element 2 at (1, 0.5) is tangled: it is folded over its neighbour, element 3");
    }

    @Test
    void hexahedraPrismsAndPyramidsAreRead() {
        String nodes = "0 0 0,1 0 0,1 1 0,0 1 0,0 0 1,1 0 1,1 1 1,0 1 1,2 0 0,2 0 1,0 0 2,-1 0 0";
        String cells = "5 0 1 2 3 4 5 6 7 8,6 0 2 9 3 6 10 7,7 0 5 6 7 8 11,4 0 5 8 11 12";
        var mesh = (PolyMesh) load(utf8(plain(nodes, cells))).cells();
        assertArrayEquals(new double[] {1, 1 / 2.0, 1 / 3.0, 1 / 6.0}, mesh.cellVolumes(), 1e-15);
        assertEquals(6 + 5 + 5 + 4 - 3, mesh.faceCount());
    }

    @Test
    void aBinaryFileIsReportedWithItsByte() {
        byte[] cut = Arrays.copyOf(GmshSamples.binary41(), 200);
        assertTrue(refusal(cut).startsWith("part.msh: byte 199: the file ends in the middle of $Entities"));
    }

    @Test
    void aFileCutOffAnywhereIsRefused() {
        for (byte[] file : FILES) {
            int end = new String(file, StandardCharsets.ISO_8859_1)
                    .stripTrailing()
                    .length();
            for (int length = 0; length < end; length++) {
                assertTrue(refusal(Arrays.copyOf(file, length)).startsWith("part.msh:"));
            }
        }
    }

    @Property(seed = "7", tries = 1000)
    void aDamagedFileGivesASoundMeshOrAnExplanation(@ForAll long seed) {
        var random = new Random(seed);
        byte[] file = FILES.get(random.nextInt(FILES.size())).clone();
        String alphabet = "0123456789-.e \n$\0";
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            int at = random.nextInt(file.length - 8);
            switch (random.nextInt(4)) {
                case 0 -> file[at] = (byte) random.nextInt();
                case 1 -> System.arraycopy(file, at + 4, file, at, file.length - at - 4);
                default -> file[at] = (byte) alphabet.charAt(random.nextInt(alphabet.length()));
            }
        }
        try {
            SimplexMesh mesh = load(file).mesh();
            for (int cell = 0; cell < mesh.cellCount(); cell++) {
                assertTrue(mesh.cellMeasure(cell) > 0);
            }
        } catch (MeshException e) {
            assertTrue(e.getMessage().matches("(?s)part\\.msh:.+; .+"), e.getMessage());
        }
    }

    /** MSH 2.2 text from comma-separated nodes and elements, which are numbered from 1. */
    private static String plain(String nodes, String elements) {
        return "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n" + section("Nodes", nodes) + section("Elements", elements);
    }

    private static String section(String name, String entries) {
        String[] lines = entries.split(",", -1);
        Arrays.setAll(lines, i -> (i + 1) + " " + lines[i]);
        return "$" + name + "\n" + lines.length + "\n" + String.join("\n", lines) + "\n$End" + name + "\n";
    }

    private static String refusal(byte[] file) {
        return assertThrows(MeshException.class, () -> load(file).cells()).getMessage();
    }

    private static void assertRefused(String file, String expected) {
        String message = refusal(utf8(file));
        assertTrue(message.contains(expected), message);
    }
}
