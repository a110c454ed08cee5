package org.thalweg.fem.internal;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.Condition.Opening;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TimeScheme;

class FreeOutletsTest {
    private static final ScalarField NONE = ScalarField.constant(0);
    private static final VectorField PARABOLA = Flows.vector((x, t) -> 4 * x[1] * (1 - x[1]), NONE);

    private static Boundary outlet(String side, Opening opening, double pressure) {
        return Flows.outlet(side, new Condition.Pressure(ScalarField.constant(pressure), opening));
    }

    private static FlowProblem openOnTheRight(Opening opening, VectorField elsewhere) {
        return Flows.problem(0.1, outlet("right", opening, 1e5)).withElsewhere(new Condition.Velocity(elsewhere));
    }

    private static double error(SimplexMesh mesh, FlowProblem problem, VectorField exact) {
        return Flows.solve(mesh, problem).errorsAgainst(exact, NONE).velocityL2();
    }

    private static FlowFigures.OnBoundary on(FlowSolution flow, String side) {
        return requireNonNull(flow.figures().boundaries().get(side));
    }

    /** Its pressure is quadratic, so linear elements cannot be exact. */
    @ParameterizedTest
    @EnumSource(Opening.class)
    void onlyTheLaggedOutletConvergesToAShearedStagnationFlow(Opening opening) {
        VectorField exact = Flows.vector((x, t) -> x[0] + 1, (x, t) -> x[0] + 1 - x[1]);
        double coarse = error(Flows.box(1, 1, 6, 6), openOnTheRight(opening, exact), exact);
        double fine = error(Flows.box(1, 1, 12, 12), openOnTheRight(opening, exact), exact);
        double order = Math.log(coarse / fine) / Math.log(2);
        assertTrue(opening == Opening.LAGGED ? order > 1.8 : order < 0.3, "order " + order);
        assertEquals(opening == Opening.LAGGED, fine < 1e-4);
    }

    /** A force balances the pressure, which no given one could. */
    @ParameterizedTest
    @EnumSource(names = {"ZERO_GRADIENT", "LAGGED"})
    void aLinearFlowLeavesADistortedCubeExactlyAtTheGivenMeanPressure(Opening opening) {
        double spread = opening == Opening.LAGGED ? 1 : 0;
        VectorField exact =
                Flows.vector((x, t) -> 1 + x[1] + spread * x[0], (x, t) -> spread * (x[0] - x[1]), (x, t) -> x[1]);
        FlowProblem problem = openOnTheRight(opening, exact)
                .withoutConvection()
                .withForce(Flows.vector(NONE, NONE, ScalarField.constant(-3)));
        VmsSolution flow = Flows.solve(Flows.jittered(Flows.cube(3), 0.07, 0.07, 0.07), problem);
        assertEquals(0, flow.errorsAgainst(exact, NONE).velocityL2(), 1e-7);
        assertEquals(1e5, on(flow, "right").meanPressure(), 1e-7);
        assertEquals(1e5 + 1.5, Arrays.stream(flow.field().pressure()).max().orElseThrow(), 1e-6);
    }

    @ParameterizedTest
    @EnumSource(Opening.class)
    void onlyTheLaggedOutletLetsDevelopedFlowPassACutAtAnAngle(Opening opening) {
        SimplexMesh cut =
                Flows.mapped(Flows.box(1, 1, 12, 12), x -> new double[] {x[0] * (1.5 + 0.6 * (x[1] - 0.5)), x[1]});
        double error = error(cut, openOnTheRight(opening, PARABOLA), PARABOLA);
        assertEquals(opening == Opening.LAGGED, error < 0.02, "error " + error);
    }

    /** Between two openings a channel carries {@code drop / (12 mu)}, which enters through one of them. */
    @ParameterizedTest
    @EnumSource(names = {"ZERO_GRADIENT", "LAGGED"})
    void theMeanPressuresOfTwoOutletsDriveAFlow(Opening opening) {
        FlowProblem problem = Flows.problem(1, outlet("left", opening, 24), outlet("right", opening, 0));
        VmsSolution flow = Flows.solve(Flows.box(2, 1, 12, 12), problem.withoutConvection());
        assertEquals(1, on(flow, "right").flowRate(), 0.015);
    }

    @Tag("slow")
    @ParameterizedTest
    @EnumSource(names = {"ZERO_GRADIENT", "LAGGED"})
    void aFlowWhoseEddyIsCutSettlesAtTheSteadyOne(Opening opening) {
        VectorField upperHalf = Flows.vector((x, t) -> Math.max(0, 24 * (x[1] - 0.5) * (1 - x[1])), NONE);
        FlowProblem step = Flows.problem(
                0.01, Flows.inlet("left", new Condition.Velocity(upperHalf)), outlet("right", opening, 3));
        SimplexMesh mesh = Flows.box(1.2, 1, 8, 12);
        Stepper stepper =
                new TransientVms(TimeScheme.BDF2, Workers.SERIAL, new Timings()).start(mesh, step, InitialState.REST);
        for (int count = 1; count <= 250; count++) {
            stepper.advanceTo(0.2 * count);
        }
        double[] steady = Flows.solve(mesh, step).field().velocity();
        assertArrayEquals(steady, stepper.solution().field().velocity(), 1e-5);
    }

    @Test
    void thereIsNoAdjoint() {
        VmsSolution flow = Flows.solve(Flows.box(1, 1, 3, 3), openOnTheRight(Opening.LAGGED, PARABOLA));
        assertThrows(IllPosedException.class, () -> flow.shapeDerivative(new TotalPressureInflow()));
    }
}
