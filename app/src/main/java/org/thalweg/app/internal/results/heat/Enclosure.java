package org.thalweg.app.internal.results.heat;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import org.thalweg.physics.internal.heat.HeatFigures;

/** The scales of a domain through which no stream passes: a cavity, a layer or an annulus. */
final class Enclosure {
    /** Of the range of the temperature. Walls that differ by less are not what drives the heat. */
    private static final double DRIVING = 0.25;
    /** Of the shortest side: walls that are nearer than this touch. */
    private static final double TOUCHING = 1e-6;

    private Enclosure() {}

    /** Of one among the walls that heat crosses. */
    static Scale scaleOf(
            HeatFigures.OnBoundary wall,
            Map<String, HeatFigures.OnBoundary> walls,
            HeatFigures figures,
            Survey survey) {
        Comparator<Map.Entry<String, HeatFigures.OnBoundary>> byWarmth =
                Comparator.comparingDouble(entry -> entry.getValue().meanTemperature());
        var hot = Collections.max(walls.entrySet(), byWarmth);
        var cold = Collections.min(walls.entrySet(), byWarmth);
        double difference = hot.getValue().meanTemperature() - cold.getValue().meanTemperature(),
                side = survey.shortestSide();
        HeatFigures.Range fluid = Objects.requireNonNull(figures.temperatures().get(HeatFigures.Part.FLUID));
        if (difference <= DRIVING * (fluid.max() - fluid.min())) {
            return new Scale(
                    side,
                    Scale.SHORTEST_SIDE,
                    Math.abs(wall.meanTemperature() - fluid.mean()),
                    "wall less mean of the fluid");
        }
        double gap = survey.gap(hot.getKey(), cold.getKey());
        String between = "'" + hot.getKey() + "' less '" + cold.getKey() + "'";
        return gap < TOUCHING * side
                ? new Scale(side, Scale.SHORTEST_SIDE, difference, between)
                : new Scale(gap, "gap between the walls", difference, between);
    }
}
