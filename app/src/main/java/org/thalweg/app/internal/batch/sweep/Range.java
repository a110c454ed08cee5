package org.thalweg.app.internal.batch.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.thalweg.app.internal.input.Assignment;
import org.thalweg.app.internal.input.Kind;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Section;

/** The numbers between two ends, for one key. They are the same on every JVM, since the ids of runs depend on them. */
record Range(List<String> path, double from, double to, Scale scale, String place) {
    /** Few enough that a step gives the number that one would type. */
    private static final MathContext DIGITS = new MathContext(12);

    enum Scale {
        LINEAR,
        LOG
    }

    static Range read(List<String> path, Section table) {
        Scale scale = table.get("scale", Kinds.choice(Scale.class), "linear");
        Kind<Double> end = Kinds.NUMBER.where(
                value -> scale == Scale.LINEAR || value > 0,
                value -> "a logarithmic range needs positive ends. Give a value above 0, or use the linear scale.");
        return new Range(
                path,
                table.required("from", end),
                table.required("to", end),
                scale,
                table.origin().place());
    }

    /** The end of this one of so many equal steps. */
    Setting step(int step, int steps, boolean whole) {
        BigDecimal value = scale == Scale.LOG
                ? new BigDecimal(between(from, to, (double) step / steps))
                // In decimals, so that a range through zero meets it.
                : decimal(from)
                        .multiply(BigDecimal.valueOf(steps - step))
                        .add(decimal(to).multiply(BigDecimal.valueOf(step)))
                        .divide(BigDecimal.valueOf(steps), DIGITS);
        return setting(value.round(DIGITS).doubleValue(), whole);
    }

    /** The value this far from the lower end to the upper. Whole ends get as wide a part as the numbers between them. */
    Setting at(double share, boolean whole) {
        double low = Math.min(from, to), high = Math.max(from, to);
        double margin = whole && (scale == Scale.LINEAR || low >= 1) ? 0.5 : 0;
        double value = Math.max(low, Math.min(high, between(low - margin, high + margin, share)));
        return setting(new BigDecimal(value).round(DIGITS).doubleValue(), whole);
    }

    /** A whole number, which every key takes that takes whole numbers from this range. */
    Setting probe() {
        return at(0.5, true);
    }

    private double between(double first, double last, double share) {
        return scale == Scale.LOG
                ? Math.min(Double.MAX_VALUE, StrictMath.pow(first, 1 - share) * StrictMath.pow(last, share))
                : first * (1 - share) + last * share;
    }

    private Setting setting(double value, boolean whole) {
        Object number = whole ? (Object) Math.round(value) : (Object) value;
        return Setting.of(new Assignment(path, number, place), true);
    }

    /** Every number of 15 digits survives being a double. */
    private static BigDecimal decimal(double value) {
        return new BigDecimal(value).round(new MathContext(15));
    }
}
