package org.thalweg.fem.internal.adjoint;

import java.util.Arrays;
import org.thalweg.fem.internal.assembly.CellKernel;
import org.thalweg.fem.internal.vms.Medium;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowProblem;

/**
 * The cell terms of the adjoint {@code (v, q)} of a flow {@code u}, against a test velocity {@code w} and a test pressure
 * {@code s} (Abdel Nour et al., Fluids 8 (2023) 232, equations 35-38):
 *
 * <pre>
 *   (R v - rho u . grad v, w) + mu (grad v, grad w) - (q, div w) + (div v, s)
 *       + tau (r, grad s - rho u . grad w) + gamma (div v, div w)
 *
 *   R = rho (grad u)^T + drag
 *   r = R v - rho u . grad v + grad q        at the centroid
 * </pre>
 *
 * <p>Sizes come from the cell's tensor {@code G = sum over corners of grad N grad N^T}, since a length along the flow
 * would be far too large for the viscous limit in a stretched cell.
 */
final class AdjointKernel implements CellKernel {
    /** The weight of {@code mu tr G} in {@code 1 / tau}, and that of {@code rho^2 tau |u|^2} in gamma. */
    private static final double VISCOUS = 6, GRAD_DIV = 0.5;

    private final SimplexMesh mesh;
    private final double[] velocity;
    private final double rho;
    private final double mu;
    private final double drag;
    private final int dim;
    private final int corners;

    private final double[] gradients;
    private final double[] mean;
    private final double[] reaction;
    /** By corner: {@code -rho u . grad N} at the centroid. */
    private final double[] upstream;

    private double volume;
    private double tau;
    private double gamma;

    AdjointKernel(FlowField flow, FlowProblem problem) {
        mesh = flow.mesh();
        velocity = flow.velocity();
        rho = Medium.of(problem).density();
        mu = problem.fluid().viscosity();
        drag = problem.drag();
        dim = mesh.dim();
        corners = dim + 1;
        gradients = new double[corners * dim];
        mean = new double[dim];
        reaction = new double[dim * dim];
        upstream = new double[corners];
    }

    @Override
    public void fillMatrix(int cell, double[] rowMajorOut) {
        load(cell);
        for (int test = 0; test < corners; test++) {
            for (int trial = 0; trial < corners; trial++) {
                fillBlock(mesh.cellToVertices()[cell * corners + test], test, trial, rowMajorOut);
            }
        }
    }

    private void load(int cell) {
        volume = mesh.fillShapeGradients(cell, gradients);
        Arrays.fill(mean, 0);
        Arrays.fill(reaction, 0);
        for (int corner = 0; corner < corners; corner++) {
            int at = mesh.cellToVertices()[cell * corners + corner] * dim;
            for (int i = 0; i < dim; i++) {
                mean[i] += velocity[at + i] / corners;
                for (int j = 0; j < dim; j++) {
                    reaction[i * dim + j] += rho * gradients[corner * dim + i] * velocity[at + j];
                }
            }
        }
        for (int i = 0; i < dim; i++) {
            reaction[i * dim + i] += drag;
        }
        for (int corner = 0; corner < corners; corner++) {
            upstream[corner] = -rho * Vectors.dot(mean, 0, gradients, corner * dim, dim);
        }
        double viscous = VISCOUS * mu * Vectors.dot(gradients, gradients);
        tau = 1 / Math.sqrt(2 * Vectors.dot(upstream, upstream) + viscous * viscous + Vectors.dot(reaction, reaction));
        gamma = GRAD_DIV * rho * rho * tau * Vectors.dot(mean, mean);
    }

    private void fillBlock(int testVertex, int test, int trial, double[] out) {
        int size = corners * corners, at = test * corners * size + trial * corners;
        double stiffness = Vectors.dot(gradients, test * dim, gradients, trial * dim, dim);
        double mass = (test == trial ? 2.0 : 1.0) / (corners * (corners + 1));
        double atTestVertex = -rho * Vectors.dot(velocity, testVertex * dim, gradients, trial * dim, dim);
        double convection = (corners * upstream[trial] + atTestVertex) / (corners * (corners + 1));
        double diagonal = mu * stiffness + convection + tau * upstream[test] * upstream[trial];
        for (int i = 0; i < dim; i++) {
            double testSlope = gradients[test * dim + i], trialSlope = gradients[trial * dim + i];
            double massRow = trialSlope / corners + tau * testSlope * upstream[trial];
            for (int j = 0; j < dim; j++) {
                double coupling = reaction[i * dim + j] * (mass + tau * upstream[test] / corners)
                        + gamma * testSlope * gradients[trial * dim + j];
                out[at + i * size + j] = volume * (coupling + (i == j ? diagonal : 0));
                massRow += tau * gradients[test * dim + j] * reaction[j * dim + i] / corners;
            }
            out[at + i * size + dim] = volume * (tau * upstream[test] * trialSlope - testSlope / corners);
            out[at + dim * size + i] = volume * massRow;
        }
        out[at + dim * size + dim] = volume * tau * stiffness;
    }
}
