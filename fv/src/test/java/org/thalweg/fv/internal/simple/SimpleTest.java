package org.thalweg.fv.internal.simple;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.fv.internal.segregated.Cavities.heatFlow;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.thalweg.fv.internal.Flows;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.segregated.Cavities;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.HeatSource;
import org.thalweg.physics.internal.heat.IdealGas;
import org.thalweg.physics.internal.heat.Material;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.Schedule;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TimeLoop;
import org.thalweg.physics.internal.time.TimeScheme;
import org.thalweg.physics.internal.zone.Zone;

/** SIMPLE in time, and with a gas. {@code SteadyIterationsTest} has its steady flows of constant density. */
class SimpleTest {
    /** The case of Asako and Faghri, and its step. */
    private static final FlowProblem SEALED = Cavities.ofGas(5e6, 2, 1.133);

    private static final double STEP = 1e-4;
    private static final InitialState COLD = InitialState.REST.withTemperature(ScalarField.constant(1));
    private static final Simple USUAL =
            new Simple(0, TimeScheme.BDF2, Simple.Controls.USUAL, Workers.SERIAL, new Timings());

    /** Their grid: lines at the power 1.4 of the distance from each wall. */
    private static BoxGrid papersGrid(int cells) {
        double[] across = new double[cells + 1];
        Arrays.setAll(
                across,
                line -> 0.5
                        + Math.signum(2.0 * line - cells)
                                * (1 - Math.pow(1 - Math.abs(2.0 * line / cells - 1), 1.4))
                                / 2);
        return new BoxGrid(
                new double[][] {across, Arrays.stream(across).map(x -> 2 * x).toArray()});
    }

    private static SimpleStepper start(Mesh mesh, FlowProblem problem, boolean correctsMass) {
        var controls = new Simple.Controls(OptionalDouble.empty(), 1, 1e-9, correctsMass);
        return (SimpleStepper)
                new Simple(0, TimeScheme.EULER, controls, Workers.SERIAL, new Timings()).start(mesh, problem, COLD);
    }

    private static double setting(Stepper stepper, String name) {
        return (Double) Objects.requireNonNull(stepper.settings().get(name));
    }

    private static double imbalance(FlowSolution solution) {
        return solution.heat().orElseThrow().figures().imbalance();
    }

    @Test
    void theCorrectionLetsTheFirstStepMeetContinuity() {
        BoxGrid mesh = papersGrid(40);
        SimpleStepper stepper = start(mesh, SEALED, true);

        stepper.advanceTo(STEP, residuals -> assertEquals(0, residuals.unmet(), 1e-10));

        assertEquals(0, setting(stepper, "continuity_residual"), 1e-9);
        double ratio = setting(stepper, "mass_ratio");
        assertEquals(0.99909, ratio, 1e-4); // from a model in one dimension
        assertEquals(0, imbalance(stepper.solution()), 1e-7);
        for (int line = 1; line < 40; line++) {
            assertMassCrosses(mesh.lines(1)[line], stepper, ratio);
        }
    }

    /** What rises through a level is what the cells below it lose, against their corrected old density. */
    private static void assertMassCrosses(double height, SimpleStepper stepper, double oldDensity) {
        Grid grid = stepper.solution().system().grid();
        double[] point = new double[2], velocity = stepper.solution().state().velocity();
        double lost = 0;
        for (int cell = 0; cell < grid.cellCount(); cell++) {
            grid.fillCellCentroid(cell, point);
            lost += point[1] < height ? (oldDensity - stepper.density().inCells()[cell]) * grid.volume(cell) / STEP : 0;
        }
        double up = 0, down = 0;
        for (int face = 0; face < grid.faceCount(); face++) {
            grid.fillFaceCentroid(face, point);
            if (Math.abs(point[1] - height) < 1e-9) {
                double rising =
                        stepper.density().onFaces()[face] * velocity[face] * grid.normal(face, 1) * grid.area(face);
                up += Math.max(0, rising);
                down += Math.max(0, -rising);
            }
        }
        assertEquals(lost, up - down, 1e-6 * (up + down));
        assertTrue(Math.min(up, down) > 0.1 * Math.max(up, down), "the gas must both rise and sink");
    }

