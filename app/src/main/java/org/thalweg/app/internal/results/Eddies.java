package org.thalweg.app.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.thalweg.app.internal.Numbers;
import org.thalweg.optimization.internal.reanalysis.Outlets;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.wall.ShearReversals;

/** Where a plane flow separates from each named wall and reattaches, and any eddy that an extrapolated outlet cuts. */
final class Eddies {
    /** A finer grid is thinned. */
    private static final int MOST_GRID_CELLS = 512 * 512;

    private static final int MOST_SHOWN = 20;

    /** Of what leaves the same outlet. */
    private static final double MUCH_BACKFLOW = 0.02;

    private Eddies() {}

    static void addTo(Results results, FlowProblem problem, FlowSolution solution) {
        FlowProblem wetted = problem.withBoundaries(problem.boundaries().stream()
                .filter(boundary -> solution.figures().boundaries().containsKey(boundary.name()))
                .toList());
        if (solution.field().mesh().dim() == 2 && !wetted.boundaries().stream().allMatch(Boundary::isPort)) {
            addWallPoints(results, wetted, solution);
        }
        if (wetted.extrapolates()) {
            warnOfBackflow(results, wetted, solution);
        }
    }

    private static void warnOfBackflow(Results results, FlowProblem wetted, FlowSolution solution) {
        Map<String, Double> shares = Outlets.backflow(solution.field(), wetted);
        for (Boundary outlet : wetted.boundaries()) {
            if (outlet.extrapolates() && shares.getOrDefault(outlet.name(), 0.0) > MUCH_BACKFLOW) {
                results.warn("Much fluid enters through the outlet '" + outlet.name() + "', whose condition knows"
                        + " nothing of what lies beyond, so the flow may be far from that in a longer domain. Compare it"
                        + " with condition = \"do-nothing\", or move the outlet downstream.");
            }
        }
    }

    private static void addWallPoints(Results results, FlowProblem wetted, FlowSolution solution) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Wall", "The flow", "x", "y")));
        ShearReversals.of(solution.fieldWithin(MOST_GRID_CELLS), wetted).forEach((name, found) -> {
            results.summary()
                    .table("boundaries")
                    .table(name)
                    .put("separation", found.separation())
                    .put("reattachment", found.reattachment());
            found.separation().forEach(point -> rows.add(row(name, "separates", point)));
            found.reattachment().forEach(point -> rows.add(row(name, "reattaches", point)));
        });
        if (rows.size() > 1) {
            String note = "The points at which the shear on a wall changes sign."
                    + (rows.size() > MOST_SHOWN + 1 ? " There are more in summary.json." : "");
            results.show(report ->
                    report.alongBoundaries(rows.subList(0, Math.min(rows.size(), MOST_SHOWN + 1)), note));
        }
    }

    private static List<String> row(String wall, String event, List<Double> point) {
        return List.of(wall, event, Numbers.rounded(point.get(0), 4), Numbers.rounded(point.get(1), 4));
    }
}
