package org.thalweg.fv.internal.mac.layout;

import java.util.Arrays;
import org.thalweg.physics.internal.field.VectorField;

/** Means of a field over the faces of a box, by Gauss's rule of two points along each tangent. For one thread. */
public final class FaceMean {
    private static final double GAUSS = 0.5 / Math.sqrt(3);

    private final double[] point;
    private final double[] value;

    public FaceMean(int dim) {
        point = new double[dim];
        value = new double[dim];
    }

    /** Takes the centre of a face across an axis, and a cursor that has the face's widths. */
    public void fill(VectorField field, double time, double[] centre, int across, Cursor at, double[] mean) {
        int dim = point.length, points = 1 << (dim - 1);
        Arrays.fill(mean, 0);
        point[across] = centre[across];
        for (int corner = 0; corner < points; corner++) {
            for (int turn = 1; turn < dim; turn++) {
                int tangent = (across + turn) % dim;
                point[tangent] = centre[tangent] + ((corner & turn) == 0 ? -GAUSS : GAUSS) * at.width(tangent);
            }
            field.fill(point, time, value);
            for (int axis = 0; axis < dim; axis++) {
                mean[axis] += value[axis] / points;
            }
        }
    }
}
