package org.thalweg.mesh.internal.io.element;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.SimplexMesh;

/**
 * What came of reading a file: its inventory, notes for the user, and a mesh, unless the file is sound but holds no
 * domain for a flow. Nodes in no cell are dropped.
 */
public final class ImportedMesh {
    private final @Nullable Mesh mesh;
    private final String obstacle;
    private final Inventory inventory;
    private final List<String> notes;
    private final int nodesInFile;
    private final int[] vertexToNode;

    ImportedMesh(
            @Nullable Mesh mesh,
            String obstacle,
            Inventory inventory,
            List<String> notes,
            int nodesInFile,
            int[] vertexToNode) {
        this.mesh = mesh;
        this.obstacle = obstacle;
        this.inventory = inventory;
        this.notes = List.copyOf(notes);
        this.nodesInFile = nodesInFile;
        this.vertexToNode = vertexToNode;
    }

    /** For a format that makes its mesh without an {@link ElementMeshBuilder}. */
    public static ImportedMesh of(Mesh mesh, int nodesInFile, int[] vertexToNode) {
        return new ImportedMesh(mesh, "", Inventory.of(mesh), List.of(), nodesInFile, vertexToNode);
    }

    /**
     * The cells as the file has them.
     *
     * @throws MeshException if there is an {@link #obstacle}
     */
    public Mesh cells() {
        if (mesh == null || !obstacle.isEmpty()) {
            throw new MeshException(obstacle);
        }
        return mesh;
    }

    public SimplexMesh mesh() {
        return cells().simplices();
    }

    /** Why no flow can be solved on the cells, with the file's name and a remedy. */
    public Optional<String> obstacle() {
        return Optional.of(obstacle).filter(text -> !text.isEmpty());
    }

    /** The cells in spite of an obstacle, for tools that solve nothing. Empty for a surface in space. */
    public Optional<Mesh> cellsAnyway() {
        return Optional.ofNullable(mesh);
    }

    public Inventory inventory() {
        return inventory;
    }

    /** How the mesh differs from the file, each as a clause without a capital or a full stop. */
    public List<String> notes() {
        return notes;
    }

    public int nodesInFile() {
        return nodesInFile;
    }

    /** For each vertex, the position of its node in the file. */
    public int[] vertexToNode() {
        return vertexToNode;
    }
}
