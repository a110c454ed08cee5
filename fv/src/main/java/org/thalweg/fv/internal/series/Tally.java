package org.thalweg.fv.internal.series;

import static org.thalweg.fv.internal.series.Polynomial.TIME;
import static org.thalweg.fv.internal.series.Polynomial.VARIABLES;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Collects like terms, in an array with a place for every monomial up to given degrees. Time runs slowest. */
final class Tally {
    private static final int MOST_PLACES = 4_000_000;

    /** Beyond it, the binomial coefficients of a shifted power overflow. */
    private static final int HIGHEST_DEGREE = 1000;

    private final int[] strides = new int[VARIABLES + 1];
    private final double[] values;

    Tally(IntUnaryOperator degreeOfVariable) {
        strides[0] = 1;
        for (int variable = 0; variable < VARIABLES; variable++) {
            int degree = degreeOfVariable.applyAsInt(variable);
            if (degree > HIGHEST_DEGREE || strides[variable] * (degree + 1L) > MOST_PLACES) {
                throw new Polynomial.TooLargeException();
            }
            strides[variable + 1] = strides[variable] * (degree + 1);
        }
        values = new double[strides[VARIABLES]];
    }

    int powersOfTime() {
        return values.length / strides[TIME];
    }

    /** That of a product is the sum of its factors'. Too high a power of time lies beyond the end. */
    int placeOf(long monomial) {
        long place = 0;
        for (int variable = 0; variable < VARIABLES; variable++) {
            place += (long) strides[variable] * Polynomial.exponent(monomial, variable);
        }
        return (int) Math.min(place, values.length);
    }

    void add(int place, double value) {
        values[place] += value;
    }

    /** Adds a multiple of some terms at ascending places, moved by a shift. Those beyond the end are left out. */
    void addShifted(int shift, double factor, int[] places, double[] terms) {
        for (int term = 0; term < terms.length && shift + places[term] < values.length; term++) {
            values[shift + places[term]] += factor * terms[term];
        }
    }

    /** Takes a size for each power of time, and drops that power if all its terms are smaller. */
    void dropPowersBelow(double[] sizes) {
        for (int power = 0; power < sizes.length; power++) {
            int from = power * strides[TIME], to = from + strides[TIME];
            double size = sizes[power];
            if (Arrays.stream(values, from, to).allMatch(value -> Math.abs(value) < size)) {
                Arrays.fill(values, from, to, 0);
            }
        }
    }

    Polynomial toPolynomial() {
        int[] places = IntStream.range(0, values.length)
                .filter(place -> values[place] != 0)
                .toArray();
        return new Polynomial(
                Arrays.stream(places).mapToLong(this::monomialAt).toArray(),
                Arrays.stream(places).mapToDouble(place -> values[place]).toArray());
    }

    private long monomialAt(int place) {
        long monomial = 0;
        for (int variable = 0; variable < VARIABLES; variable++) {
            monomial += (long) (place % strides[variable + 1] / strides[variable]) << (Polynomial.BITS * variable);
        }
        return monomial;
    }
}
