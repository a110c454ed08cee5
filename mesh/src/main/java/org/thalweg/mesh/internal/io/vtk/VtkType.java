package org.thalweg.mesh.internal.io.vtk;

import java.util.Optional;
import org.thalweg.mesh.internal.io.element.Shape;

/**
 * A cell type of VTK with a fixed number of corners, which come first among its nodes. SU2 uses the same codes.
 *
 * @param nodes zero for the Lagrange and Bézier cells, which come in any order
 */
public record VtkType(Shape shape, int nodes) {
    static final byte VERTEX = 1;
    static final byte LINE = 3;
    static final byte TRIANGLE = 5;
    static final byte POLYGON = 7;
    static final byte PIXEL = 8;
    static final byte QUAD = 9;
    static final byte TETRA = 10;
    static final byte VOXEL = 11;
    static final byte HEXAHEDRON = 12;
    static final byte WEDGE = 13;
    static final byte PYRAMID = 14;
    static final byte POLYHEDRON = 42;

    /** The codes are those of vtkCellType.h. */
    public static Optional<VtkType> of(int code) {
        return switch (code) {
            case VERTEX -> with(Shape.POINT, 1);
            case LINE -> with(Shape.LINE, 2);
            case TRIANGLE -> with(Shape.TRIANGLE, 3);
            case PIXEL, QUAD -> with(Shape.QUADRANGLE, 4);
            case TETRA -> with(Shape.TETRAHEDRON, 4);
            case VOXEL, HEXAHEDRON -> with(Shape.HEXAHEDRON, 8);
            case WEDGE -> with(Shape.PRISM, 6);
            case PYRAMID -> with(Shape.PYRAMID, 5);
            case 21 -> with(Shape.LINE, 3);
            case 22 -> with(Shape.TRIANGLE, 6);
            case 23 -> with(Shape.QUADRANGLE, 8);
            case 24 -> with(Shape.TETRAHEDRON, 10);
            case 25 -> with(Shape.HEXAHEDRON, 20);
            case 26 -> with(Shape.PRISM, 15);
            case 27 -> with(Shape.PYRAMID, 13);
            case 28 -> with(Shape.QUADRANGLE, 9);
            case 29 -> with(Shape.HEXAHEDRON, 27);
            case 30 -> with(Shape.QUADRANGLE, 6);
            case 31 -> with(Shape.PRISM, 12);
            case 32 -> with(Shape.PRISM, 18);
            case 33 -> with(Shape.HEXAHEDRON, 24);
            case 34 -> with(Shape.TRIANGLE, 7);
            case 35 -> with(Shape.LINE, 4);
            case 37 -> with(Shape.PYRAMID, 19);
            case 68, 75 -> with(Shape.LINE, 0);
            case 69, 76 -> with(Shape.TRIANGLE, 0);
            case 70, 77 -> with(Shape.QUADRANGLE, 0);
            case 71, 78 -> with(Shape.TETRAHEDRON, 0);
            case 72, 79 -> with(Shape.HEXAHEDRON, 0);
            case 73, 80 -> with(Shape.PRISM, 0);
            case 74, 81 -> with(Shape.PYRAMID, 0);
            default -> Optional.empty();
        };
    }

    private static Optional<VtkType> with(Shape shape, int nodes) {
        return Optional.of(new VtkType(shape, nodes));
    }

    /** Whether the type has corners alone, listed round its base. */
    public static boolean isPlain(int code) {
        return code != PIXEL && code != VOXEL && code <= PYRAMID;
    }
}
