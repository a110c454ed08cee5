package org.thalweg.fem.internal.heat;

import java.util.Arrays;
import java.util.Optional;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.heat.Buoyancy;
import org.thalweg.physics.internal.heat.TemperatureField;

/** Makes states of {@link HeatEquations}, and finds what they mean for the flow. */
public final class NodalStates {
    private final HeatEquations equations;
    private final SimplexMesh mesh;
    private final int dim;
    private final int layers;

    public NodalStates(HeatEquations equations) {
        this.equations = equations;
        mesh = equations.mesh;
        dim = mesh.dim();
        layers = equations.layers();
    }

    /** At time zero, with the given temperatures put in; without a field, at the datum. */
    public double[] initial(Optional<ScalarField> temperature) {
        double[] state = of(temperature);
        equations.outline.impose(0, state);
        return state;
    }

    /** The same, whatever the boundary gives. */
    public double[] of(Optional<ScalarField> temperature) {
        double[] values = new double[mesh.vertexCount()];
        for (int vertex = 0; vertex < values.length; vertex++) {
            double[] point = Arrays.copyOfRange(mesh.coordinates(), vertex * dim, (vertex + 1) * dim);
            values[vertex] = temperature.isPresent() ? temperature.get().at(point, 0) : equations.datum();
            if (!Double.isFinite(values[vertex])) {
                throw IllPosedException.notFinite("the initial temperature", point);
            }
        }
        return of(new TemperatureField(mesh, values, values));
    }

    /** Of a field on the same mesh. */
    public double[] of(TemperatureField field) {
        double[] state = new double[mesh.vertexCount() * layers];
        Arrays.setAll(
                state, at -> (at % layers == 0 ? field.temperature() : field.base())[at / layers] - equations.datum());
        equations.seams.spread(state, layers);
        return state;
    }

    /** The force of buoyancy per volume, {@code [vertex * dim + axis]} on the fluid's mesh; empty without any. */
    public double[] lift(double[] state, double density) {
        if (equations.heat.buoyancy().isEmpty()) {
            return new double[0];
        }
        Buoyancy buoyancy = equations.heat.buoyancy().get();
        int[] toWhole = equations.part().vertexToWhole();
        double[] force = new double[toWhole.length * dim];
        double level = equations.datum() - buoyancy.reference();
        Arrays.setAll(
                force, at -> density * buoyancy.liftPerDegree(at % dim) * (level + state[toWhole[at / dim] * layers]));
        return force;
    }

    /** The largest gradient in any cell of the fluid. */
    public double steepest(double[] state) {
        double[] gradients = new double[(dim + 1) * dim];
        double largest = 0;
        for (int cell : equations.part().cellToWhole()) {
            mesh.fillShapeGradients(cell, gradients);
            double squared = 0;
            for (int axis = 0; axis < dim; axis++) {
                double slope = 0;
                for (int corner = 0; corner <= dim; corner++) {
                    slope += state[mesh.cellToVertices()[cell * (dim + 1) + corner] * layers]
                            * gradients[corner * dim + axis];
                }
                squared += slope * slope;
            }
            largest = Math.max(largest, squared);
        }
        return Math.sqrt(largest);
    }
}
