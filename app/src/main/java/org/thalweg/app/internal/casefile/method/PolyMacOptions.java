package org.thalweg.app.internal.casefile.method;

import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.input.Kind;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Section;
import org.thalweg.fv.internal.steady.LinearSolving;
import org.thalweg.linalg.internal.saddle.SaddleSolver;
import org.thalweg.physics.internal.time.TimeScheme;

/**
 * The options of {@code polymac}.
 *
 * @param upwind from 0 for centred convection to 1 for upwind
 * @param preconditioner of a transient run's corrector
 * @param linear how a steady run solves its systems
 */
public record PolyMacOptions(
        double upwind, TimeScheme timeScheme, SaddleSolver.Kind preconditioner, LinearSolving linear)
        implements MethodOptions {
    private static final Kind<Double> UPWIND = Kinds.NUMBER.where(
            share -> share >= 0 && share <= 1,
            share -> Numbers.brief(share) + " is not allowed. Give a value from 0 (centred) to 1 (upwind).");

    public static PolyMacOptions read(Section table) {
        return new PolyMacOptions(
                readUpwind(table),
                readTimeScheme(table),
                table.get("preconditioner", Kinds.choice(SaddleSolver.Kind.class), "transformed"),
                table.get("linear", Kinds.choice(LinearSolving.class), "auto"));
    }

    /** The key of every implicit method. */
    static TimeScheme readTimeScheme(Section table) {
        return table.get("time_scheme", Kinds.choice(TimeScheme.class), "bdf2");
    }

    /** The key of every method on these operators. */
    static double readUpwind(Section table) {
        return table.get("upwind", UPWIND, 0);
    }
}
