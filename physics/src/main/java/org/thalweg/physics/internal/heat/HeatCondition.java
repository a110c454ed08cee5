package org.thalweg.physics.internal.heat;

import org.thalweg.physics.internal.field.ScalarField;

/** What is prescribed for the temperature on a part of the outline of fluid and solid. Periodic sides need nothing. */
public sealed interface HeatCondition {
    record Temperature(ScalarField temperature) implements HeatCondition {}

    /**
     * Heat is conducted into the domain.
     *
     * @param inward per area and time
     */
    record Flux(ScalarField inward) implements HeatCondition {
        /** Nothing is conducted. Fluid that crosses, either way, has the temperature that it finds there. */
        public static final Flux INSULATED = new Flux(ScalarField.constant(0));
    }

    /** The heat conducted out, per area and time, is the coefficient times the excess over the ambient temperature. */
    record Film(double coefficient, ScalarField ambient) implements HeatCondition {}

    /**
     * Fluid that enters brings the heat of this temperature, and nothing else crosses there (Danckwerts, Chem. Eng. Sci. 2,
     * 1953). Where fluid leaves or rests, nothing is conducted.
     */
    record Inflow(ScalarField temperature) implements HeatCondition {}

    /** The values that are given. */
    default ScalarField data() {
        if (this instanceof Temperature given) {
            return given.temperature();
        }
        if (this instanceof Flux flux) {
            return flux.inward();
        }
        return this instanceof Film film ? film.ambient() : ((Inflow) this).temperature();
    }

    /** The same kind of condition with other values. */
    default HeatCondition with(ScalarField data) {
        if (this instanceof Temperature) {
            return new Temperature(data);
        }
        if (this instanceof Flux) {
            return new Flux(data);
        }
        return this instanceof Film film ? new Film(film.coefficient(), data) : new Inflow(data);
    }

    /** Whether its {@link #data} are temperatures, so that it ties the level of the field. */
    default boolean givesTemperature() {
        return !(this instanceof Flux);
    }
}
