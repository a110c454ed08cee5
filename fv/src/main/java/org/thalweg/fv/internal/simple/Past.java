package org.thalweg.fv.internal.simple;

import java.util.Arrays;
import org.thalweg.fv.internal.segregated.Fields;
import org.thalweg.physics.internal.time.BackwardStep;
import org.thalweg.physics.internal.time.StateExchange;

/** The two states from which a time step starts. */
record Past(BackwardStep step, Level latest, Level earlier) {
    /** The fields that have a derivative in time. Without heat the temperature is empty. */
    static final class Level {
        private final double[] velocity;
        private final double[] temperature;
        private final double[] density;

        /** Copies the present ones. */
        Level(Fields fields, Density present) {
            velocity = fields.state().velocity().clone();
            temperature =
                    fields.temperature().map(heat -> heat.excess().clone()).orElse(new double[0]);
            density = present.inCells().clone();
        }

        double[] velocity() {
            return velocity;
        }

        double[] temperature() {
            return temperature;
        }

        double[] density() {
            return density;
        }

        void exchange(StateExchange checkpoint) {
            checkpoint.array("velocity", velocity);
            checkpoint.array("temperature", temperature);
            checkpoint.array("density", density);
        }
    }

    /** That of a steady state: an endless step, over which nothing has a rate of change. */
    static Past none(Fields fields, Density density) {
        var present = new Level(fields, density);
        return new Past(new BackwardStep(Double.POSITIVE_INFINITY, 0), present, present);
    }

    /** Moves the fields on from the latest state, by this share of the way that led to it. */
    void extrapolate(double ratio, Fields fields, boolean isGas) {
        Arrays.setAll(
                fields.state().velocity(),
                face -> latest.velocity[face] + ratio * (latest.velocity[face] - earlier.velocity[face]));
        fields.temperature()
                .ifPresent(heat -> Arrays.setAll(heat.excess(), at -> {
                    double excess = latest.temperature[at], change = ratio * (excess - earlier.temperature[at]);
                    // A gas must stay clear of absolute zero.
                    return excess + (isGas ? Math.max(change, -(heat.system().datum() + excess) / 2) : change);
                }));
    }

    double[] acceleration(double[] velocity) {
        return step.rateOfChange(velocity, latest.velocity, earlier.velocity);
    }

    double[] warming(double[] temperature) {
        return step.rateOfChange(temperature, latest.temperature, earlier.temperature);
    }
}
