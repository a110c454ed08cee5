package org.thalweg.mesh.internal.poly;

import java.util.Arrays;
import org.thalweg.linalg.internal.Adjacency;

/**
 * Cells before they are joined, each as its own rings of vertices: one ring for a polygon, and one for each face of a
 * polyhedron.
 */
final class Shells {
    final int dim;
    final double[] coordinates;
    /** Cell {@code c} has the rings from {@code firstRing[c]} up to {@code firstRing[c + 1]}. */
    final int[] firstRing;

    final Adjacency rings;

    Shells(int dim, double[] coordinates, int[] firstRing, Adjacency rings) {
        this.dim = dim;
        this.coordinates = coordinates;
        this.firstRing = firstRing;
        this.rings = rings;
    }

    /** The position in {@code rings} that follows {@code at} round its ring. */
    static int next(Adjacency rings, int ring, int at) {
        return at + 1 == rings.end(ring) ? rings.start(ring) : at + 1;
    }

    int cellCount() {
        return firstRing.length - 1;
    }

    int vertexCount() {
        return coordinates.length / dim;
    }

    /** The position in {@link #rings} of the cell's first corner; the next cell's ends them. */
    int firstCorner(int cell) {
        return rings.start(firstRing[cell]);
    }

    /** Turns a ring round in place. Its first vertex stays first. */
    void reverse(int ring) {
        int[] vertices = rings.targets();
        for (int low = rings.start(ring) + 1, high = rings.end(ring) - 1; low < high; low++, high--) {
            int vertex = vertices[low];
            vertices[low] = vertices[high];
            vertices[high] = vertex;
        }
    }

    CellException fault(int cell, String problem, String remedy) {
        var corners = Arrays.stream(rings.targets(), firstCorner(cell), firstCorner(cell + 1));
        return new CellException(cell, Places.amid(coordinates, dim, corners), problem, remedy);
    }

    String place(int vertex) {
        return Places.of(coordinates, dim, vertex);
    }
}
