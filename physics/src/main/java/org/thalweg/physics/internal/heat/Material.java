package org.thalweg.physics.internal.heat;

/**
 * How a substance conducts and stores heat.
 *
 * @param capacity per volume: the density times the specific heat. A solid may have none while its temperature is steady
 */
public record Material(double conductivity, double capacity) {
    public Material {
        if (!(conductivity > 0 && capacity >= 0)) {
            throw new IllegalArgumentException(
                    "a conductivity must be positive and a heat capacity not negative, but they are " + conductivity
                            + " and " + capacity);
        }
    }

    public double diffusivity() {
        return conductivity / capacity;
    }
}
