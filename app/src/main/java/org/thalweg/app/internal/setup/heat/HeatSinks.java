package org.thalweg.app.internal.setup.heat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseBoundary;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.app.internal.input.Origin;
import org.thalweg.mesh.internal.Bodies;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.HeatBoundaries;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.HeatSource;
import org.thalweg.physics.internal.zone.Loads;

/** Refuses a steady temperature that has no solution or many, because nothing ties it down in some body of the mesh. */
public final class HeatSinks {
    private static final String REMEDY = " Give a boundary a temperature, or a heat_transfer_coefficient with an"
            + " ambient_temperature, or let fluid pass through. Or give solver.end_time to follow the temperature in time.";

    private final Case given;
    private final SimplexMesh mesh;
    private final FlowProblem problem;
    private final int[] bodyOfCell;
    private final BitSet tied = new BitSet();
    /** For each body that is heated or cooled, the first key that does it. */
    private final Map<Integer, Origin> heated = new HashMap<>();

    private HeatSinks(Case given, SimplexMesh mesh) {
        this.given = given;
        this.mesh = mesh;
        problem = given.flow();
        // Periodic sides may join any bodies.
        bodyOfCell = given.boundaries().stream().anyMatch(CaseBoundary::isPeriodic)
                ? new int[mesh.cellCount()]
                : Bodies.of(mesh, cell -> true);
    }

    /** Takes a case whose heat is placed on this mesh of fluid and solid, and whether its fluid moves. */
    public static void check(Case given, SimplexMesh mesh, boolean isDriven, Mistakes mistakes) {
        var sinks = new HeatSinks(given, mesh);
        sinks.surveyOutline(isDriven);
        if (!given.solver().isTransient() && given.heat().orElseThrow().exact().isEmpty()) {
            sinks.refuseLooseBody(mistakes);
        }
    }

    /** Evaluates the conditions, so one that has no value is refused now. */
    private void surveyOutline(boolean isDriven) {
        var boundaries = new HeatBoundaries(mesh, problem);
        int dim = mesh.dim();
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            int part = boundaries.partOf(mesh.facets().labels()[facet]);
            if (!mesh.isBoundaryFacet(facet) || part == given.boundaries().size()) {
                continue;
            }
            int cell = mesh.cellOfFacet(facet);
            double[] centre = new double[dim];
            for (int at = 0; at < dim * dim; at++) {
                centre[at % dim] +=
                        mesh.coordinates()[mesh.facets().vertices()[facet * dim + at / dim] * dim + at % dim] / dim;
            }
            double value = boundaries.dataAt(part, centre, 0);
            HeatCondition condition = boundaries.conditionOn(part);
            boolean isDry = !isDriven || problem.isSolid(mesh.cells().labels()[cell]);
            if (condition.givesTemperature() && !(condition instanceof HeatCondition.Inflow && isDry)) {
                tied.set(bodyOfCell[cell]);
            } else if (!condition.givesTemperature() && value != 0) {
                heated.putIfAbsent(
                        bodyOfCell[cell],
                        given.boundaries().get(part).heat().orElseThrow().origin());
            }
        }
    }

    private void refuseLooseBody(Mistakes mistakes) {
        int bodies = Arrays.stream(bodyOfCell).max().orElseThrow() + 1, loose = tied.nextClearBit(0);
        if (loose >= bodies) {
            return;
        }
        String where = bodies > 1 ? " the separate part of the domain at " + cornerOf(loose) : " the domain";
        Optional<Origin> cause = sourceIn(loose).or(() -> Optional.ofNullable(heated.get(loose)));
        mistakes.add(
                cause.orElse(given.heat().orElseThrow().substances().fluid().origin()),
                (cause.isPresent()
                                ? "the heat has no way out of" + where
                                        + " that depends on its temperature, so no steady temperature is determined."
                                : "nothing fixes the level of the temperature in" + where + ", so any would be steady.")
                        + REMEDY);
    }

    private Optional<Origin> sourceIn(int body) {
        List<HeatSource> placed = problem.heat().orElseThrow().sources();
        for (int index = 0; index < placed.size(); index++) {
            double[] loads =
                    new Loads(mesh, placed.get(index).zone(), placed.get(index).density(), 0).byCorner();
            if (IntStream.range(0, loads.length)
                    .anyMatch(at -> loads[at] != 0 && bodyOfCell[at / (mesh.dim() + 1)] == body)) {
                return Optional.of(
                        given.heat().orElseThrow().sources().get(index).origin());
            }
        }
        return Optional.empty();
    }

    private String cornerOf(int body) {
        int cell = IntStream.range(0, bodyOfCell.length)
                .filter(any -> bodyOfCell[any] == body)
                .findFirst()
                .orElseThrow();
        int at = mesh.cellToVertices()[cell * (mesh.dim() + 1)] * mesh.dim();
        return Numbers.brief(
                Arrays.stream(mesh.coordinates(), at, at + mesh.dim()).boxed().toList());
    }
}
