package org.thalweg.optimization.internal.reanalysis;

/**
 * Richardson extrapolation from the last three values of a series, with the grid convergence index as its error (Roache,
 * J. Fluids Eng. 116, 1994, 405; Annu. Rev. Fluid Mech. 29, 1997, 123). The cell sizes may fall by any ratios.
 *
 * @param estimate extrapolated if the trend is {@link Trend#CONVERGING}, and otherwise around the last value
 * @param order as observed; NaN unless the last two changes have one sign and exceed the solvers' error
 */
public record Richardson(Estimate estimate, double order, Trend trend) {
    /** No method here does better in the long run. */
    private static final double BEST_ORDER = 2;

    /** A sixth per halving. Changes that fall faster are errors of opposite sign that cancel by chance. */
    private static final double SUSPECT_ORDER = StrictMath.log(6) / StrictMath.log(2);

    /** Roache's factors of safety, for a series that confirms its order and for one that does not. */
    private static final double CONFIRMED_SAFETY = 1.25, UNCONFIRMED_SAFETY = 3;

    /** The relative error that the iterative solvers may leave on every mesh alike. */
    private static final double SOLVER_ERROR = 1e-6;

    /** The range searched. It is lopsided so that no midpoint is zero, where the contraction is 0 / 0. */
    private static final double LOWEST_ORDER = -5, HIGHEST_ORDER = 16;

    /** What the end of a series shows. */
    public enum Trend {
        /** Monotone, at an order that can be believed. */
        CONVERGING,
        /** The changes are within the solvers' error. */
        UNCHANGED,
        /** Fewer than three values. */
        TOO_SHORT,
        NOT_MONOTONE,
        /** The changes fall faster than any method can keep up. */
        TOO_FAST,
        /** The changes fall at less than the least order, or grow. */
        TOO_SLOW
    }

    /**
     * Judges a series of one value or more.
     *
     * @param sizes of the cells, strictly falling
     * @param scale the size of the figure, for one that may be near zero
     * @param leastOrder that the method is taken to have, where the series does not show one
     */
    public static Richardson of(double[] sizes, double[] values, double scale, double leastOrder) {
        int last = values.length - 1;
        if (last == 0) {
            return new Richardson(new Estimate(values[0], Double.POSITIVE_INFINITY), Double.NaN, Trend.TOO_SHORT);
        }
        double floor = Math.max(SOLVER_ERROR * scale, Double.MIN_NORMAL);
        double change = values[last] - values[last - 1], ratio = sizes[last - 1] / sizes[last];
        if (last == 1) {
            double error = floor + UNCONFIRMED_SAFETY * tail(Math.abs(change), ratio, leastOrder);
            Trend trend = Math.abs(change) <= floor ? Trend.UNCHANGED : Trend.TOO_SHORT;
            return new Richardson(new Estimate(values[last], error), Double.NaN, trend);
        }
        double before = values[last - 1] - values[last - 2], ratioBefore = sizes[last - 2] / sizes[last - 1];
        double order = before / change > 0 ? orderOf(before / change, ratioBefore, ratio) : Double.NaN;
        // A last change that is smaller than the method can make it is luck, and must not narrow the estimate.
        double credible = Math.max(Math.abs(change), Math.abs(before) / contraction(BEST_ORDER, ratioBefore, ratio));
        Trend trend = trendAt(order, leastOrder);
        double trusted = Math.min(order, BEST_ORDER);
        Estimate estimate = trend == Trend.CONVERGING
                ? new Estimate(
                        values[last] + tail(change, ratio, trusted),
                        floor + CONFIRMED_SAFETY * tail(credible, ratio, trusted))
                : new Estimate(values[last], floor + UNCONFIRMED_SAFETY * tail(credible, ratio, leastOrder));
        return credible <= floor
                ? new Richardson(estimate, Double.NaN, Trend.UNCHANGED)
                : new Richardson(estimate, order, trend);
    }

    private static Trend trendAt(double order, double leastOrder) {
        if (Double.isNaN(order)) {
            return Trend.NOT_MONOTONE;
        }
        if (order < leastOrder) {
            return Trend.TOO_SLOW;
        }
        return order > SUSPECT_ORDER ? Trend.TOO_FAST : Trend.CONVERGING;
    }

    /** By bisection, since the contraction grows with the order. */
    private static double orderOf(double observed, double ratioBefore, double ratio) {
        double low = LOWEST_ORDER, high = HIGHEST_ORDER;
        while (high - low > 1e-14) {
            double middle = (low + high) / 2;
            if (contraction(middle, ratioBefore, ratio) <= observed) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** One change over the next, where the error is a constant times this power of the cell size. */
    private static double contraction(double order, double ratioBefore, double ratio) {
        return StrictMath.pow(ratio, order) * growth(ratioBefore, order) / growth(ratio, order);
    }

    /** All that is still to come after a change. */
    private static double tail(double change, double ratio, double order) {
        return change / growth(ratio, order);
    }

    private static double growth(double ratio, double order) {
        return StrictMath.expm1(order * StrictMath.log(ratio));
    }
}
