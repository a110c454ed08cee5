package org.thalweg.mesh.internal.poly;

import java.util.Arrays;
import org.thalweg.linalg.internal.Adjacency;

/** Finds a mesh's faces by their vertices. */
public final class FaceFinder {
    private final Adjacency rings;
    private final Adjacency firstVertexToFaces;

    public FaceFinder(PolyMesh mesh) {
        this.rings = mesh.faceToVertices();
        int[] firstVertices = new int[mesh.faceCount()];
        Arrays.setAll(firstVertices, face -> rings.target(rings.start(face)));
        this.firstVertexToFaces = Adjacency.inverting(firstVertices, 1, mesh.vertexCount());
    }

    /** The face that has just the {@code count} vertices from {@code vertices[at]} on, in any order; or -1. */
    public int faceWith(int[] vertices, int at, int count) {
        for (int k = at; k < at + count; k++) {
            for (int index = firstVertexToFaces.start(vertices[k]);
                    index < firstVertexToFaces.end(vertices[k]);
                    index++) {
                int face = firstVertexToFaces.target(index);
                if (consistsOf(face, vertices, at, count)) {
                    return face;
                }
            }
        }
        return -1;
    }

    private boolean consistsOf(int face, int[] vertices, int at, int count) {
        boolean same = rings.end(face) - rings.start(face) == count;
        for (int k = at; same && k < at + count; k++) {
            same = rings.indexOf(face, vertices[k]) >= 0;
        }
        return same;
    }
}
