package org.thalweg.fv.internal.split;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.thalweg.fv.internal.Flows;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredSolution;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.start.IncompressibleStart;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.saddle.SaddleSolver;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.family.Family;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Boundary.Role;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.Schedule;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TimeLoop;
import org.thalweg.physics.internal.time.TimeScheme;

class PassesTest {
    /** Case A of Williams (1992), in a square of side pi / 2. */
    private static final VectorField VORTEX = (x, t, u) -> {
        u[0] = -cos(x[0]) * sin(x[1]) * exp(-2 * t);
        u[1] = sin(x[0]) * cos(x[1]) * exp(-2 * t);
    };

    private static final FlowProblem ENCLOSED_VORTEX =
            FlowProblem.of(new Fluid(1, 1), List.of()).withElsewhere(new Condition.Velocity(VORTEX));

    /** The paper's {@code Omega = 5 dt}. */
    private static final double PAPERS_SHIFT = 5 * PI * PI / 4;

    private static final double TIGHT = 1e-12;

    @ParameterizedTest
    @EnumSource(names = {"CARTESIAN", "KERSHAW"})
    void eachPassLeavesTheDivergenceThatItsShiftAllows(Family family) {
        KnownFlow known = KnownFlow.cells(0.1);
        Mesh mesh = square(family, 8, 1);
        var flow = new FlowSystem(mesh, known.problem(), 0, Workers.SERIAL);
        double step = 0.02, omega = 5 * step / KnownFlow.DENSITY;
        double[] before = stateOf(euler(Passes.SINGLE).start(mesh, known.problem(), known.start()))
                .pressure();
        for (int passes = 1; passes <= 3; passes++) {
            Stepper stepper = euler(new Passes(5, 1, passes, TIGHT)).start(mesh, known.problem(), known.start());
            stepper.advanceTo(step);
            StaggeredState state = stateOf(stepper);
            double[] divergence = flow.operators().divergence().times(state.velocity());
            for (int cell = 0; cell < divergence.length; cell++) {
                double change = state.pressure()[cell] - before[cell];
                assertEquals(-omega * change, divergence[cell] / flow.grid().volume(cell), 1e-10);
            }
            assertTrue(stepper.largestDivergence() > 1e-3, "a projection would leave none");
            before = state.pressure();
        }
    }

    /** Friction is the curl of the vorticity and spares a gradient, so the viscosity has no part in the rate. */
    @ParameterizedTest
    @CsvSource({"0, 1", "0, 3", "5, 1", "5, 3", "100, 1", "100, 3"})
    void aWaveOfPressureDecaysAtTheRateOfFouriersAnalysis(double shift, int passes) {
        int cells = 8;
        double relaxation = 0.9, waveNumber = 2 * cells * sin(PI / cells), squared = waveNumber * waveNumber;
        Mesh mesh = square(Family.CARTESIAN, cells, 1);
        FlowProblem problem = KnownFlow.vortices(1, 0).problem();
        Stepper stepper = euler(new Passes(shift, relaxation, passes, TIGHT)).start(mesh, problem, InitialState.REST);
        double[] wave = new double[cells * cells];
        int[] cell = {0};
        stepper.sample((x, weight, velocity, pressure) -> wave[cell[0]++] = cos(2 * PI * x[0]));
        stepper.exchange((name, values) -> {
            if (name.equals("pressure")) {
                System.arraycopy(wave, 0, values, 0, wave.length);
            }
        });
        stepper.advanceTo(0.01);
        double left = Math.pow(1 - relaxation * squared / (shift + squared), passes);
        Vectors.scale(left, wave);
        assertArrayEquals(wave, stateOf(stepper).pressure(), 1e-3 * left);
    }

    @Test
    void followsThePapersVortexAtFirstOrder() {
        var passes = new Passes(PAPERS_SHIFT, 0.9, 4);
        Stepper middle = vortex(passes, 0.01, 0.2);
        var flow = new FlowSystem(square(Family.CARTESIAN, 20, PI / 2), ENCLOSED_VORTEX, 0, Workers.SERIAL);
        double[] exact = IncompressibleStart.onFaces(flow, (x, t, u) -> VORTEX.fill(x, 0.2, u));
        double[] velocity = stateOf(middle).velocity();
        double errors = 0, speeds = 0;
        for (int face : flow.boundaries().freeFaces()) {
            double computed = velocity[face];
            errors += Math.abs(computed - exact[face]);
            speeds += Math.abs(computed);
        }
        assertEquals(0, errors / speeds, 1e-3);
        double coarse = distance(vortex(passes, 0.02, 0.2), middle),
                fine = distance(middle, vortex(passes, 0.005, 0.2));
        assertEquals(1, Math.log(coarse / fine) / Math.log(2), 0.2);
    }

