package org.thalweg.bench.internal.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.mesh.internal.io.MeshFiles;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.io.foam.FoamFolder;
import org.thalweg.mesh.internal.io.medit.MeditMetric;
import org.thalweg.mesh.internal.io.scan.FileScanner;
import org.thalweg.mesh.internal.io.vtk.VtuWriter;

/** The readers of Medit, VTU, SU2 and OpenFOAM. Binary samples are texts with a character for each byte. */
final class ForeignMeshTargets {
    private static final String MEDIT_PLANE = """
            MeshVersionFormatted 2
            Dimension 2
            # Group 1 4 inlet
            Vertices 5
            0 0 0  1 0 0  1 1 0  0 1 0  2 0.5 0
            Corners 1 5
            Edges 2
            4 1 4
            2 5 7
            Triangles 1
            2 5 3 1
            Quadrilaterals 1
            1 2 3 4 2
            End
            """;

    private static final String MEDIT_SOLID = """
            MeshVersionFormatted 1
            Dimension 3
            Vertices 7
            0 0 0 0  1 0 0 0  0 1 0 0  0 0 1 0  1 0 1 0  0 1 1 0  0 0 2 0
            Triangles 1
            1 2 3 5
            Prisms 1
            1 2 3 4 5 6 1
            Tetrahedra 1
            4 5 6 7 1
            End
            """;

    private static final String SU2_PLANE = """
            % a house
            NDIME= 2
            NELEM= 2
            9 0 1 2 3 0
            5 1 4 2 1
            NPOIN= 5 5
            0 0 0
            1 0 1
            1 1 2
            0 1 3
            2 0.5 4
            NMARK= 1
            MARKER_TAG= inlet
            MARKER_ELEMS= 1
            3 3 0
            FFD_NBOX= 1
            0 0
            """;

    private static final String SU2_SOLID = """
            NZONE= 1
            NPOIN= 6
            0 0 0
            1 0 0
            1 1 0
            0 1 0
            0.5 0.5 1
            0.5 -1 1
            NMARK= 1
            MARKER_TAG= base
            MARKER_ELEMS= 1
            9 0 1 2 3
            NDIME= 3
            NELEM= 2
            14 0 1 2 3 4
            10 0 1 4 5
            """;

    private static final String TWO_PIECES = """
            <VTKFile type="UnstructuredGrid"><UnstructuredGrid>
            <Piece NumberOfPoints="4" NumberOfCells="2">
            <Points><DataArray NumberOfComponents="3">0 0 0 1 0 0 0 1 0 0 0 1</DataArray></Points>
            <Cells>
            <DataArray Name="connectivity">0 1 3 0 1 2 3</DataArray>
            <DataArray Name="offsets">3 7</DataArray>
            <DataArray Name="types">5 42</DataArray>
            <DataArray Name="faces">4 3 0 1 2 3 0 1 3 3 1 2 3 3 2 0 3</DataArray>
            <DataArray Name="faceoffsets">-1 17</DataArray>
            </Cells>
            <CellData><DataArray Name="medit:ref">1 2</DataArray></CellData>
            </Piece>
            <Piece NumberOfPoints="4" NumberOfCells="1">
            <Points><DataArray NumberOfComponents="3">0 0 0 1 0 0 0 1 0 0 0 -1</DataArray></Points>
            <Cells>
            <DataArray Name="connectivity">0 1 2 3</DataArray>
            <DataArray Name="offsets">4</DataArray>
            <DataArray Name="types">42</DataArray>
            <DataArray Name="face_connectivity">0 1 2 0 1 3 1 2 3 2 0 3</DataArray>
            <DataArray Name="face_offsets">3 6 9 12</DataArray>
            <DataArray Name="polyhedron_to_faces">0 1 2 3</DataArray>
            <DataArray Name="polyhedron_offsets">4</DataArray>
            </Cells>
            </Piece>
            </UnstructuredGrid></VTKFile>
            """;

    private static final String APPENDED = """
            <?xml version="1.0"?>
            <!-- a pixel and a polygon -->
            <VTKFile type="UnstructuredGrid" byte_order="LittleEndian" compressor="vtkZLibDataCompressor">
            <UnstructuredGrid><Piece NumberOfPoints="5" NumberOfCells="2">
            <Points><DataArray type="Int32" NumberOfComponents="2" format="appended" offset="0"/></Points>
            <Cells>
            <DataArray Name="connectivity">0 1 2 3 1 4 3</DataArray>
            <DataArray Name="offsets">4 7</DataArray>
            <DataArray Name="types">8 7</DataArray>
            </Cells>
            </Piece></UnstructuredGrid>
            <AppendedData encoding="raw">_""";

    /** Two prisms side by side, between empty patches. */
    private static final String PATCHES = """
            2 (
            sides { type wall; inGroups List<word> 1(wall); nFaces 4; startFace 1; }
            ends { type empty; nFaces 4; startFace 5; } // front and back
            )
            """;

