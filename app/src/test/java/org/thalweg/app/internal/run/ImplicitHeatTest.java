package org.thalweg.app.internal.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.thalweg.fem.internal.TransientVms;
import org.thalweg.fem.internal.VmsSolver;
import org.thalweg.fv.internal.split.Passes;
import org.thalweg.fv.internal.split.SplitPolyMac;
import org.thalweg.fv.internal.steady.LinearSolving;
import org.thalweg.fv.internal.steady.SteadyPolyMac;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.saddle.SaddleSolver;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.family.Family;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.heat.Buoyancy;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.HeatFigures;
import org.thalweg.physics.internal.heat.HeatSource;
import org.thalweg.physics.internal.heat.Material;
import org.thalweg.physics.internal.heat.TemperatureField;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TimeScheme;
import org.thalweg.physics.internal.time.TransientSolver;
import org.thalweg.physics.internal.zone.Zone;

/** What heat and buoyancy must do in every implicit method. */
class ImplicitHeatTest {
    private static final int SOLID = 99;

    enum Way {
        VMS,
        POLYMAC,
        HELMHOLTZ;

        FlowSolution steady(Mesh mesh, FlowProblem problem, Workers workers) {
            FlowSolver solver = switch (this) {
                case VMS -> new VmsSolver(workers, new Timings());
                case POLYMAC -> new SteadyPolyMac(0, LinearSolving.AUTO, workers, new Timings());
                case HELMHOLTZ -> split(workers).steady(Optional.empty());
            };
            return solver.solve(mesh, problem, FlowSolver.Listener.SILENT);
        }

        TransientSolver inTime(Workers workers) {
            return this == VMS ? new TransientVms(TimeScheme.BDF2, workers, new Timings()) : split(workers);
        }

        private SplitPolyMac split(Workers workers) {
            return new SplitPolyMac(
                    0,
                    TimeScheme.BDF2,
                    SaddleSolver.Kind.TRANSFORMED,
                    this == POLYMAC ? Passes.SINGLE : Passes.USUAL,
                    workers,
                    new Timings());
        }
    }

    private static PolyMesh mesh(String family, int dim, int cells) {
        double[] ones = DoubleStream.generate(() -> 1).limit(dim).toArray();
        return Family.named(family, dim)
                .orElseThrow()
                .mesh(
                        new double[dim],
                        ones,
                        IntStream.generate(() -> cells).limit(dim).toArray());
    }

    private static Boundary wall(String name) {
        return new Boundary(name, Boundary.Role.WALL, Condition.NO_SLIP);
    }

    private static HeatCondition at(double temperature) {
        return new HeatCondition.Temperature(ScalarField.constant(temperature));
    }

    private static HeatFigures heatOf(FlowSolution flow) {
        return flow.heat().orElseThrow().figures();
    }

    /** In kelvins, at a Rayleigh number of about 1e7, and open at one side. The steps are far longer than an internal wave. */
    @ParameterizedTest
    @CsvSource({
        "VMS, triangles, 2, 6",
        "VMS, kershaw, 2, 8",
        "VMS, tetrahedra, 3, 3",
        "POLYMAC, polygons, 2, 8",
        "POLYMAC, kershaw, 2, 8",
        "POLYMAC, tetrahedra, 3, 2"
    })
    void stratifiedFluidStaysAtRest(Way way, String family, int dim, int cells) {
        double[] up = Arrays.copyOf(new double[] {0.6, 0.8, -0.3}, dim);
        ScalarField temperature = (x, t) -> 290 + 10 * Vectors.dot(up, x);
        ScalarField pressure =
                ScalarField.steady((x, t) -> 1e5 + 1.2 * 0.03 * Vectors.dot(up, x) * (5 * Vectors.dot(up, x) - 10));
        var buoyancy = new Buoyancy(
                0.003, Arrays.stream(up).map(part -> -10 * part).boxed().toList(), 300);
        var open = new Boundary(
                "right", Boundary.Role.OUTLET, new Condition.Pressure(pressure, Condition.Opening.DO_NOTHING));
        FlowProblem problem = FlowProblem.of(new Fluid(1.2, 2e-4), List.of(wall("left"), open))
                .withHeat(Heat.of(
                                new Material(0.24, 1200),
                                Map.of(
                                        "left",
                                        new HeatCondition.Temperature(temperature),
                                        "right",
                                        new HeatCondition.Temperature(temperature)))
                        .withElsewhere(new HeatCondition.Temperature(temperature))
                        .withBuoyancy(buoyancy));
        PolyMesh mesh = mesh(family, dim, cells);
        Stepper stepper =
                way.inTime(Workers.SERIAL).start(mesh, problem, InitialState.REST.withTemperature(temperature));
        stepper.advanceTo(20);
        stepper.advanceTo(60);
        double height = dim == 2 ? 0.4 : 0.25, variance = dim == 2 ? 0.64 / 12 : 0.73 / 12;
        for (FlowSolution flow : List.of(way.steady(mesh, problem, Workers.SERIAL), stepper.solution())) {
            assertEquals(0, Vectors.maxAbs(flow.field().velocity()) / buoyancy.freeFallSpeed(10, 1), 1e-7);
            assertEquals(
                    1e5 + 0.036 * (5 * (height * height + variance) - 10 * height),
                    Objects.requireNonNull(flow.figures().boundaries().get("left"))
                            .meanPressure(),
                    0.05 / (cells * cells));
        }
    }

