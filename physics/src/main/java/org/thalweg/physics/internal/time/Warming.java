package org.thalweg.physics.internal.time;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.heat.TemperatureField;

/** Measures how much a temperature has changed between two looks, in the mean square and relative to its differences. */
final class Warming {
    /** Of the temperature's level: smaller differences are not resolved to a march's tolerance. */
    private static final double RESOLVED = 1e-5;

    private final Stepper stepper;
    private double[] temperatures;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    /** The stepper's problem must have heat. */
    Warming(Stepper stepper) {
        this.stepper = stepper;
        temperatures = look();
    }

    double sinceLastLook() {
        double[] before = temperatures;
        temperatures = look();
        Vectors.addScaled(-1, temperatures, before);
        double change = Vectors.norm(before) / Math.sqrt(before.length);
        return change == 0 ? 0 : change / range();
    }

    /** Of all looks so far, since a field that settles to one temperature loses its differences. */
    double range() {
        return Math.max(highest - lowest, RESOLVED * Math.max(Math.abs(lowest), Math.abs(highest)));
    }

    private double[] look() {
        TemperatureField field = stepper.solution().heat().orElseThrow().field();
        double[] all = DoubleStream.concat(Arrays.stream(field.temperature()), Arrays.stream(field.base()))
                .toArray();
        for (double temperature : all) {
            lowest = Math.min(lowest, temperature);
            highest = Math.max(highest, temperature);
        }
        return all;
    }
}