    @Test
    void withoutItTheMassThatVanishesIsLeftOver() {
        SimpleStepper stepper = start(papersGrid(40), SEALED, false);

        stepper.advanceTo(STEP);

        double volume = 2, unmet = setting(stepper, "unmet_mass_source");
        assertEquals(18, unmet, 2); // from the same model
        assertEquals(volume * (1 - setting(stepper, "mass_ratio")) / STEP, unmet, 1e-6);
        assertTrue(setting(stepper, "continuity_residual") > 0.1);
        assertEquals(1, stepper.warnings().size());
    }

    @Test
    void eachSealedRegionIsCorrectedByItself() {
        // A slab parts the gas. Only the left part is warmed within the step.
        PolyMesh plain = Flows.mesh("cartesian", 2, 9);
        int solid = 77;
        int[] labels = plain.cellLabels().clone();
        Arrays.setAll(labels, cell -> Math.abs(plain.cellCentroids()[2 * cell] - 0.5) < 0.01 ? solid : labels[cell]);
        FlowProblem parted =
                SEALED.withHeat(SEALED.heat().orElseThrow().withSolids(Map.of(solid, new Material(1, 100))));
        SimpleStepper stepper = start(plain.withCellLabels(labels), parted, true);

        stepper.advanceTo(STEP, residuals -> assertEquals(0, residuals.unmet(), 1e-10));

        assertEquals(0, setting(stepper, "continuity_residual"), 1e-8);
        assertTrue(setting(stepper, "mass_ratio") < 0.9999);
    }

    @Test
    void gasThatDoublesItsTemperatureInAChannelLeavesTwiceAsFast() {
        var inlet = new Boundary("left", Boundary.Role.INLET, new Condition.FlowRate(-1));
        var outlet = new Boundary(
                "right",
                Boundary.Role.OUTLET,
                new Condition.Pressure(ScalarField.constant(0), Condition.Opening.DO_NOTHING));
        Heat heat = Heat.of(new Material(0.1, 1), Map.of("left", new HeatCondition.Inflow(ScalarField.constant(300))))
                .withSources(List.of(new HeatSource("all", Zone.EVERYWHERE, ScalarField.constant(300))))
                .withGas(new IdealGas(300));
        FlowProblem channel =
                FlowProblem.of(new Fluid(1, 0.1), List.of(inlet, outlet)).withHeat(heat);
        Mesh mesh = Flows.mesh("cartesian", 2, 8);

        FlowSolution steady = USUAL.solve(mesh, channel, FlowSolver.Listener.SILENT);
        Stepper stepper = USUAL.start(mesh, channel, InitialState.REST);
        TimeLoop.run(stepper, Schedule.until(0.3), TimeLoop.Listener.SILENT);

        assertEquals(
                2,
                Objects.requireNonNull(steady.figures().boundaries().get("right"))
                        .flowRate(),
                1e-6);
        for (FlowSolution flow : List.of(steady, stepper.solution())) {
            assertEquals(0, flow.figures().massImbalance(), 1e-6);
            assertEquals(0, imbalance(flow), 1e-3);
        }
        var pumped = new Boundary("right", Boundary.Role.OUTLET, new Condition.FlowRate(1));
        assertThrows(
                IllPosedException.class,
                () -> USUAL.solve(mesh, channel.withBoundaries(List.of(inlet, pumped)), FlowSolver.Listener.SILENT));
    }

    @Test
    void aGasNeedsAbsoluteTemperatures() {
        var failure =
                assertThrows(IllPosedException.class, () -> USUAL.start(papersGrid(4), Cavities.ofGas(1, 1, -5), COLD));

        assertTrue(failure.getMessage().contains("kelvins"), failure.getMessage());
    }

