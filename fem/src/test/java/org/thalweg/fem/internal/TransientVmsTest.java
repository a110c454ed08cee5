package org.thalweg.fem.internal;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.fem.internal.Flows.box;
import static org.thalweg.fem.internal.Flows.inlet;
import static org.thalweg.fem.internal.Flows.jittered;
import static org.thalweg.fem.internal.Flows.outlet;
import static org.thalweg.fem.internal.Flows.wall;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowErrors;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.Schedule;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TimeLoop;
import org.thalweg.physics.internal.time.TimeScheme;

class TransientVmsTest {
    /** Not one, so that a missing factor shows. */
    private static final double DENSITY = 3;

    private static final double NU = 0.02;

    /** Taylor and Green's vortices, drifting along x at unit speed. */
    private static final VectorField VORTICES = (x, t, u) -> {
        double decay = exp(-8 * PI * PI * NU * t), phase = 2 * PI * (x[0] - t);
        u[0] = 1 + decay * sin(phase) * cos(2 * PI * x[1]);
        u[1] = -decay * cos(phase) * sin(2 * PI * x[1]);
    };

    private static final ScalarField VORTEX_PRESSURE =
            (x, t) -> DENSITY / 4 * exp(-16 * PI * PI * NU * t) * (cos(4 * PI * (x[0] - t)) + cos(4 * PI * x[1]));

    private static final FlowProblem TORUS = problem(
            NU,
            wall("left", new Condition.Periodic("right")),
            wall("right", new Condition.Periodic("left")),
            wall("top", new Condition.Periodic("bottom")),
            wall("bottom", new Condition.Periodic("top")));

    @Test
    void automaticStepsFollowPeriodicVorticesAtSecondOrder() {
        FlowErrors[] errors = new FlowErrors[2];
        for (int level = 0; level < 2; level++) {
            Stepper stepper = start(box(1, 1, 16 << level, 16 << level), TORUS, VORTICES);
            errors[level] = run(stepper, Schedule.until(0.25)).errorsAgainst(VORTICES, VORTEX_PRESSURE);
        }
        String both = Arrays.toString(errors);
        assertTrue(errors[1].velocityL2() < 0.01 && errors[1].pressureL2() < 0.03, both);
        assertTrue(errors[0].velocityL2() > 3.4 * errors[1].velocityL2(), both);
        assertTrue(errors[0].pressureL2() > 3.4 * errors[1].pressureL2(), both);
    }

    /** A shear that swings to and fro. Without viscosity the elements hold it exactly, so the error is that of the steps. */
    @ParameterizedTest
    @CsvSource({"2, EULER, 1", "2, BDF2, 2", "3, BDF2, 2"})
    void approachesAnExactFlowAtItsOrderInTime(int dim, TimeScheme scheme, double order) {
        VectorField exact = (x, t, u) -> Arrays.setAll(u, i -> cos(5 * t) * x[(i + 1) % dim] * (i + 1));
        VectorField force = (x, t, f) -> {
            double[] u = new double[dim];
            exact.fill(x, t, u);
            Arrays.setAll(
                    f, i -> DENSITY * (i + 1) * (cos(5 * t) * u[(i + 1) % dim] - 5 * sin(5 * t) * x[(i + 1) % dim]));
        };
        FlowProblem problem =
                problem(1e-8).withElsewhere(new Condition.Velocity(exact)).withForce(force);
        SimplexMesh mesh = dim == 2 ? rough(4) : jittered(Flows.cube(3), 0.05, 0.05, 0.05);
        double[] errors = new double[2];
        Arrays.setAll(
                errors,
                level -> run(
                                start(mesh, problem, exact, scheme, Workers.SERIAL),
                                Schedule.until(0.2).withStep(0.01 / (1 << level)))
                        .errorsAgainst(exact, ScalarField.constant(0))
                        .velocityL2());
        assertEquals(order, Math.log(errors[0] / errors[1]) / Math.log(2), 0.1, Arrays.toString(errors));
    }

