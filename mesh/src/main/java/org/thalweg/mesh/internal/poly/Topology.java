package org.thalweg.mesh.internal.poly;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;

/** How cells, faces, edges and vertices meet, in the layouts that {@link PolyMesh} describes. */
final class Topology {
    final int dim;
    final Adjacency cellToFaces;
    final Adjacency faceToVertices;
    /** Owner and neighbour, {@code [2 * face + side]}. */
    final int[] faceToCells;

    final Adjacency faceToEdges;
    final int[] edgeToVertices;
    final int edgeCount;

    Topology(int dim, int vertexCount, Adjacency cellToFaces, Adjacency faceToVertices, int[] faceToCells) {
        this.dim = dim;
        this.cellToFaces = cellToFaces;
        this.faceToVertices = faceToVertices;
        this.faceToCells = faceToCells;
        if (dim == 2) {
            this.faceToEdges = faceToVertices;
            this.edgeToVertices = new int[0];
            this.edgeCount = vertexCount;
        } else {
            int[] edges = new int[faceToVertices.targets().length];
            this.edgeToVertices = numberEdges(faceToVertices, vertexCount, edges);
            this.faceToEdges = new Adjacency(faceToVertices.offsets(), edges);
            this.edgeCount = edgeToVertices.length / 2;
        }
    }

    /** Fills the edge that leaves each corner, and returns the edges' ends, the lower first. */
    private static int[] numberEdges(Adjacency rings, int vertexCount, int[] cornerToEdge) {
        int most = cornerToEdge.length / 2, count = 0; // every edge is in at least two faces
        int[] ends = new int[2 * most], earlierEdge = new int[most], lastEdge = new int[vertexCount];
        Arrays.fill(lastEdge, -1);
        for (int face = 0; face < rings.rowCount(); face++) {
            for (int at = rings.start(face); at < rings.end(face); at++) {
                int from = rings.target(at), to = rings.target(Shells.next(rings, face, at));
                int low = Math.min(from, to), high = Math.max(from, to), edge = lastEdge[low];
                while (edge >= 0 && ends[2 * edge + 1] != high) {
                    edge = earlierEdge[edge];
                }
                if (edge < 0) {
                    edge = count++;
                    ends[2 * edge] = low;
                    ends[2 * edge + 1] = high;
                    earlierEdge[edge] = lastEdge[low];
                    lastEdge[low] = edge;
                }
                cornerToEdge[at] = edge;
            }
        }
        return Arrays.copyOf(ends, 2 * count);
    }

    /** +1 if the face's normal leaves the cell, else -1. */
    int faceSign(int cell, int face) {
        return faceToCells[2 * face] == cell ? 1 : -1;
    }

    Adjacency cellToVertices(int vertexCount) {
        int[] offsets = new int[cellToFaces.rowCount() + 1], lastCell = new int[vertexCount];
        Arrays.fill(lastCell, -1);
        IntStream.Builder vertices = IntStream.builder();
        for (int cell = 0, count = 0; cell < cellToFaces.rowCount(); cell++) {
            for (int index = cellToFaces.start(cell); index < cellToFaces.end(cell); index++) {
                int face = cellToFaces.target(index),
                        start = faceToVertices.start(face),
                        end = faceToVertices.end(face);
                for (int k = 0; k < end - start; k++) {
                    int vertex = faceToVertices.target(faceSign(cell, face) > 0 ? start + k : end - 1 - k);
                    if (lastCell[vertex] != cell) {
                        lastCell[vertex] = cell;
                        vertices.add(vertex);
                        count++;
                    }
                }
            }
            offsets[cell + 1] = count;
        }
        return new Adjacency(offsets, vertices.build().toArray());
    }
}
