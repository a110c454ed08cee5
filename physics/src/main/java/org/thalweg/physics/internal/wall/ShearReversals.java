package org.thalweg.physics.internal.wall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.BoundaryParts;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowProblem;

/**
 * The points at which the shear on a wall of a plane flow changes sign, each list ordered by x and then y. A corner is none.
 *
 * @param separation where the fluid next to the wall runs together, and leaves it
 * @param reattachment where fluid arrives at the wall, and parts
 */
public record ShearReversals(List<List<Double>> separation, List<List<Double>> reattachment) {
    /** Of the mean shear on all walls: less is the noise of a still corner. */
    private static final double FAINT = 5e-3;

    /** Of the range of the pressure: a smaller stress is what the solver has left in a fluid at rest. */
    private static final double ROUNDING = 1e-8;

    /** A direction counts where this many vertices in a row have it, so that a zigzag is no row of eddies. */
    private static final int FEWEST_VERTICES = 2;

    /** By name, for each of the problem's walls that is at rest in some part. */
    public static Map<String, ShearReversals> of(FlowField flow, FlowProblem problem) {
        SimplexMesh mesh = flow.mesh();
        var parts = new BoundaryParts(mesh, problem);
        List<int[]> facets = parts.facetsOf(mesh);
        List<Map<WallLine, double[]>> shears = new ArrayList<>();
        double integral = 0, length = 0;
        for (int part = 0; part < facets.size(); part++) {
            Map<WallLine, double[]> lines = new LinkedHashMap<>();
            for (WallLine line :
                    WallLine.along(flow, still(flow, parts.boundaries().get(part), facets.get(part)))) {
                double[] shear = IntStream.range(0, line.stationCount())
                        .mapToDouble(line::shear)
                        .toArray();
                lines.put(line, shear);
                for (int station = 0; station < shear.length; station++) {
                    integral += line.length(station) * Math.abs(shear[station]);
                    length += line.length(station);
                }
            }
            shears.add(lines);
        }
        DoubleSummaryStatistics pressure = Arrays.stream(flow.pressure()).summaryStatistics();
        double noise = Math.max(
                FAINT * integral / length,
                ROUNDING
                        * (pressure.getMax() - pressure.getMin())
                        / problem.fluid().viscosity());

        Map<String, ShearReversals> byName = new LinkedHashMap<>();
        for (int part = 0; part < problem.boundaries().size(); part++) {
            if (!shears.get(part).isEmpty()) {
                var found = new ShearReversals(new ArrayList<>(), new ArrayList<>());
                shears.get(part).forEach((line, shear) -> found.addAlong(line, shear, noise));
                byName.put(
                        problem.boundaries().get(part).name(),
                        new ShearReversals(ordered(found.separation), ordered(found.reattachment)));
            }
        }
        return byName;
    }

    private static int[] still(FlowField flow, Boundary boundary, int[] facets) {
        if (boundary.isPort() || !(boundary.condition() instanceof Condition.Velocity)) {
            return new int[0];
        }
        int[] ends = flow.mesh().facets().vertices();
        double rest = ROUNDING * Vectors.maxAbs(flow.velocity());
        return IntStream.of(facets)
                .filter(facet -> Vectors.maxAbs(
                                Vectors.gather(flow.velocity(), 2, Arrays.copyOfRange(ends, 2 * facet, 2 * facet + 2)))
                        <= rest)
                .toArray();
    }

    /** A loop is followed twice, so that the second round begins with a known direction. */
    private void addAlong(WallLine line, double[] shear, double noise) {
        int count = shear.length, first = line.isClosed() ? -count : 0, streak = 0;
        double direction = 0;
        List<List<Double>> zeros = new ArrayList<>();
        for (int station = first; station < count; station++) {
            double here = shear[Math.floorMod(station, count)], before = shear[Math.floorMod(station - 1, count)];
            if (station > first && (here > 0) != (before > 0)) {
                double[] from = line.point(station - 1), to = line.point(station);
                double part = before / (before - here);
                zeros.add(List.of(from[0] + part * (to[0] - from[0]), from[1] + part * (to[1] - from[1])));
                streak = 0;
            }
            streak += Math.abs(here) > noise ? 1 : 0;
            if (streak >= FEWEST_VERTICES) {
                if (direction * here < 0 && station >= 0) {
                    (direction > 0 ? separation : reattachment).add(zeros.get(zeros.size() / 2));
                }
                direction = here > 0 ? 1 : -1;
                zeros.clear();
            }
        }
    }

    private static List<List<Double>> ordered(List<List<Double>> points) {
        return points.stream()
                .sorted(Comparator.<List<Double>>comparingDouble(point -> point.get(0))
                        .thenComparingDouble(point -> point.get(1)))
                .toList();
    }
}
