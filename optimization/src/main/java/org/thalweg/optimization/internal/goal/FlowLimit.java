package org.thalweg.optimization.internal.goal;

import org.thalweg.fem.internal.DiscreteFlow;
import org.thalweg.fem.internal.FlowFunctional;
import org.thalweg.fem.internal.MeanPressureDrop;
import org.thalweg.fem.internal.TotalPressureInflow;

/** A figure of the flow is at most this. */
public record FlowLimit(String name, FlowFunctional figure, double limit) implements Constraint, FlowQuantity {
    public FlowLimit {
        if (!(limit > 0 && Double.isFinite(limit))) {
            throw new IllegalArgumentException(name + " must be positive, and " + limit + " is not");
        }
    }

    public static FlowLimit onPressureDrop(double limit) {
        return new FlowLimit("max_pressure_drop", new MeanPressureDrop(), limit);
    }

    /** On the power that the flow takes from its ports. */
    public static FlowLimit onPumpingPower(double limit) {
        return new FlowLimit("max_pumping_power", new TotalPressureInflow(), limit);
    }

    @Override
    public boolean isLimit() {
        return true;
    }

    @Override
    public double value(DiscreteFlow flow) {
        return figure.value(flow) / limit - 1;
    }

    @Override
    public void addPartials(DiscreteFlow flow, Partials out) {
        figure.times(1 / limit).addPartials(flow, out);
    }
}
