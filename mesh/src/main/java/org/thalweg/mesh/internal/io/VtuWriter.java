package org.thalweg.mesh.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.poly.PolyMesh;

/** Writes a mesh and fields on it in VTK's XML format for unstructured grids, with inline base64 arrays. */
public final class VtuWriter {
    private static final byte VTK_TRIANGLE = 5;
    private static final byte VTK_POLYGON = 7;
    private static final byte VTK_TETRA = 10;
    private static final byte VTK_POLYHEDRON = 42;

    private final OutputStream out;

    private VtuWriter(OutputStream out) {
        this.out = out;
    }

    /** Writes a mesh with fields on its vertices alone. */
    public static void write(Mesh mesh, List<PointData> atVertices, OutputStream out) throws IOException {
        write(mesh, atVertices, List.of(), out);
    }

    /**
     * Writes the cells with their labels as the cell array {@code label}, and leaves the stream open. Fields with two
     * components get a third of zeros, without which VTK does not take them for vectors.
     */
    public static void write(Mesh mesh, List<PointData> atVertices, List<PointData> inCells, OutputStream out)
            throws IOException {
        checkSizes(atVertices, mesh.vertexCount(), "vertices");
        checkSizes(inCells, mesh.cellCount(), "cells");
        new VtuWriter(out).writeGrid(mesh, atVertices, inCells);
    }

    private static void checkSizes(List<PointData> fields, int count, String places) {
        for (PointData field : fields) {
            if (field.values().length != (long) field.components() * count) {
                throw new IllegalArgumentException("field " + field.name() + " has " + field.values().length
                        + " values for " + count + " " + places + " of " + field.components() + " components");
            }
        }
    }

    private void writeGrid(Mesh mesh, List<PointData> atVertices, List<PointData> inCells) throws IOException {
        text("""
                <?xml version="1.0" encoding="UTF-8"?>
                <VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">
                <UnstructuredGrid>
                """);
        text("<Piece NumberOfPoints=\"" + mesh.vertexCount() + "\" NumberOfCells=\"" + mesh.cellCount() + "\">\n");
        text("<Points>\n");
        reals(new PointData("Points", mesh.dim(), mesh.coordinates()));
        text("</Points>\n<Cells>\n");
        int[] labels = mesh instanceof PolyMesh general ? writeCells(general) : writeCells(mesh.simplices());
        text("</Cells>\n<PointData>\n");
        for (PointData field : atVertices) {
            reals(field);
        }
        text("</PointData>\n<CellData>\n");
        integers("label", labels);
        for (PointData field : inCells) {
            reals(field);
        }
        text("</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
        out.flush();
    }

    /** Returns the cells' labels. */
    private int[] writeCells(SimplexMesh mesh) throws IOException {
        int[] ends = new int[mesh.cellCount()];
        Arrays.setAll(ends, cell -> (cell + 1) * (mesh.dim() + 1));
        writeCorners(mesh.cellToVertices(), ends, mesh.dim() == 2 ? VTK_TRIANGLE : VTK_TETRA);
        return mesh.cells().labels();
    }

    /** Returns the cells' labels. */
    private int[] writeCells(PolyMesh mesh) throws IOException {
        Adjacency corners = mesh.cellToVertices();
        int[] ends = Arrays.copyOfRange(corners.offsets(), 1, mesh.cellCount() + 1);
        writeCorners(corners.targets(), ends, mesh.dim() == 2 ? VTK_POLYGON : VTK_POLYHEDRON);
        if (mesh.dim() == 3) {
            writeFaces(mesh);
        }
        return mesh.cellLabels();
    }

    private void writeCorners(int[] vertices, int[] ends, byte type) throws IOException {
        integers("connectivity", vertices);
        integers("offsets", ends);
        byte[] types = new byte[ends.length];
        Arrays.fill(types, type);
        array("UInt8", "types", 1, payload(types.length).put(types));
    }

    /** For each cell its number of faces, then each face's number of vertices and its ring, looking outward. */
    private void writeFaces(PolyMesh mesh) throws IOException {
        Adjacency faces = mesh.cellToFaces(), rings = mesh.faceToVertices();
        IntStream.Builder stream = IntStream.builder();
        int[] ends = new int[mesh.cellCount()];
        for (int cell = 0, length = 0; cell < ends.length; cell++) {
            stream.add(faces.end(cell) - faces.start(cell));
            length++;
            for (int index = faces.start(cell); index < faces.end(cell); index++) {
                int face = faces.target(index), start = rings.start(face), count = rings.end(face) - start;
                stream.add(count);
                for (int k = 0; k < count; k++) { // from the same first vertex, so both cells fan a warped face alike
                    stream.add(rings.target(start + Math.floorMod(mesh.faceSign(cell, face) * k, count)));
                }
                length += count + 1;
            }
            ends[cell] = length;
        }
        integers("faces", stream.build().toArray());
        integers("faceoffsets", ends);
    }

    private void reals(PointData field) throws IOException {
        double[] values = field.values();
        boolean padded = field.components() == 2;
        ByteBuffer bytes = payload(Math.multiplyExact(padded ? values.length / 2 * 3 : values.length, Double.BYTES));
        for (int i = 0; i < values.length; i++) {
            bytes.putDouble(values[i]);
            if (padded && i % 2 == 1) {
                bytes.putDouble(0);
            }
        }
        array("Float64", field.name(), padded ? 3 : field.components(), bytes);
    }

    private void integers(String name, int[] values) throws IOException {
        ByteBuffer bytes = payload(Math.multiplyExact(values.length, Integer.BYTES));
        bytes.asIntBuffer().put(values);
        array("Int32", name, 1, bytes);
    }

    /** Room for an array, behind the header that gives its length. */
    private static ByteBuffer payload(int length) {
        return ByteBuffer.allocate(Long.BYTES + length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(length);
    }

    private void array(String type, String name, int components, ByteBuffer bytes) throws IOException {
        String shape = components == 1 ? "" : " NumberOfComponents=\"" + components + "\"";
        text("<DataArray type=\"" + type + "\" Name=\"" + escaped(name) + "\"" + shape + " format=\"binary\">\n");
        byte[] whole = new byte[bytes.capacity()];
        bytes.get(0, whole);
        out.write(Base64.getEncoder().encode(whole));
        text("\n</DataArray>\n");
    }

    private static String escaped(String name) {
        return name.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("\\p{Cntrl}", " ");
    }

    private void text(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
