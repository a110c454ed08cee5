package org.thalweg.fv.internal.series;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * An immutable polynomial in three coordinates and time. It is well conditioned where all four lie in [-1, 1], which a
 * {@link Frame} sees to.
 */
public final class Polynomial {
    public static final Polynomial ZERO = new Polynomial(new long[0], new double[0]);

    static final int TIME = 3;
    static final int VARIABLES = 4;

    /** Of each exponent in a monomial. */
    static final int BITS = 16;

    /** A product of this many pairs of terms takes about a second. */
    private static final long MOST_PAIRS = 500_000_000;

    /** Of the parts of a sum: a remainder this small is their round-off. */
    private static final double ROUND_OFF = 1e-13;

    /** The exponents of each term, with that of time in the highest bits. Ascending. */
    private final long[] monomials;

    private final double[] coefficients;
    private final int[] degrees = new int[VARIABLES];

    /** A result would take too much memory or time. */
    public static final class TooLargeException extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    Polynomial(long[] monomials, double[] coefficients) {
        this.monomials = monomials;
        this.coefficients = coefficients;
        for (long monomial : monomials) {
            for (int variable = 0; variable < VARIABLES; variable++) {
                degrees[variable] = Math.max(degrees[variable], exponent(monomial, variable));
            }
        }
    }

    public static Polynomial constant(double value) {
        return new Polynomial(new long[] {0}, new double[] {1}).times(value);
    }

    static Polynomial variable(int variable) {
        return new Polynomial(new long[] {unit(variable)}, new double[] {1});
    }

    static int exponent(long monomial, int variable) {
        return (int) (monomial >>> (BITS * variable)) & ((1 << BITS) - 1);
    }

    private static long unit(int variable) {
        return 1L << (BITS * variable);
    }

    /** A power of time whose terms all cancel is exactly absent from the sum, so no ratio is taken of round-off. */
    static Polynomial sum(List<Polynomial> parts) {
        var sum = new Tally(variable ->
                parts.stream().mapToInt(part -> part.degrees[variable]).max().orElse(0));
        double[] noise = new double[sum.powersOfTime()];
        for (Polynomial part : parts) {
            for (int term = 0; term < part.monomials.length; term++) {
                sum.add(sum.placeOf(part.monomials[term]), part.coefficients[term]);
                int power = exponent(part.monomials[term], TIME);
                noise[power] = Math.max(noise[power], ROUND_OFF * Math.abs(part.coefficients[term]));
            }
        }
        sum.dropPowersBelow(noise);
        return sum.toPolynomial();
    }

    public Polynomial plus(Polynomial other) {
        return sum(List.of(this, other));
    }

    public Polynomial minus(Polynomial other) {
        return plus(other.times(-1));
    }

    public Polynomial times(double factor) {
        return factor == 0
                ? ZERO
                : new Polynomial(
                        monomials,
                        Arrays.stream(coefficients).map(value -> factor * value).toArray());
    }

    public Polynomial times(Polynomial other) {
        return times(other, Integer.MAX_VALUE);
    }

    /** Leaves out the powers of time above the given one. */
    Polynomial times(Polynomial other, int highestPower) {
        if ((long) monomials.length * other.monomials.length > MOST_PAIRS) {
            throw new TooLargeException();
        }
        var product = new Tally(variable -> Math.min(
                degrees[variable] + other.degrees[variable], variable == TIME ? highestPower : Integer.MAX_VALUE));
        int[] places = Arrays.stream(other.monomials).mapToInt(product::placeOf).toArray();
        for (int term = 0; term < monomials.length; term++) {
            product.addShifted(product.placeOf(monomials[term]), coefficients[term], places, other.coefficients);
        }
        return product.toPolynomial();
    }

    /** Without the powers of time above the given one. */
    Polynomial upTo(int highestPower) {
        return times(constant(1), highestPower);
    }

    Polynomial derivative(int variable) {
        return shifted(variable, -1, power -> power);
    }

    /** From time zero. */
    Polynomial integral() {
        return shifted(TIME, 1, power -> 1 / (power + 1));
    }

    private Polynomial shifted(int variable, int shift, DoubleUnaryOperator factorOfPower) {
        int[] kept = IntStream.range(0, monomials.length)
                .filter(term -> exponent(monomials[term], variable) + shift >= 0)
                .toArray();
        return new Polynomial(
                Arrays.stream(kept)
                        .mapToLong(term -> monomials[term] + shift * unit(variable))
                        .toArray(),
                Arrays.stream(kept)
                        .mapToDouble(term ->
                                coefficients[term] * factorOfPower.applyAsDouble(exponent(monomials[term], variable)))
                        .toArray());
    }

    /** A polynomial in space alone. */
    Polynomial atTime(double time) {
        double[][] values = Arrays.stream(powers(time, TIME))
                .mapToObj(power -> new double[] {power})
                .toArray(double[][]::new);
        return substituted(TIME, values);
    }

    /** Of a polynomial in space alone. */
    double at(double x, double y, double z) {
        double[] ofX = powers(x, 0), ofY = powers(y, 1), ofZ = powers(z, 2);
        double sum = 0;
        for (int term = 0; term < monomials.length; term++) {
            long monomial = monomials[term];
            sum += coefficients[term]
                    * ofX[exponent(monomial, 0)]
                    * ofY[exponent(monomial, 1)]
                    * ofZ[exponent(monomial, 2)];
        }
        return sum;
    }

    private double[] powers(double value, int variable) {
        double[] powers = new double[degrees[variable] + 1];
        Arrays.setAll(powers, power -> power == 0 ? 1 : value * powers[power - 1]);
        return powers;
    }

    /** Of a polynomial in space alone, over [-1, 1] on each axis: the length of its vector of Legendre coefficients. */
    double rootMeanSquare() {
        Polynomial expanded = this;
        for (int axis = 0; axis < TIME; axis++) {
            expanded = expanded.substituted(axis, Legendre.ofPowers(degrees[axis]));
        }
        return Arrays.stream(expanded.coefficients).reduce(0, Math::hypot);
    }

    /** Replaces power n of a variable by the sum over k of {@code images[n][k]} times power k. */
    private Polynomial substituted(int variable, double[][] images) {
        var sum = new Tally(other -> other == variable ? images[degrees[variable]].length - 1 : degrees[other]);
        int[] places = IntStream.rangeClosed(0, degrees[variable])
                .map(power -> sum.placeOf(power * unit(variable)))
                .toArray();
        for (int term = 0; term < monomials.length; term++) {
            int power = exponent(monomials[term], variable);
            sum.addShifted(
                    sum.placeOf(monomials[term] - power * unit(variable)), coefficients[term], places, images[power]);
        }
        return sum.toPolynomial();
    }

    public boolean isFinite() {
        return Arrays.stream(coefficients).allMatch(Double::isFinite);
    }
}
