package org.thalweg.fem.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.thalweg.fem.internal.boundary.Facet;
import org.thalweg.fem.internal.boundary.Patch;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.Fluid;

/** Computes the {@link FlowFigures}. */
final class Figures {
    private final DiscreteFlow flow;

    private Figures(DiscreteFlow flow) {
        this.flow = flow;
    }

    static FlowFigures of(DiscreteFlow flow) {
        var figures = new Figures(flow);
        var tractions = new Tractions(flow);
        Map<String, FlowFigures.OnBoundary> boundaries = new LinkedHashMap<>();
        for (Patch patch : flow.patches().subList(0, flow.patches().size() - 1)) {
            boundaries.put(patch.boundary().name(), tractions.on(patch));
        }
        return new FlowFigures(
                new TotalPressureInflow().value(flow),
                MeanPressureDrop.of(flow, tractions),
                figures.massImbalance(),
                kineticEnergy(flow.field(), flow.fluid()),
                Collections.unmodifiableMap(boundaries));
    }

    private double massImbalance() {
        double net = 0, inflow = 0;
        for (Patch patch : flow.patches()) {
            boolean permeable = flow.isPermeable(patch);
            for (Facet facet : patch.facets()) {
                double outward = facet.flowRate(flow.velocity());
                net += outward;
                inflow += permeable ? Math.max(0, -outward) : 0;
            }
        }
        return inflow > 0 ? net / inflow : 0;
    }

    static double kineticEnergy(FlowField flow, Fluid fluid) {
        SimplexMesh mesh = flow.mesh();
        int dim = mesh.dim();
        double integral = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double squares = 0;
            for (int axis = 0; axis < dim; axis++) {
                double sum = 0;
                for (int corner = 0; corner <= dim; corner++) {
                    double value = flow.velocity()[mesh.cellToVertices()[cell * (dim + 1) + corner] * dim + axis];
                    sum += value;
                    squares += value * value;
                }
                squares += sum * sum;
            }
            integral += mesh.cellMeasure(cell) * squares;
        }
        return fluid.density() / 2 * integral / ((dim + 1) * (dim + 2));
    }
}
