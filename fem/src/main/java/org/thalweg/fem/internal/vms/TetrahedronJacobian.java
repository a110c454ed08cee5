package org.thalweg.fem.internal.vms;

import static org.thalweg.fem.internal.vms.CellFlow.dot;

import org.thalweg.fem.internal.assembly.CellKernel;

/**
 * The matrix of {@link JacobianKernel} in 3D, where it is the dearest part of a flow solve. The terms are the same, but
 * the change of the stress is never formed, and the three velocity columns of a corner are filled together. Corner {@code
 * a} and axis {@code i} number the rows, corner {@code b} the columns.
 */
final class TetrahedronJacobian implements CellKernel {
    private static final int DIM = 3, CORNERS = 4, SIZE = CORNERS * CORNERS;
    private static final double SHARE = 1.0 / CORNERS, MASS = SHARE / (CORNERS + 1);

    private final CellFlow flow;

    /** By corner: {@code rho u . grad N}. */
    private final double[] advection = new double[CORNERS];

    /** By axis of the varied velocity: the change of the corner's tau, and that of {@code gamma div u}. */
    private final double[] tauChange = new double[DIM], gradDivChange = new double[DIM];

    /** A row for each axis of the varied velocity. */
    private final double[] fluxChange = new double[DIM * DIM];

    TetrahedronJacobian(CellFlow flow) {
        this.flow = flow;
    }

    @Override
    public void fillMatrix(int cell, double[] rowMajorOut) {
        flow.load(cell);
        for (int a = 0; a < CORNERS; a++) {
            advection[a] = flow.rho * dot(DIM, flow.shapeGradients, a, flow.velocity, 0);
        }
        for (int b = 0; b < CORNERS; b++) {
            varyCoefficients(b);
            for (int i = 0; i < DIM; i++) {
                fillMomentumRows(b, i, rowMajorOut);
            }
            addDiagonalsAndMassRows(b, rowMajorOut);
        }
    }

    private void varyCoefficients(int b) {
        for (int k = 0; k < DIM; k++) {
            tauChange[k] = flow.stabilisation.velocityDerivative(flow.vertices[b], k);
            double gammaChange = SHARE * (flow.gradDivPerTau * tauChange[k] + flow.gradDivDerivative(k));
            gradDivChange[k] =
                    gammaChange * flow.divergence + flow.gradDivPerTau * flow.tau * flow.shapeGradients[b * DIM + k];
        }
    }

    /** All but the terms that are alike for each velocity component. Also leaves component {@code i} of the flux. */
    private void fillMomentumRows(int b, int i, double[] out) {
        double[] g = flow.shapeGradients, gradU = flow.velocityGradient, gradTau = flow.tauGradient;
        double volume = flow.volume, rho = flow.rho, tau = flow.response * flow.tau;
        double a0 = rho * gradU[i * DIM], a1 = rho * gradU[i * DIM + 1], a2 = rho * gradU[i * DIM + 2];
        double r = flow.response * flow.residual[i];
        double subscale0 = SHARE * (tauChange[0] * r + tau * a0);
        double subscale1 = SHARE * (tauChange[1] * r + tau * a1);
        double subscale2 = SHARE * (tauChange[2] * r + tau * a2);

        double mu = flow.response * flow.mu, gradient = g[b * DIM + i];
        double spin = dot(DIM, flow.spin, i, flow.tauShapeGradients, b);
        fluxChange[i] = subscale0 + mu * (tauChange[0] * spin - gradient * gradTau[0]);
        fluxChange[DIM + i] = subscale1 + mu * (tauChange[1] * spin - gradient * gradTau[1]);
        fluxChange[2 * DIM + i] = subscale2 + mu * (tauChange[2] * spin - gradient * gradTau[2]);

        double carried = SHARE * rho * flow.tau * flow.residual[i];
        double gradDiv0 = gradDivChange[0], gradDiv1 = gradDivChange[1], gradDiv2 = gradDivChange[2];
        for (int a = 0; a < CORNERS; a++) {
            int at = (a * CORNERS + i) * SIZE + b * CORNERS;
            double mass = a == b ? 2 * MASS : MASS, upwind = advection[a], test = g[a * DIM + i];
            out[at] = volume * (mass * a0 + upwind * subscale0 + test * gradDiv0 + carried * g[a * DIM]);
            out[at + 1] = volume * (mass * a1 + upwind * subscale1 + test * gradDiv1 + carried * g[a * DIM + 1]);
            out[at + 2] = volume * (mass * a2 + upwind * subscale2 + test * gradDiv2 + carried * g[a * DIM + 2]);
            out[at + DIM] = volume * (upwind * tau * gradient - SHARE * test);
        }
    }

    private void addDiagonalsAndMassRows(int b, double[] out) {
        double[] g = flow.shapeGradients;
        double volume = flow.volume, tau = flow.response * flow.tau, resistance = flow.sigma + flow.inertia.factor;
        double subscale = tau * (advection[b] + SHARE * resistance);
        double flux = subscale + flow.response * flow.mu * dot(DIM, g, b, flow.tauGradient, 0);
        for (int a = 0; a < CORNERS; a++) {
            int at = a * CORNERS * SIZE + b * CORNERS;
            double stiffness = dot(DIM, g, a, g, b);
            double galerkin = flow.mu * stiffness
                    + flow.rho * dot(DIM, g, b, flow.velocityMoments, a)
                    + (a == b ? 2 * MASS : MASS) * resistance;
            double diagonal = volume * (galerkin + advection[a] * subscale);
            for (int k = 0; k < DIM; k++) {
                out[at + k * SIZE + k] += diagonal;
                out[at + DIM * SIZE + k] =
                        volume * (SHARE * g[b * DIM + k] + flux * g[a * DIM + k] + dot(DIM, fluxChange, k, g, a));
            }
            out[at + DIM * SIZE + DIM] = volume * tau * stiffness;
        }
    }
}
