package org.thalweg.mesh.internal.io.vtk;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.mesh.internal.io.Readings.assertMesh;
import static org.thalweg.mesh.internal.io.Readings.assertRefused;
import static org.thalweg.mesh.internal.io.Readings.binary;
import static org.thalweg.mesh.internal.io.Readings.bytes;
import static org.thalweg.mesh.internal.io.Readings.groupsOf;
import static org.thalweg.mesh.internal.io.Readings.load;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.poly.Bricks;
import org.thalweg.mesh.internal.poly.PolyMesh;

class VtuReaderTest {
    private static final String SQUARE = "0 0 0  1 0 0  1 1 0  0 1 0";
    private static final String TETRAHEDRON = "0 0 0  1 0 0  0 1 0  0 0 6";
    private static final String HALVES = piece(SQUARE, "0 1 2  0 2 3", "3 6", "5 5", "");
    private static final String ZLIB = " compressor=\"vtkZLibDataCompressor\"";

    @Test
    void everyEncodingGivesTheSamePoints() throws IOException {
        double[] xyz = {0, 0, 0, 100, 0, 0, 100, 3, 0, 0, 3, 0};
        List<String> types =
                List.of("Int8", "UInt8", "Int16", "UInt16", "Int32", "UInt32", "Int64", "UInt64", "Float32", "Float64");
        for (int choice = 0; choice < 10; choice++) {
            ByteOrder order = choice % 2 == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            String word = choice / 2 % 2 == 0 ? "UInt32" : "UInt64", type = types.get(choice);
            String data = binary(type, order, xyz), size = binary(word, order, data.length());
            String root =
                    " header_type=\"" + word + "\" byte_order=\"" + (choice % 2 == 0 ? "Little" : "Big") + "Endian\"";
            String whole = deflated(data), oneBlock = binary(word, order, 1, data.length(), 0, whole.length());
            int most = data.length() - 4;
            String first = deflated(data.substring(0, most));
            String last = deflated(data.substring(most)),
                    twoBlocks = binary(word, order, 2, most, 4, first.length(), last.length());
            for (String file : List.of(
                    inline(root, type, base64(size + data)),
                    inline(root, type, base64(size) + "\n" + base64(data)),
                    inline(root + ZLIB, type, base64(twoBlocks) + base64(first + last)),
                    appended(root, type, "raw", size + data),
                    appended(root + ZLIB, type, "raw", oneBlock + whole),
                    appended(root + ZLIB, type, "base64", base64(twoBlocks) + base64(first + last)))) {
                assertArrayEquals(
                        new double[] {0, 0, 100, 0, 100, 3, 0, 3},
                        load(file).cells().coordinates());
            }
        }
    }

    @Test
    void cellsOfEveryKindGoByTheirCorners() {
        String cube = "0 0 0  1 0 0  0 1 0  1 1 0  0 0 2  1 0 2  0 1 2  1 1 2";
        String pentagons = "0 0 0  2 0 0  2 1 0  1 2 0  0 1 0  0 0 1  2 0 1  2 1 1  1 2 1  0 1 1";
        assertMesh(1, 1, "", read(piece(SQUARE, "0 1 3 2", "4", "8", "")));
        assertMesh(2, 1, "", read(piece(SQUARE, "0 1 3 2", "4", "6", "")));
        assertMesh(1, 1, "", read(piece(SQUARE, "0 1 2 3  0 1 2", "4 7", "7 4", "")));
        assertMesh(1, 2, "", read(piece(cube, "0 1 2 3 4 5 6 7", "8", "11", "")));
        assertMesh(1, 1, "", read(piece(cube, "0 2 1 4 6 5", "6", "13", "")));
        assertMesh(1, 3, "", read(piece(pentagons, "0 1 2 3 4 5 6 7 8 9", "10", "15", "")));
        for (String type : List.of("22", "69")) {
            ImportedMesh curved = load(file("", piece(SQUARE + " 9 9 0  8 8 0", "0 1 2 3 4 5", "6", type, "")));
            assertMesh(1, 0.5, "", curved.cells());
            assertTrue(curved.notes().get(0).contains("higher order"));
        }
    }

