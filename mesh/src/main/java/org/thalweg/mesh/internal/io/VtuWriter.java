package org.thalweg.mesh.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.thalweg.mesh.internal.Mesh;

/** Writes a mesh and fields on it in VTK's XML format for unstructured grids, with inline base64 arrays. */
public final class VtuWriter {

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
        VtkCells cells = VtkCells.of(mesh);
        writeCells(cells);
        text("</Cells>\n<PointData>\n");
        for (PointData field : atVertices) {
            reals(field);
        }
        text("</PointData>\n<CellData>\n");
        integers("label", cells.labels);
        if (cells.order.length > 0) {
            integers(
                    "cell_number",
                    Arrays.stream(cells.order).map(cell -> cell + 1).toArray());
        }
        for (PointData field : inCells) {
            reals(cells.arranged(field));
        }
        text("</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
        out.flush();
    }

    private void writeCells(VtkCells cells) throws IOException {
        integers("connectivity", cells.connectivity);
        integers("offsets", cells.offsets);
        array("UInt8", "types", 1, payload(cells.types.length).put(cells.types));
        if (cells.faces.length > 0) {
            integers("faces", cells.faces);
            integers("faceoffsets", cells.faceOffsets);
        }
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
