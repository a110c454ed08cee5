package org.thalweg.fv.internal.steady;

import java.util.Optional;
import org.thalweg.fv.internal.coupled.CoupledSystem;
import org.thalweg.fv.internal.heat.CellBalance;
import org.thalweg.fv.internal.heat.HeatDrive;
import org.thalweg.fv.internal.heat.HeatSystem;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.HeatBalance;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.steady.BuoyantEquations;
import org.thalweg.physics.internal.steady.SteadyEquations;

/** The coupled system of the flow and that of its heat, each for a given state of the other. */
final class BuoyantPolyMac implements BuoyantEquations {
    private final PolyMacEquations flow;
    private final CoupledSystem system;
    private final HeatSystem heat;
    private final HeatDrive drive;

    BuoyantPolyMac(PolyMacEquations flow, CoupledSystem system, HeatSystem heat) {
        this.flow = flow;
        this.system = system;
        this.heat = heat;
        drive = heat.driveAt(0);
    }

    @Override
    public SteadyEquations flow() {
        return flow;
    }

    @Override
    public void lift(double[] excess) {
        heat.lift().orElseThrow().fill(excess, drive, system.drive().lift());
    }

    @Override
    public double[] excessOf(Optional<ScalarField> temperature) {
        return heat.initial(temperature);
    }

    @Override
    public HeatBalance balance(double[] flowState, double rate, double[] origin) {
        return CellBalance.steady(heat, system.stateOf(flowState).velocity(), drive, rate, origin);
    }

    @Override
    public Optional<LinearOperator> flowInverse(double[] flowState, double rate) {
        return flow.inverse(flowState, rate);
    }

    @Override
    public double givenSpeed() {
        return Vectors.maxAbs(system.drive().values().velocities());
    }

    @Override
    public double speedOf(double[] flowChange) {
        return Vectors.maxAbs(system.changeOf(flowChange).velocity());
    }
}
