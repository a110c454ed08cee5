package org.thalweg.app.internal.casefile.method;

import java.util.List;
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
 * @param fastPath whether a box may be computed without its unstructured mesh
 */
public record ExplicitOptions(
        PressureEquation equation,
        double mach,
        OptionalDouble soundSpeed,
        BulkViscosity bulk,
        boolean exactSource,
        double upwind,
        Scheme scheme,
        int order,
        boolean fastPath)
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
        TAYLOR,
        LEAPFROG,
        MACCORMACK,
        RDTM,
        PIA;

        private boolean isSeries() {
            return this == RDTM || this == PIA;
        }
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
                readScheme(table, equation),
                table.get("order", Kinds.whole(1, HIGHEST_ORDER), 4),
                table.get("fast_path", Kinds.SWITCH, true));
    }

    private static Scheme readScheme(Section table, PressureEquation equation) {
        Scheme scheme = table.get("scheme", Kinds.choice(Scheme.class), "rk3");
        if (scheme == Scheme.LEAPFROG && equation != PressureEquation.CHORIN) {
            table.refuse(
                    "scheme",
                    "leapfrog is for chorin, whose pressure does not diffuse. Choose that method, or the scheme"
                            + " maccormack or rk3.");
        } else if (scheme.isSeries() && equation != PressureEquation.KRLNS) {
            table.refuse("scheme", "this series is for krlns. Choose that method, or the scheme taylor.");
        } else if (scheme.isSeries() && !table.has("end_time")) {
            table.refuse("scheme", "a series about t = 0 reaches no steady state. Add solver.end_time, or choose rk3.");
        }
        return scheme;
    }

    @Override
    public List<String> notes() {
        return scheme.isSeries()
                ? List.of("The flow is one series about t = 0, which holds for a short time only. It uses no boundary"
                        + " condition, so fluid may cross the walls, and the mesh serves only the output.")
                : List.of();
    }
}
