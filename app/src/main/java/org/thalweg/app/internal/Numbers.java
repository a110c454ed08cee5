package org.thalweg.app.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Six significant digits at most, but all those of a count. */
    public static String brief(double value) {
        return roundedUnlessCount(value, 6);
    }

    public static String brief(List<Double> point) {
        return point.stream().map(Numbers::brief).collect(Collectors.joining(", ", "[", "]"));
    }

    /** A figure of the report: five significant digits, but all those of a count. */
    public static String readable(double value) {
        return roundedUnlessCount(value, 5);
    }

    private static String roundedUnlessCount(double value, int digits) {
        boolean isCount = value == Math.rint(value) && Math.abs(value) < 1e9;
        return isCount ? Long.toString((long) value) : rounded(value, digits);
    }

    /** A count with its noun, whose plural is regular. */
    public static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** A value down to the second digit of its absolute error, but to no more than seven digits. */
    public static String within(double value, double error) {
        double digits = digitsToShow(value, error);
        return Double.isNaN(digits) ? readable(value) : rounded(value, (int) Math.max(1, Math.min(7, digits)));
    }

    /** As {@link #brief}, or with as many more digits as show a difference that is small beside the value. */
    public static String resolving(double value, double difference) {
        double digits = digitsToShow(value, difference);
        return digits > 6 ? rounded(value, (int) Math.min(15, digits)) : brief(value);
    }

    /** To five digits of a range that it lies in, however far that is from zero. */
    public static String amid(double value, double range) {
        double span = Math.max(range, 1e-4 * Math.abs(value));
        if (!(span > 0 && Double.isFinite(span + value))) {
            return readable(value);
        }
        return rounded(Double.parseDouble(toDecimals(value, 4 - (int) Math.floor(Math.log10(span)))), 10);
    }

    private static double digitsToShow(double value, double difference) {
        return Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(difference)) + 2;
    }

    /** At most this many significant digits, with an exponent if the value is very large or small. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
        return needsExponent(rounded.doubleValue())
                ? withExponent(rounded)
                : rounded.stripTrailingZeros().toPlainString();
    }

    /** At most this many decimals, and never an exponent. Negative decimals round to tens, hundreds and so on. */
    public static String toDecimals(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Exactly this many decimals, so that a column lines up. */
    public static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    /** A fraction as a length in CSS or SVG. */
    public static String percent(double fraction) {
        return toDecimals(100 * fraction, 3) + "%";
    }

    public static boolean needsExponent(double value) {
        return value != 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e6);
    }

    public static String withExponent(BigDecimal value) {
        if (value.signum() == 0) {
            return "0";
        }
        int exponent = value.precision() - value.scale() - 1;
        String mantissa =
                value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString();
        return exponent == 0 ? mantissa : mantissa + "e" + exponent;
    }
}
