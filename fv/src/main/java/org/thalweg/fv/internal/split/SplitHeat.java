package org.thalweg.fv.internal.split;

import java.util.Optional;
import java.util.function.Supplier;
import org.thalweg.fv.internal.flow.Drive;
import org.thalweg.fv.internal.heat.CellBalance;
import org.thalweg.fv.internal.heat.HeatDrive;
import org.thalweg.fv.internal.heat.HeatSystem;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.HeatBalance;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.time.HeatedStepper;

/** The temperature in the flow of a {@link SplitStepper}. */
final class SplitHeat implements HeatedStepper.Method {
    private final HeatSystem heat;
    private final HeatDrive drive;
    private final Drive flowDrive;
    private final SplitStepper flow;

    /** Starts the flow under the buoyancy of the first temperature. */
    SplitHeat(HeatSystem heat, double[] first, Drive flowDrive, Supplier<SplitStepper> start) {
        this.heat = heat;
        this.flowDrive = flowDrive;
        drive = heat.driveAt(0);
        heat.lift().ifPresent(lift -> lift.fill(first, drive, flowDrive.lift()));
        flow = start.get();
    }

    SplitStepper flow() {
        return flow;
    }

    @Override
    public void lift(double[] excess, double time) {
        drive.moveTo(time);
        heat.lift().ifPresent(lift -> lift.fill(excess, drive, flowDrive.lift()));
    }

    @Override
    public HeatBalance balance(double rate, double[] origin) {
        return CellBalance.ofStep(heat, flow.velocity(), drive, rate, origin);
    }

    @Override
    public double steepest(double[] excess) {
        return heat.steepest(excess, drive);
    }

    @Override
    public FlowSolution solution(HeatSolution found) {
        return flow.solutionWith(Optional.of(found));
    }
}
