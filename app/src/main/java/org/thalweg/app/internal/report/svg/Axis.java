package org.thalweg.app.internal.report.svg;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.thalweg.app.internal.Numbers;

/** A range of values with round ticks. The first and the last tick are its ends. */
public record Axis(List<Tick> ticks, boolean logarithmic) {
    /** A range narrower than this share of its values is drawn as one value, not magnified into its rounding noise. */
    private static final double NARROWEST = 1e-6;

    /** Magnitudes beyond this, or below its inverse, leave no room to round outwards. */
    private static final double LARGEST = 1e290;

    public record Tick(double value, String label) {}

    public Axis {
        ticks = List.copyOf(ticks);
    }

    /** Whether an axis has a place for the value. */
    public static boolean canShow(double value, boolean logarithmic) {
        return Math.abs(value) <= LARGEST && (!logarithmic || value >= 1 / LARGEST);
    }

    /**
     * Covers a range in steps of 1, 2 or 5 times a power of ten.
     *
     * @param steps the most steps that may fit between {@code min} and {@code max}
     * @param leastStep 1 for counts, otherwise 0
     */
    public static Axis linear(double min, double max, int steps, double leastStep) {
        double magnitude = Math.max(Math.abs(min), Math.abs(max));
        if (magnitude < 1 / LARGEST) {
            return linear(0, 1, steps, leastStep);
        }
        if (max - min < NARROWEST * magnitude) {
            return linear(min - 0.05 * magnitude, max + 0.05 * magnitude, steps, leastStep);
        }
        BigDecimal step = roundStep(Math.max(leastStep, (max - min) / steps));
        // The slack keeps a value that is a tick but for rounding from adding a step.
        long first = (long) Math.floor(min / step.doubleValue() + 1e-9);
        long last = Math.max(first + 1, (long) Math.ceil(max / step.doubleValue() - 1e-9));
        boolean exponents = Numbers.needsExponent(Math.max(-first, last) * step.doubleValue());
        List<Tick> ticks = new ArrayList<>();
        for (long multiple = first; multiple <= last; multiple++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(multiple));
            String label = exponents || multiple == 0 ? Numbers.withExponent(value) : value.toPlainString();
            ticks.add(new Tick(value.doubleValue(), label));
        }
        return new Axis(ticks, false);
    }

    /** Covers a positive range with powers of ten or, if it is too short for those, with finer round values. */
    public static Axis logarithmic(double min, double max, int steps) {
        if (max < 3 * min) {
            // With five steps or more, a step is less than min, so the first tick is positive.
            return new Axis(linear(min, max, Math.max(steps, 5), 0).ticks(), true);
        }
        List<BigDecimal> values = new ArrayList<>();
        if (max < 50 * min) {
            values.add(roundBelow(min));
            while (values.get(values.size() - 1).doubleValue() < max) {
                values.add(roundStep(1.5 * values.get(values.size() - 1).doubleValue()));
            }
        } else {
            for (Tick decade :
                    linear(Math.log10(min), Math.log10(max), steps, 1).ticks()) {
                values.add(BigDecimal.ONE.scaleByPowerOfTen((int) decade.value()));
            }
        }
        boolean exponents = values.stream().anyMatch(value -> Numbers.needsExponent(value.doubleValue()));
        return new Axis(
                values.stream()
                        .map(v -> new Tick(v.doubleValue(), exponents ? Numbers.withExponent(v) : v.toPlainString()))
                        .toList(),
                true);
    }

    /** A tick at each of 0, 1, 2 and so on, with its name or else its number from 1, and a margin at both ends. */
    public static Axis ofCategories(List<String> names, boolean named) {
        List<Tick> ticks = new ArrayList<>(List.of(new Tick(-0.5, "")));
        for (int i = 0; i < names.size(); i++) {
            ticks.add(new Tick(i, named ? names.get(i) : Integer.toString(i + 1)));
        }
        ticks.add(new Tick(names.size() - 0.5, ""));
        return new Axis(ticks, false);
    }

    /** Whether the values span a decade, and lie more evenly on a logarithmic axis than on a linear one. */
    public static boolean suitsLogarithm(double[] values) {
        DoubleSummaryStatistics all = Arrays.stream(values).distinct().summaryStatistics();
        double min = all.getMin(), max = all.getMax();
        if (all.getCount() < 3 || !canShow(min, true) || max < 9.99 * min) {
            return false;
        }
        double linear = (all.getAverage() - min) / (max - min);
        double logarithmic = Arrays.stream(values)
                .distinct()
                .map(value -> StrictMath.log(value / min) / StrictMath.log(max / min))
                .average()
                .orElseThrow();
        return Math.abs(logarithmic - 0.5) < Math.abs(linear - 0.5);
    }

    /** The largest of 1, 2 or 5 times a power of ten that does not exceed a positive value. */
    public static BigDecimal roundBelow(double value) {
        int exponent = (int) Math.floor(StrictMath.log10(value));
        double mantissa = value / StrictMath.pow(10, exponent) * (1 + 1e-9);
        return BigDecimal.valueOf(mantissa >= 5 ? 5 : mantissa >= 2 ? 2 : 1).scaleByPowerOfTen(exponent);
    }

    private static BigDecimal roundStep(double atLeast) {
        BigDecimal below = roundBelow(atLeast);
        return below.doubleValue() >= atLeast * (1 - 1e-9) ? below : roundBelow(2.6 * below.doubleValue());
    }

    public double min() {
        return ticks.get(0).value();
    }

    public double max() {
        return ticks.get(ticks.size() - 1).value();
    }

    /** Where a value lies: 0 at the first tick and 1 at the last. */
    public double fraction(double value) {
        return (position(value) - position(min())) / (position(max()) - position(min()));
    }

    private double position(double value) {
        // A tick far out on a logarithmic axis may have left the range of a double.
        return logarithmic ? StrictMath.log(Math.max(Double.MIN_VALUE, Math.min(value, Double.MAX_VALUE))) : value;
    }
}
