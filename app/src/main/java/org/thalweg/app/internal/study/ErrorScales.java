package org.thalweg.app.internal.study;

import java.util.Arrays;
import java.util.Map;
import org.thalweg.app.internal.casefile.ExactFlow;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowErrors;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;

/**
 * An error against a fluid at rest or a uniform pressure is absolute, and so has the case's units. Whether it is at
 * round-off is judged against what the other quantity could raise through viscosity and inertia.
 */
final class ErrorScales {
    private ErrorScales() {}

    /** The scale of an absolute error, by its column; nothing if both errors are relative. */
    static Map<String, Double> of(ExactFlow exact, Fluid fluid, SimplexMesh mesh, double time) {
        FlowErrors norms = normsOf(exact, mesh, time);
        double speed = norms.velocityL2(), pressure = norms.pressureL2();
        double friction = fluid.viscosity() / StrictMath.pow(mesh.measure(), 1.0 / mesh.dim());
        if (speed == 0 && pressure > 0) {
            return Map.of(Quantity.VELOCITY.scale(), pressure / friction);
        }
        if (pressure == 0 && speed > 0) {
            double inertia = fluid.density() * speed / Math.sqrt(mesh.measure());
            return Map.of(Quantity.PRESSURE.scale(), speed * (friction + inertia));
        }
        return Map.of();
    }

    /** A norm is the error against nothing. */
    private static FlowErrors normsOf(ExactFlow exact, SimplexMesh mesh, double time) {
        int dim = mesh.dim();
        VectorField velocity = exact.velocity();
        ScalarField pressure = exact.pressure();
        var sum = new FlowErrors.Sum(dim, (point, when, out) -> {}, ScalarField.constant(0), time);
        double[] centroid = new double[dim], value = new double[dim];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Arrays.fill(centroid, 0);
            for (int corner = 0; corner <= dim; corner++) {
                int vertex = mesh.cellToVertices()[cell * (dim + 1) + corner];
                for (int axis = 0; axis < dim; axis++) {
                    centroid[axis] += mesh.coordinates()[vertex * dim + axis] / (dim + 1);
                }
            }
            velocity.fill(centroid, time, value);
            sum.add(centroid, mesh.cellMeasure(cell), value, pressure.at(centroid, time));
        }
        return sum.errors();
    }
}
