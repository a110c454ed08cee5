package org.thalweg.mesh.internal.io.element;

import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.mesh.internal.poly.PolyMesh;

/** Finds the solids of fixed {@link Shape shape} among polyhedra. */
public final class Solids {
    private Solids() {}

    /**
     * Orders a cell's {@code count} vertices from {@code at} on: a base that looks inward, then an apex or the vertex above each of the
     * base's. If the shape is {@link Shape#POLYHEDRON}, the list is of no use.
     */
    public static Shape arrange(PolyMesh mesh, int cell, int[] corners, int at, int count) {
        Shape shape = likelyShape(mesh, cell, count);
        if (shape == Shape.POLYHEDRON) {
            return shape;
        }
        Adjacency sides = mesh.cellToFaces(), rings = mesh.faceToVertices();
        int baseLength = shape.faces()[0].length, base = -1;
        for (int index = sides.start(cell); index < sides.end(cell); index++) {
            base = length(rings, sides.target(index)) == baseLength ? sides.target(index) : base;
        }
        for (int k = 0; k < baseLength; k++) {
            corners[at + k] = corner(rings, base, -mesh.faceSign(cell, base) * k);
        }
        for (int k = baseLength; k < shape.corners(); k++) {
            int above = above(mesh, cell, base, corners[at + k - baseLength]);
            for (int earlier = baseLength; earlier < k; earlier++) {
                above = corners[at + earlier] == above ? -1 : above;
            }
            if (above < 0) {
                return Shape.POLYHEDRON;
            }
            corners[at + k] = above;
        }
        return shape;
    }

    /** Goes by the numbers of vertices, triangles and quadrangles. */
    private static Shape likelyShape(PolyMesh mesh, int cell, int vertices) {
        Adjacency sides = mesh.cellToFaces();
        int triangles = 0, quadrangles = 0;
        for (int index = sides.start(cell); index < sides.end(cell); index++) {
            switch (length(mesh.faceToVertices(), sides.target(index))) {
                case 3 -> triangles++;
                case 4 -> quadrangles++;
                default -> {
                    return Shape.POLYHEDRON;
                }
            }
        }
        return switch (vertices) {
            case 4 -> triangles == 4 ? Shape.TETRAHEDRON : Shape.POLYHEDRON;
            case 5 -> triangles == 4 && quadrangles == 1 ? Shape.PYRAMID : Shape.POLYHEDRON;
            case 6 -> triangles == 2 && quadrangles == 3 ? Shape.PRISM : Shape.POLYHEDRON;
            case 8 -> triangles == 0 && quadrangles == 6 ? Shape.HEXAHEDRON : Shape.POLYHEDRON;
            default -> Shape.POLYHEDRON;
        };
    }

    /** The far end of an edge of the cell that leaves the base at a vertex, or -1. */
    private static int above(PolyMesh mesh, int cell, int base, int vertex) {
        Adjacency sides = mesh.cellToFaces(), rings = mesh.faceToVertices();
        for (int index = sides.start(cell); index < sides.end(cell); index++) {
            int face = sides.target(index), at = rings.indexOf(face, vertex);
            int next = at < 0 ? vertex : corner(rings, face, at - rings.start(face) + mesh.faceSign(cell, face));
            if (rings.indexOf(base, next) < 0) {
                return next;
            }
        }
        return -1;
    }

    /** The vertex so many steps round a face from its first, in either direction. */
    public static int corner(Adjacency rings, int face, int steps) {
        return rings.target(rings.start(face) + Math.floorMod(steps, length(rings, face)));
    }

    private static int length(Adjacency lists, int row) {
        return lists.end(row) - lists.start(row);
    }
}
