package org.thalweg.fem.internal;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.thalweg.fem.internal.boundary.Facet;
import org.thalweg.fem.internal.boundary.FacetTerms;
import org.thalweg.fem.internal.boundary.Patch;
import org.thalweg.fem.internal.boundary.PressureLevels;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowFigures;

/**
 * Forces and mean pressures on the boundary. They come from the reactions, which must be divided among the
 * facets that share a vertex. Each facet takes an estimate of its own traction, and what remains of the reaction goes to
 * the facets whose estimate is least certain: the shear on a wall is less so than the pressure at a port, and the
 * traction of an opening is known, unless it is extrapolated.
 */
final class Tractions {
    private final DiscreteFlow flow;
    private final PressureLevels levels;
    private final int dim;
    private final double[] remainders;
    private final int[] highestDoubt;
    /** The share of the boundary, at each vertex, of the facets with the highest doubt. */
    private final double[] doubtfulShare;

    Tractions(DiscreteFlow flow) {
        this.flow = flow;
        levels = flow.levels();
        dim = flow.mesh().dim();
        remainders = flow.reactions().clone();
        highestDoubt = new int[flow.mesh().vertexCount()];
        doubtfulShare = new double[highestDoubt.length];
        flow.patches().forEach(this::subtractEstimates);
    }

    private int doubt(Patch patch) {
        if (patch.condition() instanceof Condition.Pressure) {
            return patch.boundary().extrapolates() ? 1 : 0;
        }
        return patch.condition() instanceof Condition.Slip ? 1 : flow.isPermeable(patch) ? 2 : 3;
    }

    private void subtractEstimates(Patch patch) {
        int doubt = doubt(patch);
        double[][] estimates = estimates(patch);
        for (int index = 0; index < estimates.length; index++) {
            Facet facet = patch.facets().get(index);
            for (int corner = 0; corner < dim; corner++) {
                int vertex = facet.vertices()[corner];
                for (int axis = 0; axis < dim; axis++) {
                    remainders[vertex * dim + axis] -= estimates[index][corner * dim + axis];
                }
                if (doubt > highestDoubt[vertex]) {
                    highestDoubt[vertex] = doubt;
                    doubtfulShare[vertex] = 0;
                }
                doubtfulShare[vertex] += doubt == highestDoubt[vertex] ? facet.share() : 0;
            }
        }
    }

    /** Each facet's part in the reactions of its vertices, {@code [facet][corner * dim + axis]}. */
    private double[][] estimates(Patch patch) {
        if (doubt(patch) == 0) {
            var terms = new FacetTerms(dim, patch, levels);
            return patch.facets().stream()
                    .map(facet -> Arrays.stream(terms.residualOf(facet, flow.medium(), flow.velocity()))
                            .map(value -> -value)
                            .toArray())
                    .toArray(double[][]::new);
        }
        return patch.facets().stream().map(this::estimateFromCell).toArray(double[][]::new);
    }

    private double[] estimateFromCell(Facet facet) {
        double[] gradient = facet.gradientOf(flow.velocity()), n = facet.normal(), estimate = new double[dim * dim];
        double divergence = 0;
        for (int axis = 0; axis < dim; axis++) {
            divergence += gradient[axis * dim + axis];
        }
        for (int corner = 0; corner < dim; corner++) {
            for (int axis = 0; axis < dim; axis++) {
                double viscous = Vectors.dot(gradient, axis * dim, n, 0, dim) - divergence * n[axis];
                estimate[corner * dim + axis] = facet.share() * flow.fluid().viscosity() * viscous;
                for (int other = 0; other < dim; other++) {
                    estimate[corner * dim + axis] -=
                            facet.mass(corner, other) * flow.pressure()[facet.vertices()[other]] * n[axis];
                }
            }
        }
        return estimate;
    }

