package org.thalweg.optimization.internal.shape;

import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.direct.SymbolicAnalysis;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Submesh;

/** Lets the vertices inside a conducting solid follow its wall harmonically. Arrays are {@code [vertex * dim + axis]} on the whole mesh. */
final class SolidMotion {
    private final int dim;
    private final int[] vertices;
    private final Membrane membrane;

    /** The mesh must have solid that is open to design. */
    SolidMotion(SimplexMesh whole) {
        var solid =
                new Submesh(whole, cell -> whole.cells().labels()[cell] == DesignSpace.SOLID, SimplexMesh.UNLABELLED);
        SimplexMesh mesh = solid.mesh();
        dim = mesh.dim();
        vertices = solid.vertexToParent();
        membrane = new Membrane.Frame(mesh, SymbolicAnalysis.of(mesh.vertexToVertices(), 1), Workers.SERIAL)
                .stretch(Facets.vertices(mesh, mesh::isBoundaryFacet));
    }

    /** Completes a displacement that is zero inside the solid. */
    void follow(double[] displacement) {
        scatter(membrane.follow(Vectors.gather(displacement, dim, vertices)), displacement);
    }

    /** The transpose: hands a derivative inside the solid on to its wall. */
    void support(double[] derivative) {
        scatter(membrane.support(Vectors.gather(derivative, dim, vertices)), derivative);
    }

    private void scatter(double[] own, double[] whole) {
        for (int vertex = 0; vertex < vertices.length; vertex++) {
            System.arraycopy(own, vertex * dim, whole, vertices[vertex] * dim, dim);
        }
    }
}
