package org.thalweg.app.internal.cli;

import java.util.DoubleSummaryStatistics;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.results.heat.HeatMarks;
import org.thalweg.app.internal.results.heat.HeatNumbers;
import org.thalweg.app.internal.results.heat.Scale;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.HeatBoundaries;
import org.thalweg.physics.internal.heat.Buoyancy;
import org.thalweg.physics.internal.heat.HeatSource;
import org.thalweg.physics.internal.zone.Loads;

/** The rows in which {@code check} repeats the heat of a case. */
final class HeatOverview {
    private HeatOverview() {}

    static void addTo(TextTable table, SetUp setUp) {
        Case given = setUp.given();
        given.placedHeat().ifPresent(heat -> {
            var numbers = new HeatNumbers(setUp);
            table.add(
                    "heat",
                    "conductivity " + Numbers.brief(heat.fluid().conductivity()) + ", Prandtl number "
                            + Numbers.rounded(numbers.prandtl(), 3)
                            + (numbers.peclet().isPresent()
                                    ? ", Peclet number "
                                            + Numbers.rounded(numbers.peclet().getAsDouble(), 3)
                                    : ""));
            heat.buoyancy().ifPresent(buoyancy -> table.add("buoyancy", describe(buoyancy, setUp)));
            if (given.conductsInSolid()) {
                table.add(
                        "solid",
                        "conductivity "
                                + Numbers.brief(
                                        given.solidMaterial().orElseThrow().conductivity()));
            }
            heat.base()
                    .ifPresent(base -> table.add(
                            "base",
                            Numbers.brief(base.thickness()) + " thick, conductivity "
                                    + Numbers.brief(base.material().conductivity())));
            heat.sources().stream()
                    .limit(given.heat().orElseThrow().sources().size())
                    .forEach(source -> table.add("source", describe(source, setUp)));
        });
    }

    static String conditionOn(Boundary boundary, SetUp setUp) {
        String given = HeatMarks.conditionOn(boundary.name(), setUp);
        if (!given.isEmpty()) {
            return given;
        }
        return boundary.isPort() || boundary.condition() instanceof Condition.Periodic ? "passes" : "insulated";
    }

    private static String describe(Buoyancy buoyancy, SetUp setUp) {
        SimplexMesh mesh = setUp.solvedSimplices();
        DoubleSummaryStatistics given = new HeatBoundaries(mesh, setUp.given().flow()).givenTemperatures(mesh);
        double rayleigh = new HeatNumbers(setUp)
                .rayleigh(Scale.shortestSideOf(mesh), given.getMax() - given.getMin())
                .orElseThrow();
        return "gravity " + Numbers.brief(buoyancy.gravity()) + ", about the temperature "
                + Numbers.brief(buoyancy.reference())
                + (given.getMax() > given.getMin()
                        ? "; Rayleigh number " + Numbers.rounded(rayleigh, 3) + " on the shortest side"
                        : "");
    }

    private static String describe(HeatSource source, SetUp setUp) {
        SimplexMesh mesh = setUp.solvedSimplices();
        double power = setUp.given().depth().orElse(1.0) * new Loads(mesh, source.zone(), source.density(), 0).total();
        return source.name() + ": power " + Numbers.rounded(power, 4)
                + (source.density().dependsOnTime() ? " at t = 0" : "")
                + (mesh.dim() == 2 ? ", over an area of " : ", in a volume of ")
                + Numbers.rounded(new Loads(mesh, source.zone()).total(), 4);
    }
}
