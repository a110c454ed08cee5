package org.thalweg.fv.internal.box;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowErrors;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSampler;
import org.thalweg.physics.internal.FlowSection;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.NativeFields;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;

class BoxSolutionTest {
    private static final double TIME = 2;
    private static final ScalarField SLOPE = (x, time) -> 1 + x[0] - 3 * x[x.length - 1];
    private static final VectorField SHEAR =
            (x, time, out) -> Arrays.setAll(out, axis -> time + axis * x[0] + 2 * x[x.length - 1]);

    private static BoxGrid unitBox(double stretch, int... cells) {
        double[] max = new double[cells.length], stretches = new double[cells.length];
        Arrays.fill(max, 1);
        Arrays.fill(stretches, stretch);
        return BoxGrid.stretched(new double[cells.length], max, cells, stretches);
    }

    private static Boundary side(String name, Condition condition) {
        return new Boundary(name, Boundary.Role.WALL, condition);
    }

    private static FlowProblem problem(Boundary... sides) {
        return FlowProblem.of(new Fluid(1, 1), List.of(sides));
    }

    private static BoxSolution sampled(BoxGrid grid, FlowProblem problem, VectorField velocity, ScalarField pressure) {
        int dim = grid.dim();
        double[] velocities = new double[grid.cellCount() * dim], pressures = new double[grid.cellCount()];
        double[] centre = new double[dim], value = new double[dim];
        for (int cell = 0; cell < pressures.length; cell++) {
            grid.fillCentre(cell, centre);
            velocity.fill(centre, TIME, value);
            System.arraycopy(value, 0, velocities, cell * dim, dim);
            pressures[cell] = pressure.at(centre, TIME);
        }
        return new BoxSolution(
                grid, problem, TIME, velocities, pressures, new FlowFigures(0, 0, 0, 0, Map.of()), Optional.empty());
    }

