package org.thalweg.physics.internal;

import java.util.Arrays;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.search.Nearest;
import org.thalweg.mesh.internal.search.PointLocator;

/** A point of a mesh, as a weighted mean of the corners of its simplex. */
public final class MeshPoint {
    private final int[] vertices;
    private final double[] weights;
    private final double distance;

    /** The mesh's nearest point to the given one. */
    public MeshPoint(SimplexMesh mesh, PointLocator locator, double[] point) {
        Nearest nearest = locator.newQuery();
        locator.findNearest(point, 0, nearest);
        int corners = mesh.dim() + 1, first = nearest.element() * corners;
        vertices = Arrays.copyOfRange(mesh.cellToVertices(), first, first + corners);
        weights = Arrays.copyOf(nearest.weights(), corners);
        distance = nearest.distance();
    }

    /** From the point that was given. */
    public double distance() {
        return distance;
    }

    public int vertex(int corner) {
        return vertices[corner];
    }

    public double weight(int corner) {
        return weights[corner];
    }

    /** Of a field laid out as {@code [vertex * components + component]}. */
    public double valueOf(double[] field, int components, int component) {
        double sum = 0;
        for (int corner = 0; corner < vertices.length; corner++) {
            sum += weights[corner] * field[vertices[corner] * components + component];
        }
        return sum;
    }
}
