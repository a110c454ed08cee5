package org.thalweg.mesh.internal.io.vtk;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.box.BoxGrid;

/** Writes a mesh and fields on it in VTK's XML format for unstructured grids, with inline base64 arrays. */
public final class VtuWriter {
    private static final int CHUNK_BYTES = 1 << 16;

    private final OutputStream out;

    /** Arrays pass through here piece by piece, so writing takes no memory that grows with them. */
    private final ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES).order(ByteOrder.LITTLE_ENDIAN);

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
        new VtuWriter(out).writeGrid(mesh, Map.of(), atVertices, inCells);
    }

    /** Writes a mesh without fields, so that it reads back with its groups. */
    public static void writeWithGroups(Mesh mesh, OutputStream out) throws IOException {
        new VtuWriter(out).writeGrid(mesh, VtuGroups.arraysOf(mesh), List.of(), List.of());
    }

    private static void checkSizes(List<PointData> fields, int count, String places) {
        for (PointData field : fields) {
            if (field.values().length != (long) field.components() * count) {
                throw new IllegalArgumentException("field " + field.name() + " has " + field.values().length
                        + " values for " + count + " " + places + " of " + field.components() + " components");
            }
        }
    }

    private void writeGrid(Mesh mesh, Map<String, int[]> fieldData, List<PointData> atVertices, List<PointData> inCells)
            throws IOException {
        text("""
                <?xml version="1.0" encoding="UTF-8"?>
                <VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">
                <UnstructuredGrid>
                """);
        writeFieldData(fieldData);
        text("<Piece NumberOfPoints=\"" + mesh.vertexCount() + "\" NumberOfCells=\"" + mesh.cellCount() + "\">\n");
        text("<Points>\n");
        writePoints(mesh);
        text("</Points>\n<Cells>\n");
        if (mesh instanceof BoxGrid grid) {
            writeCells(grid);
            writeVertexFields(atVertices);
            integers("label", grid.cellCount(), cell -> BoxGrid.CELL_LABEL);
            for (PointData field : inCells) {
                reals(field);
            }
        } else {
            VtkCells cells = VtkCells.of(mesh);
            writeCells(cells);
            writeVertexFields(atVertices);
            integers("label", cells.labels);
            if (cells.order.length > 0) {
                integers("cell_number", cells.order.length, rank -> cells.order[rank] + 1);
            }
            for (PointData field : inCells) {
                reals(cells.arranged(field));
            }
        }
        text("</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
        out.flush();
    }

    private void writeFieldData(Map<String, int[]> arrays) throws IOException {
        text(arrays.isEmpty() ? "" : "<FieldData>\n");
        for (Map.Entry<String, int[]> array : arrays.entrySet()) {
            int[] values = array.getValue();
            tag("Int32", array.getKey(), " NumberOfTuples=\"" + values.length + "\"");
            items(values.length, Integer.BYTES, at -> chunk.putInt(values[at]));
        }
        text(arrays.isEmpty() ? "" : "</FieldData>\n");
    }

    private void writePoints(Mesh mesh) throws IOException {
        if (mesh instanceof BoxGrid grid) {
            double[] point = new double[3];
            array("Float64", "Points", 3, grid.vertexCount(), 3 * Double.BYTES, vertex -> {
                grid.fillVertex(vertex, point, 0);
                chunk.putDouble(point[0]).putDouble(point[1]).putDouble(point[2]);
            });
        } else {
            reals(new PointData("Points", mesh.dim(), mesh.coordinates()));
        }
    }

    /** With the tags that lie between the cells and their fields. */
    private void writeVertexFields(List<PointData> fields) throws IOException {
        text("</Cells>\n<PointData>\n");
        for (PointData field : fields) {
            reals(field);
        }
        text("</PointData>\n<CellData>\n");
    }

    private void writeCells(VtkCells cells) throws IOException {
        integers("connectivity", cells.connectivity);
        integers("offsets", cells.offsets);
        array("UInt8", "types", 1, cells.types.length, 1, cell -> chunk.put(cells.types[cell]));
        if (cells.faces.length > 0) {
            integers("faces", cells.faces);
            integers("faceoffsets", cells.faceOffsets);
        }
    }

    private void writeCells(BoxGrid grid) throws IOException {
        int alongX = grid.cells(0), alongY = grid.cells(1), corners = 1 << grid.dim();
        int row = alongX + 1, layer = row * (alongY + 1);
        int[] steps = {0, 1, row + 1, row, layer, layer + 1, layer + row + 1, layer + row};
        array("Int32", "connectivity", 1, grid.cellCount(), corners * Integer.BYTES, cell -> {
            int rows = cell / alongX, lowest = cell + rows + rows / alongY * row;
            for (int corner = 0; corner < corners; corner++) {
                chunk.putInt(lowest + steps[corner]);
            }
        });
        integers("offsets", grid.cellCount(), cell -> (cell + 1) * corners);
        byte type = grid.dim() == 2 ? VtkType.QUAD : VtkType.HEXAHEDRON;
        array("UInt8", "types", 1, grid.cellCount(), 1, cell -> chunk.put(type));
    }

    private void reals(PointData field) throws IOException {
        double[] values = field.values();
        if (field.components() == 2) {
            array(
                    "Float64",
                    field.name(),
                    3,
                    values.length / 2,
                    3 * Double.BYTES,
                    place -> chunk.putDouble(values[2 * place])
                            .putDouble(values[2 * place + 1])
                            .putDouble(0));
        } else {
            array(
                    "Float64",
                    field.name(),
                    field.components(),
                    values.length,
                    Double.BYTES,
                    at -> chunk.putDouble(values[at]));
        }
    }

    private void integers(String name, int[] values) throws IOException {
        integers(name, values.length, at -> values[at]);
    }

    private void integers(String name, int count, IntUnaryOperator values) throws IOException {
        array("Int32", name, 1, count, Integer.BYTES, at -> chunk.putInt(values.applyAsInt(at)));
    }

    private void array(String type, String name, int components, int items, int bytesPerItem, IntConsumer put)
            throws IOException {
        tag(type, name, components == 1 ? "" : " NumberOfComponents=\"" + components + "\"");
        items(items, bytesPerItem, put);
    }

    private void tag(String type, String name, String shape) throws IOException {
        text("<DataArray type=\"" + type + "\" Name=\"" + escaped(name) + "\"" + shape + " format=\"binary\">\n");
    }

    /** Writes a header that gives the length, then the items, each of which {@code put} adds to the chunk. */
    private void items(int items, int bytesPerItem, IntConsumer put) throws IOException {
        chunk.putLong((long) items * bytesPerItem);
        for (int item = 0; item < items; item++) {
            if (chunk.remaining() < bytesPerItem) {
                encode(chunk.position() / 3 * 3); // whole triples need no padding, so the text runs on
            }
            put.accept(item);
        }
        encode(chunk.position());
        text("\n</DataArray>\n");
    }

    /** Writes the chunk's first bytes, and keeps the rest. */
    private void encode(int length) throws IOException {
        byte[] bytes = new byte[length];
        chunk.flip().get(bytes).compact();
        out.write(Base64.getEncoder().encode(bytes));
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