    private static double[] flowAt(double[] point, VectorField velocity, ScalarField pressure) {
        double[] value = new double[point.length];
        velocity.fill(point, TIME, value);
        double[] flow = Arrays.copyOf(value, point.length + 1);
        flow[point.length] = pressure.at(point, TIME);
        return flow;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void linearFieldsAreExactEverywhere(int dim) {
        BoxGrid grid = unitBox(0.8, Arrays.copyOf(new int[] {4, 3, 2}, dim));
        var open = new Condition.Pressure(SLOPE, Condition.Opening.DO_NOTHING);
        BoxSolution solution = sampled(
                grid,
                problem(side("right", open), side("top", open)).withElsewhere(new Condition.Velocity(SHEAR)),
                SHEAR,
                SLOPE);
        FlowSampler sampler = solution.sampler();
        var random = new Random(5);
        double[] flow = new double[dim + 1];
        for (int trial = 0; trial < 300; trial++) {
            double[] point = random.doubles(dim, -0.1, 1.1).toArray();
            double[] inside =
                    Arrays.stream(point).map(x -> Math.max(0, Math.min(x, 1))).toArray();
            assertEquals(Arrays.equals(point, inside), sampler.fill(point, flow) == 0);
            assertArrayEquals(flowAt(inside, SHEAR, SLOPE), flow, 1e-13);
        }
        NativeFields fields = solution.fields();
        assertArrayEquals(
                solution.field().velocity(), fields.atVertices().get(0).values());
        FlowErrors linear = FlowErrors.against(solution.field(), SHEAR, SLOPE, TIME);
        assertEquals(0, linear.velocityL2() + linear.pressureL2(), 1e-13);
        ScalarField doubled = (x, time) -> 2 * SLOPE.at(x, time);
        assertEquals(0.5, solution.errorsAgainst(SHEAR, doubled).pressureL2(), 1e-13);
    }

    @Test
    void aPeriodicChannelIsSampledAtSecondOrderUpToItsSides() {
        VectorField velocity = (x, time, out) -> {
            out[0] = Math.sin(2 * Math.PI * x[0] + 1) * Math.sin(Math.PI * x[1] / 2);
            out[1] = Math.sin(Math.PI * x[1]);
        };
        ScalarField pressure = (x, time) -> Math.cos(2 * Math.PI * x[0] + 1) * Math.exp(x[1]);
        FlowProblem channel = problem(
                side("left", new Condition.Periodic("right")),
                side("right", new Condition.Periodic("left")),
                side("top", new Condition.Slip()));
        double[] errors = new double[2], flow = new double[3], image = new double[3];
        for (int level = 0; level < 2; level++) {
            FlowSampler sampler = sampled(unitBox(0.7, 16 << level, 16 << level), channel, velocity, pressure)
                    .sampler();
            for (int i = 0; i <= 50; i++) {
                for (int j = 0; j <= 50; j++) {
                    double[] point = {i / 50.0, j / 50.0}, exact = flowAt(point, velocity, pressure);
                    sampler.fill(point, flow);
                    for (int k = 0; k < 3; k++) {
                        errors[level] = Math.max(errors[level], Math.abs(flow[k] - exact[k]));
                    }
                }
            }
            sampler.fill(new double[] {0, 1}, flow);
            sampler.fill(new double[] {1, 1}, image);
            assertArrayEquals(flow, image, 1e-14);
            assertEquals(0, flow[1]);
        }
        assertEquals(4, errors[0] / errors[1], 0.5);
    }

    @Test
    void wallsAndPortsGiveTheirOwnVelocity() {
        VectorField lid = (x, time, out) -> Arrays.setAll(out, axis -> axis == 0 ? time : 0);
        FlowProblem problem =
                problem(side("top", new Condition.Velocity(lid)), side("left", new Condition.FlowRate(-2)));
        FlowSampler sampler = sampled(unitBox(0, 4, 4), problem, SHEAR, SLOPE).sampler();
        double[] flow = new double[3];
        sampler.fill(new double[] {0.99, 1}, flow);
        assertEquals(TIME, flow[0]);
        sampler.fill(new double[] {1, 1}, flow);
        assertEquals(0, flow[0]);
        sampler.fill(new double[] {0, 0.5}, flow);
        assertEquals(3, flow[0], 1e-14);
    }

    @Test
    void picturesOfALargeGridAreThinnedButItsProbesAreNot() {
        BoxGrid grid = unitBox(0, 40, 20, 10);
        ScalarField ripple = (x, time) -> Math.sin(40 * Math.PI * x[0]);
        BoxSolution solution = sampled(grid, problem(), SHEAR, ripple);
        assertTrue(solution.field().mesh().vertexCount() < grid.vertexCount() / 4);
        double[] flow = new double[4];
        solution.sampler().fill(new double[] {1.5 / 40, 0.5, 0.5}, flow);
        assertEquals(-1, flow[3], 1e-12);
        assertEquals(
                grid.vertexCount(),
                solution.fieldWithin(grid.cellCount()).mesh().vertexCount());
    }

    @Test
    void aSectionHoldsTheFlowInItsPlane() {
        FlowProblem problem = problem().withElsewhere(new Condition.Velocity(SHEAR));
        BoxSolution solution = sampled(unitBox(0.5, 4, 3, 2), problem, SHEAR, SLOPE);
        FlowSection section = solution.section(0, 0.3).orElseThrow();
        double[] zy = section.mesh().coordinates();
        for (int vertex = 0; vertex < section.pressure().length; vertex++) {
            double[] exact = flowAt(new double[] {0.3, zy[2 * vertex + 1], zy[2 * vertex]}, SHEAR, SLOPE);
            assertEquals(exact[2], section.velocity()[3 * vertex + 2], 1e-13);
            assertEquals(exact[3], section.pressure()[vertex], 1e-13);
        }
        assertTrue(solution.section(0, 2).isEmpty());
    }
}
