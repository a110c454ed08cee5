package org.thalweg.optimization.internal.step;

import java.util.stream.IntStream;

/** A constraint to first order: {@code miss + derivative . advance} is to be zero or, for a limit, no more than zero. */
final class Demand {
    private final double miss;
    private final double[] derivative;

    /** Where the derivative is not zero. A least width asks for thousands of demands, each on a few vertices. */
    private final int[] support;

    private final boolean isLimit;
    private final double give;
    private final double highestPrice;

    /**
     * Takes a derivative for each movable vertex.
     *
     * @param give how far it yields to others that ask nearly the same or the opposite, as a share of the wall's compliance
     * @param highestPrice the multiplier beyond which it is left unmet for this step
     */
    Demand(double miss, double[] derivative, boolean isLimit, double give, double highestPrice) {
        this.highestPrice = highestPrice;
        this.miss = miss;
        this.derivative = derivative;
        this.support = IntStream.range(0, derivative.length)
                .filter(i -> derivative[i] != 0)
                .toArray();
        this.isLimit = isLimit;
        this.give = give;
    }

    /** The same demand, whose multiplier may be at least this large. */
    Demand worth(double price) {
        return new Demand(miss, derivative, isLimit, give, Math.max(highestPrice, price));
    }

    double miss() {
        return miss;
    }

    double violation() {
        return isLimit ? Math.max(0, miss) : Math.abs(miss);
    }

    double[] derivative() {
        return derivative;
    }

    /** The derivative times an advance. */
    double change(double[] advance) {
        double sum = 0;
        for (int i : support) {
            sum += derivative[i] * advance[i];
        }
        return sum;
    }

    boolean isLimit() {
        return isLimit;
    }

    double highestPrice() {
        return highestPrice;
    }

    double give() {
        return give;
    }
}
