package org.thalweg.physics.internal.zone;

import java.util.Arrays;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.field.ScalarField;

/**
 * The integrals over a zone of a density times the linear shape functions of a mesh, at one time. Values by corner are laid
 * out like {@link SimplexMesh#cellToVertices()}.
 */
public record Loads(SimplexMesh mesh, Zone zone, ScalarField density, double time) {
    /** Of a cell's size: the step of a central difference that balances its error against rounding. */
    private static final double STEP = 1e-5;

    /** Of a density of one. */
    public Loads(SimplexMesh mesh, Zone zone) {
        this(mesh, zone, ScalarField.constant(1), 0);
    }

    public double[] byCorner() {
        int count = mesh.dim() + 1;
        var integrator = new CellLoads(zone, density, time, mesh.dim());
        double[] all = new double[mesh.cellToVertices().length];
        double[] corners = new double[count * mesh.dim()], loads = new double[count];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            fillCorners(cell, corners);
            integrator.fill(corners, mesh.cells().labels()[cell], loads);
            System.arraycopy(loads, 0, all, cell * count, count);
        }
        return all;
    }

    public double[] byVertex() {
        double[] byCorner = byCorner(), sums = new double[mesh.vertexCount()];
        for (int at = 0; at < byCorner.length; at++) {
            sums[mesh.cellToVertices()[at]] += byCorner[at];
        }
        return sums;
    }

    public double total() {
        return Arrays.stream(byCorner()).sum();
    }

    /** Adds the derivative of {@code weights . byCorner()} with respect to the coordinates. */
    public void addShapeDerivative(double[] weights, double[] out) {
        int dim = mesh.dim(), count = dim + 1;
        var integrator = new CellLoads(zone, density, time, dim);
        double[] corners = new double[count * dim], loads = new double[count];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int label = mesh.cells().labels()[cell];
            fillCorners(cell, corners);
            if (!integrator.fill(corners, label, loads)) {
                continue;
            }
            double step = STEP * Math.pow(mesh.cellMeasure(cell), 1.0 / dim);
            for (int k = 0; k < corners.length; k++) {
                double own = corners[k], change = 0;
                for (int sign = -1; sign <= 1; sign += 2) {
                    corners[k] = own + sign * step;
                    integrator.fill(corners, label, loads);
                    change += sign * Vectors.dot(weights, cell * count, loads, 0, count);
                }
                corners[k] = own;
                out[mesh.cellToVertices()[cell * count + k / dim] * dim + k % dim] += change / (2 * step);
            }
        }
    }

    private void fillCorners(int cell, double[] out) {
        int dim = mesh.dim();
        for (int corner = 0; corner <= dim; corner++) {
            int vertex = mesh.cellToVertices()[cell * (dim + 1) + corner];
            System.arraycopy(mesh.coordinates(), vertex * dim, out, corner * dim, dim);
        }
    }
}
