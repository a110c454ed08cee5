package org.thalweg.fv.internal.nodal;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.fv.internal.compressible.PressureEquation.CHORIN;
import static org.thalweg.fv.internal.compressible.PressureEquation.CORRECTED_KRLNS;
import static org.thalweg.fv.internal.compressible.PressureEquation.EDAC;
import static org.thalweg.fv.internal.compressible.PressureEquation.KRLNS;
import static org.thalweg.fv.internal.nodal.NodalSolver.Scheme.LEAPFROG;
import static org.thalweg.fv.internal.nodal.NodalSolver.Scheme.MACCORMACK;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.PressureEquation;
import org.thalweg.fv.internal.nodal.NodalSolver.Scheme;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSampler;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.Schedule;
import org.thalweg.physics.internal.time.SteadyMarch;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TimeLoop;

/** Figures that the papers do not print come from an independent program of the same schemes. */
class NodalSolverTest {
    private static final double STEADY = Double.POSITIVE_INFINITY;
    private static final double WAVE_END = 0.08;
    private static final VectorField PARABOLA = VectorField.steady((x, t, out) -> {
        out[0] = 4 * x[1] * (1 - x[1]);
        out[1] = 0;
    });

    /** Clausen's travelling wave, (22) to (24), with the source (A1). */
    private record Wave(double reynolds) {
        void velocity(double[] x, double t, double[] out) {
            out[0] = 1.0 / 3 + 2.0 / 3 * decay(t) * cos(phase(x[0], t)) * sin(phase(x[1], t));
            out[1] = 1.0 / 3 - 2.0 / 3 * decay(t) * sin(phase(x[0], t)) * cos(phase(x[1], t));
        }

        double pressure(double[] x, double t) {
            return -decay(2 * t) / 9 * (cos(2 * phase(x[0], t)) + cos(2 * phase(x[1], t)));
        }

        double source(double[] x, double t) {
            double a = sin(phase(x[0], t)), b = sin(phase(x[1], t));
            return 16 * PI / 27 * decay(3 * t) * (b * b - a * a) * a * b;
        }

        private double decay(double t) {
            return exp(-8 * PI * PI * t / reynolds);
        }

        private static double phase(double x, double t) {
            return 2 * PI * (x - t / 3);
        }

        Stepper start(int cells, CompressibleModel model) {
            var problem = FlowProblem.of(
                    new Fluid(1, 1 / reynolds), List.of(periodic("left", "right"), periodic("bottom", "top")));
            return solver(MACCORMACK, model)
                    .start(box(cells, cells), problem, new InitialState(this::velocity, this::pressure));
        }
    }

    @Test
    void leapfrogFindsChorinsChannel() {
        double soundSpeed = 1 / Math.sqrt(0.00032), step = 0.6 / 18 / soundSpeed;
        var problem = FlowProblem.of(new Fluid(1, 1), List.of()).withElsewhere(new Condition.Velocity(PARABOLA));
        Stepper stepper = solver(
                        LEAPFROG, CompressibleModel.of(CHORIN, 3000 * step).withSoundSpeed(soundSpeed))
                .start(box(18, 18), problem, InitialState.REST);
        assertEquals(0.437 / 0.6, stepper.suggestedStep(1) / step, 1e-4);
        run(stepper, Schedule.until(200 * step).withStep(step));
        assertEquals(0.125, largestErrors(stepper, PARABOLA, (x, t) -> 4 - 8 * x[0])[0], 0.075);
        run(stepper, Schedule.until(3000 * step).withStep(step));
        double[] errors = largestErrors(stepper, PARABOLA, (x, t) -> 4 - 8 * x[0]);
        assertTrue(errors[0] < 1e-9 && errors[1] < 1e-6, Arrays.toString(errors));
    }

    /** For a flow whose speed is one. */
    @ParameterizedTest
    @CsvSource({"1, 10, 2.96e-5, 5e-8", "1000, 10, 4.77e-4, 5e-7", "1000, 100, 5.36343e-5, 5e-11"})
    void macCormackTakesClausensSteps(double reynolds, double soundSpeed, double printed, double rounding) {
        var sides = List.of(periodic("left", "right"), periodic("bottom", "top"));
        var drift = new InitialState((x, t, out) -> Arrays.fill(out, Math.sqrt(0.5)), ScalarField.constant(0));
        Stepper stepper = solver(MACCORMACK, CompressibleModel.of(EDAC, 1).withSoundSpeed(soundSpeed))
                .start(box(65, 65), FlowProblem.of(new Fluid(1, 1 / reynolds), sides), drift);
        assertEquals(printed, stepper.suggestedStep(1), rounding);
    }

    @Test
    void macCormackConvergesOnTheTravellingWave() {
        double coarse = waveError(32), middle = waveError(64), fine = waveError(128);
        assertArrayEquals(
                new double[] {1, 1, 1}, new double[] {coarse / 7.03e-4, middle / 1.34e-4, fine / 3.06e-5}, 0.1);
        assertTrue(middle / fine > Math.pow(2, 1.9), middle + " and " + fine);
    }

