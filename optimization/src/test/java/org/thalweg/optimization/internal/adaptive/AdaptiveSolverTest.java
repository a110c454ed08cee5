package org.thalweg.optimization.internal.adaptive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.adapt.internal.transfer.FieldTransfer;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.mesh.internal.generate.PolygonMesher;
import org.thalweg.mesh.internal.generate.Port;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.field.ScalarField;

class AdaptiveSolverTest {
    private static final Condition OPEN = new Condition.Pressure(ScalarField.constant(0), Condition.Opening.DO_NOTHING);

    @ParameterizedTest
    @CsvSource({"5, 1", "0.1, 0.0001"})
    void twoTrianglesAreEnoughToStartAPoiseuilleFlow(double length, double width) {
        FlowSolution solution = solve(
                2000,
                BoxMesher.mesh(new double[2], new double[] {length, width}, new int[] {1, 1}),
                new Boundary("left", Boundary.Role.INLET, new Condition.FlowRate(-1)),
                new Boundary("right", Boundary.Role.OUTLET, OPEN));
        assertEquals(2000, solution.field().mesh().vertexCount(), 60);
        assertEquals(1, solution.figures().dissipation() / (12 * length / Math.pow(width, 3)), 0.005);
    }

    @Test
    void narrowPortWithLittleFlowStaysResolved() {
        SimplexMesh geometry = PolygonMesher.mesh(
                new double[] {0, 0, 1, 0, 1, 1, 0, 1},
                List.of("bottom", "right", "top", "left"),
                List.of(new Port("drip", 0.5, 1, 0.002, 0)));
        FlowSolution solution = solve(
                800,
                geometry,
                new Boundary("left", Boundary.Role.INLET, new Condition.FlowRate(-1)),
                new Boundary("drip", Boundary.Role.INLET, new Condition.FlowRate(-1e-9)),
                new Boundary("right", Boundary.Role.OUTLET, OPEN));
        SimplexMesh mesh = solution.field().mesh();
        assertTrue(mesh.facets().in(mesh.group("drip", 1).orElseThrow()).length >= 4);
        assertEquals(800, mesh.vertexCount(), 24);
    }

    /** Botella and Peyret, Computers & Fluids 27 (1998). */
    @Test
    void cavityAtRe1000NeedsOnly1500Nodes() {
        var lid = new Condition.Velocity((x, t, out) -> out[0] = 1000);
        FlowField flow = solve(
                        1500,
                        BoxMesher.mesh(new double[2], new double[] {1, 1}, new int[] {1, 1}),
                        new Boundary("top", Boundary.Role.WALL, lid))
                .field();
        double[] u = FieldTransfer.between(
                        flow.mesh(), new double[] {0.5, 0.1717, 0.1578, 0.5, 0.9092, 0.5}, Workers.SERIAL)
                .apply(flow.velocity(), 2);
        assertEquals(1, u[0] / -388.5698, 0.01);
        assertEquals(1, u[3] / 376.9447, 0.01);
        assertEquals(1, u[5] / -527.0771, 0.01);
    }

    private static FlowSolution solve(int nodes, SimplexMesh geometry, Boundary... boundaries) {
        return new AdaptiveSolver(nodes, Workers.SERIAL, new Timings())
                .solve(geometry, FlowProblem.of(new Fluid(1, 1), List.of(boundaries)), FlowSolver.Listener.SILENT);
    }
}
