package org.thalweg.mesh.internal.io.gmsh;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.thalweg.mesh.internal.io.element.ElementMeshBuilder;
import org.thalweg.mesh.internal.io.element.Shape;
import org.thalweg.mesh.internal.io.scan.FileScanner;

/**
 * A type of element, by its code in the Gmsh manual, "MSH file format". Every type lists its corners first.
 *
 * @param nodeCount of all nodes, those of higher order included
 */
record GmshElementType(int code, Shape shape, int nodeCount) {
    private static final Map<Integer, GmshElementType> BY_CODE = new HashMap<>();
    private static final Map<Shape, GmshElementType> STRAIGHT = new EnumMap<>(Shape.class);

    static {
        complete(Shape.POINT, p -> 1, 15);
        complete(Shape.LINE, p -> p + 1, 1, 8, 26, 27, 28, 62, 63, 64, 65, 66);
        complete(Shape.TRIANGLE, p -> (p + 1) * (p + 2) / 2, 2, 9, 21, 23, 25, 42, 43, 44, 45, 46);
        complete(Shape.QUADRANGLE, p -> (p + 1) * (p + 1), 3, 10, 36, 37, 38, 47, 48, 49, 50, 51);
        complete(Shape.TETRAHEDRON, p -> (p + 1) * (p + 2) * (p + 3) / 6, 4, 11, 29, 30, 31, 71, 72, 73, 74, 75);
        complete(Shape.HEXAHEDRON, p -> (p + 1) * (p + 1) * (p + 1), 5, 12, 92, 93, 94, 95, 96, 97, 98);
        complete(Shape.PRISM, p -> (p + 1) * (p + 1) * (p + 2) / 2, 6, 13, 90, 91, 106, 107, 108, 109, 110);
        complete(Shape.PYRAMID, p -> (p + 1) * (p + 2) * (2 * p + 3) / 6, 7, 14, 118, 119, 120, 121, 122, 123, 124);
        serendipity(Shape.TRIANGLE, 3, 9, 20, 22, 24, 52, 53, 54, 55, 56);
        serendipity(Shape.QUADRANGLE, 4, 16, 39, 40, 41, 57, 58, 59, 60, 61);
        serendipity(Shape.TETRAHEDRON, 6, 11, 137, 32, 33, 79, 80, 81, 82, 83);
        serendipity(Shape.HEXAHEDRON, 12, 17, 99, 100, 101, 102, 103, 104, 105);
        serendipity(Shape.PRISM, 9, 18, 111, 112, 113, 114, 115, 116, 117);
        serendipity(Shape.PYRAMID, 8, 19, 125, 126, 127, 128, 129, 130, 131);
    }

    /** Takes the number of nodes at an order, and the codes from order 1 up. */
    private static void complete(Shape shape, IntUnaryOperator nodeCount, int... codes) {
        for (int i = 0; i < codes.length; i++) {
            BY_CODE.put(codes[i], new GmshElementType(codes[i], shape, nodeCount.applyAsInt(i + 1)));
        }
        STRAIGHT.put(shape, new GmshElementType(codes[0], shape, shape.corners()));
    }

    /** These have nodes on their edges only. Takes the codes from order 2 up. */
    private static void serendipity(Shape shape, int edges, int... codes) {
        for (int i = 0; i < codes.length; i++) {
            BY_CODE.put(codes[i], new GmshElementType(codes[i], shape, shape.corners() + edges * (i + 1)));
        }
    }

    static GmshElementType straight(Shape shape) {
        return Objects.requireNonNull(STRAIGHT.get(shape), "MSH has no general polygons or polyhedra");
    }

    /** Reads a type's code, and notes a higher order. */
    static GmshElementType read(FileScanner in, ElementMeshBuilder builder) {
        int code = in.int32();
        GmshElementType type = BY_CODE.get(code);
        if (type == null) {
            throw in.error(
                    "the mesh has elements of an unusual kind (Gmsh type " + code + ")",
                    "mesh it again with triangles, quadrangles, tetrahedra, hexahedra, prisms or pyramids");
        }
        if (type.nodeCount > type.shape.corners()) {
            builder.noteHigherOrder();
        }
        return type;
    }
}
