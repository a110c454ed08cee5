package org.thalweg.physics.internal.time;

import java.util.Optional;
import org.thalweg.physics.internal.ScalarField;
import org.thalweg.physics.internal.VectorField;

/**
 * The flow at time zero. An incompressible method removes any divergence from the velocity, and has no use for the
 * pressure, since the velocity determines it. A pseudo-compressible method takes both as they are; without a pressure it
 * starts as an incompressible one does, and so makes no sound.
 */
public record InitialState(VectorField velocity, Optional<ScalarField> pressure) {
    public static final InitialState REST = new InitialState(VectorField.ZERO, Optional.empty());

    public InitialState(VectorField velocity, ScalarField pressure) {
        this(velocity, Optional.of(pressure));
    }
}
