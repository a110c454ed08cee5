package org.thalweg.physics.internal.statistics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A quantity over a stretch of time, taken as linear between its samples, which may be spaced in any way. */
public final class Signal {
    private final double[] times;
    private final double[] values;

    /** The times rise, and there are at least two. */
    public Signal(double[] times, double[] values) {
        if (times.length < 2 || times.length != values.length) {
            throw new IllegalArgumentException(times.length + " times and " + values.length + " values are no signal");
        }
        this.times = times;
        this.values = values;
    }

    double start() {
        return times[0];
    }

    double end() {
        return times[times.length - 1];
    }

    double duration() {
        return end() - start();
    }

    int sampleCount() {
        return times.length;
    }

    /** The part within these times. */
    public Signal between(double from, double to) {
        double start = Math.max(from, start()), end = Math.min(to, end());
        int first = intervalOf(start), last = intervalOf(Math.nextDown(end));
        double[] partTimes = Arrays.copyOfRange(times, first, last + 2);
        double[] partValues = Arrays.copyOfRange(values, first, last + 2);
        partTimes[0] = start;
        partValues[0] = at(first, start);
        partTimes[partTimes.length - 1] = end;
        partValues[partValues.length - 1] = at(last, end);
        return new Signal(partTimes, partValues);
    }

    private int intervalOf(double time) {
        int found = Arrays.binarySearch(times, time);
        return Math.min(found >= 0 ? found : -found - 2, times.length - 2);
    }

    private double at(int interval, double time) {
        double share = (time - times[interval]) / (times[interval + 1] - times[interval]);
        return values[interval] + share * (values[interval + 1] - values[interval]);
    }

    double mean() {
        return values[0] + meanOf(value -> value - values[0]);
    }

    /** About the mean. */
    double rms() {
        double mean = mean();
        return Math.sqrt(meanOf(value -> (value - mean) * (value - mean)));
    }

    /** By the trapezoidal rule. */
    private double meanOf(DoubleUnaryOperator function) {
        double sum = 0;
        for (int at = 1; at < times.length; at++) {
            sum += (times[at] - times[at - 1])
                    * (function.applyAsDouble(values[at - 1]) + function.applyAsDouble(values[at]));
        }
        return sum / (2 * duration());
    }

    /** The means over equal parts of the whole. A ripple that is too fast for them averages out. */
    double[] inEqualParts(int count) {
        double[] means = new double[count];
        double width = duration() / count;
        Arrays.setAll(
                means,
                part -> between(start() + part * width, start() + (part + 1) * width)
                        .mean());
        return means;
    }

    /** From this time on: the largest value if the sign is 1, and the least if it is -1. */
    double extreme(int sign, double from) {
        double most = sign * at(intervalOf(from), from);
        for (int at = intervalOf(from) + 1; at < times.length; at++) {
            double value = sign * values[at];
            boolean isPeak = at + 1 < times.length
                    && times[at - 1] >= from
                    && value > sign * values[at - 1]
                    && value >= sign * values[at + 1];
            most = Math.max(most, isPeak ? sign * vertexAround(at) : value);
        }
        return sign * most;
    }

    /** Of the parabola through a sample and its neighbours. */
    private double vertexAround(int at) {
        double before = times[at] - times[at - 1], after = times[at + 1] - times[at];
        double rise = (values[at] - values[at - 1]) / before, fall = (values[at + 1] - values[at]) / after;
        double bend = (fall - rise) / (before + after), slope = rise + bend * before;
        return values[at] - slope / bend * slope / 4;
    }
}
