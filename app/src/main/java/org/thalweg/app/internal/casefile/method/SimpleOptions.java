package org.thalweg.app.internal.casefile.method;

import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Section;
import org.thalweg.fv.internal.simple.Simple;
import org.thalweg.physics.internal.time.TimeScheme;

/** The options of {@code simple}. The first two are those of {@link PolyMacOptions}. */
public record SimpleOptions(double upwind, TimeScheme timeScheme, Simple.Controls controls) implements MethodOptions {
    public static SimpleOptions read(Section table) {
        Simple.Controls usual = Simple.Controls.USUAL;
        return new SimpleOptions(
                PolyMacOptions.readUpwind(table),
                PolyMacOptions.readTimeScheme(table),
                new Simple.Controls(
                        table.number("velocity_relaxation", Kinds.FRACTION.like(0.9)),
                        table.get("pressure_relaxation", HelmholtzOptions.RELAXATION, usual.pressureRelaxation()),
                        table.get("tolerance", Kinds.FRACTION.like(1e-3), usual.tolerance()),
                        table.get("mass_correction", Kinds.SWITCH, usual.correctsMass())));
    }
}
