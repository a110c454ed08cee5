package org.thalweg.physics.internal.statistics;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class SignalStatisticsTest {
    private final Random random = new Random(5);

    @Test
    void findsAWaveOfAnyScaleFromUnevenSamplesOfAFewPeriods() {
        for (int trial = 0; trial < 12; trial++) {
            double frequency = Math.pow(10, random.nextDouble(-4, 4)), height = Math.pow(10, random.nextDouble(-9, 9));
            double phase = random.nextDouble(2 * PI), periods = random.nextDouble(2.2, 12);
            SignalStatistics found =
                    of(t -> height * (30 + Math.sin(2 * PI * frequency * t + phase)), periods / frequency, 600);
            assertEquals(1, found.oscillation().orElseThrow().frequency() / frequency, 1e-4);
            assertEquals(30, found.mean() / height, 1e-3);
            assertEquals(Math.sqrt(0.5), found.rms() / height, 1e-3);
            assertEquals(31, found.max() / height, 1e-4);
            assertEquals(29, found.min() / height, 1e-4);
        }
    }

    @Test
    void isNotMisledByOvertonesDriftOrARipple() {
        SignalStatistics found =
                of(t -> Math.sin(2 * PI * t) + 0.6 * Math.cos(4 * PI * t) + 2 * t + 0.2 * Math.sin(230 * t), 4.3, 3000);
        assertEquals(1, found.oscillation().orElseThrow().frequency(), 2e-3);
    }

    @Test
    void tellsHowMuchTheAmplitudeGrows() {
        SignalStatistics found = of(t -> Math.exp(0.02 * t) * Math.sin(2 * PI * t), 10, 1000);
        assertEquals(Math.expm1(0.1), found.oscillation().orElseThrow().amplitudeChange(), 2e-3);
    }

    @Test
    void seesNoFrequencyWhereThereIsNone() {
        DoubleUnaryOperator[] signals = {
            t -> 3, t -> Math.exp(-5 * t), t -> t < 0.4 ? 0 : 1, t -> Math.sin(2 * PI * t), t -> random.nextGaussian()
        };
        for (DoubleUnaryOperator signal : signals) {
            assertTrue(of(signal, 1, 500).oscillation().isEmpty());
        }
        assertEquals(-Math.expm1(-5) / 5, of(signals[1], 1, 500).mean(), 1e-4);
    }

    @Test
    void runningMomentsKeepTheirDigitsBesideALargeMean() {
        var moments = new Moments(1, 2);
        moments.add(new double[] {1e9 + 3, -6}, 1);
        moments.add(new double[] {1e9 - 1, 2}, 3);
        assertArrayEquals(new double[] {1e9, 0}, moments.means(), 1e-12);
        assertArrayEquals(new double[] {3, 12, -6}, moments.covariances(), 1e-12);
    }

    private SignalStatistics of(DoubleUnaryOperator signal, double duration, int samples) {
        double[] times = new double[samples + 1];
        Arrays.setAll(times, at -> (at + (at % samples == 0 ? 0 : random.nextDouble(-0.3, 0.3))) * duration / samples);
        return SignalStatistics.of(
                new Signal(times, Arrays.stream(times).map(signal).toArray()), 0, 0);
    }
}
