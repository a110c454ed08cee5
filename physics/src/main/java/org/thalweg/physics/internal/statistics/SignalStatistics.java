package org.thalweg.physics.internal.statistics;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a signal does from some time on. If it oscillates, the mean and the rms are those of its last whole periods.
 *
 * @param rms about the mean
 */
public record SignalStatistics(double mean, double rms, double min, double max, Optional<Oscillation> oscillation) {
    /** Of a period: a stretch that falls short of a whole number of them by this little counts as that number. */
    private static final double SLACK = 1e-3;

    /**
     * The dominant oscillation.
     *
     * @param amplitudeChange the rms of the later half of the periods over that of the earlier, less one
     */
    public record Oscillation(double frequency, double amplitudeChange) {}

    /** The time lies before the signal's end. An amplitude below {@code noise} is no oscillation. */
    public static SignalStatistics of(Signal whole, double from, double noise) {
        Signal signal = whole.between(from, whole.end());
        double min = whole.extreme(-1, signal.start()), max = whole.extreme(1, signal.start());
        OptionalDouble frequency = DominantFrequency.of(signal, noise);
        if (frequency.isEmpty()) {
            return new SignalStatistics(signal.mean(), signal.rms(), min, max, Optional.empty());
        }
        double period = 1 / frequency.getAsDouble(), end = signal.end();
        int count = (int) (signal.duration() / period + SLACK);
        Signal periods = signal.between(end - count * period, end);
        double half = Math.max(1, count / 2) * period;
        double change = signal.between(end - half, end).rms()
                        / signal.between(signal.start(), signal.start() + half).rms()
                - 1;
        return new SignalStatistics(
                periods.mean(), periods.rms(), min, max, Optional.of(new Oscillation(frequency.getAsDouble(), change)));
    }

    /** Those of the signal times a positive factor. */
    public SignalStatistics times(double factor) {
        return new SignalStatistics(factor * mean, factor * rms, factor * min, factor * max, oscillation);
    }
}
