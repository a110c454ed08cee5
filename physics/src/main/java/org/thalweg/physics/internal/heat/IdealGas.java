package org.thalweg.physics.internal.heat;

/**
 * A gas at a fixed pressure, whose density follows its absolute temperature alone. It counts in continuity, inertia and the
 * capacity for heat, and under {@link Buoyancy} the force is the excess of its weight, not Boussinesq's.
 *
 * @param reference the temperature at which the fluid has its given density
 */
public record IdealGas(double reference) {
    public IdealGas {
        if (!(reference > 0)) {
            throw new IllegalArgumentException(
                    "an absolute temperature must be positive, and " + reference + " is not");
        }
    }

    /** Over the density at the reference. */
    public double relativeDensity(double temperature) {
        return reference / temperature;
    }
}