    private static double waveError(int cells) {
        var wave = new Wave(100);
        Stepper stepper = wave.start(cells, waveModel(EDAC).withSource(wave::source));
        run(stepper, Schedule.until(WAVE_END).withStep(WAVE_END / (3 * cells)));
        double[] squares = {0}, exact = new double[2];
        stepper.sample((x, weight, velocity, pressure) -> {
            wave.velocity(x, WAVE_END, exact);
            squares[0] += weight * Math.pow(velocity[0] - exact[0], 2);
        });
        return Math.sqrt(squares[0]);
    }

    @ParameterizedTest
    @CsvSource({"EDAC, 0, 3e-3", "CHORIN, 0.136, 0.027"})
    void entropicDampingRemovesTheSound(PressureEquation equation, double expected, double margin) {
        var wave = new Wave(1);
        Stepper stepper = wave.start(65, waveModel(equation));
        double[] largest = {0};
        TimeLoop.run(stepper, inLongSteps(stepper).withOutputEvery(WAVE_END / 40), (size, isOutputTime) -> {
            if (isOutputTime) {
                largest[0] = Math.max(largest[0], largestErrors(stepper, wave::velocity, wave::pressure)[1]);
            }
        });
        assertEquals(expected, largest[0], margin);
    }

    @Test
    void theMeanPressureOfKrlnsDriftsUnlessItIsCorrected() {
        assertEquals(-1.0 / 9, finalMeanPressure(KRLNS), 0.01 / 9);
        assertEquals(0, finalMeanPressure(CORRECTED_KRLNS), 2e-3);
    }

    private static double finalMeanPressure(PressureEquation equation) {
        Stepper stepper = new Wave(1).start(65, waveModel(equation));
        run(stepper, inLongSteps(stepper));
        double[] mean = {0};
        stepper.sample((x, weight, velocity, pressure) -> mean[0] += weight * pressure);
        return mean[0];
    }

    /** Both schemes are exact for a parabola, and each wall bears half the force. */
    @ParameterizedTest
    @EnumSource
    void marchesToAForcedChannelOfWaterIn3d(Scheme scheme) {
        double gap = 2e-4, viscosity = 1e-3, force = 2000, volume = 6 * gap * gap * gap;
        var sides = List.of(
                periodic("left", "right"),
                periodic("bottom", "top"),
                new Boundary("back", Boundary.Role.WALL, Condition.NO_SLIP));
        FlowProblem problem = FlowProblem.of(new Fluid(1000, viscosity), sides)
                .withForce(VectorField.steady((x, t, out) -> Arrays.setAll(out, axis -> axis == 1 ? force : 0)));
        FlowSolution flow = new SteadyMarch(
                        solver(scheme, CompressibleModel.of(CHORIN, STEADY).withSoundSpeed(0.2)))
                .solve(
                        BoxGrid.uniform(new double[3], new double[] {2 * gap, 3 * gap, gap}, new int[] {2, 3, 6}),
                        problem,
                        FlowSolver.Listener.SILENT);
        VectorField exact = (x, t, out) -> out[1] = force / (2 * viscosity) * x[2] * (gap - x[2]);
        assertEquals(0, flow.errorsAgainst(exact, (x, t) -> 0).velocityL2(), 1e-8);
        FlowFigures.OnBoundary wall =
                Objects.requireNonNull(flow.figures().boundaries().get("back"));
        assertEquals(0.5, wall.force().get(1) / (force * volume), 1e-8);
    }

    /** Left alone, leapfrog's pressure is a chequerboard here, and EDAC's mean pressure never settles. */
    @Test
    void bothSchemesMarchToTheSamePressureInACavity() {
        FlowSampler leapfrog = cavity(LEAPFROG, CHORIN), macCormack = cavity(MACCORMACK, EDAC);
        double[] first = new double[3], second = new double[3];
        for (int line = 0; line <= 16; line++) {
            double[] point = {line / 16.0, 0.5};
            leapfrog.fill(point, first);
            macCormack.fill(point, second);
            assertEquals(second[2], first[2], 0.015); // it ranges over 0.13 on this line
        }
    }

    private static FlowSampler cavity(Scheme scheme, PressureEquation equation) {
        VectorField sliding = VectorField.steady((x, t, out) -> Arrays.setAll(out, axis -> 1 - axis));
        var lid = new Boundary("top", Boundary.Role.WALL, new Condition.Velocity(sliding));
        return new SteadyMarch(
                        solver(scheme, CompressibleModel.of(equation, STEADY).withSoundSpeed(5)))
                .solve(box(16, 16), FlowProblem.of(new Fluid(1, 0.05), List.of(lid)), FlowSolver.Listener.SILENT)
                .sampler();
    }