    private static final int[] XYZ = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1};
    private static final int[] CORNERS = {
        0, 4, 6, 2, 0, 1, 5, 4, 1, 2, 6, 5, 2, 3, 7, 6, 3, 0, 4, 7, 0, 2, 1, 4, 5, 6, 0, 3, 2, 4, 6, 7
    };

    private ForeignMeshTargets() {}

    static List<Target> all() {
        return List.of(
                new Target("medit", ForeignMeshTargets::medit, MeshFiles::readAny),
                new Target("sol", ForeignMeshTargets::metrics, ForeignMeshTargets::readMetric),
                new Target("vtu", ForeignMeshTargets::vtu, MeshFiles::readAny),
                new Target("su2", () -> List.of(one(SU2_PLANE), one(SU2_SOLID)), MeshFiles::readAny),
                new Target("openfoam", ForeignMeshTargets::foam, ForeignMeshTargets::readFoam));
    }

    private static List<Sample> medit() {
        String vertices = ints(4, 0, 3) + reals(0, 0) + ints(0) + reals(1, 0) + ints(0) + reals(0, 1) + ints(0);
        String binary = ints(1, 2, 3, 20, 2, 13, 36, 1, 1) + vertices + ints(6, 0, 1, 1, 2, 3, 7, 54, 0);
        return List.of(one(MEDIT_PLANE), one(MEDIT_SOLID), one(binary));
    }

    private static List<Sample> metrics() {
        String start = "MeshVersionFormatted 2\n# a metric\nDimension ";
        return List.of(
                one(start + "2\nSolAtVertices 5\n2 2 1\n" + "0 0 0.5\n".repeat(5) + "End\n"),
                one(start + "3\nSolAtVertices 5\n1 3\n" + "2 -1 3 0 0 1\n".repeat(5) + "End\n"),
                one(ints(1, 2, 3, 20, 2, 62, 0, 5, 1, 1) + reals(1, 2, 3, 4, 5) + ints(54, 0)));
    }

    private static void readMetric(Path file) {
        ImportedMesh mesh = MeshFiles.importFrom(new FileScanner("mesh", bytes(MEDIT_PLANE)));
        MeditMetric.read(file, mesh, tensor -> tensor[0] * tensor[2] > tensor[1] * tensor[1]);
    }

    private static List<Sample> vtu() {
        var own = new ByteArrayOutputStream();
        try {
            VtuWriter.writeWithGroups(BoxMesher.mesh(new double[2], new double[] {1, 1}, new int[] {1, 1}), own);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        byte[] points = bytes(ints(0, 0, 2, 0, 0, 2, 2, 2, 3, 1)), packed = new byte[100];
        var deflater = new Deflater();
        deflater.setInput(points);
        deflater.finish();
        int length = deflater.deflate(packed);
        deflater.end();
        String data = ints(1, points.length, 0, length) + new String(packed, 0, length, StandardCharsets.ISO_8859_1);
        return List.of(
                Sample.of("mesh", own.toByteArray()),
                one(TWO_PIECES),
                one(APPENDED + data + "</AppendedData></VTKFile>"));
    }

    private static List<Sample> foam() {
        String text = "/* a banner */ FoamFile { format ascii; class list; }\n";
        String binary = "FoamFile { format binary; arch \"LSB;label=32;scalar=64\"; class faceCompactList; }\n";
        String faces = "9(4(0 4 6 2) 4(0 1 5 4) 4(1 2 6 5) 4(2 3 7 6) 4(3 0 4 7) 3(0 2 1) 3(4 5 6) 3(0 3 2) 3(4 6 7))";
        Sample inText = Sample.of("faces", text + faces)
                .with("points", text + "8((0 0 0) (1 0 0) (1 1 0) (0 1 0) (0 0 1) (1 0 1) (1 1 1) (0 1 1))")
                .with("owner", text + "9(0 0 0 1 1 0 0 1 1)")
                .with("neighbour", text + "1{1}")
                .with("boundary", text + PATCHES)
                .with("cellZones", text + "1(left { type cellZone; cellLabels List<label> 1(1); })");
        Sample inBinary = inText.with(
                        "faces",
                        bytes(binary + "10(" + ints(0, 4, 8, 12, 16, 20, 23, 26, 29, 32) + ")32(" + ints(CORNERS)
                                + ")"))
                .with(
                        "points",
                        bytes(binary + "8("
                                + reals(Arrays.stream(XYZ).asDoubleStream().toArray()) + ")"))
                .with("owner", bytes(binary + "9(" + ints(0, 0, 0, 1, 1, 0, 0, 1, 1) + ")"));
        return List.of(inText, inBinary);
    }

    private static void readFoam(Path file) {
        MeshFiles.readAny(file);
        FoamFolder.at(file).orElseThrow().readPlane();
    }

    private static Sample one(String content) {
        return Sample.of("mesh", bytes(content));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String ints(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        return new String(bytes.array(), StandardCharsets.ISO_8859_1);
    }

    private static String reals(double... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        return new String(bytes.array(), StandardCharsets.ISO_8859_1);
    }
}
