package org.thalweg.app.internal.results.heat;

import java.util.stream.IntStream;
import org.thalweg.app.internal.casefile.Output;
import org.thalweg.mesh.internal.Mesh;

/**
 * The length and the difference of temperature that make a wall's heat flux a Nusselt number.
 *
 * @param lengthIs what it is, as a phrase, and likewise {@code differenceIs}
 */
public record Scale(double length, String lengthIs, double difference, String differenceIs) {
    static final String SHORTEST_SIDE = "shortest side";

    /** Of the box around a mesh. */
    public static double shortestSideOf(Mesh mesh) {
        return IntStream.range(0, mesh.dim())
                .mapToDouble(mesh.bounds()::extent)
                .min()
                .orElseThrow();
    }

    /** With what {@code output.nusselt} gives in place of its own. */
    Scale overriddenBy(Output.Nusselt given) {
        return new Scale(
                given.length().orElse(length),
                given.length().isPresent() ? "given length" : lengthIs,
                given.difference().orElse(difference),
                given.difference().isPresent() ? "given difference" : differenceIs);
    }
}
