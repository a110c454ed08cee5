package org.thalweg.fem.internal.vms;

import java.util.Arrays;
import org.thalweg.mesh.internal.SimplexMesh;

/**
 * Buoyancy in one cell, as the field of Nédélec's lowest edge elements that does the same work along each edge. Of a gradient
 * that makes the gradient of its linear interpolant, which a linear pressure can balance: so stratified fluid stays at rest on
 * any mesh. What it leaves out is the gradient of a continuous function of second order in the cell size. Scratch for one task.
 */
final class CellLift {
    /** The corners in their order, which is how {@link #forces} is laid out. */
    static final int[] CORNERS = {0, 1, 2, 3};

    private final int dim;
    private final double[] coordinates;
    private final double[] lift;
    private final double[] forces;

    /** Takes the force per volume, {@code [vertex * dim + axis]}. */
    CellLift(SimplexMesh mesh, double[] lift) {
        this.lift = lift;
        dim = mesh.dim();
        coordinates = mesh.coordinates();
        forces = new double[(dim + 1) * dim];
    }

    /** At the corners of a cell, {@code [corner * dim + axis]}, in an array that the next call overwrites. */
    double[] forces(int[] vertices, double[] shapeGradients) {
        int d = CellFlow.constant(dim);
        Arrays.fill(forces, 0);
        for (int a = 1; a <= d; a++) {
            for (int b = 0; b < a; b++) {
                double work = 0;
                for (int from = vertices[a] * d, to = vertices[b] * d, k = 0; k < d; k++) {
                    work += (lift[from + k] + lift[to + k]) / 2 * (coordinates[to + k] - coordinates[from + k]);
                }
                for (int k = 0; k < d; k++) {
                    forces[a * d + k] += work * shapeGradients[b * d + k];
                    forces[b * d + k] -= work * shapeGradients[a * d + k];
                }
            }
        }
        return forces;
    }
}
