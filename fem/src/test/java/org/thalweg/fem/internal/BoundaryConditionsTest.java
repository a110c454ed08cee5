package org.thalweg.fem.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.fem.internal.Flows.inlet;
import static org.thalweg.fem.internal.Flows.outlet;
import static org.thalweg.fem.internal.Flows.pressure;
import static org.thalweg.fem.internal.Flows.problem;
import static org.thalweg.fem.internal.Flows.solve;
import static org.thalweg.fem.internal.Flows.vector;
import static org.thalweg.fem.internal.Flows.velocity;
import static org.thalweg.fem.internal.Flows.wall;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Submesh;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowErrors;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;

class BoundaryConditionsTest {
    private static final Condition SLIP = new Condition.Slip();
    private static final Condition INFLOW = new Condition.FlowRate(-1);
    private static final SimplexMesh CHANNEL = Flows.box(2, 1, 16, 24);

    @Test
    void pressureInletGivesPoiseuilleFlowAndItsForces() {
        FlowFigures figures = solve(
                        Flows.box(2, 1, 24, 48),
                        problem(
                                0.02,
                                inlet("left", pressure(3.48)),
                                outlet("right", pressure(3)),
                                wall("top", Condition.NO_SLIP)))
                .figures();
        assertEquals(1, figures.boundaries().get("right").flowRate(), 0.003);
        assertEquals(0.48, figures.pressureDrop(), 1e-6);
        assertEquals(0.48, figures.dissipation(), 0.003);
        List<Double> force = figures.boundaries().get("top").force();
        assertEquals(0.24, force.get(0), 0.002);
        assertEquals(2 * 3.24, force.get(1), 0.005);
    }

    @Test
    void uniformInletKeepsItsFlowRateThoughTheWallsTakeItsEnds() {
        VmsSolution solution = solve(CHANNEL, problem(1, inlet("left", velocity(1, 0)), outlet("right", pressure(0))));
        assertEquals(-1, solution.figures().boundaries().get("left").flowRate(), 1e-12);
        assertEquals(0, solution.field().velocity()[0]);
    }

    @Test
    void thePowerOfAUniformInletSettlesAsTheMeshIsRefined() {
        FlowProblem plug = problem(1, inlet("left", velocity(1, 0)), outlet("right", pressure(0)));
        double[] power = IntStream.of(100, 200, 400)
                .mapToDouble(n ->
                        solve(Flows.box(0.05, 1, n / 20, n), plug).figures().dissipation())
                .toArray();
        // With a true jump, every halving of the cells would add the same amount.
        assertTrue(Math.abs(power[2] - power[1]) < 0.6 * Math.abs(power[1] - power[0]), Arrays.toString(power));
    }

    @Test
    void slipWallOfAnyOrientationIsALineOfSymmetry() {
        FlowProblem half = problem(1, inlet("left", INFLOW), outlet("right", pressure(0)), wall("top", SLIP));
        FlowFigures figures =
                solve(Flows.rotated(Flows.box(20, 1, 24, 24), 0.7), half).figures();
        assertEquals(1, figures.pressureDrop() / (3 * 20), 0.002);
        assertEquals(0, figures.boundaries().get("top").flowRate(), 1e-12);
    }

    @Test
    void plugFlowSlipsAlongTheRidgesOfADuct() {
        var duct = new FlowProblem(
                new Fluid(1, 0.1),
                List.of(inlet("left", velocity(1, 0, 0)), outlet("right", pressure(0))),
                SLIP,
                Optional.empty());
        FlowErrors errors = FlowErrors.against(
                solve(Flows.jittered(Flows.cube(3), 0.05, 0.05, 0.05), duct).field(),
                (x, t, out) -> out[0] = 1,
                ScalarField.constant(0));
        assertEquals(0, errors.velocityL2() + errors.pressureL2(), 1e-8);
    }

