package org.thalweg.fv.internal.compressible;

import org.thalweg.physics.internal.heat.Material;

/**
 * Gives back, evenly over the fluid, the heat that a flow loses by its divergence. A pressure that diffuses or is carried leaves
 * a little divergence in the steady state, and a fluid that circulates would lose heat by it on every round. It acts only in a
 * march: in time, that heat counts as stored in the compressed fluid.
 */
public final class Restitution {
    /** Measuring the loss costs about as much as a step. */
    private static final int STEPS_PER_LOOK = 20;

    private final boolean acts;
    private final double capacity;
    private int steps;
    private double rate;

    /** Takes the volume of the fluid. */
    public Restitution(CompressibleModel model, Material fluid, double volume) {
        acts = model.marchesToSteadyState() && model.equation().diffuses();
        capacity = fluid.capacity() * volume;
    }

    /** To be asked once for each step. If so, the loss is to be {@linkplain #match matched}. */
    public boolean isDue() {
        return acts && steps++ % STEPS_PER_LOOK == 0;
    }

    public void match(double lostPower) {
        rate = lostPower / capacity;
    }

    /** In degrees per time. */
    public double rate() {
        return rate;
    }
}
