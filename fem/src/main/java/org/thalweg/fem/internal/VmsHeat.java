package org.thalweg.fem.internal;

import java.util.Optional;
import org.thalweg.fem.internal.heat.HeatEquations;
import org.thalweg.fem.internal.heat.NodalBalance;
import org.thalweg.fem.internal.heat.NodalStates;
import org.thalweg.fem.internal.heat.Storage;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.HeatBalance;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.time.HeatedStepper;

/** The temperature in the flow of a {@link VmsStepper}. */
final class VmsHeat implements HeatedStepper.Method {
    private final HeatEquations heat;
    private final NodalStates states;
    private final VmsStepper flow;
    private final double density;

    VmsHeat(HeatEquations heat, VmsStepper flow, double density) {
        this.heat = heat;
        this.flow = flow;
        this.density = density;
        states = new NodalStates(heat);
    }

    @Override
    public void lift(double[] excess, double time) {
        flow.lift(states.lift(excess, density));
    }

    @Override
    public HeatBalance balance(double rate, double[] origin) {
        return NodalBalance.ofStep(heat.system(flow.carrier(heat.part()), flow.time(), new Storage(rate, origin)));
    }

    @Override
    public double steepest(double[] excess) {
        return states.steepest(excess);
    }

    @Override
    public FlowSolution solution(HeatSolution found) {
        return flow.solutionWith(Optional.of(found));
    }
}
