package org.thalweg.mesh.internal.io.element;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.MeshChecks;
import org.thalweg.mesh.internal.MeshChecks.Defect;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.search.PointTree;

/** Finds where triangles or tetrahedra touch or overlap without sharing their nodes. */
final class Seams {
    /** A point is on a cell if none of its barycentric coordinates is below minus this. */
    private static final double TOUCHING = 1e-6;

    /** And it is well inside if all are above this. The two sides of a curved seam overlap by less. */
    private static final double INSIDE = 0.05;

    private Seams() {}

    /**
     * Looks for a boundary facet whose centroid lies on or in another cell, in a mesh without other defects. It would be a
     * wall inside the fluid, which only {@code isWall} can excuse.
     */
    static Optional<Defect> first(SimplexMesh mesh, IntPredicate isWall) {
        int dim = mesh.dim();
        double[] centroids = facetCentroids(mesh), low = new double[dim], high = new double[dim];
        double[] gradients = new double[(dim + 1) * dim];
        var tree = new PointTree(
                centroids,
                dim,
                IntStream.range(0, mesh.facetCount())
                        .filter(mesh::isBoundaryFacet)
                        .toArray());
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            fillBox(mesh, cell, low, high);
            for (int found = tree.search(low, high); found > 0; found--) {
                int facet = tree.found(found - 1), owner = mesh.cellOfFacet(facet);
                double depth = owner == cell ? -1 : depthIn(mesh, cell, centroids, facet, gradients);
                if (depth > INSIDE) {
                    return MeshChecks.defect(mesh, owner, "overlaps another part of the mesh");
                }
                if (depth >= -TOUCHING && !isWall.test(facet)) {
                    return MeshChecks.defect(
                            mesh,
                            owner,
                            "is not joined to the cell that it touches: the seam has duplicate or hanging nodes,"
                                    + " and would be a wall inside the fluid");
                }
            }
        }
        return Optional.empty();
    }

    private static double[] facetCentroids(SimplexMesh mesh) {
        int dim = mesh.dim();
        int[] vertices = mesh.facets().vertices();
        double[] centroids = new double[vertices.length];
        for (int at = 0; at < vertices.length; at++) {
            for (int axis = 0; axis < dim; axis++) {
                centroids[at / dim * dim + axis] += mesh.coordinates()[vertices[at] * dim + axis] / dim;
            }
        }
        return centroids;
    }

    private static void fillBox(SimplexMesh mesh, int cell, double[] low, double[] high) {
        int dim = mesh.dim();
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
        for (int at = cell * (dim + 1); at < (cell + 1) * (dim + 1); at++) {
            Bounds.widen(low, high, mesh.coordinates(), mesh.cellToVertices()[at] * dim);
        }
        Bounds.pad(low, high, TOUCHING);
    }

    /** The least barycentric coordinate of a point in a cell. */
    private static double depthIn(SimplexMesh mesh, int cell, double[] points, int point, double[] gradients) {
        int dim = mesh.dim(), origin = mesh.cellToVertices()[cell * (dim + 1)] * dim;
        mesh.fillShapeGradients(cell, gradients);
        double least = 1;
        for (int corner = 0; corner <= dim; corner++) {
            double weight = corner == 0 ? 1 : 0;
            for (int axis = 0; axis < dim; axis++) {
                weight += gradients[corner * dim + axis]
                        * (points[point * dim + axis] - mesh.coordinates()[origin + axis]);
            }
            least = Math.min(least, weight);
        }
        return least;
    }
}
