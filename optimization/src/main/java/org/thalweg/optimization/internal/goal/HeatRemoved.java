package org.thalweg.optimization.internal.goal;

import org.thalweg.fem.internal.heat.HeatCarriedOut;
import org.thalweg.fem.internal.heat.NodalHeat;

/** The negative of the heat that the fluid takes away, so that the least value removes the most. */
public final class HeatRemoved implements HeatObjective {
    private final HeatCarriedOut negative = new HeatCarriedOut(-1);

    @Override
    public String name() {
        return "heat_removed";
    }

    @Override
    public double value(NodalHeat heat) {
        return negative.value(heat);
    }

    @Override
    public void addPartials(NodalHeat heat, Partials out) {
        negative.addPartials(heat, out);
    }
}
