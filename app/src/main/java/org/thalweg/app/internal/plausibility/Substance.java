package org.thalweg.app.internal.plausibility;

import java.util.Arrays;
import java.util.Optional;
import org.thalweg.physics.internal.Fluid;

/** What a fluid's properties look like, if they are in SI units. A density of 1 looks like nothing: it has no units. */
enum Substance {
    /** From petrol to glycerol. */
    LIQUID(650, 1500, 1e-7, 2, 30),
    /** From 0 to 50 degrees Celsius. */
    AIR(1.09, 1.3, 1e-5, 2.2e-5, 120);

    private final double leastDensity;
    private final double mostDensity;
    private final double leastViscosity;
    private final double mostViscosity;
    private final double mostSpeed;

    Substance(double leastDensity, double mostDensity, double leastViscosity, double mostViscosity, double mostSpeed) {
        this.leastDensity = leastDensity;
        this.mostDensity = mostDensity;
        this.leastViscosity = leastViscosity;
        this.mostViscosity = mostViscosity;
        this.mostSpeed = mostSpeed;
    }

    static Optional<Substance> of(Fluid fluid) {
        return Arrays.stream(values())
                .filter(substance -> substance.hasDensityOf(fluid)
                        && fluid.viscosity() >= substance.leastViscosity
                        && fluid.viscosity() <= substance.mostViscosity)
                .findFirst();
    }

    boolean hasDensityOf(Fluid fluid) {
        return fluid.density() >= leastDensity && fluid.density() <= mostDensity;
    }

    /** In m/s: beyond it a liquid cavitates, and air is compressed. */
    double mostSpeed() {
        return mostSpeed;
    }

    /** The start of a sentence. */
    String premise() {
        return "The fluid looks like " + (this == AIR ? "air" : "a liquid") + " in SI units, so ";
    }
}
