package org.thalweg.fem.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.fem.internal.Flows.inlet;
import static org.thalweg.fem.internal.Flows.outlet;
import static org.thalweg.fem.internal.Flows.pressure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.DevelopedProfile;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.field.VectorField;

/** Flow with drag against exact solutions, from shallow ducts to porous walls. */
class DragTest {
    @ParameterizedTest
    @CsvSource({"10, 0.002", "3, 0.002", "1, 0.01"})
    void aRectangularDuctCarriesItsExactFlow(double aspect, double tolerance) {
        double depth = 1 / aspect;
        FlowProblem duct = Flows.problem(1, inlet("left", pressure(1)), outlet("right", pressure(0)));

        double flowRate =
                depth * Flows.solve(graded(10, 60), duct.withDepth(depth)).value(Outflow.TOTAL);

        // Boussinesq's series, for a width, a viscosity and a pressure gradient of one.
        double sum = 0;
        for (int n = 1; n < 100; n += 2) {
            sum += Math.tanh(n * Math.PI * aspect / 2) / Math.pow(n, 5);
        }
        double exact = Math.pow(depth, 3) / 12 * (1 - 192 * depth / Math.pow(Math.PI, 5) * sum);
        assertEquals(1, flowRate / exact, tolerance);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-8, 1, 1e2, 1e4, 1e8})
    void aPortWithAFlowRateIsDevelopedAtAnyDrag(double drag) {
        VmsSolution flow = Flows.solve(graded(10, 60), Flows.channel(1).withDrag(drag));

        double k = Math.sqrt(drag) / 2, exact = drag < 1e-6 ? 12 : drag / (1 - Math.tanh(k) / k);
        assertEquals(1, flow.figures().pressureDrop() / exact, 2e-3);
    }

    @Test
    void theDevelopedProfileIsAHyperbolicCosine() {
        VectorField profile = DevelopedProfile.of(graded(2, 4), Flows.channel(1).withDrag(36), "right", 2);
        double[] velocity = new double[2];

        profile.fill(new double[] {1, 0.9}, 0, velocity);

        assertEquals(2 * (1 - Math.cosh(2.4) / Math.cosh(3)) / (1 - Math.tanh(3) / 3), velocity[0], 1e-12);
    }

    /** The velocity is a gradient, so it has no viscous force, and the drag balances the pressure. */
    @ParameterizedTest
    @CsvSource({"1, 2", "1e3, 2", "1e9, 1"}) // Darcy's velocity is the gradient of a linear pressure: first order
    void potentialFlowConvergesFromStokesToDarcy(double drag, int order) {
        double coarse = potentialFlowError(drag, 16), fine = potentialFlowError(drag, 32);

        assertEquals(0, fine, Math.pow(1.0 / 32, order));
        assertTrue(Math.log(coarse / fine) / Math.log(2) > order - 0.25, coarse + " then " + fine);
    }

    @Test
    void layersInSeriesAddTheirResistances() {
        SimplexMesh mesh = Flows.box(1, 1, 20, 10);
        var problem = new FlowProblem(
                new Fluid(1, 1e-2),
                List.of(inlet("left", new Condition.FlowRate(-1)), outlet("right", pressure(0))),
                new Condition.Slip(),
                Optional.empty());

        VmsSolution flow = porous(mesh, problem, cell -> Math.abs(Flows.centroid(mesh, cell, 0) - 0.5) < 0.1 ? 1e5 : 1);

        assertEquals(1, flow.figures().pressureDrop() / (0.2 * 1e5 + 0.8), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.01})
    void aHighDragActsAsAWall(double viscosity) {
        SimplexMesh mesh = Flows.box(1, 2, 20, 48);
        VectorField parabola = (x, t, out) -> {
            out[0] = Math.max(0, 6 * x[1] * (1 - x[1]));
            out[1] = 0;
        };
        FlowProblem problem =
                Flows.problem(viscosity, inlet("left", new Condition.Velocity(parabola)), outlet("right", pressure(0)));

        VmsSolution flow = porous(mesh, problem, cell -> Flows.centroid(mesh, cell, 1) > 1 ? 1e8 * viscosity : 0);

        assertEquals(1, flow.figures().dissipation() / (12 * viscosity), 0.02);
    }

    @Test
    void refusesANegativeDrag() {
        assertThrows(IllegalArgumentException.class, () -> porous(graded(2, 4), Flows.channel(1), cell -> -1));
    }

    private static double potentialFlowError(double drag, int cells) {
        SimplexMesh mesh = Flows.jittered(Flows.box(1, 1, cells, cells), 0.1 / cells, 0.1 / cells);
        VectorField exact =
                Flows.vector((x, t) -> Math.exp(x[0]) * Math.cos(x[1]), (x, t) -> -Math.exp(x[0]) * Math.sin(x[1]));
        double[] velocity = Flows.solve(mesh, Flows.enclosed(1, exact).withDrag(drag))
                .field()
                .velocity();
        double sum = 0;
        double[] wanted = new double[2];
        for (int at = 0; at < velocity.length; at += 2) {
            exact.fill(Arrays.copyOfRange(mesh.coordinates(), at, at + 2), 0, wanted);
            sum += Math.pow(velocity[at] - wanted[0], 2) + Math.pow(velocity[at + 1] - wanted[1], 2);
        }
        return Math.sqrt(sum / mesh.vertexCount());
    }

    private static VmsSolution porous(SimplexMesh mesh, FlowProblem problem, IntToDoubleFunction dragOfCell) {
        double[] drag = new double[mesh.cellCount()];
        Arrays.setAll(drag, dragOfCell);
        var rest = new FlowField(mesh, new double[mesh.coordinates().length], new double[mesh.vertexCount()]);
        return Flows.solver().solvePorous(rest, problem, drag);
    }

    /** A unit square, finer towards its walls. */
    private static SimplexMesh graded(int along, int across) {
        return Flows.mapped(Flows.box(1, 1, along, across), x ->
                new double[] {x[0], (1 - Math.cos(Math.PI * x[1])) / 2});
    }
}
