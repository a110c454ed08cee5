package org.thalweg.fem.internal.vms;

import static org.thalweg.fem.internal.vms.CellFlow.dot;

import org.thalweg.fem.internal.assembly.CellKernel;

/**
 * The exact derivative of {@link ResidualKernel} with respect to the state, stabilisation included. Each column takes
 * the change of the stress and the flux, and tests it as the residual does. Corner {@code a} and axis {@code i} number
 * the rows, corner {@code b} and axis {@code k} the columns. In time it leaves out how tau changes the lag of the viscous
 * subscale, which is small.
 */
final class JacobianKernel implements CellKernel {
    private final CellFlow flow;
    private final double[] stressChange;
    private final double[] fluxChange;

    JacobianKernel(CellFlow flow) {
        this.flow = flow;
        stressChange = new double[flow.dim() * flow.dim()];
        fluxChange = new double[flow.dim()];
    }

    @Override
    public void fillMatrix(int cell, double[] rowMajorOut) {
        flow.load(cell);
        int d = flow.dim();
        for (int b = 0; b <= d; b++) {
            for (int k = 0; k < d; k++) {
                varyVelocity(b, k);
                fillVelocityColumn(b, k, rowMajorOut);
            }
            fillPressureColumn(b, rowMajorOut);
        }
        double resistance = flow.sigma + flow.inertia.factor;
        if (resistance != 0) {
            addResistance(resistance, rowMajorOut);
        }
    }

    /** The part of drag and inertia in the sources, and through the strong residual in the stress and the flux. */
    private void addResistance(double sigma, double[] out) {
        int d = flow.dim(), n = d + 1, size = n * n;
        double mass = flow.volume * sigma / (n * (n + 1)),
                subscale = flow.volume * sigma * flow.response * flow.tau / n;
        for (int a = 0; a < n; a++) {
            double upwinding = flow.rho * subscale * dot(d, flow.shapeGradients, a, flow.velocity, 0);
            for (int b = 0; b < n; b++) {
                for (int k = 0; k < d; k++) {
                    int at = a * n * size + b * n + k;
                    out[at + k * size] += (a == b ? 2 : 1) * mass + upwinding;
                    out[at + d * size] += subscale * flow.shapeGradients[a * d + k];
                }
            }
        }
    }

    private void varyVelocity(int b, int k) {
        int d = flow.dim();
        double[] gradients = flow.shapeGradients, u = flow.velocity, r = flow.residual;
        double rho = flow.rho, mu = flow.mu, response = flow.response, tau = flow.tau, share = 1.0 / (d + 1);
        double cornerTauChange = flow.stabilisation.velocityDerivative(flow.vertices[b], k);
        double tauChange = share * cornerTauChange;
        double gammaChange = flow.gradDivPerTau * tauChange + share * flow.gradDivDerivative(k);
        double gradDivChange = gammaChange * flow.divergence + flow.gradDivPerTau * tau * gradients[b * d + k];
        double advection = dot(d, gradients, b, u, 0);
        for (int i = 0; i < d; i++) {
            double residualChange = rho * (share * flow.velocityGradient[i * d + k] + (i == k ? advection : 0));
            double subscaleChange = response * (tauChange * r[i] + tau * residualChange);
            for (int j = 0; j < d; j++) {
                stressChange[i * d + j] = rho * subscaleChange * u[j];
            }
            stressChange[i * d + i] += gradDivChange;
            stressChange[i * d + k] += rho * tau * r[i] * share;
            double spinChange = cornerTauChange * dot(d, flow.spin, i, flow.tauShapeGradients, b)
                    - gradients[b * d + i] * flow.tauGradient[k];
            fluxChange[i] = subscaleChange + response * mu * spinChange;
        }
        for (int j = 0; j < d; j++) {
            stressChange[k * d + j] += mu * gradients[b * d + j];
        }
        fluxChange[k] += response * mu * dot(d, gradients, b, flow.tauGradient, 0);
    }

    private void fillVelocityColumn(int b, int k, double[] out) {
        int d = flow.dim(), n = d + 1, size = n * n;
        double[] gradients = flow.shapeGradients;
        double volume = flow.volume, mass = flow.rho * (1.0 / (n * (n + 1)));
        for (int a = 0; a < n; a++) {
            int at = a * n * size + b * n + k;
            for (int i = 0; i < d; i++) {
                double sourceChange = (a == b ? 2 : 1) * mass * flow.velocityGradient[i * d + k];
                out[at + i * size] = volume * (sourceChange + dot(d, stressChange, i, gradients, a));
            }
            out[at + k * size] += volume * flow.rho * dot(d, gradients, b, flow.velocityMoments, a);
            out[at + d * size] = volume * (gradients[b * d + k] * (1.0 / n) + dot(d, fluxChange, 0, gradients, a));
        }
    }

    private void fillPressureColumn(int b, double[] out) {
        int d = flow.dim(), n = d + 1, size = n * n;
        double[] gradients = flow.shapeGradients;
        double tau = flow.response * flow.tau;
        for (int a = 0; a < n; a++) {
            int at = a * n * size + b * n + d;
            double upwinding = flow.rho * tau * dot(d, gradients, a, flow.velocity, 0);
            for (int i = 0; i < d; i++) {
                out[at + i * size] =
                        flow.volume * (upwinding * gradients[b * d + i] - gradients[a * d + i] * (1.0 / n));
            }
            out[at + d * size] = flow.volume * tau * dot(d, gradients, a, gradients, b);
        }
    }
}
