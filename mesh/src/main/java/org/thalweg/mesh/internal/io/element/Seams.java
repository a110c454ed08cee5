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

    /** A gap above this share of the height of a facet's own cell is real, however large the cell beyond it. */
    private static final double GAP = 1e-3;

    private final SimplexMesh mesh;
    private final int dim;
    private final double[] centroids;
    private final double[] gradients;

    /** The barycentric coordinates that {@link #locate} found last. */
    private final double[] weights;

    /** For each cell, the lowest one that it is joined to through any number of others. Filled on first use. */
    private int[] parts = {};

    private boolean hasThinWall;

    /** Takes a mesh without other defects. */
    Seams(SimplexMesh mesh) {
        this.mesh = mesh;
        this.dim = mesh.dim();
        this.centroids = facetCentroids(mesh);
        this.gradients = new double[(dim + 1) * dim];
        this.weights = new double[dim + 1];
    }

    /**
     * Looks for a boundary facet whose centroid lies on or in another cell, which makes a wall inside the fluid. That is
     * taken as meant if the facet is in a group, or is one side of a slit.
     */
    Optional<Defect> first(IntPredicate isInAGroup) {
        double[] low = new double[dim], high = new double[dim];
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
                double depth = owner == cell ? -1 : locate(facet, cell);
                if (depth > INSIDE) {
                    return MeshChecks.defect(mesh, owner, "overlaps another part of the mesh");
                }
                if (depth < -TOUCHING || distanceOutside() > GAP * leastHeight(owner)) {
                    continue;
                }
                if (!isInAGroup.test(facet) && !isSlit(owner, cell)) {
                    return MeshChecks.defect(
                            mesh,
                            owner,
                            "is not joined to the cell that it touches: the seam has duplicate or hanging nodes,"
                                    + " and would be a wall inside the fluid");
                }
                hasThinWall = true;
            }
        }
        return Optional.empty();
    }

    /** Whether {@link #first} has passed a wall of no thickness. */
    boolean hasThinWall() {
        return hasThinWall;
    }

    /** A slit's sides match facet for facet, and the fluid can go round it. */
    private boolean isSlit(int owner, int cell) {
        long centred = Arrays.stream(weights)
                .filter(weight -> Math.abs(weight - 1.0 / dim) <= GAP)
                .count();
        if (centred < dim) {
            return false;
        }
        if (parts.length == 0) {
            parts = parts();
        }
        return parts[owner] == parts[cell];
    }

    private int[] parts() {
        int[] part = new int[mesh.cellCount()], queue = new int[part.length];
        Arrays.fill(part, -1);
        for (int first = 0, done = 0, reached = 0; first < part.length; first++) {
            if (part[first] < 0) {
                part[first] = first;
                queue[reached++] = first;
            }
            for (; done < reached; done++) {
                for (int side = 0; side <= dim; side++) {
                    int next = mesh.cellNeighbours()[queue[done] * (dim + 1) + side];
                    if (next >= 0 && part[next] < 0) {
                        part[next] = first;
                        queue[reached++] = next;
                    }
                }
            }
        }
        return part;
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

    /** Finds the barycentric coordinates of a facet's centroid in a cell, and returns the least. */
    private double locate(int facet, int cell) {
        int origin = mesh.cellToVertices()[cell * (dim + 1)] * dim;
        mesh.fillShapeGradients(cell, gradients);
        double least = 1;
        for (int corner = 0; corner <= dim; corner++) {
            weights[corner] = corner == 0 ? 1 : 0;
            for (int axis = 0; axis < dim; axis++) {
                weights[corner] += gradients[corner * dim + axis]
                        * (centroids[facet * dim + axis] - mesh.coordinates()[origin + axis]);
            }
            least = Math.min(least, weights[corner]);
        }
        return least;
    }

    /** How far the centroid last located lies beyond the sides of its cell. */
    private double distanceOutside() {
        return IntStream.rangeClosed(0, dim)
                .mapToDouble(corner -> -weights[corner] * height(gradients, corner))
                .reduce(0, Math::max);
    }

    private double leastHeight(int cell) {
        double[] own = new double[gradients.length];
        mesh.fillShapeGradients(cell, own);
        return IntStream.rangeClosed(0, dim)
                .mapToDouble(corner -> height(own, corner))
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    /** Of a corner over the opposite side. */
    private double height(double[] shapeGradients, int corner) {
        double squared = 0;
        for (int at = corner * dim; at < (corner + 1) * dim; at++) {
            squared += shapeGradients[at] * shapeGradients[at];
        }
        return 1 / Math.sqrt(squared);
    }
}
