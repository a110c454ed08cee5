package org.thalweg.fv.internal.explicit;

import static java.lang.Math.PI;
import static java.lang.Math.sin;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.fv.internal.split.KnownFlow.DENSITY;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.thalweg.fv.internal.Flows;
import org.thalweg.fv.internal.compressible.BulkViscosity;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.PressureEquation;
import org.thalweg.fv.internal.flow.StaggeredSolution;
import org.thalweg.fv.internal.split.KnownFlow;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.SteadyMarch;
import org.thalweg.physics.internal.time.Stepper;

class ExplicitPolyMacTest {
    private static final VectorField ALONG_X = VectorField.steady((x, t, u) -> {
        Arrays.fill(u, 0);
        u[0] = 1;
    });

    @ParameterizedTest
    @CsvSource({
        "CHORIN, triangles, 8, 0.8",
        "GPE, kershaw, 8, 1.2",
        "EDAC, polygons, 8, 1.2",
        "KRLNS, quadrangles, 8, 0.8",
        "CORRECTED_KRLNS, cartesian, 8, 1.8"
    })
    void followsDriftingVorticesOnAnyMesh(PressureEquation equation, String family, int cells, double order) {
        KnownFlow flow = KnownFlow.vortices(0.02, 0.5);
        double coarse = velocityError(flow, equation, Flows.mesh(family, 2, 3 * cells / 2), 0.1);
        double fine = velocityError(flow, equation, Flows.mesh(family, 2, 3 * cells), 0.1);
        assertTrue(coarse / fine > Math.pow(2, order) && fine < 0.11, coarse + " then " + fine);
    }

    @ParameterizedTest
    @CsvSource({"kershaw, 2, 8", "random, 3, 3"})
    void followsVelocitiesThatAreGivenInTime(String family, int dim, int cells) {
        KnownFlow flow = dim == 2 ? KnownFlow.cells(0.1) : KnownFlow.beltrami(0.1);
        double end = dim == 2 ? 0.01 : 2e-4;
        double coarse = velocityError(flow, PressureEquation.GPE, Flows.mesh(family, dim, cells), end);
        double fine = velocityError(flow, PressureEquation.GPE, Flows.mesh(family, dim, 2 * cells), end);
        assertTrue(coarse / fine > 1.6, coarse + " then " + fine);
    }

    /** The diagonal of the mass matrix alone would miss this by tens of percent. */
    @ParameterizedTest
    @CsvSource({"kershaw, 2, 16", "triangles, 2, 8", "kershaw-3d, 3, 4", "tetrahedra, 3, 3"})
    void aLinearPressureAcceleratesAllFluidAlike(String family, int dim, int cells) {
        ScalarField pressure = ScalarField.steady((x, t) -> -DENSITY * (2 * x[0] + x[1]));
        FlowProblem open = FlowProblem.of(KnownFlow.fluid(1e-9), List.of())
                .withElsewhere(new Condition.Pressure(pressure, Condition.Opening.DO_NOTHING));
        Stepper stepper = solver(model(PressureEquation.GPE))
                .start(Flows.mesh(family, dim, cells), open, new InitialState(VectorField.ZERO, pressure));
        double step = 1e-3 * stepper.stableStep();
        stepper.advanceTo(step);
        double[] exact = Arrays.copyOf(new double[] {2 * step, step}, dim);
        stepper.sample((x, weight, u, p) -> assertArrayEquals(exact, u, 2e-3 * step));
    }

