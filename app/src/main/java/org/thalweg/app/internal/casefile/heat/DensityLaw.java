package org.thalweg.app.internal.casefile.heat;

import java.util.Optional;
import java.util.OptionalDouble;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Section;
import org.thalweg.physics.internal.heat.IdealGas;

/** The values of {@code fluid.density_law}. */
public enum DensityLaw {
    CONSTANT,
    IDEAL_GAS;

    public static final String KEY = "density_law";

    private static final String REFERENCE = "reference_temperature";

    /** By this share a given expansion may differ from the gas's own, as rounded figures do. */
    private static final double ROUNDED = 0.02;

    static boolean isGas(Section fluid) {
        return fluid.says(KEY, "ideal-gas");
    }

    /** Empty for a constant density, or after a mistake. */
    static Optional<IdealGas> readGas(Section fluid) {
        if (fluid.optional(KEY, Kinds.choice(DensityLaw.class)).orElse(CONSTANT) == CONSTANT) {
            return Optional.empty();
        }
        if (!fluid.has(REFERENCE)) {
            fluid.refuse(
                    REFERENCE,
                    "missing, and an ideal gas needs the absolute temperature at which it has fluid.density. Air has 1.204"
                            + " kg/m^3 at 293.15 K.");
        }
        OptionalDouble reference = fluid.number(REFERENCE, Kinds.POSITIVE.like(293.15));
        OptionalDouble expansion = fluid.number("expansion", Kinds.NUMBER);
        if (reference.isPresent()
                && expansion.isPresent()
                && Math.abs(expansion.getAsDouble() * reference.getAsDouble() - 1) > ROUNDED) {
            fluid.refuse(
                    "expansion",
                    "an ideal gas expands by one over its absolute temperature, and this differs. Remove it.");
        }
        return reference.stream().mapToObj(IdealGas::new).findAny();
    }
}
