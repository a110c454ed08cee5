package org.thalweg.physics.internal;

/**
 * A Newtonian fluid, in any consistent units.
 *
 * @param viscosity dynamic, not kinematic
 */
public record Fluid(double density, double viscosity) {
    public Fluid {
        if (!(density > 0 && viscosity > 0)) {
            throw new IllegalArgumentException(
                    "density and viscosity must be positive, not " + density + " and " + viscosity);
        }
    }

    /** How often momentum crosses a length in unit time, carried at this speed and diffusing. */
    public double passageRate(double speed, double length) {
        return (speed + viscosity / (density * length)) / length;
    }
}
