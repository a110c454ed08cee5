package org.thalweg.physics.internal.time;

import org.thalweg.physics.internal.ScalarField;
import org.thalweg.physics.internal.VectorField;

/**
 * The flow at time zero. An incompressible method removes any divergence from the velocity, and has no use for the
 * pressure, since the velocity determines it.
 */
public record InitialState(VectorField velocity, ScalarField pressure) {
    public static final InitialState REST = new InitialState(VectorField.ZERO, ScalarField.constant(0));
}
