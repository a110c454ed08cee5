package org.thalweg.mesh.internal.io.vtk;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexGeometry;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.mesh.internal.poly.Bricks;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.mesh.internal.poly.PolyMeshBuilder;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class VtuWriterTest {
    private static final SimplexMesh TRIANGLE = simplex(2, 0, 0, 1, 0, 0, 2);

    @Test
    void padsPlaneVectorsAndEscapesNames() throws Exception {
        String odd = "p <\"&é>";
        Map<String, Element> arrays = arraysOf(
                TRIANGLE,
                new PointData("u", 2, new double[] {1, 2, 3, 4, 5, 6}),
                new PointData(odd, 1, new double[] {7, 8, 9}));

        assertArrayEquals(new double[] {0, 0, 0, 1, 0, 0, 0, 2, 0}, values(arrays.get("Points")));
        assertArrayEquals(new double[] {1, 2, 0, 3, 4, 0, 5, 6, 0}, values(arrays.get("u")));
        assertEquals("3", arrays.get("u").getAttribute("NumberOfComponents"));
        assertArrayEquals(new double[] {7, 8, 9}, values(arrays.get(odd)));
        assertArrayEquals(new double[] {5}, values(arrays.get("types")));
    }

    @Test
    void writesTetrahedraWithTheirLabels() throws Exception {
        SimplexMesh mesh = simplex(3, 0, 0, 0, 1, 0, 0, 0, 2, 0, 0, 0, 3);
        Map<String, Element> arrays = arraysOf(mesh);

        assertArrayEquals(mesh.coordinates(), values(arrays.get("Points")));
        assertArrayEquals(new double[] {0, 1, 2, 3}, values(arrays.get("connectivity")));
        assertArrayEquals(new double[] {4}, values(arrays.get("offsets")));
        assertArrayEquals(new double[] {10}, values(arrays.get("types")));
        assertArrayEquals(new double[] {42}, values(arrays.get("label")));
    }

    @Test
    void cubesAreHexahedraInVtksOrder() throws Exception {
        PolyMesh cube = Bricks.grid(3, 1, 3, UnaryOperator.identity());
        Map<String, Element> arrays = arraysOf(cube);
        assertArrayEquals(new double[] {12}, values(arrays.get("types")));
        int[] v = Arrays.stream(values(arrays.get("connectivity")))
                .mapToInt(vertex -> (int) vertex)
                .toArray();
        for (int k = 0; k < 4; k++) {
            int[] corner = {v[k], v[(k + 1) % 4], v[(k + 3) % 4], v[k + 4]};
            assertEquals(1 / 6.0, SimplexGeometry.signedMeasure(3, cube.coordinates(), corner, 0), 1e-15);
            assertEquals(1, Vectors.distance(cube.coordinates(), 3 * v[k], cube.coordinates(), 3 * v[k + 4], 3));
        }
    }

    @Test
    void otherSolidsListTheirFacesLookingOutward() throws Exception {
        PolyMesh mesh = Bricks.refined(3, 3, UnaryOperator.identity());
        Map<String, Element> arrays = arraysOf(mesh);
        int[] stream = Arrays.stream(values(arrays.get("faces")))
                .mapToInt(entry -> (int) entry)
                .toArray();
        for (int cell = 0, at = 0; cell < mesh.cellCount(); cell++) {
            double volume = 0;
            for (int faces = stream[at++]; faces > 0; faces--, at += stream[at] + 1) {
                for (int k = 2; k < stream[at]; k++) {
                    int[] cone = {0, stream[at + 1], stream[at + k], stream[at + k + 1]};
                    volume += SimplexGeometry.signedMeasure(3, mesh.coordinates(), cone, 0);
                }
            }
            assertEquals(cell < 4 ? 1 : 8, volume, 1e-14);
            assertEquals(at, values(arrays.get("faceoffsets"))[cell]);
            assertEquals(42, values(arrays.get("types"))[cell]);
        }
    }

    @Test
    void polyhedraAreSortedBySizeTogetherWithTheirData() throws Exception {
        var builder = new PolyMeshBuilder(3);
        for (double[] point : new double[][] {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 1}, {0, 0, -1}}) {
            builder.addVertex(point);
        }
        builder.addPolyhedron(7, new int[][] {{0, 1, 2}, {0, 1, 3}, {0, 2, 3}, {1, 2, 4}, {2, 3, 4}, {3, 1, 4}});
        builder.addPolyhedron(8, new int[][] {{0, 1, 2}, {0, 1, 5}, {0, 2, 5}, {1, 2, 5}});
        Map<String, Element> arrays = arraysOf(builder.build());
        assertArrayEquals(new double[] {4, 9}, values(arrays.get("offsets")));
        assertArrayEquals(new double[] {17, 42}, values(arrays.get("faceoffsets")));
        assertArrayEquals(new double[] {8, 7}, values(arrays.get("label")));
        assertArrayEquals(new double[] {1, 0}, values(arrays.get("number")));
        assertArrayEquals(new double[] {2, 1}, values(arrays.get("cell_number")));
    }

    @Test
    void polygonsCarryCellData() throws Exception {
        PolyMesh mesh = Bricks.refined(2, 3, UnaryOperator.identity());
        Map<String, Element> arrays = arraysOf(mesh);
        assertArrayEquals(new double[] {9, 9, 7}, values(arrays.get("types")));
        assertArrayEquals(new double[] {4, 8, 13}, values(arrays.get("offsets")));
        assertArrayEquals(new double[] {0, 1, 2}, values(arrays.get("number")));
    }

    @Test
    void refusesAFieldOfAnotherMesh() {
        assertThrows(IllegalArgumentException.class, () -> arraysOf(TRIANGLE, new PointData("p", 1, new double[4])));
    }

    private static SimplexMesh simplex(int dim, double... x) {
        int[] vertices = dim == 2 ? new int[] {0, 1, 2} : new int[] {0, 1, 2, 3};
        return SimplexMesh.of(x, new Simplices(dim, vertices, new int[] {42}), List.of(), List.of());
    }

    private static Map<String, Element> arraysOf(Mesh mesh, PointData... fields) throws Exception {
        var out = new ByteArrayOutputStream();
        double[] numbers = IntStream.range(0, mesh.cellCount()).asDoubleStream().toArray();
        VtuWriter.write(mesh, List.of(fields), List.of(new PointData("number", 1, numbers)), out);
        NodeList nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(out.toByteArray()))
                .getElementsByTagName("DataArray");
        Map<String, Element> arrays = new HashMap<>();
        for (int i = 0; i < nodes.getLength(); i++) {
            Element array = (Element) nodes.item(i);
            arrays.put(array.getAttribute("Name"), array);
        }
        return arrays;
    }

    private static double[] values(Element array) {
        ByteBuffer bytes = ByteBuffer.wrap(
                        Base64.getDecoder().decode(array.getTextContent().strip()))
                .order(ByteOrder.LITTLE_ENDIAN);
        assertEquals(bytes.remaining() - Long.BYTES, bytes.getLong());
        DoubleStream.Builder values = DoubleStream.builder();
        while (bytes.hasRemaining()) {
            values.add(
                    switch (array.getAttribute("type")) {
                        case "Float64" -> bytes.getDouble();
                        case "Int32" -> bytes.getInt();
                        default -> bytes.get();
                    });
        }
        return values.build().toArray();
    }
}
