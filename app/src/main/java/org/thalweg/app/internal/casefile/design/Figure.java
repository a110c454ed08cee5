package org.thalweg.app.internal.casefile.design;

import java.util.Locale;

/** What {@code design.objective} may name. */
public enum Figure {
    DISSIPATION,
    PRESSURE_DROP,
    OUTLET_PROFILE,
    UNIFORMITY,
    FLUID_VOLUME,
    MEAN_TEMPERATURE,
    PEAK_TEMPERATURE,
    TEMPERATURE_SPREAD,
    HEAT_REMOVED;

    /** As a case file spells it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it is measured in {@code design.temperature_region}. */
    public boolean isTemperature() {
        return this == MEAN_TEMPERATURE || this == PEAK_TEMPERATURE || this == TEMPERATURE_SPREAD;
    }

    public boolean isThermal() {
        return isTemperature() || this == HEAT_REMOVED;
    }

    /** Turns the figure of a plane flow into that of a channel of this depth. */
    public double factorFor(double depth) {
        return switch (this) {
            case DISSIPATION, OUTLET_PROFILE, FLUID_VOLUME, HEAT_REMOVED -> depth;
            case PRESSURE_DROP, UNIFORMITY, MEAN_TEMPERATURE, PEAK_TEMPERATURE, TEMPERATURE_SPREAD -> 1;
        };
    }
}
