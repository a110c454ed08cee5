package org.thalweg.fem.internal;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.fem.internal.Flows.wall;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.family.Family;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowErrors;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.SolveFailedException;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;

class PeriodicTest {
    private static final ScalarField ZERO = ScalarField.constant(0);
    private static final List<Boundary> ALONG = joined("left", "right");

    @Test
    void aForceDrivesPoiseuilleFlowAndTheWallsBearIt() {
        FlowProblem channel = pushed(ALONG, wall("bottom", Condition.NO_SLIP), wall("top", Condition.NO_SLIP));
        VmsSolution flow = Flows.solve(Flows.jittered(Flows.box(2, 1, 24, 24), 0.02, 0.01), channel);

        FlowErrors errors = flow.errorsAgainst(Flows.vector((x, t) -> 4 * x[1] * (1 - x[1]), ZERO), ZERO);
        assertEquals(0, errors.velocityL2(), 5e-3);
        assertEquals(2.0 / 3, on(flow, "right").flowRate(), 5e-3);
        assertEquals(-on(flow, "left").flowRate(), on(flow, "right").flowRate(), 1e-14);
        assertEquals(0.8, on(flow, "top").force().get(0), 5e-3);
    }

    @Test
    void slipAndTwoSeamsMeetOnASplitMeshOfHexahedra() {
        SimplexMesh mesh = Family.named("cartesian", 3)
                .orElseThrow()
                .mesh(new double[3], new double[] {1, 0.5, 1}, new int[] {2, 8, 1})
                .simplices();
        List<Boundary> seams =
                Stream.concat(ALONG.stream(), joined("front", "back").stream()).toList();
        VmsSolution flow = Flows.solve(mesh, pushed(seams, wall("top", new Condition.Slip())));

        FlowErrors errors = flow.errorsAgainst(Flows.vector((x, t) -> 4 * x[1] * (1 - x[1]), ZERO, ZERO), ZERO);
        assertEquals(0, errors.velocityL2(), 5e-3);
    }

    /** A seam that differed from the inside in any way would show when the flow is shifted by whole cells. */
    @ParameterizedTest
    @ValueSource(ints = {2, 6})
    void aSeamIsLikeAnyOtherPlace(int shift) {
        SimplexMesh mesh = Flows.box(1, 1, 8, 8);
        List<Boundary> seams =
                Stream.concat(ALONG.stream(), joined("top", "bottom").stream()).toList();
        FlowProblem box = Flows.problem(0.02).withBoundaries(seams).withDrag(0.5);
        double[] first = Flows.solve(mesh, box.withForce(stirring(0))).field().velocity();
        double[] second =
                Flows.solve(mesh, box.withForce(stirring(shift / 8.0))).field().velocity();

        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            int shifted = vertexAt(
                    mesh, (mesh.coordinates()[2 * vertex] + shift / 8.0) % 1, mesh.coordinates()[2 * vertex + 1]);
            assertEquals(first[2 * shifted], second[2 * vertex], 1e-8);
            assertEquals(first[2 * shifted + 1], second[2 * vertex + 1], 1e-8);
        }
    }

    @Test
    void refusesWhatHasNoAnswer() {
        SimplexMesh mesh = Flows.box(1, 1, 6, 6);
        FlowProblem unheld = pushed(ALONG, wall("top", new Condition.Slip()), wall("bottom", new Condition.Slip()));
        String message = assertThrows(SolveFailedException.class, () -> Flows.solve(mesh, unheld))
                .getMessage();
        assertTrue(String.valueOf(message).contains("holds the fluid"), message);

        VmsSolution flow = Flows.solve(mesh, pushed(ALONG));
        assertThrows(IllPosedException.class, () -> flow.shapeDerivative(new TotalPressureInflow()));
    }

    private static VectorField stirring(double shift) {
        return Flows.vector(
                (x, t) -> sin(2 * PI * x[1]) + cos(2 * PI * (x[0] + shift)),
                (x, t) -> sin(2 * PI * (x[0] + shift + x[1])));
    }

    private static int vertexAt(SimplexMesh mesh, double x, double y) {
        int vertex = 0;
        while (Math.hypot(mesh.coordinates()[2 * vertex] - x, mesh.coordinates()[2 * vertex + 1] - y) > 1e-9) {
            vertex++;
        }
        return vertex;
    }

    /** Between walls a unit apart, the top speed is one. */
    private static FlowProblem pushed(List<Boundary> seams, Boundary... walls) {
        return Flows.problem(0.1)
                .withBoundaries(Stream.concat(seams.stream(), Stream.of(walls)).toList())
                .withForce((x, t, out) -> out[0] = 0.8);
    }

    private static List<Boundary> joined(String side, String partner) {
        return List.of(wall(side, new Condition.Periodic(partner)), wall(partner, new Condition.Periodic(side)));
    }

    private static FlowFigures.OnBoundary on(VmsSolution flow, String name) {
        return Objects.requireNonNull(flow.figures().boundaries().get(name));
    }
}
