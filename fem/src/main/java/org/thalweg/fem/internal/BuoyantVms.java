package org.thalweg.fem.internal;

import java.util.Optional;
import org.thalweg.fem.internal.heat.Carrier;
import org.thalweg.fem.internal.heat.HeatEquations;
import org.thalweg.fem.internal.heat.NodalBalance;
import org.thalweg.fem.internal.heat.NodalStates;
import org.thalweg.fem.internal.heat.Storage;
import org.thalweg.fem.internal.vms.States;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.HeatBalance;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.steady.BuoyantEquations;
import org.thalweg.physics.internal.steady.SteadyEquations;

/** The steady equations of the flow and those of its heat, each for a given state of the other. */
final class BuoyantVms implements BuoyantEquations {
    private final VmsEquations flow;
    private final HeatEquations heat;
    private final NodalStates states;
    private final int dim;

    BuoyantVms(VmsEquations flow, HeatEquations heat) {
        this.flow = flow;
        this.heat = heat;
        states = new NodalStates(heat);
        dim = heat.part().whole().dim();
    }

    @Override
    public SteadyEquations flow() {
        return flow;
    }

    @Override
    public void lift(double[] excess) {
        flow.lift(states.lift(excess, flow.problem().fluid().density()));
    }

    @Override
    public double[] excessOf(Optional<ScalarField> temperature) {
        return states.of(temperature);
    }

    @Override
    public HeatBalance balance(double[] flowState, double rate, double[] origin) {
        FlowEquations lifted = flow.equations();
        var carrier = new Carrier(
                heat.part(), States.vectors(dim, flowState), lifted.cellTerms().drift(lifted.medium(), flowState));
        return NodalBalance.steady(heat.system(carrier, 0, new Storage(rate, origin)));
    }

    @Override
    public Optional<LinearOperator> flowInverse(double[] flowState, double rate) {
        return flow.inverse(flowState, rate);
    }

    @Override
    public double givenSpeed() {
        return flow.equations().constraints().speed();
    }

    @Override
    public double speedOf(double[] flowChange) {
        return Vectors.maxAbs(States.vectors(dim, flowChange));
    }
}