    @Test
    void onlyChorinsSteadyFlowIsThatOfAnIncompressibleFluid() {
        Mesh mesh = Flows.mesh("triangles", 2, 6);
        FlowProblem cavity = cavity(new Fluid(1, 0.02));
        double[] incompressible = Flows.solve(mesh, cavity).state().velocity();
        for (double soundSpeed : new double[] {2, 4}) {
            var steady = (StaggeredSolution) march(PressureEquation.CHORIN, soundSpeed, mesh, cavity);
            assertArrayEquals(incompressible, steady.state().velocity(), 1e-8);
            assertEquals(0, steady.system().largestDivergence(steady.state().velocity()), 1e-9);
        }
        assertTrue(distance(incompressible, velocityOf(march(PressureEquation.GPE, 4, mesh, cavity))) > 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "3, 3", "4, 4", "5, 5", "0, 3"})
    void aStepHasItsOrderInTime(int taylorOrder, double order) {
        KnownFlow flow = KnownFlow.vortices(0.02, 0.5);
        // A parabola in time is tabulated exactly.
        FlowProblem forced = flow.problem().withForce((x, t, f) -> {
            f[0] = (t + 40 * t * t) * sin(2 * PI * x[1]);
            f[1] = t;
        });
        var solver = new ExplicitPolyMac(
                model(PressureEquation.CORRECTED_KRLNS).withSoundSpeed(2),
                0,
                taylorOrder == 0 ? OptionalInt.empty() : OptionalInt.of(taylorOrder),
                Workers.SERIAL,
                new Timings());
        double[][] ends = new double[3][];
        Arrays.setAll(ends, level -> {
            Stepper stepper = solver.start(Flows.mesh("cartesian", 2, 8), forced, flow.start());
            for (int step = 1, steps = 16 << level; step <= steps; step++) {
                stepper.advanceTo(0.1 * step / steps);
            }
            return velocityOf(stepper.solution());
        });
        assertEquals(order, Math.log(distance(ends[0], ends[1]) / distance(ends[1], ends[2])) / Math.log(2), 0.2);
    }

    @ParameterizedTest
    @CsvSource({
        "kershaw, 2, 8, 1e-4, NONE",
        "triangles, 2, 6, 1, ANISOTROPIC",
        "polygons, 2, 8, 1e-4, ANISOTROPIC",
        "locally-refined, 2, 4, 1e-4, ISOTROPIC",
        "tetrahedra, 3, 2, 1e-4, ANISOTROPIC",
        "random, 3, 3, 1, UNIFORM"
    })
    void noiseDiesAtTheSuggestedStepAndGrowsBeyondTheLimit(
            String family, int dim, int cells, double nu, BulkViscosity.Length bulk) {
        Mesh mesh = Flows.mesh(family, dim, cells);
        var solver = solver(model(PressureEquation.GPE).withSoundSpeed(1).withBulk(new BulkViscosity(bulk, 0.5)));
        FlowProblem box = FlowProblem.of(KnownFlow.fluid(nu), List.of()).withoutConvection();
        for (boolean isTooLong : new boolean[] {false, true}) {
            var random = new Random(7);
            var noise = new InitialState((x, t, u) -> Arrays.setAll(u, axis -> random.nextGaussian()), (x, t) -> 0);
            Stepper stepper = solver.start(mesh, box, noise);
            double first = stepper.kineticEnergy();
            double step = isTooLong ? 1.2 * stepper.stableStep() : stepper.suggestedStep(1);
            for (int count = 1; count <= 150; count++) {
                stepper.advanceTo(count * step);
            }
            assertEquals(isTooLong, !(stepper.kineticEnergy() < first));
        }
    }

    /** Clausen (2013): the mean of the grand potential is conserved, so the pressure loses the kinetic energy. */
    @ParameterizedTest
    @EnumSource(names = {"KRLNS", "CORRECTED_KRLNS"})
    void theMeanPressureDriftsUnlessCorrected(PressureEquation equation) {
        KnownFlow flow = KnownFlow.vortices(1, 0);
        Stepper stepper = solver(model(equation)).start(Flows.mesh("cartesian", 2, 24), flow.problem(), flow.start());
        advance(stepper, 0.05);
        double[] mean = new double[1];
        stepper.sample((x, weight, u, p) -> mean[0] += weight * p);
        assertEquals(equation == PressureEquation.KRLNS ? -DENSITY / 4 : 0, mean[0], DENSITY / 4 * 0.04);
    }

    @Test
    void soundKeepsAheadOfAFlowThatAForceSpeedsUp() {
        KnownFlow periodic = KnownFlow.vortices(1e-3, 0);
        Stepper stepper = solver(model(PressureEquation.EDAC))
                .start(Flows.mesh("quadrangles", 2, 4), periodic.problem().withForce(ALONG_X), InitialState.REST);
        advance(stepper, 15);
        stepper.sample((x, weight, u, p) -> assertArrayEquals(new double[] {15 / DENSITY, 0}, u, 1e-2));
        assertEquals(0.055, (double) stepper.settings().get("largest_mach"), 0.01);
    }

