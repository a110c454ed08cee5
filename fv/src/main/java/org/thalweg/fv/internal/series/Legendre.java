package org.thalweg.fv.internal.series;

/** The Legendre polynomials, scaled to a mean square of one over [-1, 1]. */
final class Legendre {
    private Legendre() {}

    /** Row n holds the coefficients of {@code x^n}, by the recurrence {@code x P_k = b_k P_(k-1) + b_(k+1) P_(k+1)}. */
    static double[][] ofPowers(int highest) {
        double[][] rows = new double[highest + 1][];
        rows[0] = new double[] {1};
        for (int n = 1; n <= highest; n++) {
            rows[n] = new double[n + 1];
            for (int k = 1; k <= n; k++) {
                double b = k / Math.sqrt(4.0 * k * k - 1);
                rows[n][k] += b * rows[n - 1][k - 1];
                rows[n][k - 1] += k < n ? b * rows[n - 1][k] : 0;
            }
        }
        return rows;
    }
}