    /** On one mesh, so that differences hold the error in time alone. The steps alternate between two sizes. */
    @ParameterizedTest
    @CsvSource({"EULER, 1", "BDF2, 2"})
    void hasItsOrderInTimeOnUnevenSteps(TimeScheme scheme, double order) {
        FlowProblem problem = problem(NU)
                .withElsewhere(new Condition.Velocity(VORTICES))
                .withForce(Flows.vector((x, t) -> sin(2 * PI * x[1] + 9 * t), (x, t) -> 0));
        double[][] ends = new double[3][];
        for (int level = 0; level < ends.length; level++) {
            Stepper stepper = start(box(1, 1, 7, 7), problem, VORTICES, scheme, Workers.SERIAL);
            for (int pair = 0, pairs = 12 << level; pair < pairs; pair++) {
                stepper.advanceTo(0.2 * (pair + 0.35) / pairs);
                stepper.advanceTo(0.2 * (pair + 1) / pairs);
            }
            ends[level] = stepper.solution().field().velocity();
        }
        int size = ends[0].length;
        double ratio = Vectors.distance(ends[0], 0, ends[1], 0, size) / Vectors.distance(ends[1], 0, ends[2], 0, size);
        assertEquals(order, Math.log(ratio) / Math.log(2), 0.1);
    }

    /** Ethier and Steinman, Int. J. Numer. Methods Fluids 19 (1994) 369. */
    @Test
    void convergesToABeltramiFlowInThreeDimensions() {
        double a = PI / 4, d = PI / 2;
        VectorField exact = (x, t, u) -> Arrays.setAll(u, i -> {
            double p = x[i], q = x[(i + 1) % 3], r = x[(i + 2) % 3];
            return -a * (exp(a * p) * sin(a * q + d * r) + exp(a * r) * cos(a * p + d * q)) * exp(-d * d * t / 2);
        });
        FlowProblem problem = problem(0.5).withElsewhere(new Condition.Velocity(exact));
        double[] errors = new double[2];
        Arrays.setAll(
                errors,
                level -> run(start(Flows.cube(3 << level), problem, exact), Schedule.until(0.2))
                        .errorsAgainst(exact, ScalarField.constant(0))
                        .velocityL2());
        assertTrue(errors[1] < 0.02 && errors[0] > 3.5 * errors[1], Arrays.toString(errors));
    }

    /** Each sine across the channel answers the pressure drop like a mass with friction. */
    @Test
    void aPulsingPressureDrivesTheExactFlowThroughAChannel() {
        double nu = 0.1, omega = 5, end = 1;
        FlowProblem channel = problem(
                nu,
                inlet("left", opening((x, t) -> 1e5 + DENSITY * sin(omega * t), Condition.Opening.DO_NOTHING)),
                outlet("right", Flows.pressure(1e5)));
        double flowRate = 0, shear = 0;
        for (int k = 1; k < 2000; k += 2) {
            double decay = nu * k * k * PI * PI;
            double amplitude = 4
                    / (k * PI)
                    * (decay * sin(omega * end) - omega * cos(omega * end) + omega * exp(-decay * end))
                    / (decay * decay + omega * omega);
            flowRate += amplitude * 2 / (k * PI);
            shear += DENSITY * nu * amplitude * k * PI;
        }
        FlowProblem named = channel.withBoundaries(
                List.of(channel.boundaries().get(0), channel.boundaries().get(1), wall("bottom", Condition.NO_SLIP)));
        var figures = run(
                        start(box(1, 1, 12, 32), named, VectorField.ZERO),
                        Schedule.until(end).withStep(0.01))
                .figures()
                .boundaries();
        assertEquals(flowRate, figures.get("right").flowRate(), 0.005 / omega);
        assertEquals(shear, figures.get("bottom").force().get(0), 0.01 * Math.abs(shear));
    }

