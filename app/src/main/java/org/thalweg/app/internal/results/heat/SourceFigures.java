package org.thalweg.app.internal.results.heat;

import java.util.Arrays;
import java.util.List;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.heat.TemperatureField;
import org.thalweg.physics.internal.zone.Loads;
import org.thalweg.physics.internal.zone.Zone;

/**
 * What a {@code [source.NAME]} gives off, and how warm it gets.
 *
 * @param power of the whole depth
 * @param meanTemperature over its place; of the base, where there is one
 */
public record SourceFigures(String name, double power, double meanTemperature) {
    public static List<SourceFigures> of(SetUp setUp, TemperatureField field, double time) {
        Case given = setUp.given();
        double[] temperature = field.heatedLayer();
        // The sources of an exact temperature follow the user's own.
        return given.placedHeat().orElseThrow().sources().stream()
                .limit(given.heat().orElseThrow().sources().size())
                .map(source -> {
                    Zone zone =
                            given.design().isPresent() ? source.zone().fixedIn(setUp.solvedSimplices()) : source.zone();
                    double[] weights = new Loads(field.mesh(), zone).byVertex();
                    return new SourceFigures(
                            source.name(),
                            given.depth().orElse(1.0) * new Loads(field.mesh(), zone, source.density(), time).total(),
                            Vectors.dot(weights, temperature)
                                    / Arrays.stream(weights).sum());
                })
                .toList();
    }
}
