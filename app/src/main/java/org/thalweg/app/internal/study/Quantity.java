package org.thalweg.app.internal.study;

import java.util.Locale;

/** What has an error against an exact solution. */
enum Quantity {
    VELOCITY,
    PRESSURE,
    TEMPERATURE;

    /** Below this, a relative error is that of rounding and of the solvers' tolerances, and has no order. */
    static final double ROUND_OFF = 1e-9;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The name of its error in a row and in the summary. */
    String error() {
        return word() + "_l2";
    }

    /** That of a transient run over all its time, where {@link #error} is at its end. */
    String errorOverTime() {
        return word() + "_space_time_l2";
    }

    /** The name of what an error is judged against, in a row where it is absolute. */
    String scale() {
        return word() + "_scale";
    }

    boolean isAbsolute(Row row) {
        return row.figures().containsKey(scale());
    }

    boolean isAtRoundOff(Row row) {
        return relativeError(row) < ROUND_OFF;
    }

    double relativeError(Row row) {
        return row.get(error()) / row.figures().getOrDefault(scale(), 1.0);
    }
}
