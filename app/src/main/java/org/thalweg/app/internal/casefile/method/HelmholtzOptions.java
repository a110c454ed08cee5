package org.thalweg.app.internal.casefile.method;

import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.input.Kind;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Section;
import org.thalweg.fv.internal.split.Passes;
import org.thalweg.physics.internal.time.TimeScheme;

/** The options of {@code helmholtz}. The first two are those of {@link PolyMacOptions}. */
public record HelmholtzOptions(double upwind, TimeScheme timeScheme, Passes passes) implements MethodOptions {
    private static final int MOST_PASSES = 10_000;

    static final Kind<Double> RELAXATION = Kinds.POSITIVE.where(
            share -> share < 2,
            share -> Numbers.brief(share) + " would make the passes diverge. Give a value below 2, such as 1.");

    public static HelmholtzOptions read(Section table) {
        // On the way to a steady state, a new step does more good than another pass.
        int usualPasses = table.has("end_time") ? Passes.USUAL.most() : 1;
        return new HelmholtzOptions(
                PolyMacOptions.readUpwind(table),
                PolyMacOptions.readTimeScheme(table),
                new Passes(
                        table.get("shift", Kinds.NOT_NEGATIVE, Passes.USUAL.shift()),
                        table.get("pressure_relaxation", RELAXATION, Passes.USUAL.relaxation()),
                        table.get("max_passes", Kinds.whole(1, MOST_PASSES), usualPasses)));
    }
}