    /** Only the acceleration of its walls tells of the pressure, and the force on them is all inertia. */
    @Test
    void aShakenBoxFeelsTheInertiaOfItsFluidFromTheStart() {
        VectorField shaken = Flows.vector((x, t) -> sin(2 * t), (x, t) -> 0);
        var moving = new Condition.Velocity(shaken);
        FlowProblem problem =
                problem(1e-3, wall("left", moving), wall("right", moving)).withElsewhere(moving);
        Stepper stepper = start(rough(6), problem, VectorField.ZERO);
        for (double end : new double[] {0, 0.5}) {
            FlowSolution flow = end == 0
                    ? stepper.solution()
                    : run(stepper, Schedule.until(end).withStep(0.01));
            double push = 2 * DENSITY * cos(2 * end), tolerance = end == 0 ? 1e-6 : 1e-3;
            assertEquals(0, flow.errorsAgainst(shaken, (x, t) -> -push * x[0]).pressureL2(), tolerance);
            var sides = flow.figures().boundaries();
            double force = sides.get("left").force().get(0)
                    + sides.get("right").force().get(0);
            assertEquals(-push, force, tolerance * push);
        }
    }

    @Test
    void startsFromThePartOfTheVelocityThatHasNoDivergence() {
        VectorField polluted = (x, t, u) -> {
            VORTICES.fill(x, 0, u);
            u[0] += sin(2 * PI * x[0]);
        };
        FlowErrors errors =
                start(box(1, 1, 32, 32), TORUS, polluted).solution().errorsAgainst(VORTICES, VORTEX_PRESSURE);
        assertTrue(errors.velocityL2() < 0.01 && errors.pressureL2() < 0.05, errors.toString());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void endsAtTheSteadySolution(boolean convects) {
        FlowProblem bend = problem(
                        0.05,
                        inlet("left", new Condition.FlowRate(-1)),
                        wall("top", new Condition.Slip()),
                        outlet("right", opening(ScalarField.constant(7), Condition.Opening.TRACTION_FREE)))
                .withDrag(2);
        FlowProblem problem = convects ? bend : bend.withoutConvection();
        FlowSolution late = run(
                start(rough(6), problem, VectorField.ZERO), Schedule.until(40).withStep(0.4));
        VmsSolution steady = Flows.solve(rough(6), problem);
        assertArrayEquals(steady.field().velocity(), late.field().velocity(), 1e-7);
        assertArrayEquals(steady.field().pressure(), late.field().pressure(), 1e-7);
        assertEquals(steady.figures().dissipation(), late.figures().dissipation(), 1e-7);
    }

    /** Noise holds every mode, and none may grow. A subscale without inertia fails this on a rough mesh. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-5, 1e-9})
    void noiseDecaysHoweverShortTheSteps(double step) {
        var random = new Random(3);
        Stepper stepper = start(rough(8), problem(NU), (x, t, u) -> Arrays.setAll(u, i -> random.nextGaussian()));
        double energy = stepper.kineticEnergy(),
                pressure = Vectors.maxAbs(fieldOf(stepper).pressure());
        TimeLoop.run(stepper, Schedule.until(60 * step).withStep(step), (size, isOutput) -> {
            assertTrue(stepper.kineticEnergy() < energy);
            assertTrue(Vectors.maxAbs(fieldOf(stepper).pressure()) < 1.1 * pressure);
        });
    }

    @Test
    void takesAStepThatIsFarTooLongInParts() {
        Stepper stepper = start(box(1, 1, 12, 12), Flows.cavity(3000), VectorField.ZERO);
        stepper.advanceTo(1000);
        assertEquals(1000, stepper.time());
        assertTrue(
                stepper.kineticEnergy() > 0 && Vectors.maxAbs(fieldOf(stepper).velocity()) < 1.1);
    }

    @Test
    void gravityMovesNothingAndAsksForNoShortSteps() {
        Stepper stepper = start(
                rough(6),
                problem(1e-6).withForce(Flows.vector(ScalarField.constant(0), ScalarField.constant(-10))),
                VectorField.ZERO);
        int[] steps = {0};
        TimeLoop.run(stepper, Schedule.until(5), (size, isOutput) -> assertTrue(++steps[0] < 20));
        FlowErrors errors = stepper.solution().errorsAgainst(VectorField.ZERO, (x, t) -> -10 * x[1]);
        assertEquals(0, errors.velocityL2() + errors.pressureL2(), 1e-9);
    }

    @Test
    void waterInATinyChannelBehavesAsInAUnitSquare() {
        double length = 2e-4, speed = 0.25, density = 1000;
        FlowField unit = pulsedChannel(1, 1, 1), water = pulsedChannel(length, speed, density);
        Vectors.scale(1 / speed, water.velocity());
        Vectors.scale(1 / (density * speed * speed), water.pressure());
        assertArrayEquals(unit.velocity(), water.velocity(), 1e-6);
        assertArrayEquals(unit.pressure(), water.pressure(), 1e-6);
    }

    @Test
    void resumesToTheSameBitsOnAnotherNumberOfThreads() {
        SimplexMesh mesh = rough(23);
        FlowProblem problem = problem(NU).withElsewhere(new Condition.Velocity(VORTICES));
        Stepper first = start(mesh, problem, VORTICES);
        takeSteps(first, 7);
        Map<String, double[]> stored = new HashMap<>();
        first.exchange((name, values) -> stored.put(name, values.clone()));
        try (Workers workers = Workers.of(2)) {
            Stepper second = start(mesh, problem, VORTICES, TimeScheme.BDF2, workers);
            second.exchange((name, values) ->
                    System.arraycopy(Objects.requireNonNull(stored.get(name)), 0, values, 0, values.length));
            assertEquals(first.figures(), second.figures());
            takeSteps(first, 3);
            takeSteps(second, 3);
            assertArrayEquals(fieldOf(first).velocity(), fieldOf(second).velocity());
            assertArrayEquals(fieldOf(first).pressure(), fieldOf(second).pressure());
        }
    }

    @Test
    void saysWhenTheGivenFlowsStopBalancing() {
        var growing = new Condition.Velocity(Flows.vector((x, t) -> Math.max(0, t - 1), (x, t) -> 0));
        Stepper stepper = start(rough(4), problem(NU, inlet("left", growing)), VectorField.ZERO);
        stepper.advanceTo(1);
        String message = assertThrows(IllPosedException.class, () -> stepper.advanceTo(2))
                .getMessage();
        assertTrue(message.startsWith("at t = 2.0, the prescribed flows do not balance"), message);
    }

    /** At a Reynolds number of 50, from rest, with an inflow that starts at zero. */
    private static FlowField pulsedChannel(double length, double speed, double density) {
        double time = length / speed;
        var inflow = new Condition.Velocity(
                Flows.vector((x, t) -> speed * sin(PI * x[1] / length) * sin(3 * t / time), (x, t) -> 0));
        FlowProblem problem = FlowProblem.of(
                new Fluid(density, density * speed * length / 50),
                List.of(inlet("left", inflow), outlet("top", Flows.pressure(0))));
        SimplexMesh mesh = Flows.mapped(rough(6), x -> new double[] {length * x[0], length * x[1]});
        return run(start(mesh, problem, VectorField.ZERO), Schedule.until(1.5 * time))
                .field();
    }

    private static void takeSteps(Stepper stepper, int count) {
        for (int step = 0; step < count; step++) {
            stepper.advanceTo(stepper.time() + stepper.suggestedStep(1));
        }
    }

    private static FlowSolution run(Stepper stepper, Schedule schedule) {
        TimeLoop.run(stepper, schedule, TimeLoop.Listener.SILENT);
        return stepper.solution();
    }

    private static FlowField fieldOf(Stepper stepper) {
        return stepper.solution().field();
    }

    private static SimplexMesh rough(int cells) {
        return jittered(box(1, 1, cells, cells), 0.27 / cells, 0.27 / cells);
    }

    private static Condition opening(ScalarField pressure, Condition.Opening opening) {
        return new Condition.Pressure(pressure, opening);
    }

    private static FlowProblem problem(double nu, Boundary... boundaries) {
        return FlowProblem.of(new Fluid(DENSITY, DENSITY * nu), List.of(boundaries));
    }

    private static Stepper start(SimplexMesh mesh, FlowProblem problem, VectorField velocity) {
        return start(mesh, problem, velocity, TimeScheme.BDF2, Workers.SERIAL);
    }

    private static Stepper start(
            SimplexMesh mesh, FlowProblem problem, VectorField velocity, TimeScheme scheme, Workers workers) {
        return new TransientVms(scheme, workers, new Timings())
                .start(mesh, problem, new InitialState(velocity, ScalarField.constant(0)));
    }
}
