package org.thalweg.fem.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.fem.internal.heat.HeatCarriedOut;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.heat.BasePlate;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.HeatFigures;
import org.thalweg.physics.internal.heat.HeatSource;
import org.thalweg.physics.internal.heat.Material;
import org.thalweg.physics.internal.heat.TemperatureField;
import org.thalweg.physics.internal.zone.Zone;

class ForcedConvectionTest {
    private static final int SOLID = 9;
    private static final Material FLUID = new Material(1, 20), METAL = new Material(10, 0);
    private static final HeatCondition COLD_INFLOW = new HeatCondition.Inflow(ScalarField.constant(300));

    /** Poiseuille flow below y = 1 takes up a flux of 20 that comes through a slab above it. */
    private static final ScalarField UNDER_A_SLAB = ScalarField.steady(
            (p, t) -> 300 + p[0] + (p[1] < 1 ? 20 * Math.pow(p[1], 3) * (1 - p[1] / 2) : 10 + 2 * (p[1] - 1)));

    @Test
    void aChannelUnderASlabConvergesAtSecondOrder() {
        double coarse = errorUnderASlab(8), fine = errorUnderASlab(16);
        assertEquals(2, Math.log(coarse / fine) / Math.log(2), 0.25);
        assertTrue(fine < 0.05, "the error is " + fine);
    }

    private static double errorUnderASlab(int cells) {
        var exact = new HeatCondition.Temperature(UNDER_A_SLAB);
        Heat heat = Heat.of(
                        FLUID,
                        Map.of("left", exact, "right", exact, "top", new HeatCondition.Flux(ScalarField.constant(20))))
                .withSolids(Map.of(SOLID, METAL));
        FlowProblem problem = Flows.problem(
                1,
                Flows.inlet("left", new Condition.FlowRate(-1)),
                Flows.outlet("right", Flows.pressure(0)),
                Flows.wall("top", Condition.NO_SLIP));
        VmsSolution solution =
                Flows.solve(solidAbove(1, Flows.box(1, 1.5, cells, 3 * cells / 2)), problem.withHeat(heat));
        assertEquals(-20, heatFlow(solution, "top"), 1e-9);
        assertEquals(0, solution.nodalHeat().figures().imbalance(), 1e-8);
        TemperatureField field = solution.nodalHeat().field();
        double[] errors = field.temperature().clone();
        Arrays.setAll(
                errors,
                v -> errors[v] - UNDER_A_SLAB.at(Vectors.gather(field.mesh().coordinates(), 2, new int[] {v}), 0));
        return Vectors.norm(errors) / Math.sqrt(errors.length);
    }

    @Test
    void anEvenTemperatureStaysEvenInARoughFlow() {
        FlowProblem problem = Flows.channel(0.02).withHeat(Heat.of(FLUID, Map.of("left", COLD_INFLOW)));
        for (double temperature : Flows.solve(Flows.jittered(Flows.box(1, 1, 6, 6), 0.04, 0.04), problem)
                .nodalHeat()
                .field()
                .temperature()) {
            assertEquals(300, temperature, 1e-10);
        }
    }

    /** Far from the ends, all that the base receives passes straight up, and warms the stream. */
    @Test
    void aHeatedBaseStandsAboveAUniformStreamByItsResistance() {
        var base = new BasePlate(0.1, METAL, 0.2);
        Heat heat = Heat.of(FLUID, Map.of("left", COLD_INFLOW))
                .withBase(base)
                .withSources(List.of(new HeatSource("chip", Zone.EVERYWHERE, ScalarField.constant(40))));
        FlowProblem problem = Flows.channel(1)
                .withBoundaries(
                        List.of(Flows.inlet("left", Flows.velocity(1, 0)), Flows.outlet("right", Flows.pressure(0))))
                .withElsewhere(new Condition.Slip());
        VmsSolution solution = Flows.solve(Flows.box(20, 1, 100, 2), problem.withHeat(heat));
        TemperatureField field = solution.nodalHeat().field();
        for (int vertex = 0; vertex < field.mesh().vertexCount(); vertex++) {
            if (Math.abs(field.mesh().coordinates()[2 * vertex] - 10) < 1) {
                // The flux is 8; Nu = 5.385 on twice the depth (Shah and London, 1978), and half the plate.
                assertEquals(8 * (0.4 / 5.385 + 0.05 / 10), field.base()[vertex] - field.temperature()[vertex], 1e-3);
            }
        }
        assertEquals(800, heatFlow(solution, "right"), 1e-6);
    }

