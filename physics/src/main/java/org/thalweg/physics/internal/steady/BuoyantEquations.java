package org.thalweg.physics.internal.steady;

import java.util.Optional;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.physics.internal.HeatBalance;
import org.thalweg.physics.internal.field.ScalarField;

/** A method's steady flow and its temperature, each for a given state of the other, as {@link NaturalConvection} joins them. */
public interface BuoyantEquations {
    /** Those of the flow, under the buoyancy of the latest {@link #lift}. */
    SteadyEquations flow();

    /** From now on, the flow feels the buoyancy of this temperature. */
    void lift(double[] excess);

    /** The unknowns of a temperature; without one, those of the problem's typical temperature. */
    double[] excessOf(Optional<ScalarField> temperature);

    /** In this flow under the latest {@link #lift}, with {@code dT/dt = rate * (T - origin)}. */
    HeatBalance balance(double[] flowState, double rate, double[] origin);

    /** Roughly, from a residual of the flow to the change that causes it within an implicit Euler step; empty if singular. */
    Optional<LinearOperator> flowInverse(double[] flowState, double rate);

    /** The largest velocity that a boundary gives. */
    double givenSpeed();

    /** The largest velocity in a change of the flow's state. */
    double speedOf(double[] flowChange);
}
