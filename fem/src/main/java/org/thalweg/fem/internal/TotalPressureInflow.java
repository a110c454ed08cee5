package org.thalweg.fem.internal;

import java.util.Arrays;
import java.util.List;
import org.thalweg.fem.internal.boundary.Facet;
import org.thalweg.fem.internal.boundary.Patch;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.Condition;

/**
 * The power that a flow takes from its ports: the work of the reactions there, less the kinetic energy carried out. Where
 * fluid crosses a port at right angles, this is the inflow of {@code p + rho |u|^2 / 2}. The ambient pressure does no
 * work, since as much fluid leaves as enters. Moving walls and periodic sides do not count, and Stokes flow
 * carries no kinetic energy.
 */
public final class TotalPressureInflow implements FlowFunctional {
    @Override
    public double value(DiscreteFlow flow) {
        int dim = flow.mesh().dim();
        double power = 0;
        for (int vertex : portVertices(flow)) {
            power += Vectors.dot(flow.reactions(), vertex * dim, flow.velocity(), vertex * dim, dim);
        }
        return power + kineticInflow(flow, new double[flow.velocity().length]);
    }

    @Override
    public void addPartials(DiscreteFlow flow, Partials out) {
        int dim = flow.mesh().dim();
        for (int vertex : portVertices(flow)) {
            for (int at = vertex * dim; at < (vertex + 1) * dim; at++) {
                out.reactions()[at] += flow.velocity()[at];
                out.velocity()[at] += flow.reactions()[at];
            }
        }
        kineticInflow(flow, out.velocity());
    }

    /** Integrates the cubic exactly, and adds its derivative with respect to the velocity. */
    private static double kineticInflow(DiscreteFlow flow, double[] derivative) {
        int dim = flow.mesh().dim();
        double[] u = flow.velocity();
        double sum = 0;
        for (Facet facet : portFacets(flow)) {
            for (int triple = 0; triple < dim * dim * dim; triple++) {
                int a = triple % dim, b = triple / dim % dim, c = triple / (dim * dim);
                int repeats = a == b && b == c ? 6 : a == b || b == c || a == c ? 2 : 1;
                double weight = -flow.medium().density() / 2 * facet.share() * repeats / ((dim + 1) * (dim + 2));
                int atA = facet.vertices()[a] * dim, atB = facet.vertices()[b] * dim, atC = facet.vertices()[c] * dim;
                double square = Vectors.dot(u, atA, u, atB, dim), outward = facet.normalPart(u, c);
                sum += weight * square * outward;
                for (int axis = 0; axis < dim; axis++) {
                    derivative[atA + axis] += 2 * weight * outward * u[atB + axis];
                    derivative[atC + axis] += weight * square * facet.normal()[axis];
                }
            }
        }
        return sum;
    }

    private static List<Facet> portFacets(DiscreteFlow flow) {
        return flow.patches().stream()
                .filter(patch -> flow.isPermeable(patch) && !(patch.condition() instanceof Condition.Periodic))
                .map(Patch::facets)
                .flatMap(List::stream)
                .toList();
    }

    private static int[] portVertices(DiscreteFlow flow) {
        return portFacets(flow).stream()
                .flatMapToInt(facet -> Arrays.stream(facet.vertices()))
                .distinct()
                .toArray();
    }
}