    FlowFigures.OnBoundary on(Patch patch) {
        int doubt = doubt(patch);
        double[][] estimates = estimates(patch);
        double[] force = new double[dim];
        double flowRate = 0, pressure = 0, ambient = 0, firstAmbient = flow.ambientPressure(patch.vertices()[0]);
        for (int index = 0; index < estimates.length; index++) {
            Facet facet = patch.facets().get(index);
            double[] traction = reactionOn(facet, estimates[index], doubt);
            double[] transposed = facet.transposedTraction(flow.velocity());
            Vectors.scale(flow.fluid().viscosity() * facet.measure(), transposed);
            double ambientHere = flow.ambientPressure(facet.vertices()[0]);
            for (int axis = 0; axis < dim; axis++) {
                force[axis] += ambientHere * facet.measure() * facet.normal()[axis] - traction[axis] - transposed[axis];
                // Both tractions have the same normal viscous part, so their difference is the pressure.
                pressure += (transposed[axis] - traction[axis]) * facet.normal()[axis];
            }
            ambient += (ambientHere - firstAmbient) * facet.measure();
            flowRate += facet.flowRate(flow.velocity());
        }
        return new FlowFigures.OnBoundary(
                flowRate,
                firstAmbient + (ambient + pressure) / patch.measure(),
                Arrays.stream(force).boxed().toList());
    }

    private double[] reactionOn(Facet facet, double[] estimate, int doubt) {
        double[] sum = new double[dim];
        for (int corner = 0; corner < dim; corner++) {
            int vertex = facet.vertices()[corner];
            double part = partOfRemainder(facet, vertex, doubt);
            for (int axis = 0; axis < dim; axis++) {
                sum[axis] += estimate[corner * dim + axis] + part * remainders[vertex * dim + axis];
            }
        }
        return sum;
    }

    private double partOfRemainder(Facet facet, int vertex, int doubt) {
        return doubt > 0 && doubt == highestDoubt[vertex] ? facet.share() / doubtfulShare[vertex] : 0;
    }

    /** Adds the partial derivatives of the sum over the ports of a weight times the integral of the pressure. */
    void addPressurePartials(ToDoubleFunction<Patch> weightOfPort, FlowFunctional.Partials out) {
        double[] byRemainder = new double[remainders.length];
        for (Patch patch : flow.patches()) {
            double weight = weightOfPort.applyAsDouble(patch);
            int doubt = doubt(patch);
            for (Facet facet : patch.facets()) {
                for (int k = 0; k < dim * dim; k++) {
                    int vertex = facet.vertices()[k / dim];
                    byRemainder[vertex * dim + k % dim] -=
                            weight * partOfRemainder(facet, vertex, doubt) * facet.normal()[k % dim];
                }
            }
        }
        Vectors.addScaled(1, byRemainder, out.reactions());
        for (Patch patch : flow.patches()) {
            double weight = weightOfPort.applyAsDouble(patch);
            for (Facet facet : patch.facets()) {
                double[] byEstimate = Vectors.gather(byRemainder, dim, facet.vertices());
                Arrays.setAll(byEstimate, k -> -byEstimate[k] - weight * facet.normal()[k % dim]);
                if (Vectors.maxAbs(byEstimate) > 0) {
                    addEstimatePartials(patch, facet, byEstimate, out);
                }
                if (weight != 0) {
                    addViscousPartials(facet, weight * facet.measure(), facet.normal(), out);
                }
            }
        }
    }

    private void addEstimatePartials(Patch patch, Facet facet, double[] weights, FlowFunctional.Partials out) {
        int[] vertices = facet.vertices();
        if (patch.condition() instanceof Condition.Pressure) {
            double[] jacobian = new FacetTerms(dim, patch, levels).jacobianOf(facet, flow.medium(), flow.velocity());
            for (int row = 0; row < weights.length; row++) {
                int at = (row + row / dim) * dim * (dim + 1);
                for (int column = 0; column < weights.length; column++) {
                    out.velocity()[vertices[column / dim] * dim + column % dim] -=
                            weights[row] * jacobian[at + column + column / dim];
                }
            }
            return;
        }
        for (int corner = 0; corner < dim; corner++) {
            double[] along = Arrays.copyOfRange(weights, corner * dim, (corner + 1) * dim);
            addViscousPartials(facet, facet.share(), along, out);
            for (int other = 0; other < dim; other++) {
                out.pressure()[vertices[other]] -= facet.mass(corner, other) * Vectors.dot(along, facet.normal());
            }
        }
    }

    /** Of {@code factor * along . mu (du/dn - n div u)}. */
    private void addViscousPartials(Facet facet, double factor, double[] along, FlowFunctional.Partials out) {
        double[] n = facet.normal(), weights = new double[dim * dim];
        double normalPart = Vectors.dot(along, n);
        Arrays.setAll(weights, k -> along[k / dim] * n[k % dim] - (k / dim == k % dim ? normalPart : 0));
        Vectors.scale(factor * flow.fluid().viscosity(), weights);
        facet.addGradientPartials(weights, flow.velocity(), out.velocity(), out.coordinates());
    }
}
