package org.thalweg.app.internal.results.heat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.search.Nearest;
import org.thalweg.mesh.internal.search.SimplexTree;
import org.thalweg.physics.internal.BoundaryParts;
import org.thalweg.physics.internal.field.ScalarField;

/** Where a named boundary lies. */
public final class Patch {
    /** Distances to more corners than this would tell no more. */
    private static final int MOST_CORNERS = 200;

    private final SimplexMesh mesh;
    private final int[] facets;
    private final List<Double> centre;
    private final Bounds bounds;

    /** The mesh must have the boundary. */
    public Patch(SimplexMesh mesh, String name) {
        int dim = mesh.dim();
        this.mesh = mesh;
        facets = mesh.facets().in(BoundaryParts.groupOf(mesh, name));
        bounds = Bounds.around(Vectors.gather(mesh.coordinates(), dim, vertices()), dim);
        double[] moment = new double[dim], normal = new double[dim];
        double area = 0;
        for (int facet : facets) {
            double own = mesh.fillFacetNormal(facet, normal);
            area += own;
            Vectors.addScaled(own, centreOf(facet), moment);
        }
        Vectors.scale(1 / area, moment);
        centre = Arrays.stream(moment).boxed().toList();
    }

    public List<Double> centre() {
        return centre;
    }

    Bounds bounds() {
        return bounds;
    }

    /** At time zero, at the corners and centres of its facets. */
    public DoubleSummaryStatistics rangeOf(ScalarField field) {
        return Stream.concat(
                        Arrays.stream(facets).mapToObj(this::centreOf),
                        Arrays.stream(vertices())
                                .mapToObj(vertex -> Vectors.gather(mesh.coordinates(), mesh.dim(), new int[] {vertex})))
                .mapToDouble(point -> field.at(point, 0))
                .summaryStatistics();
    }

    private double[] centreOf(int facet) {
        int dim = mesh.dim();
        return IntStream.range(0, dim)
                .mapToDouble(axis -> verticesOf(facet)
                                .mapToDouble(vertex -> mesh.coordinates()[vertex * dim + axis])
                                .sum()
                        / dim)
                .toArray();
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
