package org.thalweg.optimization.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.optimization.internal.Channels.WIDTH;
import static org.thalweg.optimization.internal.Channels.bend;
import static org.thalweg.optimization.internal.Channels.box;
import static org.thalweg.optimization.internal.Channels.inlet;
import static org.thalweg.optimization.internal.Channels.open;
import static org.thalweg.optimization.internal.Channels.outlet;
import static org.thalweg.optimization.internal.Channels.problem;
import static org.thalweg.optimization.internal.Channels.run;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.Port;
import org.thalweg.optimization.internal.DesignResult.Status;
import org.thalweg.optimization.internal.shape.Region;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;

class DescentTest {
    /** In units of rho q^3 / e^2, from a Taylor-Hood shape optimisation in FreeFEM. */
    private static final double BEND_OPTIMUM = 32.84, FOUR_TERMINAL_OPTIMUM = 68.57;

    private static final Fluid SYRUP = new Fluid(1, 10);

    @Test
    void findsTheBestBendFromCoarseToFine() {
        DesignResult result = run(bend(2, 6000));

        Design design = converged(result, 0.25);
        assertEquals(BEND_OPTIMUM, design.objective() * WIDTH * WIDTH, 0.003 * BEND_OPTIMUM);
        assertTrue(result.history().size() <= 30, () -> result.history().size() + " iterations");
        assertEquals(1500, result.history().get(0).nodes(), 150);
        assertEquals(6000, design.mesh().vertexCount(), 300);
        assertEquals(1, design.components());
        assertEquals(0, design.holes());
    }

    @Test
    void aTinyTurnedWaterChannelFarFromTheOriginHasTheSameScaledCost() {
        double size = 1e-3, cos = Math.cos(0.6), sin = Math.sin(0.6);
        SimplexMesh unit = Channels.bendDomain();
        double[] x = unit.coordinates().clone();
        for (int at = 0; at < x.length; at += 2) {
            double u = x[at], v = x[at + 1];
            x[at] = 0.4 + size * (cos * u - sin * v);
            x[at + 1] = -0.7 + size * (sin * u + cos * v);
        }
        var water = new Fluid(998, 1e-3);
        double rate = 2 * water.viscosity() / water.density();
        var in = new Boundary("in", Boundary.Role.INLET, new Condition.FlowRate(-rate));

        Design design = converged(run(problem(unit.withCoordinates(x), water, 0.25, 2500, in, outlet("out"))), 0.25);

        double unitOfPower = water.density() * Math.pow(rate, 3) / Math.pow(WIDTH * size, 2);
        assertEquals(BEND_OPTIMUM, design.objective() / unitOfPower, 0.005 * BEND_OPTIMUM);
    }

    @Test
    void joinsFacingPortsWithoutLeadsByAStraightPipe() {
        SimplexMesh domain = box(1, 1, new Port("in", 0, 0.4, WIDTH, 0), new Port("out", 1, 0.4, WIDTH, 0));

        Design design = converged(run(problem(domain, SYRUP, 0.2, 1500, inlet("in"), outlet("out"))), 0.2);

        double poiseuille = 12 * SYRUP.viscosity() / Math.pow(WIDTH, 3);
        assertEquals(poiseuille, design.objective(), 0.005 * poiseuille);
        assertEquals(WIDTH, design.minWidth(), 0.03 * WIDTH);
    }

    @Test
    void aGivenPressureGetsTheChannelThatCarriesMost() {
        SimplexMesh domain = box(1, 1, new Port("in", 0, 0.4, WIDTH, 0.1), new Port("out", 1, 0.4, WIDTH, 0.1));
        var in = new Boundary("in", Boundary.Role.INLET, open(1000));

        Design design = converged(run(problem(domain, SYRUP, 0.2, 1500, in, outlet("out"))), 0.2);

        double poiseuille = 1000 * Math.pow(WIDTH, 3) / (12 * SYRUP.viscosity() * 1.2);
        assertEquals(poiseuille, design.flow().figures().boundaries().get("out").flowRate(), 0.005 * poiseuille);
    }

    @Test
    @Tag("slow")
    void findsHalfAPipeBesideASlipSideAndLeavesANamedWallDry() {
        SimplexMesh domain = box(1, 0.5, new Port("in", 0, 0.05, 0.1, 0), new Port("out", 1, 0.05, 0.1, 0));
        VectorField halfParabola =
                VectorField.of(List.of((x, time) -> 15 * (1 - 100 * x[1] * x[1]), ScalarField.constant(0)));
        var in = new Boundary("in", Boundary.Role.INLET, new Condition.Velocity(halfParabola));
        var mirror = new Boundary("bottom", Boundary.Role.WALL, new Condition.Slip());
        var top = new Boundary("top", Boundary.Role.WALL, Condition.NO_SLIP);

        Design design = converged(run(problem(domain, SYRUP, 0.2, 1500, in, outlet("out"), mirror, top)), 0.2);

        double halfPoiseuille = 3 * SYRUP.viscosity() / Math.pow(0.1, 3);
        assertEquals(halfPoiseuille, design.objective(), 0.005 * halfPoiseuille);
    }

