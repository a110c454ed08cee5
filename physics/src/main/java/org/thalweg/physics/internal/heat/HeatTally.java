package org.thalweg.physics.internal.heat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.thalweg.physics.internal.heat.HeatFigures.OnBoundary;
import org.thalweg.physics.internal.heat.HeatFigures.Part;
import org.thalweg.physics.internal.heat.HeatFigures.Range;

/** Adds up a method's own discrete heat flows and temperatures, so that {@link HeatFigures} mean the same for all methods. */
public final class HeatTally {
    /** Flows below this share of what the temperature's own level would drive are rounding errors. */
    private static final double ROUNDING = 1e-9;

    private static final class Side {
        double area, temperature, conducted, rate, carried, grossRate, grossCarried;
        boolean isSeam;

        void carry(double outward, double warmth) {
            rate += outward;
            carried += outward * warmth;
            grossRate += Math.abs(outward);
            grossCarried += Math.abs(outward) * warmth;
        }
    }

    private static final class Body {
        double volume, temperature, min = Double.POSITIVE_INFINITY, max = Double.NEGATIVE_INFINITY;
    }

    private final List<String> names;
    private final double conductance;
    private final List<Side> sides = new ArrayList<>();
    private final Map<Part, Body> bodies = new EnumMap<>(Part.class);
    private double generated, grossGenerated, warming, swelling, swollen, grossConducted, enteringRate, entering, level;

    /**
     * Takes the names of the problem's boundaries. The part after the last of them is the rest of the outline.
     *
     * @param conductance about that of the whole domain: a conductivity, times its size in 3D
     */
    public HeatTally(List<String> names, double conductance) {
        this.names = List.copyOf(names);
        this.conductance = conductance;
        for (int part = 0; part <= names.size(); part++) {
            sides.add(new Side());
        }
    }

    public void addSurface(int part, double area, double temperature) {
        sides.get(part).area += area;
        sides.get(part).temperature += area * temperature;
    }

    public void addConducted(int part, double outward) {
        sides.get(part).conducted += outward;
        grossConducted += Math.abs(outward);
    }

    /** Fluid of this temperature crosses; the rate is the outward flow rate times the capacity. */
    public void addCarried(int part, double rate, double temperature) {
        sides.get(part).carry(rate, temperature);
        enteringRate += Math.max(0, -rate);
        entering += Math.max(0, -rate) * temperature;
    }

    /** A piece of a periodic side. What crosses it stays in the domain, and so counts neither as entering nor as passing. */
    public void addSeam(int part, double area, double temperature, double conducted, double rate) {
        addSurface(part, area, temperature);
        Side side = sides.get(part);
        side.isSeam = true;
        side.conducted += conducted;
        side.carry(rate, temperature);
    }

    /** With no volume, the temperature counts for the extremes alone. */
    public void addVolume(Part part, double volume, double temperature) {
        Body body = bodies.computeIfAbsent(part, absent -> new Body());
        body.volume += volume;
        body.temperature += volume * temperature;
        body.min = Math.min(body.min, temperature);
        body.max = Math.max(body.max, temperature);
        level = Math.max(level, Math.abs(temperature));
    }

    public void addGenerated(double power) {
        generated += power;
        grossGenerated += Math.abs(power);
    }

    public void addStored(double power) {
        warming += power;
    }

    /**
     * Fluid of this temperature expands, at a rate like that of {@link #addCarried}, and gives up the heat that it held while
     * it was compressed. This is for methods with artificial sound.
     */
    public void addSwelling(double rate, double temperature) {
        swelling += rate;
        swollen += rate * temperature;
    }

    /** That of the fluid that enters, or if none does, of any that leaves or crosses a seam. */
    private double mixedTemperature() {
        if (enteringRate > 0) {
            return entering / enteringRate;
        }
        double leaving = sides.stream().mapToDouble(side -> side.grossRate).sum();
        return leaving > 0
                ? sides.stream().mapToDouble(side -> side.grossCarried).sum() / leaving
                : 0;
    }

    public HeatFigures figures() {
        double datum = mixedTemperature(), stored = warming - (swollen - swelling * datum);
        double net = stored - generated, gross = grossConducted + grossGenerated + Math.abs(stored), elsewhere = 0;
        Map<String, OnBoundary> boundaries = new LinkedHashMap<>();
        for (int part = 0; part < sides.size(); part++) {
            Side side = sides.get(part);
            double carried = side.carried - side.rate * datum, heatFlow = side.conducted + carried;
            net += heatFlow;
            gross += side.isSeam ? 0 : Math.abs(carried);
            if (part == names.size()) {
                elsewhere = heatFlow;
            } else if (side.area > 0) {
                OptionalDouble bulk = side.grossRate > ROUNDING * Math.max(enteringRate, conductance)
                        ? OptionalDouble.of(side.grossCarried / side.grossRate)
                        : OptionalDouble.empty();
                boundaries.put(
                        names.get(part), new OnBoundary(heatFlow, side.area, side.temperature / side.area, bulk));
            }
        }
        Map<Part, Range> temperatures = new EnumMap<>(Part.class);
        bodies.forEach(
                (part, body) -> temperatures.put(part, new Range(body.min, body.temperature / body.volume, body.max)));
        // Whatever passes is counted once as it comes and once as it goes.
        boolean passes = gross > ROUNDING * level * (conductance + enteringRate);
        return new HeatFigures(
                Collections.unmodifiableMap(boundaries),
                elsewhere,
                generated,
                stored,
                passes ? 2 * net / gross : 0,
                Collections.unmodifiableMap(temperatures));
    }
}
