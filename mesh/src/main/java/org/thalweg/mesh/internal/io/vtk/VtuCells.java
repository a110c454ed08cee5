package org.thalweg.mesh.internal.io.vtk;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.io.element.ElementMeshBuilder;
import org.thalweg.mesh.internal.io.element.Shape;
import org.thalweg.mesh.internal.io.scan.FileScanner;

/** Hands the cells in one piece of a VTU file to a builder. */
final class VtuCells {
    private static final int EMPTY = 0;
    private static final int POLY_VERTEX = 2;
    private static final int POLY_LINE = 4;
    private static final int TRIANGLE_STRIP = 6;
    private static final int PENTAGONAL_PRISM = 15;
    private static final int HEXAGONAL_PRISM = 16;
    private static final int QUADRATIC_POLYGON = 36;

    private final FileScanner in;
    private final ElementMeshBuilder builder;
    private final int[] types;
    private final Adjacency cellToPoints;
    private final VtuPolyhedra polyhedra;
    private int[] pointToNode = {};
    private IntBinaryOperator origins = (dimension, cell) -> 0;
    private long firstTag;

    VtuCells(FileScanner in, Map<String, DataArray> arrays, int count, ElementMeshBuilder builder) {
        this.in = in;
        this.builder = builder;
        this.types = required(in, arrays, "types").integers(count);
        DataArray ends = required(in, arrays, "offsets");
        this.cellToPoints = rows(ends, ends.integers(count), required(in, arrays, "connectivity"));
        this.polyhedra = new VtuPolyhedra(in, arrays, types);
    }

    static DataArray required(FileScanner in, Map<String, DataArray> arrays, String name) {
        DataArray array = arrays.get(name);
        if (array == null) {
            throw in.fileError("a piece has no array '" + name + "'", FileScanner.EXPORT_AGAIN);
        }
        return array;
    }

    /** Lists whose entries are in one array, and whose ends are the values of another. */
    static Adjacency rows(DataArray source, int[] ends, DataArray entries) {
        int[] offsets = new int[ends.length + 1];
        for (int row = 0; row < ends.length; row++) {
            if (ends[row] < offsets[row]) {
                throw source.damaged("falls from " + offsets[row] + " to " + ends[row]);
            }
            offsets[row + 1] = ends[row];
        }
        return new Adjacency(offsets, entries.integers(offsets[ends.length]));
    }

    int[] connectivity() {
        return cellToPoints.targets();
    }

    /** @param origins gives the origin of a cell from its dimension and its number in the piece */
    void add(int[] pointToNode, IntBinaryOperator origins, long firstTag) {
        this.pointToNode = pointToNode;
        this.origins = origins;
        this.firstTag = firstTag;
        for (int cell = 0; cell < types.length; cell++) {
            add(cell, nodes(cell, cellToPoints.targets(), cellToPoints.start(cell), cellToPoints.end(cell)));
        }
    }

    private void add(int cell, long[] nodes) {
        long tag = firstTag + cell;
        switch (types[cell]) {
            case EMPTY -> {}
            case POLY_VERTEX -> addRun(cell, Shape.POINT, nodes);
            case POLY_LINE -> addRun(cell, Shape.LINE, nodes);
            case TRIANGLE_STRIP -> addRun(cell, Shape.TRIANGLE, nodes);
            case VtkType.POLYGON -> builder.addPolygon(tag, origins.applyAsInt(2, cell), nodes);
            case QUADRATIC_POLYGON -> {
                builder.noteHigherOrder();
                builder.addPolygon(tag, origins.applyAsInt(2, cell), Arrays.copyOf(nodes, nodes.length / 2));
            }
            case PENTAGONAL_PRISM, HEXAGONAL_PRISM -> {
                if (nodes.length != (types[cell] == PENTAGONAL_PRISM ? 10 : 12)) {
                    throw misfit(cell, nodes.length);
                }
                builder.addPolyhedron(tag, origins.applyAsInt(3, cell), prismFaces(nodes));
            }
            case VtkType.POLYHEDRON ->
                builder.addPolyhedron(
                        tag,
                        origins.applyAsInt(3, cell),
                        polyhedra.facesOf(cell).stream()
                                .map(ring -> nodes(cell, ring, 0, ring.length))
                                .toArray(long[][]::new));
            default -> addFixed(cell, nodes);
        }
    }

    private void addFixed(int cell, long[] nodes) {
        VtkType type = VtkType.of(types[cell])
                .orElseThrow(() -> in.fileError(
                        "element " + (firstTag + cell) + " has the type " + types[cell] + ", which is not read",
                        "apply ParaView's Tetrahedralize, and save the file again"));
        Shape shape = type.shape();
        if (type.nodes() == 0 ? nodes.length < shape.corners() : nodes.length != type.nodes()) {
            throw misfit(cell, nodes.length);
        }
        if (nodes.length > shape.corners()) {
            builder.noteHigherOrder();
        }
        if (types[cell] == VtkType.PIXEL || types[cell] == VtkType.VOXEL) {
            for (int third = 2; third < nodes.length; third += 4) { // these are listed row by row
                long node = nodes[third];
                nodes[third] = nodes[third + 1];
                nodes[third + 1] = node;
            }
        }
        builder.addElement(shape, firstTag + cell, origins.applyAsInt(shape.dimension(), cell), nodes);
    }

    /** A simplex starts at each node. */
    private void addRun(int cell, Shape shape, long[] nodes) {
        int origin = origins.applyAsInt(shape.dimension(), cell);
        for (int at = 0; at + shape.corners() <= nodes.length; at++) {
            builder.addElement(shape, firstTag + cell, origin, Arrays.copyOfRange(nodes, at, at + shape.corners()));
        }
    }

    private static long[][] prismFaces(long[] nodes) {
        int sides = nodes.length / 2;
        long[][] faces = new long[sides + 2][];
        for (int side = 0; side < sides; side++) {
            int next = (side + 1) % sides;
            faces[side] = new long[] {nodes[side], nodes[next], nodes[next + sides], nodes[side + sides]};
        }
        faces[sides] = Arrays.copyOf(nodes, sides);
        faces[sides + 1] = Arrays.copyOfRange(nodes, sides, nodes.length);
        return faces;
    }

    private long[] nodes(int cell, int[] points, int start, int end) {
        long[] nodes = new long[end - start];
        for (int k = 0; k < nodes.length; k++) {
            int point = points[start + k];
            if (point < 0 || point >= pointToNode.length) {
                throw error(cell, "uses point " + point + ", but its piece has " + pointToNode.length);
            }
            nodes[k] = pointToNode[point];
        }
        return nodes;
    }

    private MeshException misfit(int cell, int count) {
        return error(cell, "has " + count + " points, which do not fit its type " + types[cell]);
    }

    private MeshException error(int cell, String fault) {
        return in.fileError("element " + (firstTag + cell) + " " + fault, FileScanner.EXPORT_AGAIN);
    }
}
