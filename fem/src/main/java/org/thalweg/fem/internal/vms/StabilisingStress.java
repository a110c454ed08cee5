package org.thalweg.fem.internal.vms;

import java.util.Arrays;
import org.thalweg.linalg.internal.Vectors;

/**
 * What SUPG and grad-div add to the stress of a {@link CellFlow}. Between cells it nearly cancels, but at a boundary that is
 * to impose nothing it must pass out with the true stress. For one thread, and for few cells.
 */
public final class StabilisingStress {
    /** Of the cell's speed, or of the pressure that goes with it: the step of a central difference. */
    private static final double NUDGE = 1e-5;

    private final CellFlow flow;
    private final int dim;
    private final double[] state;
    private final double[] subscales;

    /**
     * Takes a steady flow that reads this state, which is changed and restored.
     *
     * @param subscales those of a time step, to be used in place of the steady ones; or empty
     */
    StabilisingStress(CellFlow flow, double[] state, double[] subscales) {
        this.flow = flow;
        this.state = state;
        this.subscales = subscales;
        dim = flow.dim();
    }

    /** The stress of a cell times a normal. */
    public double[] traction(int cell, double[] normal) {
        flow.load(cell);
        double outflow = flow.rho * Vectors.dot(flow.velocity, normal);
        double[] traction = new double[dim];
        for (int axis = 0; axis < dim; axis++) {
            double subscale = subscales.length > 0
                    ? subscales[cell * Inertia.subscalesPerCell(dim) + axis]
                    : flow.tau * flow.residual[axis];
            traction[axis] = outflow * subscale + flow.gradDivPerTau * flow.tau * flow.divergence * normal[axis];
        }
        return traction;
    }

    /** The derivatives of the traction, {@code [corner * (dim + 1) + component][axis]}. */
    public double[][] derivatives(int cell, double[] normal) {
        flow.load(cell);
        double inverseSize = Vectors.maxAbs(flow.shapeGradients), speed = flow.mu * inverseSize / flow.rho;
        double[][] derivatives = new double[(dim + 1) * (dim + 1)][dim];
        if (flow.rho == 0) {
            return derivatives;
        }
        speed += Vectors.norm(flow.velocity);
        for (int k = 0; k < derivatives.length; k++) {
            int vertex = flow.vertices[k / (dim + 1)], at = vertex * (dim + 1) + k % (dim + 1);
            double value = state[at], step = NUDGE * speed * (k % (dim + 1) < dim ? 1 : flow.rho * speed);
            set(at, value + step);
            double[] above = traction(cell, normal);
            set(at, value - step);
            double[] below = traction(cell, normal);
            set(at, value);
            Arrays.setAll(derivatives[k], axis -> (above[axis] - below[axis]) / (2 * step));
        }
        return derivatives;
    }

    private void set(int at, double value) {
        state[at] = value;
        flow.stabilisation.evaluate(at / (dim + 1));
    }
}
