package org.thalweg.physics.internal.zone;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.mesh.internal.generate.Region;
import org.thalweg.mesh.internal.generate.cuboid.Primitive;

class HullsTest {
    private static final SimplexMesh SQUARE =
            BoxMesher.mesh(new double[] {0, 0}, new double[] {4, 4}, new int[] {3, 2});
    private static final SimplexMesh CUBE = BoxMesher.mesh(new double[3], new double[] {4, 4, 4}, new int[] {1, 1, 1});

    @Test
    void aPolygonKeepsItsAreaEitherWayRoundAndConvexOrNot() {
        assertEquals(1.5, areaOf(1, 1, 2, 1, 1, 4), 1e-12);
        assertEquals(1.5, areaOf(1, 4, 2, 1, 1, 1), 1e-12);
        assertEquals(3, areaOf(1, 1, 3, 1, 3, 2, 2, 2, 2, 3, 1, 3), 1e-12);
        assertEquals(1, areaOf(3, 3, 5, 3, 5, 5, 3, 5), 1e-12);
    }

    private static double areaOf(double... xy) {
        return new Loads(SQUARE, Zone.of(Region.polygon("", xy))).total();
    }

    @Test
    void shapesInSpaceKeepTheirVolumeEvenWithinAFewLargeCells() {
        List<Double> centre = List.of(2.0, 1.5, 2.5);
        assertEquals(2 * 2.5 * 0.5, volumeOf(Primitive.box("", centre, List.of(9.0, 9.0, 3.0))), 1e-12);
        assertEquals(2 * Math.PI, volumeOf(Primitive.cylinder("", centre, List.of(2.0, 3.5, 2.5), 1)), 1e-12);
        assertEquals(4 * Math.PI / 3, volumeOf(Primitive.ball("", centre, 1)), 1e-12);
    }

    private static double volumeOf(Primitive shape) {
        return new Loads(CUBE, Zone.of(shape)).total();
    }
}
