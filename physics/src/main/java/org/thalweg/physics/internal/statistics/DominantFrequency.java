package org.thalweg.physics.internal.statistics;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Finds the frequency at which a signal oscillates most. The peak of its spectrum tells it to within one period in the
 * whole stretch. Near there, the frequency is the one at which a {@link WaveFit} leaves least.
 */
final class DominantFrequency {
    private static final double FEWEST_PERIODS = 1.8;
    private static final int FEWEST_SAMPLES = 10;
    private static final int FEWEST_PARTS = 128;
    private static final int PARTS_PER_PERIOD = 16;

    /** Hann's window spreads a line of the spectrum over this many more on each side. */
    private static final int SPREAD = 2;

    /** Of the power: what a peak must hold, where there are many samples and where there are few. */
    private static final double LEAST_SHARE = 0.1, SURE_SHARE = 0.6;

    /** The highest peak of white noise holds the power of fewer samples than this. */
    private static final double SAMPLES_BY_CHANCE = 80;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int NARROWINGS = 24;

    private DominantFrequency() {}

    /** Absent if the signal does not swing to and fro by more than the noise, or has no frequency that stands out. */
    static OptionalDouble of(Signal signal, double noise) {
        int samples = signal.sampleCount();
        if (samples < FEWEST_SAMPLES || !(signal.rms() > noise)) {
            return OptionalDouble.empty();
        }
        double[] fine = signal.inEqualParts(Math.max(FEWEST_PARTS, 2 * Integer.highestOneBit(samples)));
        double[] power = Spectrum.powerOf(new WaveFit(fine).windowedWithoutDrift());
        int peak = (int) Math.ceil(FEWEST_PERIODS);
        for (int line = peak; line < power.length; line++) {
            peak = power[line] > power[peak] ? line : peak;
        }
        double near = Arrays.stream(power, peak - SPREAD, Math.min(power.length, peak + SPREAD + 1))
                .sum();
        double needed = Math.min(SURE_SHARE, Math.max(LEAST_SHARE, SAMPLES_BY_CHANCE / samples));
        if (!(near > needed * Arrays.stream(power).sum())) {
            return OptionalDouble.empty();
        }
        double[] parts = signal.inEqualParts(Math.max(FEWEST_PARTS, PARTS_PER_PERIOD * peak));
        var fit = new WaveFit(parts);
        // Overtones would let a fit settle on half the frequency, so they only refine what a plain wave has found.
        double rough = best(fit, 1, peak, 1), periods = best(fit, WaveFit.HARMONICS, rough, 0.2);
        double amplitude = fit.amplitude(periods);
        boolean oscillates = periods >= FEWEST_PERIODS
                && amplitude > noise
                && swings(parts, amplitude / 2) >= Math.max(4, periods / 2);
        return oscillates ? OptionalDouble.of(periods / signal.duration()) : OptionalDouble.empty();
    }

    /** The periods in the whole stretch, by a golden-section search. */
    private static double best(WaveFit fit, int harmonics, double guess, double reach) {
        double outer = guess - reach, other = guess + reach, inner = other + GOLDEN * (outer - other);
        double most = fit.explained(inner, harmonics);
        for (int round = 0; round < NARROWINGS; round++) {
            double trial = outer + GOLDEN * (other - outer), explained = fit.explained(trial, harmonics);
            if (explained > most) {
                outer = inner;
                inner = trial;
                most = explained;
            } else {
                other = outer;
                outer = trial;
            }
        }
        return inner;
    }

    /** Counts the rises and falls by more than this height, which take turns. */
    private static int swings(double[] values, double height) {
        int count = 0, direction = 0;
        double low = values[0], high = low;
        for (double value : values) {
            low = Math.min(low, value);
            high = Math.max(high, value);
            int turn = direction <= 0 && value - low > height ? 1 : direction >= 0 && high - value > height ? -1 : 0;
            if (turn != 0) {
                count++;
                direction = turn;
                low = value;
                high = value;
            }
        }
        return count;
    }
}
