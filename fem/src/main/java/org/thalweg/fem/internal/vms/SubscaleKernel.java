package org.thalweg.fem.internal.vms;

import static org.thalweg.fem.internal.vms.CellFlow.dot;

import org.thalweg.fem.internal.assembly.CellVectorKernel;

/**
 * Differentiates {@code w . flux} of a steady {@link CellFlow}, for a vector {@code w} in each cell. Each corner receives the
 * derivatives with respect to its state at fixed tau, then to its coordinates as in {@link ShapeKernel}, and then to its tau.
 */
final class SubscaleKernel implements CellVectorKernel {
    private final CellFlow flow;
    private final double[] weights;
    private final double[] byVelocityGradient;
    private final double[] byTauGradient;

    SubscaleKernel(CellFlow flow, double[] weights) {
        this.flow = flow;
        this.weights = weights;
        byVelocityGradient = new double[flow.dim() * flow.dim()];
        byTauGradient = new double[flow.dim()];
    }

    @Override
    public void fillVector(int cell, double[] out) {
        flow.load(cell);
        int d = flow.dim();
        for (int i = 0; i < d; i++) {
            for (int j = 0; j < d; j++) {
                double wi = weights[cell * d + i], wj = weights[cell * d + j];
                byVelocityGradient[i * d + j] = flow.tau * flow.rho * wi * flow.velocity[j]
                        + flow.mu * (wi * flow.tauGradient[j] - wj * flow.tauGradient[i]);
            }
            byTauGradient[i] = -flow.mu * dot(d, flow.spin, i, weights, cell);
        }
        for (int a = 0; a <= d; a++) {
            int byState = 2 * a * (d + 1), byShape = byState + d + 1;
            double byPressure = flow.tau * dot(d, weights, cell, flow.shapeGradients, a);
            double alongTau = dot(d, byTauGradient, 0, flow.shapeGradients, a);
            for (int k = 0; k < d; k++) {
                double byMean = flow.sigma * weights[cell * d + k];
                double byPlace = flow.pressureGradient[k] * byPressure + flow.tauGradient[k] * alongTau;
                for (int i = 0; i < d; i++) {
                    byMean += flow.rho * weights[cell * d + i] * flow.velocityGradient[i * d + k];
                    byPlace += flow.velocityGradient[i * d + k] * dot(d, byVelocityGradient, i, flow.shapeGradients, a);
                }
                out[byState + k] = dot(d, byVelocityGradient, k, flow.shapeGradients, a) + flow.tau * byMean / (d + 1);
                out[byShape + k] = -byPlace;
            }
            out[byState + d] = byPressure;
            out[byShape + d] = dot(d, weights, cell, flow.residual, 0) / (d + 1)
                    + dot(d, byTauGradient, 0, flow.tauShapeGradients, a);
        }
    }
}