    @Test
    void sixtyPassesMakeThePapersVortexFreeOfDivergenceAndOfTheShift() {
        Stepper shifted = vortex(new Passes(PAPERS_SHIFT, 0.9, 60), 0.01, 0.02);
        assertArrayEquals(
                stateOf(vortex(new Passes(0, 0.9, 60), 0.01, 0.02)).velocity(),
                stateOf(shifted).velocity(),
                1e-6);
        assertEquals(0, shifted.largestDivergence(), 1e-8);
    }

    @ParameterizedTest
    @EnumSource(names = {"KERSHAW", "TRIANGLES", "TETRAHEDRA"})
    void aConvergedStepDoesNotDependOnTheShiftOrTheRelaxation(Family family) {
        Mesh mesh = Flows.mesh(family.key(), family.dim(), family.dim() == 2 ? 8 : 2);
        StaggeredState plain = stateOf(duct(euler(new Passes(0, 1, 500)), mesh, 1, 1, 1));
        StaggeredState shifted = stateOf(duct(euler(new Passes(5, 0.8, 500)), mesh, 1, 1, 1));
        assertArrayEquals(plain.velocity(), shifted.velocity(), 1e-8);
        assertArrayEquals(plain.pressure(), shifted.pressure(), 1e-5);
    }

    @Test
    void passesGoOnWhereOnlyThePredictionNeedsThem() {
        int cells = 16;
        double step = 0.01;
        // On a box, backward Euler divides each wave of shear by 1 + nu dt k^2, with the grid's own k.
        DoubleFunction<VectorField> shearAfter = elapsed -> (x, t, u) -> {
            Arrays.fill(u, 0);
            for (int wave = 1; wave < cells / 2; wave++) {
                u[0] += sin(2 * PI * wave * x[1]) / (1 + elapsed * Math.pow(2 * cells * sin(PI * wave / cells), 2));
            }
        };
        Mesh mesh = square(Family.CARTESIAN, cells, 1);
        FlowProblem problem = KnownFlow.vortices(1, 0).problem();
        Stepper stepper =
                euler(new Passes(0.1, 1, 20)).start(mesh, problem, new InitialState(shearAfter.apply(0), (x, t) -> 0));
        stepper.advanceTo(step);
        double[] exact =
                IncompressibleStart.onFaces(new FlowSystem(mesh, problem, 0, Workers.SERIAL), shearAfter.apply(step));
        assertArrayEquals(exact, stateOf(stepper).velocity(), 1e-8);
    }

    /** Behind its throat, the funnel has a wave of pressure far longer than itself. */
    @Test
    void theUsualPassesConserveMassInAFunnel() {
        PolyMesh box = PolyMesh.of(square(Family.CARTESIAN, 12, 1));
        double[] narrowed = box.coordinates().clone();
        for (int at = 0; at < narrowed.length; at += 2) {
            narrowed[at + 1] *= exp(-8 * narrowed[at]);
        }
        VectorField rising = (x, t, u) -> {
            u[0] = 1e-3 * t * t;
            u[1] = 0;
        };
        FlowProblem problem = FlowProblem.of(
                new Fluid(1, 1e-9),
                List.of(
                        new Boundary("left", Role.INLET, new Condition.Velocity(rising)),
                        new Boundary(
                                "right",
                                Role.OUTLET,
                                new Condition.Pressure((x, t) -> 0, Condition.Opening.DO_NOTHING))));
        Stepper stepper = euler(Passes.USUAL).start(box.withCoordinates(narrowed), problem, InitialState.REST);
        stepper.advanceTo(0.01);
        var boundaries = stepper.solution().figures().boundaries();
        assertEquals(
                -1, boundaries.get("right").flowRate() / boundaries.get("left").flowRate(), 1e-4);
    }

    @Test
    void waterInAFineChannelBehavesAsTheUnitFlow() {
        double length = 2e-4, speed = 0.5, density = 1000;
        SplitPolyMac method = euler(new Passes(5, 0.9, 2));
        StaggeredState unit = stateOf(duct(method, square(Family.KERSHAW, 8, 1), 1, 1, 1));
        StaggeredState water = stateOf(duct(method, square(Family.KERSHAW, 8, length), length, speed, density));
        Vectors.scale(1 / speed, water.velocity());
        Vectors.scale(1 / (density * speed * speed), water.pressure());
        assertArrayEquals(unit.velocity(), water.velocity(), 1e-6);
        assertArrayEquals(unit.pressure(), water.pressure(), 1e-5);
    }

