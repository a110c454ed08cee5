package org.thalweg.mesh.internal.io;

import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;

/** A mesh, and how its vertices relate to the nodes of its file, of which those in no cell are dropped. */
public final class ImportedMesh {
    private final Mesh mesh;
    private final int nodesInFile;
    private final int[] vertexToNode;

    ImportedMesh(Mesh mesh, int nodesInFile, int[] vertexToNode) {
        this.mesh = mesh;
        this.nodesInFile = nodesInFile;
        this.vertexToNode = vertexToNode;
    }

    /** The cells as the file has them. */
    public Mesh cells() {
        return mesh;
    }

    public SimplexMesh mesh() {
        return mesh.simplices();
    }

    public int nodesInFile() {
        return nodesInFile;
    }

    /** For each vertex, the position of its node in the file. */
    int[] vertexToNode() {
        return vertexToNode;
    }
}
