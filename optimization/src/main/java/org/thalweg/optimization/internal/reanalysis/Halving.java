package org.thalweg.optimization.internal.reanalysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;

/** Halves every edge, so that a triangle becomes four and a tetrahedron eight. Outline, labels and groups stay as they are. */
final class Halving {
    /** The children of a segment, a triangle and a tetrahedron. The number 12 is midway between corners 1 and 2, 11 is corner 1, and 1 is 01. */
    private static final int[][] CHILDREN = {
        {0, 1, 1, 11},
        {0, 1, 20, 1, 11, 12, 20, 12, 22, 12, 20, 1},
        {0, 1, 2, 3, 1, 11, 12, 13, 2, 12, 22, 23, 3, 13, 23, 33}
    };

    /** The octahedron within a tetrahedron, as four cells around each of its three diagonals. */
    private static final int[][] CORES = {
        {1, 23, 2, 3, 1, 23, 3, 13, 1, 23, 13, 12, 1, 23, 12, 2},
        {2, 13, 1, 3, 2, 13, 3, 23, 2, 13, 23, 12, 2, 13, 12, 1},
        {3, 12, 1, 2, 3, 12, 2, 23, 3, 12, 23, 13, 3, 12, 13, 1}
    };

    private final int dim;
    private final Adjacency neighbours;
    /** The new vertex of each entry in {@link #neighbours} that leads to a higher vertex. */
    private final int[] midpoints;

    /** The new number of each old vertex. Its midpoints follow it, so that neighbours stay close in memory. */
    private final int[] kept;

    private final double[] coordinates;

    private Halving(SimplexMesh mesh) {
        dim = mesh.dim();
        neighbours = mesh.vertexToVertices();
        midpoints = new int[neighbours.targets().length];
        coordinates = new double[dim * verticesAfter(mesh)];
        kept = new int[mesh.vertexCount()];
        double[] old = mesh.coordinates();
        for (int vertex = 0, next = 0; vertex < kept.length; vertex++) {
            System.arraycopy(old, dim * vertex, coordinates, dim * next, dim);
            kept[vertex] = next++;
            for (int at = neighbours.start(vertex); at < neighbours.end(vertex); at++) {
                int other = neighbours.target(at);
                if (other > vertex) {
                    for (int axis = 0; axis < dim; axis++) {
                        coordinates[dim * next + axis] = (old[dim * vertex + axis] + old[dim * other + axis]) / 2;
                    }
                    midpoints[at] = next++;
                }
            }
        }
    }

    static SimplexMesh of(SimplexMesh mesh) {
        var cut = new Halving(mesh);
        return SimplexMesh.of(
                cut.coordinates, cut.children(mesh.cells()), List.of(cut.children(mesh.facets())), mesh.groups());
    }

    static int verticesAfter(SimplexMesh mesh) {
        return (mesh.vertexToVertices().targets().length + mesh.vertexCount()) / 2;
    }

    private Simplices children(Simplices parents) {
        int dimension = parents.dimension(), each = 1 << dimension;
        int[] corners = parents.vertices();
        IntStream.Builder vertices = IntStream.builder();
        for (int at = 0; at < corners.length; at += dimension + 1) {
            for (int pair : CHILDREN[dimension - 1]) {
                vertices.add(between(corners, at, pair));
            }
            for (int pair : dimension == 3 ? aroundShortestDiagonal(corners, at) : new int[0]) {
                vertices.add(between(corners, at, pair));
            }
        }
        int[] labels = new int[each * parents.count()];
        Arrays.setAll(labels, child -> parents.labels()[child / each]);
        return new Simplices(dimension, vertices.build().toArray(), labels);
    }

    /** Any other would spoil the cells a little more with each halving. */
    private int[] aroundShortestDiagonal(int[] corners, int at) {
        return Arrays.stream(CORES)
                .min(Comparator.comparingDouble(core -> Vectors.distance(
                        coordinates,
                        dim * between(corners, at, core[0]),
                        coordinates,
                        dim * between(corners, at, core[1]),
                        dim)))
                .orElseThrow();
    }

    private int between(int[] corners, int first, int pair) {
        int one = corners[first + pair / 10], other = corners[first + pair % 10];
        if (one == other) {
            return kept[one];
        }
        int at = neighbours.start(Math.min(one, other));
        while (neighbours.target(at) != Math.max(one, other)) {
            at++;
        }
        return midpoints[at];
    }
}
