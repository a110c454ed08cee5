package org.thalweg.app.internal.setup;

import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.design.Aim;
import org.thalweg.app.internal.casefile.design.Figure;
import org.thalweg.app.internal.casefile.heat.CaseHeat;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.optimization.internal.goal.ZoneTemperature;
import org.thalweg.physics.internal.HeatBoundaries;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.zone.Zone;

/** What a design asks of its case's heat. */
record Cooling(SetUp setUp, Aim aim) {
    /** Refuses what cannot be designed. */
    void check(Mistakes mistakes) {
        Case given = setUp.given();
        if (given.heat().isEmpty()) {
            aim.thermalTerm()
                    .ifPresent(term -> mistakes.add(
                            term.origin(),
                            term.figure().key()
                                    + " needs heat, and the case has none. Give the inlet a temperature, and"
                                    + " add a [source.NAME] or a hot wall."));
            return;
        }
        CaseHeat heat = given.heat().get();
        if (heat.substances().solid().isEmpty()) {
            mistakes.add(
                    heat.substances().fluid().origin(),
                    "a design with heat needs to know how its walls conduct. Add a table [solid] with a conductivity.");
        }
        heat.substances()
                .lift()
                .ifPresent(
                        lift -> mistakes.add(
                                lift.gravity().origin(),
                                "a design is for forced convection. Remove gravity and expansion; solve on the result can have them."));
        aim.thermalTerm().ifPresent(term -> requireSomethingToCool(term, heat, mistakes));
        aim.temperatureRegion().stream()
                .skip(1)
                .limit(1)
                .forEach(place -> mistakes.add(
                        place.origin(), "only one place can be the region. Give a shape that covers all."));
        aim.temperatureRegion().forEach(place -> setUp.zoneOf(place, mistakes));
    }

    private void requireSomethingToCool(Aim.Term first, CaseHeat heat, Mistakes mistakes) {
        var temperatures = givenTemperatures();
        boolean differ = temperatures.getMax() > temperatures.getMin();
        boolean hasFlux =
                heat.conditions().values().stream().anyMatch(given -> given.value() instanceof HeatCondition.Flux);
        if (heat.sources().isEmpty() && !hasFlux && !differ) {
            mistakes.add(
                    first.origin(),
                    "nothing warms the fluid, so every design is as cool. Add a [source.NAME] or a hot wall.");
        } else if (aim.minimises(Figure.HEAT_REMOVED) && !hasWallWithTemperature(heat)) {
            mistakes.add(
                    first.origin(),
                    "all the heat that is put in leaves with the fluid, whatever the design. Give a wall a temperature or a"
                            + " heat_transfer_coefficient, or minimise peak_temperature.");
        }
    }

    private boolean hasWallWithTemperature(CaseHeat heat) {
        return setUp.given().boundaries().stream()
                .filter(side -> !side.boundary().isPort())
                .flatMap(side -> Stream.ofNullable(heat.conditions().get(side.name())))
                .anyMatch(given -> given.value().givesTemperature());
    }

    /** The case must have passed the {@link #check}. */
    ZoneTemperature temperature(ZoneTemperature.Measure measure) {
        Zone zone = aim.temperatureRegion().stream()
                .findFirst()
                .flatMap(place -> setUp.zoneOf(place, new Mistakes()))
                .orElse(Zone.EVERYWHERE);
        return new ZoneTemperature(
                measure,
                zone.fixedIn(setUp.solvedSimplices()),
                givenTemperatures().getMin());
    }

    private DoubleSummaryStatistics givenTemperatures() {
        SimplexMesh mesh = setUp.solvedSimplices();
        return new HeatBoundaries(mesh, setUp.given().flow()).givenTemperatures(mesh);
    }
}
