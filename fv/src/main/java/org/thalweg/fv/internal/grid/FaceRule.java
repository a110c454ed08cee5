package org.thalweg.fv.internal.grid;

import java.util.Arrays;
import org.thalweg.physics.internal.field.VectorField;

/** Means of a field over faces, exact for quadratics. One instance per thread. */
public final class FaceRule {
    private static final double GAUSS = 0.5 / Math.sqrt(3);
    /** Points in a sector of a face, as parts of its spoke and its span, by dimension from two. Their weights are equal. */
    private static final double[][][] POINTS = {
        {{0.5 - GAUSS, 0}, {0.5 + GAUSS, 0}}, {{1.0 / 3, 0}, {5.0 / 6, -0.25}, {5.0 / 6, 0.25}}
    };

    private final Grid grid;
    private final Rim rim;
    private final double[] centroid;
    private final double[] point;
    private final double[] value;

    public FaceRule(Grid grid) {
        this.grid = grid;
        rim = new Rim(grid);
        centroid = new double[grid.dim()];
        point = new double[grid.dim()];
        value = new double[grid.dim()];
    }

    /** Fills the mean of the field over the face, and returns its part along the normal. */
    public double fillMean(int face, VectorField field, double time, double[] mean) {
        double[][] points = POINTS[grid.dim() - 2];
        grid.fillFaceCentroid(face, centroid);
        Arrays.fill(mean, 0);
        double total = 0;
        for (rim.start(grid.meshFace(face)); rim.next(); ) {
            double weight = rim.sector();
            for (double[] parts : points) {
                for (int axis = 0; axis < point.length; axis++) {
                    point[axis] = centroid[axis] + (parts[0] * rim.spoke(axis) + parts[1] * rim.span(axis));
                }
                field.fill(point, time, value);
                for (int axis = 0; axis < point.length; axis++) {
                    mean[axis] += weight * value[axis];
                }
                total += weight;
            }
        }
        double normal = 0;
        for (int axis = 0; axis < mean.length; axis++) {
            mean[axis] /= total;
            normal += mean[axis] * grid.normal(face, axis);
        }
        return normal;
    }
}
