package org.thalweg.physics.internal.statistics;

import java.util.Arrays;

/** The power spectrum, by the fast Fourier transform (Cooley and Tukey, Math. Comput. 19, 1965). */
final class Spectrum {
    private Spectrum() {}

    /** Of a power of two of values. Entry k belongs to the wave with k periods in the whole stretch. */
    static double[] powerOf(double[] values) {
        int count = values.length, shift = Integer.numberOfLeadingZeros(count) + 1;
        double[] real = new double[count], imaginary = new double[count], power = new double[count / 2];
        Arrays.setAll(real, at -> values[Integer.reverse(at) >>> shift]);
        for (int half = 1; half < count; half *= 2) {
            for (int line = 0; line < half; line++) {
                double cos = Math.cos(Math.PI * line / half), sin = Math.sin(Math.PI * line / half);
                for (int even = line, odd = line + half; odd < count; even += 2 * half, odd += 2 * half) {
                    double x = cos * real[odd] + sin * imaginary[odd], y = cos * imaginary[odd] - sin * real[odd];
                    real[odd] = real[even] - x;
                    imaginary[odd] = imaginary[even] - y;
                    real[even] += x;
                    imaginary[even] += y;
                }
            }
        }
        Arrays.setAll(power, line -> real[line] * real[line] + imaginary[line] * imaginary[line]);
        return power;
    }
}
