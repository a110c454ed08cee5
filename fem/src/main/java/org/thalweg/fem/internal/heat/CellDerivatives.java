package org.thalweg.fem.internal.heat;

import java.util.Arrays;
import org.thalweg.fem.internal.assembly.CellVectorKernel;
import org.thalweg.linalg.internal.Vectors;

/**
 * Differentiates the steady form of {@link CellHeat} for a given state and given test functions. Each corner receives the
 * derivatives with respect to its coordinates, at fixed loads, and then to its velocity.
 */
final class CellDerivatives implements CellVectorKernel {
    private static final int LAYER = 0, BASE = 1;

    private final CellHeat heat;
    private final double[] state;
    private final double[] test;
    private final double[] loads;
    private final double[] byDrift;
    private final double[] byLoads;
    private final int dim;

    /** The gradients of state and test function, a row for each layer. */
    private final double[] ofState;

    private final double[] ofTest;

    /** By corner: the derivative with respect to the gradient of its shape function. */
    private final double[] byGradient;

    /** Also fills in each cell's part of {@code byDrift} and {@code byLoads}; tasks that share a cell write the same numbers. */
    CellDerivatives(CellHeat heat, double[] state, double[] test, double[] loads, double[] byDrift, double[] byLoads) {
        this.heat = heat;
        this.state = state;
        this.test = test;
        this.loads = loads;
        this.byDrift = byDrift;
        this.byLoads = byLoads;
        dim = heat.dim;
        ofState = new double[2 * dim];
        ofTest = new double[2 * dim];
        byGradient = new double[heat.corners * dim];
    }

    @Override
    public void fillVector(int cell, double[] out) {
        heat.load(cell);
        fillGradients(state, ofState);
        fillGradients(test, ofTest);
        int corners = heat.corners;
        double c = heat.capacity, tau = heat.tau, volume = heat.volume;
        double alongTest = Vectors.dot(heat.velocity, 0, ofTest, 0, dim);
        double unheated = c * Vectors.dot(heat.velocity, 0, ofState, 0, dim), source = 0, meanTest = 0;
        for (int a = 0; a < corners; a++) {
            unheated += heat.exchange * overBase(state, a) / corners;
            source += heat.layers == 1 ? loads[cell * corners + a] / volume : 0;
            meanTest += at(test, a, LAYER) / corners;
            byLoads[cell * corners + a] =
                    heat.layers == 1 ? -at(test, a, LAYER) - tau * c * alongTest : -at(test, a, BASE);
        }
        double residual = unheated - source, form = volume * tau * c * alongTest * unheated + exchanged();
        // Tau is S^(-1/2), and this is the derivative of the form with respect to S / 2.
        double byHalfSum = -tau * tau * tau * volume * c * alongTest * residual;
        double conduction = CellHeat.CONDUCTIVE * heat.conductivity;
        for (int k = 0; k < dim; k++) {
            double carried = 0, byMean = volume * tau * c * (residual * ofTest[k] + c * alongTest * ofState[k]);
            for (int a = 0; a < corners; a++) {
                carried += c * at(test, a, LAYER) * heat.moments[a * dim + k];
                byMean += byHalfSum * 2 * c * c * heat.slopes[a] * heat.gradients[a * dim + k];
            }
            double byState = carried + heat.conductivity * ofTest[k];
            form += volume * (byState * ofState[k] + heat.baseConductivity * ofTest[dim + k] * ofState[dim + k]);
            byState += tau * c * c * alongTest * heat.velocity[k];
            double byTest = heat.conductivity * ofState[k] + tau * c * residual * heat.velocity[k];
            for (int a = 0; a < corners; a++) {
                double inBase = at(state, a, BASE) * ofTest[dim + k] + at(test, a, BASE) * ofState[dim + k];
                double ofTau = c * c * heat.slopes[a] * heat.velocity[k]
                        + conduction * conduction * heat.trace * heat.gradients[a * dim + k];
                byGradient[a * dim + k] = 2 * byHalfSum * ofTau
                        + volume
                                * (at(state, a, LAYER) * byState
                                        + at(test, a, LAYER) * byTest
                                        + heat.baseConductivity * inBase);
                double moment = (at(test, a, LAYER) + corners * meanTest) / (corners * (corners + 1));
                out[(2 * a + 1) * dim + k] = heat.isFluid ? volume * c * moment * ofState[k] + byMean / corners : 0;
            }
            byDrift[cell * dim + k] = volume * c * meanTest * ofState[k] + byMean;
        }
        fillByCoordinates(form, out);
    }

    /** A displacement with gradient {@code T} changes the volume by {@code tr T}, and any gradient {@code g} by {@code -T^T g}. */
    private void fillByCoordinates(double proportionalToVolume, double[] out) {
        for (int b = 0; b < heat.corners; b++) {
            for (int k = 0; k < dim; k++) {
                double sum = proportionalToVolume * heat.gradients[b * dim + k];
                for (int a = 0; a < heat.corners; a++) {
                    sum -= heat.gradients[a * dim + k] * Vectors.dot(byGradient, a * dim, heat.gradients, b * dim, dim);
                }
                out[2 * b * dim + k] = sum;
            }
        }
    }

    private double exchanged() {
        double sum = 0;
        for (int a = 0; a < heat.corners; a++) {
            for (int b = 0; b < heat.corners; b++) {
                sum += heat.exchange * heat.mass(a, b) * overBase(test, a) * overBase(state, b);
            }
        }
        return sum;
    }

    private void fillGradients(double[] field, double[] out) {
        Arrays.fill(out, 0);
        for (int a = 0; a < heat.corners; a++) {
            for (int k = 0; k < 2 * dim; k++) {
                out[k] += at(field, a, k / dim) * heat.gradients[a * dim + k % dim];
            }
        }
    }

    private double overBase(double[] field, int corner) {
        return at(field, corner, LAYER) - at(field, corner, BASE);
    }

    private double at(double[] field, int corner, int layer) {
        return layer < heat.layers ? field[heat.vertices[corner] * heat.layers + layer] : 0;
    }
}