    /** A damped internal wave, in which stratified fluid rises and sinks between two walls. */
    @Tag("slow")
    @ParameterizedTest
    @EnumSource(Way.class)
    void aWaveConvergesAtSecondOrderInTime(Way way) {
        double coarse = rms(waveErrors(way, 6, 8)), fine = rms(waveErrors(way, 12, 16));
        assertTrue(coarse / fine > 3.3 && fine < 2e-3, coarse + " then " + fine);
        // On one mesh, the differences hold the error in time alone.
        double[] first = waveErrors(way, 5, 16), second = waveErrors(way, 5, 32), third = waveErrors(way, 5, 64);
        int count = first.length;
        assertEquals(
                2,
                Math.log(Vectors.distance(first, 0, second, 0, count) / Vectors.distance(second, 0, third, 0, count))
                        / Math.log(2),
                0.3);
    }

    private static double rms(double[] values) {
        return Vectors.norm(values) / Math.sqrt(values.length);
    }

    private static double[] waveErrors(Way way, int cells, int steps) {
        double diffusivity = 0.05, decay = diffusivity * Math.PI * Math.PI;
        ScalarField temperature = (x, t) -> x[1] + Math.exp(-decay * t) * Math.cos(2 * t) * Math.sin(Math.PI * x[0]);
        ScalarField rising = (x, t) -> 2 * Math.exp(-decay * t) * Math.sin(2 * t) * Math.sin(Math.PI * x[0]);
        VectorField velocity = VectorField.of(List.of(ScalarField.constant(0), rising));
        FlowProblem problem = FlowProblem.of(new Fluid(1, diffusivity), List.of())
                .withElsewhere(new Condition.Velocity(velocity))
                .withHeat(Heat.of(new Material(diffusivity, 1), Map.of())
                        .withElsewhere(new HeatCondition.Temperature(temperature))
                        .withBuoyancy(new Buoyancy(4, List.of(0.0, -1.0), 0)));
        Stepper stepper = way.inTime(Workers.SERIAL)
                .start(mesh("cartesian", 2, cells), problem, InitialState.REST.withTemperature(temperature));
        for (int step = 1; step <= steps; step++) {
            stepper.advanceTo((double) step / steps);
        }
        TemperatureField field = stepper.solution().heat().orElseThrow().field();
        double[] errors = field.temperature().clone();
        Arrays.setAll(
                errors,
                at -> errors[at] - temperature.at(Vectors.gather(field.mesh().coordinates(), 2, new int[] {at}), 1));
        return errors;
    }

    /** A cavity whose left quarter is a solid that releases heat, cooled by a film on the right. */
    private static FlowProblem heatedByASolid() {
        return FlowProblem.of(new Fluid(1, 0.7), List.of(wall("right")))
                .withHeat(Heat.of(
                                new Material(1, 1),
                                Map.of("right", new HeatCondition.Film(20, ScalarField.constant(300))))
                        .withSolids(Map.of(SOLID, new Material(50, 2)))
                        .withSources(List.of(
                                new HeatSource("chip", new Zone.Cells(Set.of(SOLID)), ScalarField.constant(16))))
                        .withBuoyancy(new Buoyancy(1e4, List.of(0.0, -1.0), 300)));
    }

    private static PolyMesh withSolidQuarter(int cells) {
        PolyMesh plain = mesh("cartesian", 2, cells);
        int[] labels = plain.cellLabels().clone();
        Arrays.setAll(labels, cell -> plain.cellCentroids()[2 * cell] < 0.25 ? SOLID : labels[cell]);
        return plain.withCellLabels(labels);
    }

