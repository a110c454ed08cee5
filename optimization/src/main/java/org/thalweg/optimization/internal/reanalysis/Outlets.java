package org.thalweg.optimization.internal.reanalysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.fem.internal.boundary.Facet;
import org.thalweg.fem.internal.boundary.Patch;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowProblem;

/** Measures how far a flow is from leaving straight. What lies beyond an outlet then matters, and the model does not know it. */
public final class Outlets {
    /** Less than this part of the flow through all ports is the noise in an outlet that carries nothing. */
    private static final double NEGLIGIBLE = 1e-4;

    private static final int INWARD = -1, OUTWARD = 1;

    private Outlets() {}

    /** For each outlet, what enters over what leaves: zero if nothing enters, and at most one. */
    public static Map<String, Double> backflow(FlowField flow, FlowProblem problem) {
        List<Patch> ports = Patch.allOf(flow.mesh(), problem).stream()
                .filter(patch -> patch.boundary().isPort())
                .toList();
        double total = ports.stream().mapToDouble(p -> rate(p, flow, OUTWARD)).sum();
        Map<String, Double> shares = new LinkedHashMap<>();
        for (Patch port : ports) {
            if (port.boundary().role() == Boundary.Role.OUTLET) {
                double in = rate(port, flow, INWARD), out = rate(port, flow, OUTWARD);
                shares.put(port.boundary().name(), in > NEGLIGIBLE * total ? in / Math.max(in, out) : 0);
            }
        }
        return Collections.unmodifiableMap(shares);
    }

    /**
     * The work of the viscous stress {@code mu du/dn} on the do-nothing openings. The dissipation takes their prescribed
     * pressure for the static one, so it differs by this from the inflow of total pressure. It is zero for flow that
     * crosses at right angles, and by parts it is half the work of the transposed stress.
     */
    static double viscousWork(FlowField flow, FlowProblem problem) {
        int dim = flow.mesh().dim();
        double work = 0;
        for (Patch patch : Patch.allOf(flow.mesh(), problem)) {
            if (patch.condition() instanceof Condition.Pressure open
                    && (open.opening() == Condition.Opening.DO_NOTHING
                            || open.opening() == Condition.Opening.NON_REFLECTING)) {
                for (Facet facet : patch.facets()) {
                    double[] traction = facet.transposedTraction(flow.velocity());
                    for (int vertex : facet.vertices()) {
                        work += facet.share() * Vectors.dot(traction, 0, flow.velocity(), vertex * dim, dim);
                    }
                }
            }
        }
        return problem.fluid().viscosity() * work / 2;
    }

    private static double rate(Patch port, FlowField flow, int direction) {
        double sum = 0;
        for (Facet facet : port.facets()) {
            sum += Math.max(0, direction * facet.flowRate(flow.velocity()));
        }
        return sum;
    }
}
