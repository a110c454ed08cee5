package org.thalweg.app.internal.results.heat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.search.Nearest;
import org.thalweg.mesh.internal.search.SimplexTree;

/** Where a named boundary lies. */
public final class Patch {
    /** Distances to more corners than this would tell no more. */
    private static final int MOST_CORNERS = 200;

    private final SimplexMesh mesh;
    private final int[] facets;

    /** It is empty if the mesh lacks the boundary. */
    public Patch(SimplexMesh mesh, String name) {
        this.mesh = mesh;
        facets = mesh.group(name, mesh.dim() - 1).map(mesh.facets()::in).orElse(new int[0]);
    }

    double area() {
        double[] normal = new double[mesh.dim()];
        return Arrays.stream(facets)
                .mapToDouble(facet -> mesh.fillFacetNormal(facet, normal))
                .sum();
    }

    public double[] centre() {
        int dim = mesh.dim();
        double[] centre = new double[dim], normal = new double[dim];
        double area = area();
        for (int facet : facets) {
            double weight = mesh.fillFacetNormal(facet, normal) / (area * dim);
            double[] corners =
                    Vectors.gather(mesh.coordinates(), dim, verticesOf(facet).toArray());
            for (int at = 0; at < corners.length; at++) {
                centre[at % dim] += weight * corners[at];
            }
        }
        return centre;
    }

    Bounds bounds() {
        return Bounds.around(Vectors.gather(mesh.coordinates(), mesh.dim(), vertices()), mesh.dim());
    }

    /** The least distance from a corner of either to the other. */
    double gapTo(Patch other) {
        return Math.min(fromCornersOf(other), other.fromCornersOf(this));
    }

    private double fromCornersOf(Patch other) {
        var tree = new SimplexTree(
                mesh.dim(),
                mesh.coordinates(),
                mesh.facets()
                        .select(facets, IntStream.range(0, mesh.vertexCount()).toArray()));
        Nearest nearest = tree.newQuery();
        int[] corners = other.vertices();
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < corners.length; at += 1 + corners.length / MOST_CORNERS) {
            tree.findNearest(mesh.coordinates(), corners[at] * mesh.dim(), nearest);
            least = Math.min(least, nearest.distance());
        }
        return least;
    }

    private int[] vertices() {
        return Arrays.stream(facets).flatMap(this::verticesOf).distinct().toArray();
    }

    private IntStream verticesOf(int facet) {
        return Arrays.stream(mesh.facets().vertices(), facet * mesh.dim(), (facet + 1) * mesh.dim());
    }
}
