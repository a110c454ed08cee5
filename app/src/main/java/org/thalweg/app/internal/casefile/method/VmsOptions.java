package org.thalweg.app.internal.casefile.method;

import org.thalweg.app.internal.input.Section;
import org.thalweg.physics.internal.time.TimeScheme;

/** The options of {@code vms}. */
public record VmsOptions(TimeScheme timeScheme) implements MethodOptions {
    /** A steady case, and so a design, gains no key that it has no use for. */
    public static VmsOptions read(Section table) {
        return new VmsOptions(table.has("end_time") ? PolyMacOptions.readTimeScheme(table) : TimeScheme.BDF2);
    }
}
