package org.thalweg.fv.internal.split;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.fv.internal.split.KnownFlow.DENSITY;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.fv.internal.flow.StaggeredSolution;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.steady.LinearSolving;
import org.thalweg.fv.internal.steady.SteadyPolyMac;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.saddle.SaddleSolver;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.family.Family;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Boundary.Role;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowErrors;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.Schedule;
import org.thalweg.physics.internal.time.SpaceTimeErrors;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TimeLoop;
import org.thalweg.physics.internal.time.TimeScheme;

class SplitPolyMacTest {
    @ParameterizedTest
    @EnumSource(names = {"QUADRANGLES", "KERSHAW", "TETRAHEDRA"})
    void conservesMassInEveryStepAndEndsAtTheCoupledSteadyFlow(Family family) {
        Mesh mesh = mesh(family, family.dim() == 2 ? 8 : 2);
        VectorField inflow = VectorField.steady((x, t, u) -> {
            Arrays.fill(u, 0);
            u[0] = 4 * x[1] * (1 - x[1]);
        });
        FlowProblem channel = FlowProblem.of(
                        KnownFlow.fluid(0.1),
                        List.of(
                                new Boundary("left", Role.INLET, new Condition.Velocity(inflow)),
                                new Boundary("top", Role.WALL, new Condition.Slip()),
                                opening("right", Role.OUTLET, ScalarField.constant(7))))
                .withDrag(2);
        Stepper stepper = start(mesh, channel, InitialState.REST);
        assertTrue(stepper.largestDivergence() < 1e-7, "the inflow is carried through from the start");
        TimeLoop.run(
                stepper,
                Schedule.until(12).withStep(0.05),
                (size, isOutput) -> assertEquals(0, stepper.largestDivergence(), 1e-7));

        StaggeredState steady = new SteadyPolyMac(0, LinearSolving.DIRECT, Workers.SERIAL, new Timings())
                .solve(mesh, channel, FlowSolver.Listener.SILENT)
                .state();
        assertArrayEquals(steady.velocity(), stateOf(stepper).velocity(), 1e-7);
        assertArrayEquals(steady.pressure(), stateOf(stepper).pressure(), 1e-6);
    }

    /** On one mesh, so that differences hold the error in time alone. The steps alternate between two sizes. */
    @ParameterizedTest
    @CsvSource({"EULER, 1", "BDF2, 2"})
    void hasItsOrderInTimeOnUnevenSteps(TimeScheme scheme, double order) {
        KnownFlow flow = KnownFlow.vortices(0.02, 1);
        FlowProblem problem = flow.problem().withForce((x, t, f) -> {
            f[0] = Math.sin(2 * Math.PI * x[1] + 9 * t);
            f[1] = 0;
        });
        double[][] ends = new double[3][];
        for (int level = 0; level < ends.length; level++) {
            Stepper stepper = solver(scheme, Workers.SERIAL).start(mesh(Family.CARTESIAN, 8), problem, flow.start());
            for (int pair = 0, pairs = 12 << level; pair < pairs; pair++) {
                stepper.advanceTo(0.2 * (pair + 0.35) / pairs);
                stepper.advanceTo(0.2 * (pair + 1) / pairs);
            }
            ends[level] = stateOf(stepper).velocity();
        }
        int size = ends[0].length;
        double ratio = Vectors.distance(ends[0], 0, ends[1], 0, size) / Vectors.distance(ends[1], 0, ends[2], 0, size);
        assertEquals(order, Math.log(ratio) / Math.log(2), 0.1);
    }

    @ParameterizedTest
    @CsvSource({"1e-5, 0, 1", "0.01, 1, 0.5", "1000, 0, 2e-5"})
    void automaticStepsFollowPeriodicVorticesAtSecondOrder(double nu, double drift, double end) {
        KnownFlow flow = KnownFlow.vortices(nu, drift);
        double coarse = errors(flow, Family.CARTESIAN, 16, end).velocityL2();
        double fine = errors(flow, Family.CARTESIAN, 32, end).velocityL2();
        assertTrue(fine < 0.02 && coarse / fine > 3.3, coarse + " then " + fine);
    }