    /** Water in a channel 0.2 mm wide, at an ambient pressure a million times the drop. */
    @Test
    void aTinyChannelSettlesToPoiseuillesFlow() {
        double width = 2e-4, rate = 1e-7, mu = 1e-3, drop = 12 * mu * rate / (width * width);
        Mesh unit = Flows.mesh("cartesian", 2, 12);
        Mesh mesh = unit.withCoordinates(
                Arrays.stream(unit.coordinates()).map(x -> x * width).toArray());
        var outlet = new Condition.Pressure(ScalarField.constant(1e5), Condition.Opening.DO_NOTHING);
        FlowProblem channel = FlowProblem.of(
                new Fluid(1000, mu),
                List.of(
                        new Boundary("left", Boundary.Role.INLET, new Condition.FlowRate(-rate)),
                        new Boundary("right", Boundary.Role.OUTLET, outlet)));
        FlowSolution steady = new SteadyMarch(
                        solver(CompressibleModel.of(PressureEquation.EDAC, Double.POSITIVE_INFINITY)))
                .solve(mesh, channel, FlowSolver.Listener.SILENT);
        double incompressible = Flows.solve(mesh, channel).figures().pressureDrop();
        assertEquals(drop, incompressible, 0.03 * drop, "the error of so coarse a mesh");
        // The squared Mach number, and the bulk stress at the inlet: nu / (2 c L) = 0.5 %.
        assertEquals(incompressible, steady.figures().pressureDrop(), (0.0025 + 0.005) * drop);
    }

    @Test
    void neitherThreadsNorAResumeChangeABit() {
        KnownFlow flow = KnownFlow.cells(0.1);
        Mesh mesh = Flows.mesh("quadrangles", 2, 48);
        CompressibleModel model = model(PressureEquation.EDAC);
        var quiet = new InitialState(flow.velocity(), Optional.empty());
        Stepper unbroken = solver(model).start(mesh, flow.problem(), quiet);
        Map<String, double[]> stored = new HashMap<>();
        advance(unbroken, 3e-4);
        unbroken.exchange((name, values) -> stored.put(name, values.clone()));
        advance(unbroken, 6e-4);
        try (Workers two = Workers.of(2)) {
            Stepper resumed = ExplicitPolyMac.of(model, two).start(mesh, flow.problem(), quiet);
            resumed.exchange((name, values) -> System.arraycopy(stored.get(name), 0, values, 0, values.length));
            advance(resumed, 6e-4);
            assertArrayEquals(velocityOf(unbroken.solution()), velocityOf(resumed.solution()));
        }
    }

    private static double velocityError(KnownFlow flow, PressureEquation equation, Mesh mesh, double end) {
        Stepper stepper = solver(CompressibleModel.of(equation, end)).start(mesh, flow.problem(), flow.start());
        advance(stepper, end);
        return stepper.solution()
                .errorsAgainst(flow.velocity(), flow.pressure())
                .velocityL2();
    }

    private static void advance(Stepper stepper, double end) {
        while (stepper.time() < end) {
            stepper.advanceTo(Math.min(end, stepper.time() + stepper.suggestedStep(end)));
        }
    }

    private static FlowSolution march(PressureEquation equation, double soundSpeed, Mesh mesh, FlowProblem problem) {
        var model = CompressibleModel.of(equation, Double.POSITIVE_INFINITY).withSoundSpeed(soundSpeed);
        return new SteadyMarch(solver(model)).solve(mesh, problem, FlowSolver.Listener.SILENT);
    }

    private static FlowProblem cavity(Fluid fluid) {
        return FlowProblem.of(fluid, List.of(new Boundary("top", Boundary.Role.WALL, new Condition.Velocity(ALONG_X))));
    }

    private static CompressibleModel model(PressureEquation equation) {
        return CompressibleModel.of(equation, 0.1);
    }

    private static ExplicitPolyMac solver(CompressibleModel model) {
        return ExplicitPolyMac.of(model, Workers.SERIAL);
    }

    private static double[] velocityOf(FlowSolution solution) {
        return ((StaggeredSolution) solution).state().velocity();
    }

    private static double distance(double[] a, double[] b) {
        return Vectors.distance(a, 0, b, 0, a.length);
    }
}
