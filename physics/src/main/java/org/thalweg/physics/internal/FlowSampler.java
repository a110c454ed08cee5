package org.thalweg.physics.internal;

import org.thalweg.mesh.internal.search.PointLocator;

/** Reads a flow at any point. For one thread. */
@FunctionalInterface
public interface FlowSampler {
    /** Fills in the flow at the domain's nearest point, and returns how far away that is. */
    double fill(double[] point, double[] velocityThenPressure);

    /** Of the fields that are linear in each simplex. */
    static FlowSampler of(FlowField field) {
        var locator = new PointLocator(field.mesh());
        return (point, out) -> {
            var place = new MeshPoint(field.mesh(), locator, point);
            for (int axis = 0; axis < point.length; axis++) {
                out[axis] = place.valueOf(field.velocity(), point.length, axis);
            }
            out[point.length] = place.valueOf(field.pressure(), 1, 0);
            return place.distance();
        };
    }
}
