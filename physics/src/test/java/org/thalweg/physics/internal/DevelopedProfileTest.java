package org.thalweg.physics.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.mesh.internal.generate.cuboid.BoxPort;
import org.thalweg.mesh.internal.generate.cuboid.CuboidMesher;
import org.thalweg.physics.internal.field.VectorField;

class DevelopedProfileTest {
    /** The peak speed of a square duct over its mean, from the classical series. */
    private static final double SQUARE_PEAK = 2.09626;

    private static SimplexMesh cube(double side) {
        return BoxMesher.mesh(new double[3], new double[] {side, side, side}, new int[] {1, 1, 1});
    }

    private static VectorField inflow(SimplexMesh mesh, double rate, String... slipSides) {
        List<Boundary> boundaries = new ArrayList<>();
        boundaries.add(new Boundary("left", Boundary.Role.INLET, new Condition.FlowRate(-rate)));
        for (String side : slipSides) {
            boundaries.add(new Boundary(side, Boundary.Role.WALL, new Condition.Slip()));
        }
        return DevelopedProfile.of(mesh, FlowProblem.of(new Fluid(1, 1), boundaries), "left", -rate);
    }

    private static double[] at(VectorField field, double... point) {
        double[] velocity = new double[3];
        field.fill(point, 0, velocity);
        return velocity;
    }

    @Test
    void twoTrianglesGiveTheProfileOfASquareDuctOfAnySize() {
        for (double side : new double[] {1e-5, 1e3}) {
            VectorField profile = inflow(cube(side), side * side);
            assertArrayEquals(new double[] {SQUARE_PEAK, 0, 0}, at(profile, 0, side / 2, side / 2), 3e-4);
            assertEquals(0, at(profile, 0, side, side / 3)[0], 1e-12);
        }
    }

    @Test
    void slipSidesMirrorTheDuct() {
        assertEquals(SQUARE_PEAK, at(inflow(cube(1), 1, "bottom", "back"), 0, 0, 0)[0], 1e-4);
        assertEquals(6 * 0.3 * 0.7, at(inflow(cube(1), 1, "back", "front"), 0, 0.3, 0.9)[0], 1e-10);
        assertEquals(1, at(inflow(cube(1), 1, "bottom", "top", "back", "front"), 0, 0.3, 0.9)[0], 1e-14);
    }

    @Test
    void aHalvedRoundPortHasPoiseuillesParaboloid() {
        var port = BoxPort.round("left", List.of(0.0, 0.5, 0.0), 0.4, 0.3);
        SimplexMesh mesh =
                CuboidMesher.mesh(new double[3], new double[] {1, 1, 1}, Set.of("back"), List.of(port), List.of());
        VectorField profile = inflow(mesh, Math.PI * 0.04 / 2, "back");
        assertEquals(2, at(profile, -0.3, 0.5, 0)[0], 0.01);
        assertEquals(1.5, at(profile, -0.3, 0.56, 0.08)[0], 0.01);
    }

    @Test
    void aTiltedPortBlowsAlongItsNormal() {
        double[] x = cube(1).coordinates(), turned = x.clone();
        for (int at = 0; at < x.length; at += 3) {
            turned[at] = 0.6 * x[at] - 0.8 * x[at + 2];
            turned[at + 2] = 0.8 * x[at] + 0.6 * x[at + 2];
        }
        assertArrayEquals(
                new double[] {0.6 * SQUARE_PEAK, 0, 0.8 * SQUARE_PEAK},
                at(inflow(cube(1).withCoordinates(turned), 1), -0.4, 0.5, 0.3),
                3e-4);
    }

    @Test
    void aPortAroundAnEdgeOrOnOppositeSidesIsRefused() {
        for (int otherSide : new int[] {2, 3}) {
            SimplexMesh mesh = cube(1).withGroups(List.of(new Group("left", 1, 2, Set.of(1, otherSide))));
            String message = String.valueOf(
                    assertThrows(IllPosedException.class, () -> inflow(mesh, 1)).getMessage());
            assertTrue(message.contains("not one flat piece"), message);
        }
    }
}