    @Test
    void polyhedraAreReadInBothLayouts() {
        String old = array("faces", "4  3 0 1 2  3 0 1 3  3 1 2 3  3 2 0 3") + array("faceoffsets", "-1 17");
        String recent = array("face_connectivity", "0 1 2  0 1 3  1 2 3  2 0 3")
                + array("face_offsets", "3 6 9 12")
                + array("polyhedron_to_faces", "0 1 2 3")
                + array("polyhedron_offsets", "0 4");
        UnaryOperator<String> with = faces -> piece(TETRAHEDRON, "0 1 2  0 1 2 3", "3 7", "5 42", faces);
        assertMesh(1, 1, "", read(with.apply(old)));
        assertMesh(1, 1, "", read(with.apply(recent)));
        assertRefused("does not match its own counts", file("", with.apply(old.replace("4  3", "5  3"))));
        assertRefused("names face 4", file("", with.apply(recent.replace(">0 1 2 3<", ">0 1 2 4<"))));
    }

    @Test
    void piecesAndCellsThatStandApartAreJoined() {
        Mesh pieces = read(HALVES + piece("1 -0.0 0  2 0 0  1 1 0", "0 1 2", "3", "5", ""));
        assertEquals(5, pieces.vertexCount());
        assertEquals(5, PolyMesh.of(pieces).boundaryFaces().length);
        assertEquals(
                4,
                read(piece(SQUARE + " 0 0 0  1 1 0", "0 1 2  4 5 3", "3 6", "5 5", ""))
                        .vertexCount());
    }

    @Test
    void aCellArrayNumbersTheGroups() {
        String cells = piece(SQUARE, "0 1 2  0 2 3  0 1  1 2", "3 6 8 10", "5 5 3 3", "");
        UnaryOperator<String> with = data -> cells.replace("</Piece>", "<CellData>" + data + "</CellData></Piece>");
        String physical = array("label", "1 1 1 1") + array("gmsh:physical", "4 4 4 0");
        assertEquals("1:4:=1 2:4:=2", groupsOf(read(with.apply(physical))));
        assertEquals("1:0:=1 2:1:=1 2:2:=1", groupsOf(read(with.apply(array("CellEntityIds", "1 2 0 -1")))));
        assertEquals("", groupsOf(read(with.apply(array("material", "0.5 1 1 1").replace("Int32", "Float32")))));
    }

    @Test
    void ourOwnFilesKeepTheirGroupsUntilTheyAreChanged() throws IOException {
        Mesh box = BoxMesher.mesh(new double[2], new double[] {2, 1}, new int[] {3, 2});
        List<Group> groups = new ArrayList<>(box.groups());
        groups.add(new Group("<in & \"out\">: é", 9, 1, Set.of(1, 2)));
        for (Mesh mesh : List.of(
                box.withGroups(groups),
                Bricks.refined(3, 3, UnaryOperator.identity()).withBoxSides())) {
            var out = new ByteArrayOutputStream();
            VtuWriter.writeWithGroups(mesh, out);
            String file = out.toString(StandardCharsets.ISO_8859_1);
            assertMesh(
                    mesh.cellCount(), mesh.measure(), groupsOf(mesh), load(file).cells());
            ImportedMesh changed = load(file.replace("\"label\"", "\"other\""));
            assertEquals("", groupsOf(changed.cells()));
            assertTrue(changed.notes().get(0).contains("named groups are left out"));
        }
    }