    @Test
    @Tag("slow")
    void splitsTheFourTerminalDeviceIntoTwoTurns() {
        SimplexMesh domain = box(
                0.7,
                1,
                new Port("a", 0, 0.7, WIDTH, 0.4),
                new Port("b", 0.7, 0.3, WIDTH, 0.4),
                new Port("c", 0, 0.3, WIDTH, 0.4),
                new Port("d", 0.7, 0.7, WIDTH, 0.4));

        Design design = converged(
                run(problem(domain, new Fluid(1, 0.5), 0.4, 4000, inlet("a"), inlet("b"), outlet("c"), outlet("d"))),
                0.4);

        assertEquals(2, design.components());
        assertEquals(FOUR_TERMINAL_OPTIMUM, design.objective() * WIDTH * WIDTH, 0.005 * FOUR_TERMINAL_OPTIMUM);
    }

    @Test
    @Tag("slow")
    void aNarrowJetIntoALargeSpaceConvergesAtFullInertia() {
        SimplexMesh domain = box(1, 1, new Port("in", 0, 0.6, 0.08, 0.2), new Port("out", 0.5, 0, 0.12, 0.3));

        DesignResult result = run(problem(domain, new Fluid(1, 0.01), 0.12, 1500, inlet("in"), outlet("out")));

        converged(result, 0.12);
        assertTrue(result.history().get(0).inertia() < 0.1);
        assertEquals(1, result.history().get(result.history().size() - 1).inertia());
    }

    @Test
    void aRunThatIsCutShortReportsTheFlowOfTheTrueFluid() {
        DesignProblem problem = bend(50, 1000).withEffort(Effort.of(1000, 3));

        DesignResult result = run(problem);

        assertEquals(Status.STOPPED, result.status());
        assertEquals(4, result.history().size());
        assertEquals(
                problem.flow().fluid(), result.design().solution().problem().fluid());
    }

    @Test
    void aUniformInletConverges() {
        VectorField plug = VectorField.of(List.of(ScalarField.constant(5), ScalarField.constant(0)));
        var in = new Boundary("in", Boundary.Role.INLET, new Condition.Velocity(plug));

        converged(run(problem(Channels.bendDomain(), SYRUP, 0.25, 2000, in, outlet("out"))), 0.25);
    }

    @Test
    void refusesAFluidAtRestAndASpaceWithoutWalls() {
        var still = new Boundary("in", Boundary.Role.INLET, open(0));
        assertThrows(
                IllPosedException.class,
                () -> run(problem(Channels.bendDomain(), SYRUP, 0.25, 500, still, outlet("out"))));

        var top = new Boundary("top", Boundary.Role.WALL, new Condition.Slip());
        var bottom = new Boundary("bottom", Boundary.Role.WALL, new Condition.Slip());
        assertThrows(
                IllPosedException.class,
                () -> run(problem(box(2, 1), SYRUP, 0.5, 500, inlet("left"), outlet("right"), top, bottom)));
    }

    @Test
    void aResumedDescentEndsOnTheSameBits() {
        var workshop = new Workshop(bend(20, 800), Workers.SERIAL, new Timings());
        var descent = new Descent(workshop, workshop.start());
        descent.run(Descent.Until.FINAL_OPTIMUM, () -> descent.history().size() < 6, () -> {});
        Descent resumed = Descent.resume(workshop, descent.snapshot());

        DesignResult expected = descent.run(Descent.Until.FINAL_OPTIMUM, () -> true, () -> {});
        DesignResult actual = resumed.run(Descent.Until.FINAL_OPTIMUM, () -> true, () -> {});

        assertEquals(expected.history(), actual.history());
        assertArrayEquals(
                expected.design().mesh().coordinates(), actual.design().mesh().coordinates());
    }

    @Test
    void aStartThatIsDrawnWithoutTheLeadsStillResolvesThem() {
        SimplexMesh domain = box(1, 1, new Port("in", 0, 0.5, WIDTH, 0.5), new Port("out", 1, 0.5, WIDTH, 0.5));
        var workshop = new Workshop(
                problem(domain, SYRUP, 0.2, 1000, inlet("in"), outlet("out")), Workers.SERIAL, new Timings());
        Region pipe = (points, dim) -> IntStream.range(0, points.length / dim)
                .mapToDouble(i ->
                        Math.max(Math.abs(points[2 * i] - 0.5) - 0.52, Math.abs(points[2 * i + 1] - 0.5) - WIDTH / 2))
                .toArray();

        Design design = workshop.start(workshop.draw(pipe, 0).orElseThrow());

        double poiseuille = 2 * 12 * SYRUP.viscosity() / Math.pow(WIDTH, 3);
        assertEquals(poiseuille, design.objective(), 0.03 * poiseuille);
    }

    @Test
    void refusesAnInletWithoutAnOutlet() {
        DesignProblem closed = problem(Channels.bendDomain(), SYRUP, 0.25, 1000, inlet("in"));

        var refusal = assertThrows(IllPosedException.class, () -> run(closed));

        assertTrue(refusal.getMessage().contains("join in to an outlet"), refusal::getMessage);
    }

    private static Design converged(DesignResult result, double fraction) {
        assertEquals(Status.CONVERGED, result.status(), result::message);
        assertEquals(fraction, result.design().fluidFraction(), 1e-3 * fraction);
        return result.design();
    }
}
