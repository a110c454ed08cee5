package org.thalweg.app.internal.setup;

import java.util.Map;
import java.util.Optional;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.DesignGoal;
import org.thalweg.app.internal.casefile.design.Aim;
import org.thalweg.app.internal.casefile.design.Strategy;
import org.thalweg.app.internal.input.Located;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.optimization.internal.DesignProblem;
import org.thalweg.optimization.internal.Effort;
import org.thalweg.optimization.internal.goal.ZoneTemperature;
import org.thalweg.optimization.internal.search.SearchOptions;

/**
 * A case as the design loop takes it, and the figures that were asked for in the user's units.
 *
 * @param problem per unit depth
 * @param plate the whole space, kept solid included
 * @param room the same without it
 * @param flowSplit each free outlet's share of what they carry together; empty if none is asked for
 * @param region where the temperature is measured, if there is heat
 * @param objectiveFactor turns the problem's objective into the user's units
 * @param thickness of the extruded shape
 */
public record DesignSetUp(
        DesignProblem problem,
        SearchOptions search,
        boolean published,
        boolean reanalysis,
        SimplexMesh plate,
        SimplexMesh room,
        Optional<Double> fluidFraction,
        Map<String, Double> flowSplit,
        Optional<Double> maxPressureDrop,
        Optional<ZoneTemperature> region,
        double objectiveFactor,
        double thickness) {

    /** The case must have been read for a design. */
    public static DesignSetUp of(SetUp setUp) {
        Case given = setUp.given();
        DesignGoal goal = given.design().orElseThrow();
        Aim aim = goal.aim();
        Strategy strategy = goal.strategy();
        var goals = new Goals(setUp, aim);
        var problem = new DesignProblem(
                setUp.solvedSimplices(),
                setUp.designLabels(),
                given.flow(),
                goals.objective(),
                goals.constraints(),
                goal.making().fabrication(),
                new Effort(
                        given.resolution().nodes().orElseThrow().value(),
                        given.resolution().startNodes(),
                        strategy.maxIterations()),
                given.solidMaterial());
        return new DesignSetUp(
                problem,
                new SearchOptions(setUp.start(), strategy.starts(), strategy.nucleation()),
                strategy.isPublished(),
                strategy.reanalysis(),
                setUp.plate(),
                setUp.mesh(),
                aim.fluidFraction().map(Located::value),
                aim.flowSplit(),
                aim.maxPressureDrop().map(Located::value),
                given.heat().map(heat -> new Cooling(setUp, aim).temperature(ZoneTemperature.Measure.PEAK)),
                goals.objectiveFactor(),
                given.output().thickness().or(given::depth).orElseGet(() -> narrowestPort(setUp)));
    }

    private static double narrowestPort(SetUp setUp) {
        return setUp.boundaries().stream()
                .filter(survey -> survey.boundary().isPort())
                .mapToDouble(BoundarySurvey::size)
                .min()
                .orElseThrow();
    }
}
