package org.thalweg.app.internal.batch.table;

import org.jspecify.annotations.Nullable;
import org.thalweg.app.internal.Numbers;

/** A value of the table. A number is kept as it was written, so that no digit changes. */
record Cell(String text, boolean isNumber) {
    static final Cell EMPTY = words("");

    static Cell words(String text) {
        return new Cell(text, false);
    }

    static Cell of(@Nullable Object value) {
        return value == null
                ? EMPTY
                : new Cell(value.toString(), value instanceof Number number && Double.isFinite(number.doubleValue()));
    }

    /** For the eye: a number has only its first digits. */
    String brief() {
        return isNumber ? Numbers.readable(number()) : text;
    }

    /** For an axis or a legend, where nothing may be blank. */
    String name() {
        return text.isEmpty() ? "(not set)" : brief();
    }

    /** NaN for text. */
    double number() {
        return isNumber ? Double.parseDouble(text) : Double.NaN;
    }
}
