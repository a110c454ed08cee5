package org.thalweg.optimization.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.PolygonMesher;
import org.thalweg.mesh.internal.generate.Port;
import org.thalweg.optimization.internal.goal.Dissipation;
import org.thalweg.optimization.internal.goal.FlowLimit;
import org.thalweg.optimization.internal.goal.HeatRemoved;
import org.thalweg.optimization.internal.goal.Objective;
import org.thalweg.optimization.internal.goal.WeightedSum;
import org.thalweg.optimization.internal.goal.ZoneTemperature;
import org.thalweg.optimization.internal.goal.ZoneTemperature.Measure;
import org.thalweg.optimization.internal.shape.Fabrication;
import org.thalweg.optimization.internal.shape.Kinks;
import org.thalweg.optimization.internal.shape.Mouths;
import org.thalweg.optimization.internal.shape.Region;
import org.thalweg.optimization.internal.shape.Wall;
import org.thalweg.optimization.internal.shape.WallAverage;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.heat.BasePlate;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.HeatSource;
import org.thalweg.physics.internal.heat.Material;
import org.thalweg.physics.internal.zone.Zone;

class CoolingTest {
    private static final Material METAL = new Material(30, 0);
    private static final Zone CHIP = Zone.box(new double[] {0.45, 0.55}, new double[] {0.8, 0.85});
    private static final Objective PEAK = new ZoneTemperature(Measure.PEAK, Zone.EVERYWHERE, 300);
    private static final double POST_RADIUS = 0.08;

    /** A unit square with a chip, a warm floor and a post that is kept solid. */
    private static DesignProblem plate(boolean hasBase, int nodes) {
        return plate(hasBase, nodes, 0.3);
    }