    /** Rigid rotation has no viscous stress, but {@code du/dn} is not zero: the transposed gradient must cancel it. */
    @Test
    void rigidRotationPassesACurvedSlipWallAndATractionFreeOutlet() {
        SimplexMesh bend = Flows.mapped(Flows.box(1, 1, 24, 12), x ->
                new double[] {(1 + x[1]) * Math.sin(x[0]), (1 + x[1]) * Math.cos(x[0])});
        VectorField rotation = vector((x, t) -> x[1], (x, t) -> -x[0]);
        ScalarField centrifugal = (x, t) -> (x[0] * x[0] + x[1] * x[1]) / 2;
        FlowProblem problem = problem(
                1,
                inlet("left", new Condition.Velocity(rotation)),
                outlet("right", new Condition.Pressure(centrifugal, Condition.Opening.TRACTION_FREE)),
                wall("top", SLIP),
                wall("bottom", SLIP));
        VmsSolution solution = solve(bend, problem);
        assertEquals(
                0, FlowErrors.against(solution.field(), rotation, centrifugal).velocityL2(), 0.003);
        assertEquals(0, solution.figures().boundaries().get("top").flowRate(), 1e-12);
    }

    @Test
    void movingWallsDoNotLeakAtCorners() {
        FlowProblem twoLids =
                problem(1, wall("top", velocity(1, 0)), wall("left", velocity(0, 2)), wall("right", Condition.NO_SLIP));
        solve(Flows.box(1, 1, 6, 6), twoLids)
                .figures()
                .boundaries()
                .values()
                .forEach(boundary -> assertEquals(0, boundary.flowRate(), 1e-14));
    }

    @Test
    void eachClosedPartHasItsOwnHydrostaticPressureOfZeroMean() {
        SimplexMesh box = Flows.box(1, 5, 3, 10);
        SimplexMesh twoTanks = new Submesh(box, cell -> Math.abs(Flows.centroid(box, cell, 1) - 1.5) > 0.5, 99).mesh();
        VmsSolution solution = solve(twoTanks, Flows.forced(problem(1), (x, t, out) -> out[1] = -1));
        for (int vertex = 0; vertex < twoTanks.vertexCount(); vertex++) {
            double y = twoTanks.coordinates()[2 * vertex + 1];
            assertEquals((y < 1.5 ? 0.5 : 3.5) - y, solution.field().pressure()[vertex], 1e-8);
        }
    }

    @Test
    void balancedFlowRatesNeedNoOpening() {
        FlowFigures figures = solve(
                        CHANNEL, problem(1, inlet("left", INFLOW), outlet("right", new Condition.FlowRate(1))))
                .figures();
        assertEquals(12, figures.boundaries().get("left").meanPressure(), 0.05);
        assertEquals(24, figures.dissipation(), 0.07);
    }

    @Test
    void highAmbientPressureCostsNoDigits() {
        FlowFigures plain = solve(CHANNEL, Flows.channel(0.01)).figures();
        FlowFigures raised = solve(CHANNEL, problem(0.01, inlet("left", INFLOW), outlet("right", pressure(1e5))))
                .figures();
        assertArrayEquals(
                new double[] {plain.dissipation(), plain.pressureDrop()},
                new double[] {raised.dissipation(), raised.pressureDrop()},
                1e-10);
    }

    @Test
    void problemsWithoutASolutionAreRefusedWithTheReason() {
        assertRefused(
                "do not balance",
                CHANNEL,
                problem(1, inlet("left", INFLOW), outlet("right", new Condition.FlowRate(1.01))));
        assertRefused("do not balance", CHANNEL, problem(1, inlet("left", velocity(1, 0))));
        assertRefused("no boundary group 'lfet'", CHANNEL, problem(1, inlet("lfet", INFLOW)));
        assertRefused("no facets of its own", CHANNEL, problem(1, inlet("left", INFLOW), wall("left", SLIP)));
        assertRefused("no vertex between its walls", Flows.box(2, 1, 4, 1), Flows.channel(1));
        assertRefused(
                "not one flat piece",
                Flows.mapped(Flows.cube(2), x -> new double[] {x[0] + 0.1 * x[1] * x[1], x[1], x[2]}),
                Flows.channel(1));
        assertRefused(
                "not one straight piece",
                Flows.mapped(CHANNEL, x -> new double[] {x[0] + 0.1 * x[1] * x[1], x[1]}),
                Flows.channel(1));
        assertRefused("not finite", CHANNEL, problem(1, wall("top", velocity(Double.NaN, 0))));
        assertRefused("not finite", CHANNEL, problem(1, outlet("top", pressure(Double.NaN))));
    }

    private static void assertRefused(String reason, SimplexMesh mesh, FlowProblem problem) {
        String message = assertThrows(IllPosedException.class, () -> solve(mesh, problem))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }
}