    @Test
    void whatIsNotReadGetsARemedy() {
        assertRefused("meshio convert", "# vtk DataFile Version 4.2\n");
        assertRefused("only lists other files", "<VTKFile type=\"PUnstructuredGrid\"/>");
        assertRefused("holds 'PolyData'", "<VTKFile type=\"PolyData\"/>");
        assertRefused("ZLib or None", inline(" compressor=\"vtkLZ4DataCompressor\"", "Int8", "AAAA"));
        assertRefused(
                "part:1: the file has a DOCTYPE", "<!DOCTYPE a [<!ENTITY b SYSTEM \"other.txt\">]>" + file("", "&b;"));
        assertRefused("nested more than 32", file("", "<a>".repeat(40)));
        assertRefused("part:2: the XML is damaged or cut off", "<VTKFile type=\"UnstructuredGrid\">\n<Piece");
    }

    @Test
    void noCountIsBelieved() throws IOException {
        String halves = file("", HALVES), packed = deflated("\0".repeat(13));
        ByteOrder order = ByteOrder.LITTLE_ENDIAN;
        assertRefused(
                "part:3: the array 'Points' has 12 values where 29999997", halves.replace("\"4\"", "\"9999999\""));
        assertRefused("more than the limit", halves.replace("\"4\"", "\"2000000000\""));
        assertRefused("holds '0,5' where a finite number", halves.replace("1 1 0", "1 0,5 0"));
        assertRefused("'offsets' falls from 6 to 3", halves.replace("3 6", "6 3"));
        assertRefused("uses point 4", halves.replace("0 2 3", "0 2 4"));
        assertRefused("do not fit its type 9", halves.replace("5 5", "5 9"));
        assertRefused("shorter than it declares", appended("", "Int8", "raw", binary("Int32", order, 2e9)));
        assertRefused(
                "cannot hold",
                appended(ZLIB, "Int8", "raw", binary("Int32", order, 1, 1e9, 0, packed.length()) + packed));
        assertRefused(
                "its declared size",
                appended(ZLIB, "Int8", "raw", binary("Int32", order, 1, 12, 0, packed.length()) + packed));
    }

    private static Mesh read(String pieces) {
        return load(file("", pieces)).cells();
    }

    private static String file(String root, String pieces) {
        return "<VTKFile type=\"UnstructuredGrid\"" + root + "><UnstructuredGrid>\n" + pieces
                + "</UnstructuredGrid></VTKFile>";
    }

    private static String piece(String points, String connectivity, String offsets, String types, String faces) {
        return "<Piece NumberOfPoints=\"" + points.split(" +", -1).length / 3 + "\" NumberOfCells=\""
                + types.split(" ", -1).length
                + "\">\n<Points><DataArray NumberOfComponents=\"3\" type=\"Float64\" format=\"ascii\">" + points
                + "<InformationKey><Value>1</Value></InformationKey></DataArray></Points>\n<Cells>"
                + array("connectivity", connectivity)
                + array("offsets", offsets) + array("types", types) + faces + "</Cells></Piece>";
    }

    private static String array(String name, String values) {
        return "<DataArray type=\"Int32\" Name=\"" + name + "\" format=\"ascii\">" + values + "</DataArray>";
    }

    private static String inline(String root, String type, String text) {
        return file(
                root, HALVES.replace("Float64\" format=\"ascii\">" + SQUARE, type + "\" format=\"binary\">" + text));
    }

    private static String appended(String root, String type, String encoding, String data) {
        return inline(root, type, "")
                .replace("\"binary\"", "\"appended\" offset=\"4\"")
                .replace(
                        "</VTKFile>",
                        "<AppendedData encoding=\"" + encoding + "\">\n _AAAA" + data + "\n</AppendedData></VTKFile>");
    }

    private static String base64(String data) {
        return Base64.getEncoder().encodeToString(bytes(data));
    }

    private static String deflated(String data) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new DeflaterOutputStream(packed)) {
            out.write(bytes(data));
        }
        return packed.toString(StandardCharsets.ISO_8859_1);
    }
}
