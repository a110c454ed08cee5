package org.thalweg.optimization.internal.reanalysis;

import java.util.stream.IntStream;

/**
 * A figure extrapolated to cells of no size. The true one is expected within {@code value ± error}.
 *
 * @param error absolute and positive; infinite if too few meshes could be solved to tell
 */
public record Estimate(double value, double error) {
    /** The strongest singularity of a flow, at the tip of a slit, leaves linear elements this order. */
    private static final double LEAST_ORDER = 1;

    private static final double FORMAL_ORDER = 2;

    public boolean isKnown() {
        return Double.isFinite(error);
    }

    Estimate widenedBy(double doubt) {
        return new Estimate(value, error + Math.abs(doubt));
    }

    /**
     * The estimate from linear elements on nested meshes.
     *
     * @param series one value or more, each from cells half the size of the one before
     * @param scale the size of the figure, for one that may be near zero
     */
    static Estimate from(double[] series, double scale) {
        return from(series, scale, LEAST_ORDER);
    }

    /** Roache's rule for a study of two meshes: the formal order, and three times the error that it implies. */
    static Estimate fromPair(double[] series, double scale) {
        return from(series, scale, FORMAL_ORDER);
    }

    private static Estimate from(double[] series, double scale, double order) {
        double[] sizes = IntStream.range(0, series.length)
                .mapToDouble(level -> Math.scalb(1.0, -level))
                .toArray();
        return Richardson.of(sizes, series, scale, order).estimate();
    }
}
