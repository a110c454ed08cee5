package org.thalweg.app.internal.casefile.method;

import java.util.OptionalDouble;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.input.Kind;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Section;
import org.thalweg.fv.internal.compressible.BulkViscosity;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.PressureEquation;

/**
 * The options of {@code chorin}, {@code edac}, {@code gpe} and {@code krlns}.
 *
 * @param soundSpeed if present, it holds in place of the Mach number
 * @param exactSource whether the pressure equation gets the source that makes {@code [exact]} solve it
 * @param order of a series
 */
public record ExplicitOptions(
        PressureEquation equation,
        double mach,
        OptionalDouble soundSpeed,
        BulkViscosity bulk,
        boolean exactSource,
        double upwind,
        Scheme scheme,
        int order)
        implements MethodOptions {
    /** Chorin's steady state is the same at any Mach number, and is reached soonest at a large one. */
    private static final double MARCHING_MACH = 0.3;

    private static final int HIGHEST_ORDER = 12;

    private static final Kind<Double> MACH = Kinds.POSITIVE
            .like(CompressibleModel.DEFAULT_MACH)
            .where(
                    mach -> mach < 1,
                    mach -> Numbers.brief(mach)
                            + " is not subsonic. Give a value below 1; the error goes as its square.");

    /** How the equations are advanced. */
    public enum Scheme {
        RK3,
        TAYLOR
    }

    public static ExplicitOptions read(Section table, PressureEquation equation) {
        boolean marches = equation == PressureEquation.CHORIN && !table.has("end_time");
        boolean isCorrected = equation == PressureEquation.KRLNS && table.get("correction", Kinds.SWITCH, false);
        return new ExplicitOptions(
                isCorrected ? PressureEquation.CORRECTED_KRLNS : equation,
                table.get("mach", MACH, marches ? MARCHING_MACH : CompressibleModel.DEFAULT_MACH),
                table.number("sound_speed", Kinds.POSITIVE.like(20)),
                new BulkViscosity(
                        table.get("bulk_viscosity", Kinds.choice(BulkViscosity.Length.class), "anisotropic"),
                        table.get("bulk_ratio", Kinds.NOT_NEGATIVE, BulkViscosity.FREE_RATIO)),
                table.get("exact_source", Kinds.SWITCH, false),
                PolyMacOptions.readUpwind(table),
                table.get("scheme", Kinds.choice(Scheme.class), "rk3"),
                table.get("order", Kinds.whole(1, HIGHEST_ORDER), 4));
    }
}
