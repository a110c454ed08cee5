package org.thalweg.fem.internal.vms;

import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.VectorField;

/** Converts between separate fields and the layout of a state, {@code [vertex * (dim + 1) + component]}. */
public final class States {
    private States() {}

    public static double[] of(int dim, double[] vectors, double[] scalars) {
        double[] state = new double[vectors.length + scalars.length];
        for (int vertex = 0; vertex < scalars.length; vertex++) {
            for (int axis = 0; axis < dim; axis++) {
                state[vertex * (dim + 1) + axis] = vectors[vertex * dim + axis];
            }
            state[vertex * (dim + 1) + dim] = scalars[vertex];
        }
        return state;
    }

    /** The velocity or momentum part, {@code [vertex * dim + axis]}. */
    public static double[] vectors(int dim, double[] state) {
        double[] vectors = new double[state.length / (dim + 1) * dim];
        for (int from = 0, to = 0; to < vectors.length; from++) {
            for (int axis = 0; axis < dim; axis++) {
                vectors[to++] = state[from++];
            }
        }
        return vectors;
    }

    /** The pressure or mass part. */
    public static double[] scalars(int dim, double[] state) {
        double[] scalars = new double[state.length / (dim + 1)];
        for (int vertex = 0; vertex < scalars.length; vertex++) {
            scalars[vertex] = state[vertex * (dim + 1) + dim];
        }
        return scalars;
    }

    /** A given field, {@code [vertex * dim + axis]}. It is refused, under the name {@code what}, unless it is finite. */
    public static double[] atVertices(SimplexMesh mesh, VectorField field, double time, String what) {
        int dim = mesh.dim();
        double[] values = new double[mesh.coordinates().length], point = new double[dim], value = new double[dim];
        for (int at = 0; at < values.length; at += dim) {
            System.arraycopy(mesh.coordinates(), at, point, 0, dim);
            field.fill(point, time, value);
            if (!Double.isFinite(Vectors.norm(value))) {
                throw IllPosedException.notFinite(what, point);
            }
            System.arraycopy(value, 0, values, at, dim);
        }
        return values;
    }
}
