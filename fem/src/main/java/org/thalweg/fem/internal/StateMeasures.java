package org.thalweg.fem.internal;

import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;

/** Norms and rates of fields that are laid out like a state. Not thread-safe. */
final class StateMeasures {
    private final SimplexMesh mesh;
    private final int dim;
    private final double[] volumes;
    private final double[] gradients;

    StateMeasures(FlowEquations equations) {
        mesh = equations.mesh();
        dim = mesh.dim();
        volumes = equations.lumpedVolumes();
        gradients = new double[(dim + 1) * dim];
    }

    /** In L2, with lumped volumes. */
    double velocityNorm(double[] state) {
        double sum = 0;
        for (int vertex = 0, at = 0; vertex < volumes.length; vertex++, at += dim + 1) {
            sum += volumes[vertex] * Vectors.dot(state, at, state, at, dim);
        }
        return Math.sqrt(sum);
    }

    /** In L2. */
    double pressureGradientNorm(double[] state) {
        double sum = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double volume = mesh.fillShapeGradients(cell, gradients);
            for (int axis = 0; axis < dim; axis++) {
                double slope = derivative(state, cell, dim, axis);
                sum += volume * slope * slope;
            }
        }
        return Math.sqrt(sum);
    }

    double largestDivergence(double[] state) {
        double largest = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            mesh.fillShapeGradients(cell, gradients);
            double divergence = 0;
            for (int axis = 0; axis < dim; axis++) {
                divergence += derivative(state, cell, axis, axis);
            }
            largest = Math.max(largest, Math.abs(divergence));
        }
        return largest;
    }

    /** For each cell, its speed over its length along the flow. */
    float[] passageRates(double[] state) {
        float[] rates = new float[mesh.cellCount()];
        double[] velocity = new double[dim];
        for (int cell = 0; cell < rates.length; cell++) {
            mesh.fillShapeGradients(cell, gradients);
            for (int axis = 0; axis < dim; axis++) {
                velocity[axis] = 0;
                for (int corner = 0; corner <= dim; corner++) {
                    velocity[axis] += atCorner(state, cell, corner, axis);
                }
            }
            double sum = 0;
            for (int corner = 0; corner <= dim; corner++) {
                sum += Math.abs(Vectors.dot(velocity, 0, gradients, corner * dim, dim));
            }
            rates[cell] = (float) (sum / (2 * (dim + 1)));
        }
        return rates;
    }

    private double derivative(double[] state, int cell, int component, int axis) {
        double sum = 0;
        for (int corner = 0; corner <= dim; corner++) {
            sum += atCorner(state, cell, corner, component) * gradients[corner * dim + axis];
        }
        return sum;
    }

    private double atCorner(double[] state, int cell, int corner, int component) {
        return state[mesh.cellToVertices()[cell * (dim + 1) + corner] * (dim + 1) + component];
    }
}
