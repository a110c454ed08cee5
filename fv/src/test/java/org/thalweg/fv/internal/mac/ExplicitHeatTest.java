package org.thalweg.fv.internal.mac;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.fv.internal.Flows;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.ExplicitStepper;
import org.thalweg.fv.internal.compressible.PressureEquation;
import org.thalweg.fv.internal.nodal.NodalSolver;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.heat.Buoyancy;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.HeatFigures;
import org.thalweg.physics.internal.heat.HeatSource;
import org.thalweg.physics.internal.heat.Material;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.SteadyMarch;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TransientSolver;
import org.thalweg.physics.internal.zone.Zone;

/** Heat and buoyancy in the explicit methods, on both paths. */
class ExplicitHeatTest {
    private static final ScalarField STRATIFIED = ScalarField.steady((x, t) -> 300 + 2 * x[1]);

    /** The reference is not the middle temperature, so the hydrostatic pressure has a slope everywhere. */
    @ParameterizedTest
    @CsvSource({"box, CHORIN", "box, EDAC", "box, KRLNS", "triangles, EDAC", "kershaw, GPE"})
    void aStratifiedFluidRestsAndMakesNoSound(String family, PressureEquation equation) {
        var held = new HeatCondition.Temperature(STRATIFIED);
        Heat heat = Heat.of(new Material(0.01, 2), Map.of("bottom", held, "top", held))
                .withBuoyancy(new Buoyancy(0.5, List.of(0.0, -4.0), 300));
        Stepper stepper = Boxes.solver(family.equals("box"), CompressibleModel.of(equation, 1))
                .start(
                        family.equals("box") ? Boxes.unit(0.7, 6, 8) : Flows.mesh(family, 2, 4),
                        Boxes.problem(0.01, "wwww").withHeat(heat),
                        InitialState.REST.withTemperature(STRATIFIED));
        // Free fall is at sqrt(0.5 * 4 * 2), and the Mach number 0.05.
        assertEquals(40, ((ExplicitStepper) stepper).acoustics().soundSpeed(), 1e-9);
        Boxes.advanceTo(stepper, 100 * stepper.stableStep());
        assertEquals(0, Math.sqrt(stepper.kineticEnergy()), 1e-8);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void kelvinsBehaveAsATemperatureAroundZeroDoes(boolean isFast) {
        DoubleFunction<Stepper> at = level -> {
            Stepper stepper = Boxes.solver(isFast, Boxes.model(PressureEquation.EDAC, 4))
                    .start(
                            Boxes.unit(0.5, 6, 5),
                            Boxes.problem(0.02, "fnww").withHeat(Boxes.heat("inqh", level)),
                            new InitialState(VectorField.ZERO, (x, t) -> 50));
            Boxes.advance(stepper, 20, 0.01);
            return stepper;
        };
        Stepper cold = at.apply(0), warm = at.apply(300);
        assertArrayEquals(Boxes.samples(cold), Boxes.samples(warm), 1e-10);
        assertArrayEquals(
                Arrays.stream(Boxes.temperatures(cold)).map(t -> t + 300).toArray(), Boxes.temperatures(warm), 1e-10);
        assertEquals(
                cold.heatFigures().orElseThrow().stored(),
                warm.heatFigures().orElseThrow().stored(),
                1e-9);
        assertEquals(0, warm.heatFigures().orElseThrow().imbalance(), 1e-9);
    }

    /** At this Mach number, the divergence of the steady flow would lose heat. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSteadyFlowWithDivergencePassesOnAllItsHeat(boolean isFast) {
        Heat heat = Heat.of(
                        new Material(0.05, 1), Map.of("right", new HeatCondition.Film(1, ScalarField.constant(300))))
                .withSources(List.of(new HeatSource(
                        "wire", Zone.box(new double[2], new double[] {0.5, 0.25}), ScalarField.constant(8))))
                .withBuoyancy(new Buoyancy(1, List.of(0.0, -2.0), 303));
        CompressibleModel model = CompressibleModel.of(PressureEquation.EDAC, Double.POSITIVE_INFINITY)
                .withSoundSpeed(3);
        FlowSolution steady = new SteadyMarch(Boxes.solver(isFast, model))
                .solve(Boxes.unit(0, 4, 4), Boxes.problem(0.05, "wwww").withHeat(heat), FlowSolver.Listener.SILENT);
        HeatFigures figures = steady.heat().orElseThrow().figures();
        assertEquals(
                1, Objects.requireNonNull(figures.boundaries().get("right")).heatFlow(), 1e-8);
    }

    /** Nothing moves, and the lower half conducts like a metal: 1 / (0.5 / 400 + 0.5 / 1) passes. */
    @Test
    void aMarchWaitsForTheTemperatureOfFluidAndSolid() {
        FlowSolution steady = new SteadyMarch(Boxes.solver(
                        false,
                        CompressibleModel.of(PressureEquation.GPE, Double.POSITIVE_INFINITY)
                                .withSoundSpeed(1)))
                .solve(halfSolid(), layers(0), FlowSolver.Listener.SILENT);
        HeatFigures figures = steady.heat().orElseThrow().figures();
        assertEquals(
                1 / (0.5 / 400 + 0.5),
                Objects.requireNonNull(figures.boundaries().get("top")).heatFlow(),
                1e-8);
        assertEquals(0, figures.imbalance(), 1e-8);
    }

    @Test
    void aMetalSetsTheStepAndMustStoreHeat() {
        TransientSolver solver = Boxes.solver(false, Boxes.model(PressureEquation.GPE, 1));
        assertThrows(IllPosedException.class, () -> solver.start(halfSolid(), layers(0), InitialState.REST));
        Stepper stepper = solver.start(halfSolid(), layers(0.5), InitialState.REST);
        Boxes.advanceTo(stepper, 0.002);
        assertTrue(Arrays.stream(Boxes.temperatures(stepper)).allMatch(t -> t > 300 && t < 301.01));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aResumeUnderChangingDataChangesNoBit(boolean isNodal) {
        CompressibleModel model = Boxes.model(PressureEquation.CHORIN, 4);
        TransientSolver solver = isNodal
                ? new NodalSolver(NodalSolver.Scheme.LEAPFROG, model, Workers.SERIAL)
                : Boxes.solver(false, model);
        FlowProblem problem = isNodal
                ? Boxes.problem(0.02, "wwww").withHeat(Boxes.heat("tttt", 300).withSources(List.of()))
                : Boxes.problem(0.02, "vnww").withHeat(Boxes.heat("inqh", 300));
        Stepper unbroken = solver.start(Boxes.unit(0, 5, 4), problem, InitialState.REST);
        Stepper resumed = solver.start(Boxes.unit(0, 5, 4), problem, InitialState.REST);
        Boxes.advance(unbroken, 5, 0.01);
        Map<String, double[]> stored = Boxes.stored(unbroken);
        resumed.exchange((name, values) -> System.arraycopy(stored.get(name), 0, values, 0, values.length));
        Boxes.advance(unbroken, 5, 0.01);
        Boxes.advance(resumed, 5, 0.01);
        assertArrayEquals(Boxes.samples(unbroken), Boxes.samples(resumed));
        assertEquals(unbroken.heatFigures(), resumed.heatFigures());
    }

    private static PolyMesh halfSolid() {
        PolyMesh mesh = Boxes.unit(0, 2, 6).polyMesh();
        return mesh.withCellLabels(IntStream.range(0, 12)
                .map(cell -> mesh.cellCentroids()[2 * cell + 1] < 0.5 ? 2 : 1)
                .toArray());
    }

    private static FlowProblem layers(double capacityOfSolid) {
        return Boxes.problem(1, "wwww")
                .withHeat(Heat.of(
                                new Material(1, 1),
                                Map.of(
                                        "bottom", new HeatCondition.Temperature((x, t) -> 301 + t),
                                        "top", new HeatCondition.Temperature(ScalarField.constant(300))))
                        .withSolids(Map.of(2, new Material(400, capacityOfSolid))));
    }
}