    @Test
    @Tag("slow")
    void convergesToTheUnsteadyFlowsOfTheFvca8Benchmark() {
        assertFalls(KnownFlow.cells(0.1), Family.CARTESIAN, 12, 1, 3.3, 0.01);
        assertFalls(KnownFlow.cells(0.1), Family.KERSHAW, 12, 0.05, 2.8, 0.05);
        assertFalls(KnownFlow.beltrami(0.1), Family.HEXAHEDRA, 6, 0.002, 2.5, 0.05);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-8})
    void startsWithThePressureThatTheVelocityImplies(double nu) {
        // A box that is shaken: only the acceleration of its walls tells of the pressure.
        VectorField shaken = (x, t, u) -> Arrays.fill(u, Math.sin(2 * t));
        FlowProblem problem =
                FlowProblem.of(KnownFlow.fluid(nu), List.of()).withElsewhere(new Condition.Velocity(shaken));
        Stepper stepper = start(mesh(Family.KERSHAW, 8), problem, InitialState.REST);
        FlowErrors errors = stepper.solution().errorsAgainst(shaken, (x, t) -> -2 * DENSITY * (x[0] + x[1]));
        assertEquals(0, errors.pressureL2(), 1e-7);
    }

    @Test
    void aPulsingPressureDrivesFluidFromRest() {
        var slip = new Condition.Slip();
        FlowProblem duct = FlowProblem.of(
                KnownFlow.fluid(1e-3),
                List.of(
                        opening("left", Role.INLET, (x, t) -> 1e5 + DENSITY * Math.sin(5 * t)),
                        opening("right", Role.OUTLET, ScalarField.constant(1e5)),
                        new Boundary("bottom", Role.WALL, slip),
                        new Boundary("top", Role.WALL, slip)));
        Stepper stepper = start(mesh(Family.QUADRANGLES, 16), duct, InitialState.REST);
        TimeLoop.run(stepper, Schedule.until(2), TimeLoop.Listener.SILENT);
        double flowRate = stepper.solution().figures().boundaries().get("right").flowRate();
        assertEquals((1 - Math.cos(10)) / 5, flowRate, 0.005);
    }

    @Test
    void gravityMovesNothingAndAsksForNoShortSteps() {
        FlowProblem tank = FlowProblem.of(KnownFlow.fluid(1e-3), List.of())
                .withForce(VectorField.of(List.of(ScalarField.constant(0), ScalarField.constant(-10))));
        Stepper stepper = start(mesh(Family.KERSHAW, 12), tank, InitialState.REST);
        int[] steps = {0};
        TimeLoop.run(stepper, Schedule.until(5), (size, isOutput) -> assertTrue(++steps[0] < 20));
        FlowErrors errors = stepper.solution().errorsAgainst(VectorField.ZERO, (x, t) -> -10 * x[1]);
        assertEquals(0, errors.velocityL2() + errors.pressureL2(), 1e-8);
    }

    @Test
    void predictsStepsThatCrossManySkewedCells() {
        KnownFlow flow = KnownFlow.cells(1e-3);
        Stepper stepper = start(mesh(Family.KERSHAW, 16), flow.problem(), flow.start());
        stepper.advanceTo(0.5);
        stepper.advanceTo(1);
        assertEquals(0, stepper.largestDivergence(), 1e-5);
        assertTrue(stepper.linearIterations() < 150, stepper.linearIterations() + " iterations");
    }

    @Test
    void givesTheSameBitsOnAnyNumberOfThreads() {
        KnownFlow flow = KnownFlow.cells(0.1);
        Mesh mesh = mesh(Family.QUADRANGLES, 72);
        StaggeredState[] ends = new StaggeredState[2];
        for (int threads = 1; threads <= 2; threads++) {
            try (Workers workers = Workers.of(threads)) {
                Stepper stepper = solver(TimeScheme.BDF2, workers).start(mesh, flow.problem(), flow.start());
                for (int step = 0; step < 2; step++) {
                    stepper.advanceTo(stepper.time() + stepper.suggestedStep(1));
                }
                ends[threads - 1] = stateOf(stepper);
            }
        }
        assertArrayEquals(ends[0].velocity(), ends[1].velocity());
        assertArrayEquals(ends[0].pressure(), ends[1].pressure());
    }

    /** Halving the cells must cut the velocity's error by the factor, to below the limit, and the pressure's at first order. */
    private static void assertFalls(KnownFlow flow, Family family, int cells, double end, double factor, double limit) {
        FlowErrors coarse = errors(flow, family, cells, end), fine = errors(flow, family, 2 * cells, end);
        String both = family + ": " + coarse + " then " + fine;
        assertTrue(fine.velocityL2() < limit && factor * fine.velocityL2() < coarse.velocityL2(), both);
        assertTrue(2 * fine.pressureL2() < coarse.pressureL2(), both);
    }

    private static FlowErrors errors(KnownFlow flow, Family family, int cells, double end) {
        Stepper stepper = start(mesh(family, cells), flow.problem(), flow.start());
        var errors = new SpaceTimeErrors(family.dim(), flow.velocity(), flow.pressure());
        TimeLoop.run(stepper, Schedule.until(end), (size, isOutput) -> errors.add(stepper, size));
        return errors.errors();
    }

    private static Boundary opening(String side, Role role, ScalarField pressure) {
        return new Boundary(side, role, new Condition.Pressure(pressure, Condition.Opening.DO_NOTHING));
    }

    private static Mesh mesh(Family family, int cells) {
        int dim = family.dim();
        return family.mesh(
                new double[dim],
                Arrays.copyOf(new double[] {1, 1, 1}, dim),
                Arrays.copyOf(new int[] {cells, cells, cells}, dim));
    }

    private static Stepper start(Mesh mesh, FlowProblem problem, InitialState initial) {
        return solver(TimeScheme.BDF2, Workers.SERIAL).start(mesh, problem, initial);
    }

    private static SplitPolyMac solver(TimeScheme scheme, Workers workers) {
        return new SplitPolyMac(0, scheme, SaddleSolver.Kind.TRANSFORMED, Passes.SINGLE, workers, new Timings());
    }

    private static StaggeredState stateOf(Stepper stepper) {
        return ((StaggeredSolution) stepper.solution()).state();
    }
}
