package org.thalweg.app.internal.casefile.method;

import java.util.OptionalDouble;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Section;

/** The options of {@code weak-compressibility}. The step and the penalty are absent if the method is to choose them. */
public record WeakOptions(double upwind, OptionalDouble step, OptionalDouble penalty) implements MethodOptions {
    public static WeakOptions read(Section table) {
        return new WeakOptions(
                PolyMacOptions.readUpwind(table),
                table.number("pseudo_time_step", Kinds.POSITIVE.like(0.1)),
                table.number("penalty", Kinds.POSITIVE.like(100.0)));
    }
}