    @Test
    void stepsAreOfSecondOrder() {
        Mesh mesh = Flows.mesh("quadrangles", 2, 6);
        FlowProblem gas = Cavities.ofGas(1e4, 1, 2);
        InitialState smooth = InitialState.REST.withTemperature((x, t) -> 2 - x[0]);
        double[] energies = IntStream.of(10, 20, 40)
                .mapToDouble(steps -> {
                    Stepper stepper = USUAL.start(mesh, gas, smooth);
                    TimeLoop.run(stepper, Schedule.until(0.02).withStep(0.02 / steps), TimeLoop.Listener.SILENT);
                    assertEquals(0, imbalance(stepper.solution()), 1e-3);
                    return stepper.kineticEnergy();
                })
                .toArray();

        assertEquals(4, (energies[0] - energies[1]) / (energies[1] - energies[2]), 1, Arrays.toString(energies));
    }

    @Test
    void theAutomaticStepFollowsHeatThroughFluidAtRest() {
        // Between insulated walls, a cosine decays at the rate of its wave number squared.
        FlowProblem still = FlowProblem.of(new Fluid(1, 1), List.of()).withHeat(Heat.of(new Material(1, 1), Map.of()));
        Stepper stepper = USUAL.start(
                Flows.mesh("cartesian", 2, 16),
                still,
                InitialState.REST.withTemperature((x, t) -> Math.cos(Math.PI * x[0])));

        TimeLoop.run(stepper, Schedule.until(0.3), TimeLoop.Listener.SILENT);

        double warmest =
                Vectors.maxAbs(stepper.solution().heat().orElseThrow().field().temperature());
        assertEquals(1, warmest / Math.exp(-Math.PI * Math.PI * 0.3), 0.015);
    }

    @Test
    void aResumedRunHasTheSameBits() {
        Mesh mesh = papersGrid(8);
        var unbroken = new TimeLoop(USUAL.start(mesh, SEALED, COLD), Schedule.until(0.01));
        var resumed = new TimeLoop(USUAL.start(mesh, SEALED, COLD), Schedule.until(0.01));
        IntStream.range(0, 6).forEach(step -> unbroken.advance(1));
        Map<String, double[]> stored = new LinkedHashMap<>();

        unbroken.exchange((name, values) -> stored.put(name, values.clone()));
        resumed.exchange((name, values) ->
                System.arraycopy(Objects.requireNonNull(stored.get(name)), 0, values, 0, values.length));

        assertEquals(unbroken.stepper().heatFigures(), resumed.stepper().heatFigures());
        while (!unbroken.isOver()) {
            unbroken.advance(1);
            resumed.advance(1);
        }
        assertArrayEquals(
                unbroken.stepper().solution().field().velocity(),
                resumed.stepper().solution().field().velocity());
        assertEquals(unbroken.stepper().heatFigures(), resumed.stepper().heatFigures());
        assertEquals(unbroken.stepper().settings(), resumed.stepper().settings());
    }

    @Test
    @Tag("slow")
    void theSealedCavitySettlesWithLessGas() {
        Map<String, Object> settings = new LinkedHashMap<>();
        FlowSolution steady = USUAL.solve(papersGrid(40), SEALED, new FlowSolver.Listener() {
            @Override
            public void onStep(int nodes, double change) {}

            @Override
            public void onSettings(Map<String, Object> chosen) {
                settings.putAll(chosen);
            }
        });

        // From an independent program with the power-law scheme. The height of 2 and the conductivity of 1/2 cancel.
        assertEquals(8.45, heatFlow(steady, "right") / 0.133, 0.02 * 8.45);
        assertEquals(0.939, (Double) Objects.requireNonNull(settings.get("mass_ratio")), 0.002);
        assertEquals(-1, heatFlow(steady, "left") / heatFlow(steady, "right"), 1e-4);
    }
}
