package org.thalweg.fv.internal.mac;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.fv.internal.compressible.BulkViscosity;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.PressureEquation;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.SteadyMarch;
import org.thalweg.physics.internal.time.Stepper;

/** The outlet that lets sound leave, on both paths. */
class NonReflectingTest {
    private static final Condition PARABOLA = new Condition.Velocity(VectorField.steady((x, t, u) -> {
        u[0] = 4 * x[1] * (1 - x[1]);
        u[1] = 0;
    }));

    /** To first order in K, a pulse leaves behind K / 2 times its integral over time: here 1.2 % of its height. */
    @ParameterizedTest
    @CsvSource({"true, NON_REFLECTING, 0.0123", "false, NON_REFLECTING, 0.0123", "true, DO_NOTHING, 1"})
    void aPulseIsReflectedAsTheoryHasIt(boolean isFast, Condition.Opening opening, double share) {
        ScalarField pulse = (x, t) -> 1e-4 * Math.exp(-Math.pow((x[0] - 0.7) / 0.05, 2));
        VectorField rightward = (x, t, u) -> Arrays.setAll(u, axis -> axis == 0 ? pulse.at(x, 0) : 0);
        Stepper stepper = Boxes.solver(
                        isFast, Boxes.model(PressureEquation.GPE, 1).withBulk(BulkViscosity.NONE))
                .start(
                        BoxGrid.uniform(new double[2], new double[] {1, 0.1}, new int[] {200, 1}),
                        channel(1e-9, Condition.NO_SLIP, opening).withElsewhere(new Condition.Slip()),
                        new InitialState(rightward, (x, t) -> 7 + pulse.at(x, t)));
        Boxes.advanceTo(stepper, 0.6);
        double[] largest = {0};
        stepper.sample((x, weight, u, p) -> largest[0] = Math.max(largest[0], Math.abs(p - 7)));
        assertEquals(share, largest[0] / 1e-4, 0.05 * share);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theSteadyFlowIsThatOfDoNothing(boolean isFast) {
        BoxGrid grid = BoxGrid.uniform(new double[2], new double[] {2, 1}, new int[] {6, 4});
        CompressibleModel model = CompressibleModel.of(PressureEquation.GPE, Double.POSITIVE_INFINITY)
                .withSoundSpeed(4);
        Function<Condition.Opening, FlowFigures> steady = opening -> new SteadyMarch(Boxes.solver(isFast, model))
                .solve(grid, channel(0.05, PARABOLA, opening), FlowSolver.Listener.SILENT)
                .figures();
        FlowFigures figures = steady.apply(Condition.Opening.NON_REFLECTING);
        assertEquals(steady.apply(Condition.Opening.DO_NOTHING).pressureDrop(), figures.pressureDrop(), 1e-8);
        assertEquals(
                7, Objects.requireNonNull(figures.boundaries().get("right")).meanPressure(), 1e-8);
    }

    /** Thin cells at the outlet, in which friction and the absorber damp about equally fast. */
    @ParameterizedTest
    @CsvSource({"true, ANISOTROPIC", "true, ISOTROPIC", "false, NONE"})
    void theSuggestedStepIsStable(boolean isFast, BulkViscosity.Length bulk) {
        var random = new Random(1);
        var noise = new InitialState((x, t, u) -> Arrays.setAll(u, axis -> 1e-6 * random.nextGaussian()), (x, t) -> 7);
        Stepper stepper = Boxes.solver(
                        isFast, Boxes.model(PressureEquation.GPE, 1).withBulk(new BulkViscosity(bulk, 0.5)))
                .start(
                        BoxGrid.stretched(
                                new double[2], new double[] {1, 3}, new int[] {12, 3}, new double[] {0.95, 0}),
                        channel(0.1, Condition.NO_SLIP, Condition.Opening.NON_REFLECTING),
                        noise);
        double before = stepper.kineticEnergy();
        Boxes.advanceTo(stepper, 200 * stepper.stableStep());
        assertTrue(stepper.kineticEnergy() < before);
    }

    private static FlowProblem channel(double viscosity, Condition inlet, Condition.Opening opening) {
        return FlowProblem.of(
                new Fluid(1, viscosity),
                List.of(
                        new Boundary("left", Boundary.Role.INLET, inlet),
                        new Boundary(
                                "right",
                                Boundary.Role.OUTLET,
                                new Condition.Pressure(ScalarField.constant(7), opening))));
    }
}