    @Tag("slow")
    @ParameterizedTest
    @EnumSource(Way.class)
    void allTheHeatOfASolidLeaves(Way way) {
        HeatFigures figures = heatOf(way.steady(withSolidQuarter(4), heatedByASolid(), Workers.SERIAL));
        assertEquals(
                4, Objects.requireNonNull(figures.boundaries().get("right")).heatFlow(), 1e-6);
        assertEquals(
                300.2, Objects.requireNonNull(figures.boundaries().get("right")).meanTemperature(), 1e-6);
    }

    @ParameterizedTest
    @EnumSource(Way.class)
    void heatWithNoWayOutIsRefused(Way way) {
        Heat sealed = Heat.of(new Material(1, 1), Map.of())
                .withSources(heatedByASolid().heat().orElseThrow().sources())
                .withBuoyancy(new Buoyancy(1, List.of(0.0, -1.0), 0));
        assertThrows(
                IllPosedException.class,
                () -> way.steady(withSolidQuarter(4), heatedByASolid().withHeat(sealed), Workers.SERIAL));
    }

    @Tag("slow")
    @ParameterizedTest
    @EnumSource(names = {"VMS", "POLYMAC"})
    void threadsAndResumingChangeNoBit(Way way) {
        PolyMesh mesh = withSolidQuarter(way == Way.VMS ? 24 : 8);
        try (Workers three = Workers.of(3)) {
            assertSame(way.steady(mesh, heatedByASolid(), Workers.SERIAL), way.steady(mesh, heatedByASolid(), three));
            Stepper unbroken = way.inTime(Workers.SERIAL).start(mesh, heatedByASolid(), InitialState.REST);
            Stepper resumed = way.inTime(three).start(mesh, heatedByASolid(), InitialState.REST);
            advance(unbroken, 4);
            Map<String, double[]> stored = new HashMap<>();
            unbroken.exchange((name, values) -> stored.put(name, values.clone()));
            resumed.exchange((name, values) ->
                    System.arraycopy(Objects.requireNonNull(stored.get(name)), 0, values, 0, values.length));
            assertSame(unbroken.solution(), resumed.solution());
            advance(unbroken, 3);
            advance(resumed, 3);
            assertSame(unbroken.solution(), resumed.solution());
        }
    }

    private static void advance(Stepper stepper, int steps) {
        for (int step = 0; step < steps; step++) {
            stepper.advanceTo(stepper.time() + stepper.suggestedStep(1));
            assertEquals(0, heatOf(stepper.solution()).imbalance(), 1e-5);
        }
    }

    private static void assertSame(FlowSolution expected, FlowSolution found) {
        assertArrayEquals(expected.field().velocity(), found.field().velocity());
        assertArrayEquals(
                expected.heat().orElseThrow().field().temperature(),
                found.heat().orElseThrow().field().temperature());
        assertEquals(heatOf(expected), heatOf(found));
    }

    /** Between plates without friction, rolls of this width start at a Rayleigh number of 8 pi^4 = 779 (Rayleigh, 1916). */
    @ParameterizedTest
    @CsvSource({"VMS, 700, false", "VMS, 900, true", "POLYMAC, 700, false", "POLYMAC, 900, true"})
    void aLayerHeatedFromBelowOverturnsAboveTheCriticalRayleighNumber(Way way, double rayleigh, boolean overturns) {
        FlowProblem problem = FlowProblem.of(
                        new Fluid(1, 1),
                        List.of(
                                new Boundary("bottom", Boundary.Role.WALL, new Condition.Slip()),
                                new Boundary("top", Boundary.Role.WALL, new Condition.Slip())))
                .withElsewhere(new Condition.Slip())
                .withHeat(Heat.of(new Material(1, 1), Map.of("bottom", at(1), "top", at(0)))
                        .withBuoyancy(new Buoyancy(rayleigh, List.of(0.0, -1.0), 0)));
        HeatFigures figures = heatOf(way.steady(mesh("cartesian", 2, 12), problem, Workers.SERIAL));
        // Just above the onset, the Nusselt number is 1 + 2 (1 - critical / Ra) (Malkus and Veronis, J. Fluid Mech. 4,
        // 1958).
        assertEquals(
                overturns ? 3 - 2 * 779 / rayleigh : 1,
                Objects.requireNonNull(figures.boundaries().get("top")).heatFlow(),
                overturns ? 0.08 : 1e-8);
    }
}
