package org.thalweg.physics.internal.heat;

/**
 * A solid layer under the whole of a shallow plane domain, with a temperature of its own: that of its middle plane. Its edges
 * are insulated, as is the lid. This is the two-layer model of Yan, Wang, Hong and Sigmund (Int. J. Heat Mass Transfer 143,
 * 2019, 118462), with the mixed temperature as the fluid's unknown. All figures are per unit of the channel's depth.
 *
 * @param depth of the channel layer above it
 */
public record BasePlate(double thickness, Material material, double depth) {
    /** Times conductivity over depth: developed flow over a floor with a given flux, which is Nu = 5.385 on twice the depth. */
    private static final double FLUID_FILM = 35.0 / 13;

    /** The same for the mean temperature of a fin that gives off its heat evenly along its height. */
    private static final double FIN_FILM = 3;

    /** The plate as if it were as thick as the channel is deep. */
    public Material perDepth() {
        return new Material(material.conductivity() * thickness / depth, material.capacity() * thickness / depth);
    }

    /** The heat that passes up into fluid or solid, per volume of that, per time and per degree of difference. */
    public double exchangeWith(Material above, boolean isFluid) {
        double resistance = thickness / (2 * material.conductivity())
                + depth / ((isFluid ? FLUID_FILM : FIN_FILM) * above.conductivity());
        return 1 / (resistance * depth);
    }
}
