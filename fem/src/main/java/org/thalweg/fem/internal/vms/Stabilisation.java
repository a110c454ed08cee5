package org.thalweg.fem.internal.vms;

import org.thalweg.linalg.internal.Workers;

/**
 * The stabilisation parameter of one state: {@code tau = (2 rho^2 u G u + (C mu tr G)^2 + (D sigma)^2)^(-1/2)} at each vertex, with
 * {@code G} from {@link CellSizes}, and linear in between. In one dimension its limits are the classical {@code h / (2
 * rho u)} and {@code h^2 / (2 C mu)}. It depends on the vertex's own velocity only, so the Jacobian keeps the pattern of
 * the mesh.
 */
final class Stabilisation {
    /** {@code C}. */
    private static final double VISCOUS = 6;

    /** {@code D}. Darcy flow is stable while {@code tau sigma < 4} in every cell, also in a lone one of high drag. */
    private static final double DARCY = 2;

    private static final int VERTICES_PER_TASK = 4096;

    private final int dim;
    private final CellSizes sizes;
    private final Medium fluid;
    private final Drag drag;
    private final double[] state;
    /** For each vertex, the derivatives of tau with respect to its velocity, and then tau. */
    private final double[] byVertex;

    Stabilisation(int dim, CellSizes sizes, Medium fluid, Drag drag, double[] state, Workers workers) {
        this.dim = dim;
        this.sizes = sizes;
        this.fluid = fluid;
        this.drag = drag;
        this.state = state;
        byVertex = new double[state.length];
        workers.forRanges(state.length / (dim + 1), VERTICES_PER_TASK, (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                evaluate(vertex);
            }
        });
    }

    double tau(int vertex) {
        return byVertex[vertex * (dim + 1) + dim];
    }

    double velocityDerivative(int vertex, int axis) {
        return byVertex[vertex * (dim + 1) + axis];
    }

    /** The derivative of {@code sum over vertices of weight * tau} with respect to the coordinates. */
    double[] shapeDerivative(double[] weights) {
        double[] tensorWeights = new double[weights.length * dim * dim];
        double rho = fluid.density(), viscous = VISCOUS * fluid.viscosity();
        for (int vertex = 0; vertex < weights.length; vertex++) {
            double tau = tau(vertex), factor = -weights[vertex] * tau * tau * tau;
            double isotropic = viscous * viscous * sizes.trace(vertex);
            int at = vertex * (dim + 1);
            for (int i = 0; i < dim; i++) {
                for (int j = 0; j < dim; j++) {
                    tensorWeights[(vertex * dim + i) * dim + j] =
                            factor * (rho * rho * state[at + i] * state[at + j] + (i == j ? isotropic : 0));
                }
            }
        }
        return sizes.shapeDerivative(tensorWeights);
    }

    /** Adds the derivative of {@code sum over vertices of weight * tau} with respect to each cell's drag. */
    void addDragDerivative(double[] weights, double[] out) {
        double[] bySquare = new double[weights.length];
        for (int vertex = 0; vertex < weights.length; vertex++) {
            double tau = tau(vertex);
            bySquare[vertex] = -weights[vertex] * tau * tau * tau * DARCY * DARCY / 2;
        }
        drag.addDerivativeOfSquares(bySquare, out);
    }

    /** Follows a change of the state at one vertex. */
    void evaluate(int vertex) {
        int d = CellFlow.constant(dim), at = vertex * (d + 1);
        double viscous = VISCOUS * fluid.viscosity() * sizes.trace(vertex);
        double darcy = DARCY * drag.atVertex(vertex);
        double inertia = 2 * fluid.density() * fluid.density(), sum = viscous * viscous + darcy * darcy;
        for (int i = 0; i < d; i++) {
            double row = 0;
            for (int j = 0; j < d; j++) {
                row += sizes.tensor(vertex, i, j) * state[at + j];
            }
            byVertex[at + i] = inertia * row;
            sum += inertia * row * state[at + i];
        }
        double tau = 1 / Math.sqrt(sum);
        for (int i = 0; i < d; i++) {
            byVertex[at + i] *= -tau * tau * tau;
        }
        byVertex[at + d] = tau;
    }
}
