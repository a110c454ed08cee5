package org.thalweg.app.internal.results.heat;

import org.thalweg.app.internal.casefile.Output;

/**
 * The length and the difference of temperature that make a wall's heat flux a Nusselt number.
 *
 * @param lengthIs what it is, as a phrase, and likewise {@code differenceIs}
 */
public record Scale(double length, String lengthIs, double difference, String differenceIs) {
    private static final String GIVEN = "as given";

    /** With what {@code output.nusselt} gives in place of its own. */
    Scale overriddenBy(Output.Nusselt given) {
        return new Scale(
                given.length().orElse(length),
                given.length().isPresent() ? GIVEN : lengthIs,
                given.difference().orElse(difference),
                given.difference().isPresent() ? GIVEN : differenceIs);
    }
}
