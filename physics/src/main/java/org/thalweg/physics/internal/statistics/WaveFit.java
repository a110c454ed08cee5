package org.thalweg.physics.internal.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.dense.Dense;

/**
 * Fits a parabola, for the drift, and a wave with its overtones to evenly spaced values. The squares are weighted by
 * Hann's window, so that other frequencies hardly disturb the fit.
 */
final class WaveFit {
    static final int HARMONICS = 3;

    private static final int DRIFT_TERMS = 3;

    private final double[] values;
    private final double[] window;

    WaveFit(double[] given) {
        values = Arrays.stream(given).map(value -> value - given[0]).toArray();
        window = new double[values.length];
        Arrays.setAll(window, at -> Math.pow(Math.cos(Math.PI * position(at)), 2));
        double[] drift = fit(0, 0).factors();
        Arrays.setAll(values, at -> values[at] - drift[0] - position(at) * (drift[1] + position(at) * drift[2]));
    }

    /** The factors of the drift and then of each cosine and sine, and the weighted sum of squares that they explain. */
    private static final class Fit {
        private final double[] factors;
        private final double explained;

        Fit(double[][] normal, double[] projections) {
            factors = Dense.solve(normal, projections);
            explained = Vectors.dot(factors, projections);
        }

        double[] factors() {
            return factors;
        }
    }

    double[] windowedWithoutDrift() {
        return IntStream.range(0, values.length)
                .mapToDouble(at -> window[at] * values[at])
                .toArray();
    }

    /** How much a wave explains that has this many periods in the whole stretch. */
    double explained(double periods, int harmonics) {
        return fit(periods, harmonics).explained;
    }

    double amplitude(double periods) {
        double[] factors = fit(periods, 1).factors();
        return Math.hypot(factors[DRIFT_TERMS], factors[DRIFT_TERMS + 1]);
    }

    private Fit fit(double periods, int harmonics) {
        int count = DRIFT_TERMS + 2 * harmonics;
        double[][] normal = new double[count][count];
        double[] projections = new double[count], terms = new double[count];
        for (int at = 0; at < values.length; at++) {
            double x = position(at);
            terms[0] = 1;
            terms[1] = x;
            terms[2] = x * x;
            for (int harmonic = 0; harmonic < harmonics; harmonic++) {
                double phase = 2 * Math.PI * (harmonic + 1) * periods * x;
                terms[DRIFT_TERMS + 2 * harmonic] = Math.cos(phase);
                terms[DRIFT_TERMS + 2 * harmonic + 1] = Math.sin(phase);
            }
            for (int term = 0; term < count; term++) {
                Vectors.addScaled(window[at] * terms[term], terms, normal[term]);
            }
            Vectors.addScaled(window[at] * values[at], terms, projections);
        }
        return new Fit(normal, projections);
    }

    /** From -1/2 to 1/2. */
    private double position(int at) {
        return (at + 0.5) / values.length - 0.5;
    }
}
