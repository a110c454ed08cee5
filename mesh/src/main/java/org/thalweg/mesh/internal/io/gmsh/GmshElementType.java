package org.thalweg.mesh.internal.io.gmsh;

import org.thalweg.mesh.internal.io.element.Shape;
import org.thalweg.mesh.internal.io.scan.FileScanner;

/** The Gmsh elements that can be read, with their codes from the Gmsh manual, "MSH file format". */
enum GmshElementType {
    POINT(15, 0, 1),
    LINE(1, 1, 2),
    TRIANGLE(2, 2, 3),
    QUADRANGLE(3, 2, 4),
    TETRAHEDRON(4, 3, 4),
    HEXAHEDRON(5, 3, 8),
    PRISM(6, 3, 6),
    PYRAMID(7, 3, 5);

    private static final GmshElementType[] ALL = values();

    private final int code;
    private final int dimension;
    private final int nodeCount;

    GmshElementType(int code, int dimension, int nodeCount) {
        this.code = code;
        this.dimension = dimension;
        this.nodeCount = nodeCount;
    }

    Shape shape() {
        return Shape.valueOf(name());
    }

    int code() {
        return code;
    }

    int dimension() {
        return dimension;
    }

    int nodeCount() {
        return nodeCount;
    }

    /** The rings of a solid's faces, by the order of nodes in the Gmsh manual, "Node ordering"; none for other types. */
    int[][] faces() {
        return switch (this) {
            case TETRAHEDRON -> new int[][] {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}};
            case HEXAHEDRON ->
                new int[][] {{0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}};
            case PRISM -> new int[][] {{0, 2, 1}, {3, 4, 5}, {0, 1, 4, 3}, {1, 2, 5, 4}, {2, 0, 3, 5}};
            case PYRAMID -> new int[][] {{0, 3, 2, 1}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}};
            case POINT, LINE, TRIANGLE, QUADRANGLE -> new int[0][];
        };
    }

    static GmshElementType simplex(int dimension) {
        return switch (dimension) {
            case 0 -> POINT;
            case 1 -> LINE;
            case 2 -> TRIANGLE;
            default -> TETRAHEDRON;
        };
    }

    /** Reads a type's code, and refuses a type that is not listed here. */
    static GmshElementType read(FileScanner in) {
        int code = in.int32();
        for (GmshElementType type : ALL) {
            if (type.code == code) {
                return type;
            }
        }
        String kind = code >= 8 && code <= 31 ? "of higher order" : "of an unusual kind";
        throw in.error(
                "the mesh has elements " + kind + " (Gmsh type " + code + "), but only straight ones can be read",
                "mesh it again with Mesh.ElementOrder = 1");
    }
}