    @Test
    void marchesToTheSteadyStokesFlow() {
        Mesh mesh = square(Family.QUADRANGLES, 6, 1);
        FlowProblem problem = Flows.poiseuille().problem();
        var marched = (StaggeredSolution)
                euler(new Passes(0.1, 1, 1)).steady(Optional.empty()).solve(mesh, problem, FlowSolver.Listener.SILENT);
        StaggeredState coupled = Flows.solve(mesh, problem).state();
        assertArrayEquals(coupled.velocity(), marched.state().velocity(), 1e-8);
        assertArrayEquals(coupled.pressure(), marched.state().pressure(), 1e-6);
    }

    @Test
    void resumesWhereItStopped() {
        KnownFlow flow = KnownFlow.cells(0.1);
        Mesh mesh = square(Family.KERSHAW, 8, 1);
        SplitPolyMac method = method(TimeScheme.BDF2, Passes.USUAL, Workers.SERIAL);
        Stepper whole = method.start(mesh, flow.problem(), flow.start());
        Stepper resumed = method.start(mesh, flow.problem(), flow.start());
        TimeLoop.run(whole, Schedule.until(0.02).withStep(0.01), TimeLoop.Listener.SILENT);
        Map<String, double[]> stored = new HashMap<>();
        whole.exchange((name, values) -> stored.put(name, values.clone()));
        resumed.exchange((name, values) ->
                System.arraycopy(Objects.requireNonNull(stored.get(name)), 0, values, 0, values.length));
        assertEquals(whole.suggestedStep(1), resumed.suggestedStep(1));
        whole.advanceTo(0.03);
        resumed.advanceTo(0.03);
        assertArrayEquals(stateOf(whole).velocity(), stateOf(resumed).velocity());
    }

    @Test
    void givesTheSameBitsOnAnyNumberOfThreads() {
        Mesh mesh = square(Family.CARTESIAN, 66, 1);
        StaggeredState serial = stateOf(duct(euler(new Passes(5, 1, 2)), mesh, 1, 1, 1));
        try (Workers workers = Workers.of(2)) {
            StaggeredState shared =
                    stateOf(duct(method(TimeScheme.EULER, new Passes(5, 1, 2), workers), mesh, 1, 1, 1));
            assertArrayEquals(serial.velocity(), shared.velocity());
            assertArrayEquals(serial.pressure(), shared.pressure());
        }
    }

    private static Stepper vortex(Passes passes, double step, double end) {
        Stepper stepper = euler(passes)
                .start(square(Family.CARTESIAN, 20, PI / 2), ENCLOSED_VORTEX, new InitialState(VORTEX, (x, t) -> 0));
        TimeLoop.run(stepper, Schedule.until(end).withStep(step), TimeLoop.Listener.SILENT);
        return stepper;
    }

    /** One step at a Reynolds number of 100, against a pressure that rises at the outlet. */
    private static Stepper duct(SplitPolyMac method, Mesh mesh, double length, double speed, double density) {
        VectorField inflow = VectorField.steady((x, t, u) -> {
            Arrays.fill(u, 0);
            u[0] = 4 * speed * x[1] / length * (1 - x[1] / length);
        });
        var rising = new Condition.Pressure(
                (x, t) -> density * speed * speed * t * speed / length, Condition.Opening.DO_NOTHING);
        FlowProblem problem = FlowProblem.of(
                new Fluid(density, density * speed * length / 100),
                List.of(
                        new Boundary("left", Role.INLET, new Condition.Velocity(inflow)),
                        new Boundary("right", Role.OUTLET, rising)));
        Stepper stepper = method.start(mesh, problem, InitialState.REST);
        stepper.advanceTo(0.02 * length / speed);
        return stepper;
    }

    private static double distance(Stepper one, Stepper other) {
        double[] velocity = stateOf(one).velocity();
        return Vectors.distance(velocity, 0, stateOf(other).velocity(), 0, velocity.length);
    }

    private static Mesh square(Family family, int cells, double side) {
        return family.mesh(new double[2], new double[] {side, side}, new int[] {cells, cells});
    }

    private static SplitPolyMac euler(Passes passes) {
        return method(TimeScheme.EULER, passes, Workers.SERIAL);
    }

    private static SplitPolyMac method(TimeScheme scheme, Passes passes, Workers workers) {
        return new SplitPolyMac(0, scheme, SaddleSolver.Kind.TRANSFORMED, passes, workers, new Timings());
    }

    private static StaggeredState stateOf(Stepper stepper) {
        return ((StaggeredSolution) stepper.solution()).state();
    }
}
