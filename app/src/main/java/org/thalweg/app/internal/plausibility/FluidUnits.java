package org.thalweg.app.internal.plausibility;

import java.util.Optional;
import org.thalweg.app.internal.Numbers;
import org.thalweg.physics.internal.Fluid;

/** Recognises water or air with one property in the wrong unit. */
final class FluidUnits {
    private FluidUnits() {}

    static Optional<String> warning(Fluid fluid) {
        double density = fluid.density(), viscosity = fluid.viscosity();
        boolean isAir = Substance.AIR.hasDensityOf(fluid), isWater = isWithin(density, 990, 1005);
        String asTyped = "A viscosity of " + Numbers.brief(viscosity) + " with a density of " + Numbers.brief(density);
        // No liquid is thinner than 1e-4 Pa s, and air has at least 1.7e-5.
        if ((Substance.LIQUID.hasDensityOf(fluid) && isWithin(viscosity, 1e-7, 5e-5))
                || (isAir && isWithin(viscosity, 1.3e-5, 1.62e-5))) {
            return Optional.of(asTyped + " looks like a kinematic one, in m2/s. If so, give the dynamic one:"
                    + " fluid.viscosity = " + Numbers.rounded(viscosity * density, 4) + ".");
        }
        if ((isWater && isWithin(viscosity, 0.6, 1.8)) || (isAir && isWithin(viscosity, 0.017, 0.0195))) {
            return Optional.of(asTyped + " looks like that of " + (isAir ? "air" : "water") + " in cP or mPa s. If so,"
                    + " give it in Pa s: fluid.viscosity = " + Numbers.brief(viscosity / 1000) + ".");
        }
        if (isWithin(density, 0.99, 0.9999) && isWithin(viscosity, 6e-4, 1.8e-3)) {
            return Optional.of(asTyped + " looks like water in Pa s and g/cm3. If so, give both in SI units:"
                    + " fluid.density = " + Numbers.brief(density * 1000) + ".");
        }
        return Optional.empty();
    }

    private static boolean isWithin(double value, double least, double most) {
        return value >= least && value <= most;
    }
}
