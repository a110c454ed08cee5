package org.thalweg.app.internal.results.heat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.thalweg.app.internal.casefile.CaseBoundary;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatFigures;

/** A wall's mean heat flux, whichever way it goes, over that which the fluid would conduct across the scale. */
public record Nusselt(double value, Scale scale) {
    /** By name, for each wall that has a condition for heat and is not insulated. */
    public static Map<String, Nusselt> ofWalls(
            SetUp setUp, FlowSolution solution, HeatFigures figures, Thermometer thermometer) {
        Heat heat = setUp.given().placedHeat().orElseThrow();
        Map<String, HeatFigures.OnBoundary> walls = new LinkedHashMap<>();
        for (CaseBoundary side : setUp.given().boundaries()) {
            HeatFigures.OnBoundary on = figures.boundaries().get(side.name());
            if (on != null && !side.boundary().isPort() && side.exchangesHeat()) {
                walls.put(side.name(), on);
            }
        }
        Map<String, Nusselt> numbers = new LinkedHashMap<>();
        if (walls.isEmpty()) {
            return numbers;
        }
        Optional<Duct> duct = Duct.of(setUp, solution, figures, thermometer);
        var enclosure = new Enclosure(setUp.solvedSimplices(), List.copyOf(walls.keySet()), figures);
        walls.forEach((name, on) -> {
            Scale scale = duct.map(stream -> stream.scaleOf(
                            name, Objects.requireNonNull(heat.boundaries().get(name)), on))
                    .orElseGet(() -> enclosure.scaleOf(on))
                    .overriddenBy(setUp.given().output().nusselt());
            double conducted = heat.fluid().conductivity() * scale.difference() / scale.length();
            numbers.put(name, new Nusselt(Math.abs(on.heatFlow()) / on.area() / conducted, scale));
        });
        return numbers;
    }
}
