package org.thalweg.physics.internal.zone;

import java.util.Arrays;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.SimplexMesh;

/** A bounded intersection of half-spaces. */
public final class Convex {
    private final int dim;

    /** For each side an inward normal of any length, and then a point on the side. */
    private final double[] sides;

    private final Bounds bounds;

    Convex(int dim, double[] sides, double[] corners) {
        this.dim = dim;
        this.sides = sides;
        bounds = Bounds.around(corners, dim);
    }

    static Convex box(double[] min, double[] max) {
        int dim = min.length;
        double[] sides = new double[4 * dim * dim], corners = Arrays.copyOf(min, 2 * dim);
        System.arraycopy(max, 0, corners, dim, dim);
        for (int side = 0; side < 2 * dim; side++) {
            sides[2 * dim * side + side / 2] = side % 2 == 0 ? 1 : -1;
            System.arraycopy(corners, side % 2 * dim, sides, 2 * dim * side + dim, dim);
        }
        return new Convex(dim, sides, corners);
    }

    static Convex cell(SimplexMesh mesh, int cell) {
        int dim = mesh.dim(), count = dim + 1;
        double[] gradients = new double[count * dim], sides = new double[2 * dim * count];
        double[] corners = Vectors.gather(
                mesh.coordinates(), dim, Arrays.copyOfRange(mesh.cellToVertices(), cell * count, (cell + 1) * count));
        mesh.fillShapeGradients(cell, gradients);
        for (int opposite = 0; opposite < count; opposite++) {
            System.arraycopy(gradients, opposite * dim, sides, 2 * dim * opposite, dim);
            System.arraycopy(corners, (opposite + 1) % count * dim, sides, 2 * dim * opposite + dim, dim);
        }
        return new Convex(dim, sides, corners);
    }

    int sideCount() {
        return sides.length / (2 * dim);
    }

    /** Linear in the point, and positive on the inner side. */
    double depth(int side, double[] points, int at) {
        double sum = 0;
        for (int axis = 0, first = 2 * dim * side; axis < dim; axis++) {
            sum += sides[first + axis] * (points[at + axis] - sides[first + dim + axis]);
        }
        return sum;
    }

    /** True only if it shares no volume with this box. */
    boolean misses(double[] min, double[] max) {
        for (int axis = 0; axis < dim; axis++) {
            if (max[axis] <= bounds.min(axis) || min[axis] >= bounds.max(axis)) {
                return true;
            }
        }
        return false;
    }
}
