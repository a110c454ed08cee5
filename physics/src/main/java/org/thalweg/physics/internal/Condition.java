package org.thalweg.physics.internal;

import java.util.Locale;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;

/** What is prescribed on a part of the boundary. */
public sealed interface Condition {
    Condition NO_SLIP = new Velocity(VectorField.ZERO);

    record Velocity(VectorField velocity) implements Condition {}

    /**
     * A developed profile, normal to a flat port.
     *
     * @param outward volume per time (per unit depth in 2D); negative at an inlet
     */
    record FlowRate(double outward) implements Condition {}

    /** An open boundary, through which flow may pass either way. */
    record Pressure(ScalarField pressure, Opening opening) implements Condition {}

    /** No flow through the boundary, and no friction along it. */
    record Slip() implements Condition {}

    /** Fluid that leaves here enters through the partner, a boundary of the same shape, and the other way round. */
    record Periodic(String partner) implements Condition {}

    /** Which viscous stress accompanies a prescribed pressure. */
    enum Opening {
        /** {@code mu du/dn - p n = -p0 n}: developed flow passes undisturbed. */
        DO_NOTHING,
        /** Do-nothing, except that plane waves of sound leave. An incompressible method has none, and sees no difference. */
        NON_REFLECTING,
        /** The full stress, {@code mu (grad u + grad u^T) n - p n = -p0 n}. */
        TRACTION_FREE,
        /** {@code du/dn} is uniform and normal. The pressure is free, but for its mean. */
        ZERO_GRADIENT,
        /** The flow is continued from inside: {@code d2u/dn2} is uniform and normal, and only the mean pressure given. */
        LAGGED;

        /** Whether the velocity follows the flow inside, and only the mean of the given pressure counts. */
        public boolean extrapolates() {
            return this == ZERO_GRADIENT || this == LAGGED;
        }

        /** As a case file spells it. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