    @Test
    void wallsThatMeetGetTheirOwnSharesOfALinearField() {
        var linear = new HeatCondition.Temperature(ScalarField.steady((p, t) -> 3 * p[0] + p[1]));
        FlowProblem still =
                Flows.problem(1, Flows.wall("left", Condition.NO_SLIP), Flows.wall("top", Condition.NO_SLIP));
        Heat heat = Heat.of(FLUID, Map.of("left", linear, "top", linear)).withElsewhere(linear);
        VmsSolution solution = Flows.solve(Flows.box(1, 1, 4, 4), still.withHeat(heat));
        assertEquals(3, heatFlow(solution, "left"), 1e-12);
        assertEquals(-1, heatFlow(solution, "top"), 1e-12);
    }

    @Test
    void heatWithNothingToTieItIsRefused() {
        FlowProblem problem = Flows.cavity(1).withHeat(Heat.of(FLUID, Map.of()));
        assertThrows(IllPosedException.class, () -> Flows.solve(Flows.cube(2), problem));
    }

    @ParameterizedTest
    @CsvSource({"2, true", "2, false", "3, false"})
    void theCoupledAdjointMatchesCentralDifferences(int dim, boolean hasBase) {
        SimplexMesh mesh =
                solidAbove(0.74, Flows.jittered(dim == 2 ? Flows.box(1, 1, 8, 8) : Flows.cube(4), 0.02, 0.02, 0.02));
        Zone chip = Zone.box(
                Arrays.copyOf(new double[] {0.2, 0.33, 0.1}, dim), Arrays.copyOf(new double[] {0.7, 0.9, 0.6}, dim));
        Heat heat = Heat.of(
                        FLUID,
                        Map.of("left", COLD_INFLOW, "top", new HeatCondition.Film(30, ScalarField.constant(320))))
                .withSolids(Map.of(SOLID, METAL))
                .withSources(List.of(new HeatSource("chip", chip, (p, t) -> 100 * (1 + p[0]))));
        FlowProblem problem = Flows.problem(
                        0.05,
                        Flows.inlet("left", Flows.pressure(2)),
                        Flows.outlet("right", Flows.pressure(0)),
                        Flows.wall("top", Condition.NO_SLIP))
                .withDrag(0.5)
                .withHeat(hasBase ? heat.withBase(new BasePlate(0.1, METAL, 0.2)) : heat);
        double[] direction =
                new Random(3).doubles(mesh.coordinates().length, -1, 1).toArray();
        Arrays.stream(mesh.facets().vertices()).forEach(v -> Arrays.fill(direction, v * dim, (v + 1) * dim, 0));
        VmsSolver solver = Flows.solver().withTolerance(1e-13);
        var removed = new HeatCarriedOut(1);
        double slope = Vectors.dot(
                solver.solve(mesh, problem, FlowSolver.Listener.SILENT).shapeDerivative(removed), direction);
        double difference = 0;
        for (double step : new double[] {1e-6, -1e-6}) {
            double[] moved = mesh.coordinates().clone();
            Vectors.addScaled(step, direction, moved);
            VmsSolution solution = solver.solve(mesh.withCoordinates(moved), problem, FlowSolver.Listener.SILENT);
            assertEquals(0, solution.nodalHeat().figures().imbalance(), 1e-10);
            difference += removed.value(solution.nodalHeat()) / (2 * step);
        }
        assertEquals(difference, slope, 1e-6 * Math.abs(difference));
    }

    private static double heatFlow(VmsSolution solution, String boundary) {
        HeatFigures figures = solution.nodalHeat().figures();
        return Objects.requireNonNull(figures.boundaries().get(boundary)).heatFlow();
    }

    private static SimplexMesh solidAbove(double height, SimplexMesh mesh) {
        int[] labels = mesh.cells().labels().clone();
        Arrays.setAll(labels, cell -> Flows.centroid(mesh, cell, 1) > height ? SOLID : labels[cell]);
        return mesh.withLabels(mesh.dim(), labels);
    }
}
