package org.thalweg.physics.internal.time;

import java.util.Optional;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;

/**
 * The flow at time zero. An incompressible method removes any divergence from the velocity, and has no use for the
 * pressure, since the velocity determines it. A pseudo-compressible method takes both as they are; without a pressure it
 * starts as an incompressible one does, and so makes no sound.
 *
 * @param temperature without it, heat starts from {@code HeatBoundaries.typicalTemperature}
 */
public record InitialState(VectorField velocity, Optional<ScalarField> pressure, Optional<ScalarField> temperature) {
    public static final InitialState REST = new InitialState(VectorField.ZERO, Optional.empty());

    public InitialState(VectorField velocity, Optional<ScalarField> pressure) {
        this(velocity, pressure, Optional.empty());
    }

    public InitialState(VectorField velocity, ScalarField pressure) {
        this(velocity, Optional.of(pressure));
    }

    public InitialState withTemperature(ScalarField given) {
        return new InitialState(velocity, pressure, Optional.of(given));
    }
}
