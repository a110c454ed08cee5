package org.thalweg.physics.internal.wall;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.Fluid;

class ShearReversalsTest {
    private static final SimplexMesh BOX = BoxMesher.mesh(new double[2], new double[] {4, 1}, new int[] {40, 10});
    private static final FlowProblem WALLS = FlowProblem.of(
            new Fluid(1, 1),
            List.of(
                    new Boundary("bottom", Boundary.Role.WALL, Condition.NO_SLIP),
                    new Boundary("top", Boundary.Role.WALL, Condition.NO_SLIP)));

    /** Of a flow along the bottom of the box, which is scaled and then bent anticlockwise by so much per length. */
    private static Map<String, ShearReversals> find(DoubleBinaryOperator along, double scale, double bend) {
        double[] flat = BOX.coordinates(), x = flat.clone(), velocity = flat.clone();
        double[] pressure = new double[BOX.vertexCount()];
        for (int at = 0; at < x.length; at += 2) {
            double angle = bend * flat[at], speed = along.applyAsDouble(flat[at], flat[at + 1]);
            x[at] = scale * (bend == 0 ? flat[at] : (1 / bend - flat[at + 1]) * Math.sin(angle));
            x[at + 1] = scale * (bend == 0 ? flat[at + 1] : (flat[at + 1] - 1 / bend) * Math.cos(angle));
            velocity[at] = speed * Math.cos(angle);
            velocity[at + 1] = speed * Math.sin(angle);
            pressure[at / 2] = flat[at + 1];
        }
        return ShearReversals.of(new FlowField(BOX.withCoordinates(x), velocity, pressure), WALLS);
    }

    private static ShearReversals onBottom(DoubleBinaryOperator along, double scale, double bend) {
        return requireNonNull(find(along, scale, bend).get("bottom"));
    }

    /** The first row of vertices changes direction a whole cell away from where the shear does. */
    private static double bubble(double x, double y) {
        return y * ((x - 1.23) * (x - 2.87) + 2 * y);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2e-4})
    void aBubbleBeginsAndEndsWhereTheShearVanishes(double scale) {
        ShearReversals found = onBottom(ShearReversalsTest::bubble, scale, 0);
        assertEquals(
                List.of(1, 1),
                List.of(found.separation().size(), found.reattachment().size()));
        assertEquals(1.23, found.separation().get(0).get(0) / scale, 0.01);
        assertEquals(2.87, found.reattachment().get(0).get(0) / scale, 0.01);
    }

    @Test
    void theOppositeFlowReattachesWhereThisOneSeparates() {
        assertEquals(
                onBottom(ShearReversalsTest::bubble, 1, 0).separation(),
                onBottom((x, y) -> -bubble(x, y), 1, 0).reattachment());
    }

    @Test
    void aCurvedWallIsFollowed() {
        List<Double> point =
                onBottom(ShearReversalsTest::bubble, 1, -1).separation().get(0);
        assertEquals(1.23, Math.atan2(point.get(0), point.get(1)), 0.02);
    }

    @Test
    void noiseIsNoEddyAndAMovingWallHasNone() {
        var random = new SplittableRandom(5);
        DoubleBinaryOperator halfStill = (x, y) -> y * (Math.max(0, x - 2) + 1e-4 * random.nextGaussian());
        DoubleBinaryOperator zigzag = (x, y) -> y * Math.cos(10 * Math.PI * x);
        DoubleBinaryOperator rest = (x, y) -> 1e-14 * bubble(x, y);
        for (DoubleBinaryOperator flow : Arrays.asList(halfStill, zigzag, rest)) {
            assertEquals(Map.of("bottom", new ShearReversals(List.of(), List.of())), find(flow, 1, 0));
        }
    }
}
