package org.thalweg.fv.internal.split;

import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.physics.internal.time.AutomaticStep;
import org.thalweg.physics.internal.time.StateExchange;

/** Measures a staggered flow for the {@link AutomaticStep}. */
final class StepControl {
    private final FlowSystem flow;
    private final Grid grid;
    private final double[] masses;
    private final AutomaticStep automatic;

    StepControl(FlowSystem flow) {
        this.flow = flow;
        grid = flow.grid();
        masses = flow.operators().faceHodge().diagonal();
        automatic = new AutomaticStep(
                grid.mesh(), grid.cellCount(), flow.problem(), flow.boundaries().dependOnTime(), this::passageRates);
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
        automatic.observe(step, Math.sqrt(speeds), Math.sqrt(jerks), Math.sqrt(pushes));
    }

    double suggest(double duration, double[] velocity, double[] acceleration) {
        return automatic.suggest(duration, velocity, acceleration);
    }

    void exchange(StateExchange checkpoint) {
        automatic.exchange(checkpoint);
    }

    private float[] passageRates(double[] field) {
        float[] rates = new float[grid.cellCount()];
        for (int side = 0; side < grid.sideCount(); side++) {
            int face = grid.face(side), cell = grid.cell(side);
            rates[cell] += (float) (grid.area(face) * Math.abs(field[face]) / (2 * grid.volume(cell)));
        }
        return rates;
    }
}
