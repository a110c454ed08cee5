package org.thalweg.physics.internal.time;

import java.util.OptionalDouble;

/**
 * The times of a run, which starts at zero.
 *
 * @param step the longest step; absent if the method is to choose
 * @param every the time between outputs; absent if only the end is wanted
 */
public record Schedule(double endTime, OptionalDouble step, OptionalDouble every) {
    /** Times that differ by this share of an interval are the same: 3 * 0.1 is not 0.3 in binary. */
    static final double SLACK = 1e-6;

    public Schedule {
        if (!(endTime > 0 && Double.isFinite(endTime) && step.orElse(1) > 0 && every.orElse(1) > 0)) {
            throw new IllegalArgumentException("times must be positive: " + endTime + ", " + step + ", " + every);
        }
    }

    /** Steps of the method's choice, and no output on the way. */
    public static Schedule until(double endTime) {
        return new Schedule(endTime, OptionalDouble.empty(), OptionalDouble.empty());
    }

    public Schedule withStep(double longest) {
        return new Schedule(endTime, OptionalDouble.of(longest), every);
    }

    public Schedule withOutputEvery(double interval) {
        return new Schedule(endTime, step, OptionalDouble.of(interval));
    }

    /** The first output time after this one, or the end. */
    double nextStop(double time) {
        double interval = Math.min(every.orElse(endTime), endTime);
        double count = Math.floor(time / interval);
        while (count * interval <= time) {
            count++;
        }
        return count * interval < endTime - SLACK * interval ? count * interval : endTime;
    }
}
