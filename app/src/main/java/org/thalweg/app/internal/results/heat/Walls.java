package org.thalweg.app.internal.results.heat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseBoundary;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatFigures;

/** The walls that have a condition for heat and are not insulated. For one thread. */
public final class Walls {
    private final Case given;
    private final Survey survey;

    /** A wall's mean heat flux, whichever way it goes, over that which the fluid would conduct across the scale. */
    public record Nusselt(double value, Scale scale) {}

    /** Takes a set-up with heat, and the fluid's mesh, which a design has shaped. */
    public Walls(SetUp setUp, SimplexMesh fluid) {
        given = setUp.given();
        survey = new Survey(setUp, fluid);
    }

    public static List<String> namesIn(Case given) {
        return given.boundaries().stream()
                .filter(side -> !side.boundary().isPort() && side.exchangesHeat())
                .map(CaseBoundary::name)
                .toList();
    }

    /** By the names of the walls. The fields are asked for only where a wall ends within a duct. */
    public Map<String, Nusselt> nusseltNumbers(FlowFigures flow, HeatFigures figures, Supplier<FlowSolution> fields) {
        Heat heat = given.placedHeat().orElseThrow();
        Map<String, HeatFigures.OnBoundary> walls = new LinkedHashMap<>(figures.boundaries());
        walls.keySet().retainAll(namesIn(given));
        Optional<Duct> duct = Duct.of(survey, flow, figures, fields);
        Map<String, Nusselt> numbers = new LinkedHashMap<>();
        walls.forEach((name, on) -> {
            Scale scale = duct.map(stream -> stream.scaleOf(
                            name, Objects.requireNonNull(heat.boundaries().get(name)), on))
                    .orElseGet(() -> Enclosure.scaleOf(on, walls, figures, survey))
                    .overriddenBy(given.output().nusselt());
            double conducted = heat.fluid().conductivity() * scale.difference() / scale.length();
            numbers.put(name, new Nusselt(Math.abs(on.heatFlow()) / on.area() / conducted, scale));
        });
        return numbers;
    }
}
