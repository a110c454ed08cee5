package org.thalweg.physics.internal.time;

import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.FlowErrors;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;

/**
 * Relative L2 errors over space and time, as the FVCA8 benchmark asks of unsteady flows (Boyer and Omnes, 2016). The flow
 * at the end of a step stands for the whole step, and pressures are compared up to a constant at each time.
 */
public final class SpaceTimeErrors {
    private final int dim;
    private final VectorField velocity;
    private final ScalarField pressure;

    /** In the order of {@link FlowErrors.Sum#squares}. */
    private final double[] squares = new double[4];

    public SpaceTimeErrors(int dim, VectorField velocity, ScalarField pressure) {
        this.dim = dim;
        this.velocity = velocity;
        this.pressure = pressure;
    }

    /** Adds the step, or the steps, of this size in all, that the stepper has just taken. */
    public void add(Stepper stepper, double size) {
        var now = new FlowErrors.Sum(dim, velocity, pressure, stepper.time());
        stepper.sample(now::add);
        Vectors.addScaled(size, now.squares(), squares);
    }

    public FlowErrors errors() {
        return FlowErrors.ofSquares(squares);
    }

    public void exchange(StateExchange checkpoint) {
        checkpoint.array("squares", squares);
    }
}
