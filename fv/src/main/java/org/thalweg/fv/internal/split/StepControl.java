package org.thalweg.fv.internal.split;

import java.util.Arrays;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.VectorField;
import org.thalweg.physics.internal.time.StateExchange;

/**
 * Chooses steps that resolve the flow in time as well as the mesh does in space. The flow's own time is {@code sqrt(|v| /
 * |v''|)}, and a step is the same share of it as two mean cells are of the domain, so the error in time falls with the
 * error in space. Steps start short and double, since at first nothing is known of that time.
 */
final class StepControl {
    private static final double CELLS_PER_STEP = 2;
    private static final double LARGEST_SHARE = 0.25;

    /** BDF2 is stable while steps grow by less than {@code 1 + sqrt 2}. */
    private static final double GROWTH = 2;

    private static final double SHRINKAGE = 0.25;
    private static final double FIRST_SHARE = 0.1;

    /** The Courant number that all but the fastest tenth of the cells keep to. The steps are implicit, so slivers may not. */
    private static final double COURANT = 2;

    private static final double CELLS_WITHIN = 0.9;

    /** Data that change in time must be looked at, even while the fluid rests. */
    private static final int FEWEST_STEPS = 10;

    private static final int FEWEST_DRIVEN_STEPS = 40;

    /** Of the largest velocity so far: a flow that has decayed to this is not followed further. */
    private static final double DEAD = 1e-9;

    /** Of what the pressure alone would add in a step: a fluid at rest under a force moves by solver noise only. */
    private static final double STILL = 1e-3;

    private final FlowSystem flow;
    private final Grid grid;
    private final double[] masses;
    private final double cellSize;
    private final double share;
    private final int fewestSteps;
    private double largestSpeed;

    /** Zero before the first step. */
    private double latestStep;

    private double flowTime = Double.POSITIVE_INFINITY;

    StepControl(FlowSystem flow) {
        this.flow = flow;
        grid = flow.grid();
        masses = flow.operators().faceHodge().diagonal();
        double cellsAcross = Math.pow(grid.cellCount(), 1.0 / grid.dim());
        cellSize = Math.pow(grid.mesh().measure(), 1.0 / grid.dim()) / cellsAcross;
        share = Math.min(CELLS_PER_STEP / cellsAcross, LARGEST_SHARE);
        boolean isDriven = flow.boundaries().dependOnTime()
                || flow.problem().force().filter(VectorField::dependsOnTime).isPresent();
        fewestSteps = isDriven ? FEWEST_DRIVEN_STEPS : FEWEST_STEPS;
    }

    /** Learns from a step that has led to this state, and from the accelerations at its two ends. */
    void observe(double step, StaggeredState state, double[] before, double[] after) {
        double[] push = flow.operators().gradient().times(state.pressure());
        double speeds = 0, jerks = 0, pushes = 0;
        for (int face : flow.boundaries().freeFaces()) {
            double jerk = (after[face] - before[face]) / step;
            speeds += masses[face] * state.velocity()[face] * state.velocity()[face];
            jerks += masses[face] * jerk * jerk;
            pushes += push[face] * push[face] / masses[face];
        }
        double speed = Math.sqrt(speeds),
                noise =
                        STILL
                                * step
                                * Math.sqrt(pushes)
                                / flow.problem().fluid().density();
        largestSpeed = Math.max(largestSpeed, speed);
        flowTime = jerks > 0
                ? Math.sqrt((speed + DEAD * largestSpeed + noise) / Math.sqrt(jerks))
                : Double.POSITIVE_INFINITY;
        latestStep = step;
    }

    double suggest(double duration, double[] velocity, double[] acceleration) {
        double longest = duration / fewestSteps;
        if (latestStep == 0) {
            double fromRest = Math.sqrt(1 / passageRate(acceleration));
            return FIRST_SHARE * Math.min(Math.min(longest, fromRest), cellTime(velocity));
        }
        double accurate = Math.max(share * flowTime, SHRINKAGE * latestStep);
        return Math.min(Math.min(longest, GROWTH * latestStep), Math.min(accurate, COURANT / passageRate(velocity)));
    }

    void exchange(StateExchange checkpoint) {
        largestSpeed = checkpoint.number("largest speed", largestSpeed);
        latestStep = checkpoint.number("observed step", latestStep);
        flowTime = checkpoint.number("flow time", flowTime);
    }

    /** The time in which convection, viscosity and drag together renew the momentum of a typical cell. */
    private double cellTime(double[] velocity) {
        FlowProblem problem = flow.problem();
        double friction = problem.fluid().viscosity() / (cellSize * cellSize) + problem.drag();
        return 1 / (passageRate(velocity) + friction / problem.fluid().density());
    }

    /** Cell volumes per time that the field carries through a cell among the faster ones; zero without convection. */
    private double passageRate(double[] field) {
        if (!flow.problem().convects()) {
            return 0;
        }
        float[] rates = new float[grid.cellCount()];
        for (int side = 0; side < grid.sideCount(); side++) {
            int face = grid.face(side), cell = grid.cell(side);
            rates[cell] += (float) (grid.area(face) * Math.abs(field[face]) / (2 * grid.volume(cell)));
        }
        Arrays.sort(rates);
        return rates[(int) (CELLS_WITHIN * rates.length)];
    }
}