    private static DesignProblem plate(boolean hasBase, int nodes, double heightOfPost) {
        SimplexMesh domain = PolygonMesher.mesh(
                new double[] {0, 0, 1, 0, 1, 1, 0, 1},
                List.of("bottom", "right", "top", "left"),
                List.of(new Port("in", 0, 0.5, 0.3, 0.1), new Port("out", 1, 0.5, 0.3, 0.1)),
                List.of(org.thalweg.mesh.internal.generate.Region.disc("post", 0.3, heightOfPost, POST_RADIUS)));
        int post = domain.group("post", 2).orElseThrow().labels().iterator().next();
        Heat heat = Heat.of(
                        new Material(1, 60),
                        Map.of(
                                "in", new HeatCondition.Inflow(ScalarField.constant(300)),
                                "bottom", new HeatCondition.Film(20, ScalarField.constant(310))))
                .withSolids(Map.of(post, METAL))
                .withSources(List.of(new HeatSource("chip", CHIP, ScalarField.constant(5000))));
        List<Boundary> sides = List.of(
                Channels.inlet("in"),
                Channels.outlet("out"),
                new Boundary("bottom", Boundary.Role.WALL, Condition.NO_SLIP));
        return new DesignProblem(
                domain,
                domain.group(PolygonMesher.DOMAIN, 2).orElseThrow().labels(),
                FlowProblem.of(new Fluid(1, 0.1), sides)
                        .withDepth(0.1)
                        .withHeat(hasBase ? heat.withBase(new BasePlate(0.05, METAL, 0.1)) : heat),
                PEAK,
                List.of(FlowLimit.onPumpingPower(400)),
                new Fabrication(0.1, 0.08, List.of()),
                Effort.of(nodes, 80),
                Optional.of(METAL));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyObjectivePassesTheTaylorTest(boolean hasBase) {
        DesignProblem problem = plate(hasBase, 500);
        Design design = new Workshop(problem, Workers.SERIAL, new Timings()).start();
        List<Objective> objectives = List.of(
                PEAK,
                new ZoneTemperature(Measure.MEAN, CHIP, 300),
                new ZoneTemperature(Measure.SPREAD, CHIP, 300),
                new HeatRemoved(),
                new WeightedSum(List.of(new WeightedSum.Term(1, PEAK), new WeightedSum.Term(0.01, new Dissipation()))));
        for (GradientCheck.Series series : GradientCheck.of(
                objectives, design.shape(), problem.flow(), design.flow().field(), Workers.SERIAL)) {
            assertTrue(series.passed(), series.toString());
            assertEquals(2, series.order(), 0.1, series.toString());
        }
    }

    @Test
    void aSlitBetweenKeptSolidAndTheRimIsFilled() {
        Design design = new Workshop(plate(true, 500, 0.2), Workers.SERIAL, new Timings()).start();
        assertTrue(design.minWidth() > 0.095, "the slit would be 0.04 wide, and there is one of " + design.minWidth());
        assertEquals(0, design.holes());
    }

    @Test
    void aWallStopsShortOfAMouth() {
        var workshop = new Workshop(plate(true, 500), Workers.SERIAL, new Timings());
        var pin = Region.balls(new double[] {0.12, 0.5}, 0.07);
        var wall = new Wall(workshop.draw(pin.complement(), 0).orElseThrow());
        boolean[] onApron = new Mouths(wall).onAprons();
        double[] x = wall.shape().fluid().coordinates();
        int held = 0;
        for (int i = 0; i < onApron.length; i++) {
            int at = 2 * wall.movable()[i];
            boolean isOnPin = Math.hypot(x[at] - 0.12, x[at + 1] - 0.5) < 0.08;
            assertEquals(isOnPin && x[at] < 0.3 * 0.3, onApron[i], x[at] + ", " + x[at + 1]);
            held += onApron[i] ? 1 : 0;
        }
        assertTrue(held > 0);
    }

    @Test
    void onlyKinksAreBlunted() {
        var workshop = new Workshop(plate(true, 1500), Workers.SERIAL, new Timings());
        double[] centres = {0.6, 0.4, 0.6, 0.62};
        var twins = Region.balls(centres, 0.12);
        var wall = new Wall(workshop.draw(twins.complement(), 0).orElseThrow());
        double[] x = wall.shape().fluid().coordinates(), displacement = new double[x.length];
        Kinks.blunt(wall, displacement);
        int[] moved = IntStream.range(0, x.length / 2)
                .filter(v -> displacement[2 * v] != 0 && Math.hypot(x[2 * v] - 0.6, x[2 * v + 1] - 0.51) < 0.25)
                .toArray();
        assertTrue(moved.length >= 2);
        for (int v : moved) {
            assertEquals(0.51, x[2 * v + 1], 0.03);
            assertTrue(displacement[2 * v] * (x[2 * v] - 0.6) > 0, "the notch between the discs fills");
        }
    }

    @Test
    void theFarSideOfAThinFinEntersAnAverageGradually() {
        Region fin = (points, dim) -> IntStream.range(0, points.length / 2)
                .mapToDouble(p ->
                        Math.hypot(Math.max(0, Math.abs(points[2 * p] - 0.5) - 0.25), points[2 * p + 1] - 0.6) - 0.04)
                .toArray();
        var wall = new Wall(new Workshop(plate(true, 1500), Workers.SERIAL, new Timings())
                .draw(fin.complement(), 0)
                .orElseThrow());
        double[] x = Vectors.gather(wall.shape().fluid().coordinates(), 2, wall.movable());
        double[] shareOfUnderside = new WallAverage(wall, 0.2)
                .of(IntStream.range(0, x.length / 2)
                        .mapToDouble(i -> x[2 * i + 1] < 0.6 ? 1 : 0)
                        .toArray());
        List<Integer> top = IntStream.range(0, x.length / 2)
                .filter(i -> Math.abs(x[2 * i] - 0.5) < 0.25 && Math.abs(x[2 * i + 1] - 0.64) < 0.01)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> x[2 * i]))
                .toList();
        assertTrue(top.size() > 10);
        for (int k = 1; k < top.size(); k++) {
            assertEquals(shareOfUnderside[top.get(k - 1)], shareOfUnderside[top.get(k)], 0.25);
        }
    }

    @Test
    @Tag("slow")
    void aDesignGetsCoolerAndKeepsItsLimitsItsRimAndItsPost() {
        DesignResult result = Channels.run(plate(true, 3000));
        Design design = result.design();
        assertEquals(DesignResult.Status.CONVERGED, result.status(), result.message());
        assertTrue(design.objective() < result.startObjective(), "it ends at " + design.objective());
        assertTrue(design.violation() < 0.002
                && design.minWidth() > 0.095
                && design.minWall().orElseThrow() > 0.076);
        assertEquals(0, design.solution().nodalHeat().figures().imbalance(), 1e-3);
        double[] x = design.shape().fluid().coordinates();
        assertTrue(IntStream.range(0, x.length / 2).allMatch(v -> Math.abs(x[2 * v + 1] - 0.5) < 0.5 - 0.076));
        assertTrue(IntStream.range(0, x.length / 2)
                .allMatch(v -> Math.hypot(x[2 * v] - 0.3, x[2 * v + 1] - 0.3) > 0.98 * POST_RADIUS));
    }
}