    /** Every wall moves, lets fluid through, and changes in time. Output times make the steps uneven. */
    @Test
    void leapfrogConvergesInTimeBetweenMovingWalls() {
        double[] errors = new double[2];
        Arrays.setAll(errors, level -> {
            var wave = new Wave(20);
            Stepper stepper = betweenWalls(LEAPFROG, wave, 16 << level, Workers.SERIAL);
            run(stepper, Schedule.until(WAVE_END).withOutputEvery(0.0333));
            return stepper.solution()
                    .errorsAgainst(wave::velocity, wave::pressure)
                    .velocityL2();
        });
        assertTrue(errors[1] < 0.01 && errors[1] < errors[0] / 3, Arrays.toString(errors));
    }

    @ParameterizedTest
    @EnumSource
    void resumesToTheSameBitsOnOtherThreads(Scheme scheme) {
        try (Workers three = Workers.of(3)) {
            Stepper first = betweenWalls(scheme, new Wave(20), 70, Workers.SERIAL);
            Stepper second = betweenWalls(scheme, new Wave(20), 70, three);
            run(first, Schedule.until(3e-4).withStep(1e-4));
            Map<String, double[]> stored = new HashMap<>();
            first.exchange((name, values) -> stored.put(name, values.clone()));
            second.exchange((name, values) ->
                    System.arraycopy(Objects.requireNonNull(stored.get(name)), 0, values, 0, values.length));
            run(first, Schedule.until(7e-4));
            run(second, Schedule.until(7e-4));
            assertArrayEquals(values(first), values(second));
        }
    }

    private static double[] values(Stepper stepper) {
        var all = DoubleStream.builder();
        stepper.sample((x, weight, velocity, pressure) ->
                all.add(velocity[0]).add(velocity[1]).add(pressure));
        return all.build().toArray();
    }

    @Test
    void refusesWhatItCannotDo() {
        FlowProblem closed = FlowProblem.of(new Fluid(1, 1), List.of());
        assertRefused("needs a grid on a box", box(4, 4).simplices(), closed);
        assertRefused(
                "stretched along y",
                BoxGrid.stretched(new double[2], new double[] {1, 1}, new int[] {4, 4}, new double[] {0, 0.5}),
                closed);
        assertRefused("3 cells between the sides along x", box(2, 4), closed);
        var open = new Condition.Pressure(ScalarField.constant(0), Condition.Opening.DO_NOTHING);
        assertRefused(
                "'right' is open",
                box(4, 4),
                closed.withBoundaries(List.of(new Boundary("right", Boundary.Role.OUTLET, open))));
        var inlet = new Boundary("left", Boundary.Role.INLET, new Condition.Velocity(PARABOLA));
        assertRefused("do not balance", box(16, 16), closed.withBoundaries(List.of(inlet)));
    }

    private static void assertRefused(String reason, Mesh mesh, FlowProblem problem) {
        NodalSolver solver = solver(MACCORMACK, waveModel(EDAC));
        var refusal = assertThrows(IllPosedException.class, () -> solver.start(mesh, problem, InitialState.REST));
        assertTrue(String.valueOf(refusal.getMessage()).contains(reason), refusal::getMessage);
    }

    private static Stepper betweenWalls(Scheme scheme, Wave wave, int cells, Workers workers) {
        FlowProblem problem = FlowProblem.of(new Fluid(1, 1 / wave.reynolds()), List.of())
                .withElsewhere(new Condition.Velocity(wave::velocity));
        return new NodalSolver(scheme, CompressibleModel.of(CHORIN, WAVE_END).withSoundSpeed(50), workers)
                .start(box(cells, cells), problem, new InitialState(wave::velocity, wave::pressure));
    }

    /** Of the first velocity component and of the pressure. */
    private static double[] largestErrors(Stepper stepper, VectorField exactVelocity, ScalarField exactPressure) {
        double[] errors = new double[2], exact = new double[2];
        stepper.sample((x, weight, velocity, pressure) -> {
            exactVelocity.fill(x, stepper.time(), exact);
            errors[0] = Math.max(errors[0], Math.abs(velocity[0] - exact[0]));
            errors[1] = Math.max(errors[1], Math.abs(pressure - exactPressure.at(x, stepper.time())));
        });
        return errors;
    }

    /** For errors of the model, which do not depend on the step. */
    private static Schedule inLongSteps(Stepper stepper) {
        return Schedule.until(WAVE_END).withStep(0.95 * stepper.stableStep());
    }

    private static void run(Stepper stepper, Schedule schedule) {
        TimeLoop.run(stepper, schedule, TimeLoop.Listener.SILENT);
    }

    private static CompressibleModel waveModel(PressureEquation equation) {
        return CompressibleModel.of(equation, WAVE_END).withSoundSpeed(10);
    }

    private static NodalSolver solver(Scheme scheme, CompressibleModel model) {
        return new NodalSolver(scheme, model, Workers.SERIAL);
    }

    private static BoxGrid box(int across, int up) {
        return BoxGrid.uniform(new double[2], new double[] {1, 1}, new int[] {across, up});
    }

    private static Boundary periodic(String side, String partner) {
        return new Boundary(side, Boundary.Role.WALL, new Condition.Periodic(partner));
    }
}
