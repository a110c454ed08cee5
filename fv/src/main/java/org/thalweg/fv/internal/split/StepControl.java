package org.thalweg.fv.internal.split;

import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.time.AutomaticStep;
import org.thalweg.physics.internal.time.StateExchange;

/** Measures a staggered flow for the {@link AutomaticStep}. */
public final class StepControl {
    /** Balances the two rates in {@link #keepWallsSettling} for a square. */
    private static final double SETTLING = 0.05;

    private final FlowSystem flow;
    private final Grid grid;
    private final double[] masses;
    private final AutomaticStep automatic;
    private double longest = Double.POSITIVE_INFINITY;

    public StepControl(FlowSystem flow) {
        this.flow = flow;
        grid = flow.grid();
        masses = flow.operators().faceHodge().diagonal();
        automatic = new AutomaticStep(
                grid.mesh(), grid.cellCount(), flow.problem(), flow.boundaries().dependOnTime(), this::passageRates);
    }

    /** Learns from a step that has led to this state, and from the accelerations at its two ends. */
    public void observe(double step, StaggeredState state, double[] before, double[] after) {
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

    public double suggest(double duration, double[] velocity, double[] acceleration) {
        return Math.min(longest, automatic.suggest(duration, velocity, acceleration));
    }

    /**
     * The corrector knows nothing of friction, so a pass removes only about {@code h^2 / (10 nu dt)} of the pressure's error
     * along a wall with cells of size h. A step removes about {@code 50 nu dt / W^2} of the slowest eddy in a hydraulic
     * diameter W. The flow settles soonest where the two are equal.
     */
    void keepWallsSettling(int passes) {
        double area = 0, layer = 0;
        for (int face = grid.innerFaceCount(); face < grid.faceCount(); face++) {
            area += grid.area(face);
            layer += grid.volume(grid.cell(grid.ownerSide(face)));
        }
        if (area > 0) {
            double diameter = 2 * grid.dim() * grid.mesh().measure() / area;
            Fluid fluid = flow.problem().fluid();
            longest = SETTLING * Math.sqrt(passes) * layer / area * diameter * fluid.density() / fluid.viscosity();
        }
    }

    public void exchange(StateExchange checkpoint) {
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
