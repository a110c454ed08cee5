package org.thalweg.mesh.internal.boundary;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.mesh.internal.generate.Port;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.mesh.internal.poly.PolyMeshBuilder;

class NewBoundariesTest {
    private static final SimplexMesh BOX = BoxMesher.mesh(new double[2], new double[] {2, 1}, new int[] {4, 10});

    @Test
    void verticesSlideToTheEndsOfAPort() {
        var added = new NewBoundaries(BOX);
        assertEquals(0.25, added.addPort(new Port("in", 0, 0.44, 0.25, 0)), 1e-15);
        Mesh mesh = added.mesh();
        assertArrayEquals(new double[] {0.25, 0, 0.44}, lengthAndCentre(mesh, "in"), 1e-15);
        assertArrayEquals(new double[] {1, 0, 0.5}, lengthAndCentre(mesh, "left"), 1e-15);
        assertEquals(2, ((SimplexMesh) mesh).measure(), 1e-14);
    }

    @Test
    void theEndOfAnotherGroupStaysWhereItIs() {
        var added = new NewBoundaries(BOX);
        added.addPort(new Port("a", 2, 0.1, 0.2, 0));
        assertEquals(0.3, added.addPort(new Port("b", 2, 0.36, 0.28, 0)), 1e-15);
        assertArrayEquals(new double[] {0.2, 2, 0.1}, lengthAndCentre(added.mesh(), "a"), 1e-15);
    }

    @Test
    void aPortThatDoesNotFitIsExplained() {
        assertMisfit(new Port("in", 0.2, 0.5, 0.2, 0), "the nearest point on it is (0, 0.5)");
        assertMisfit(new Port("in", 0, 0.9, 0.4, 0), "reaches over the corner (0, 1)");
        assertMisfit(new Port("in", 1, 0, 0.1, 0), "narrower than the mesh's edges");
    }

    @Test
    void aSideHasOnlyTheFacesOnTheBox() {
        var builder = new PolyMeshBuilder(2);
        for (double[] corner : new double[][] {{0, 0}, {3, 0}, {4, 1}, {0, 2}}) {
            builder.addVertex(corner);
        }
        builder.addPolygon(1, 0, 1, 2, 3);
        var added = new NewBoundaries(builder.build());
        assertFalse(added.addSide("right"));
        assertTrue(added.addSide("Bottom"));
        assertArrayEquals(new double[] {3, 1.5, 0}, lengthAndCentre(added.mesh(), "Bottom"));
    }

    private static void assertMisfit(Port port, String expected) {
        String message = assertThrows(MeshException.class, () -> new NewBoundaries(BOX).addPort(port))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    private static double[] lengthAndCentre(Mesh mesh, String name) {
        PolyMesh general = PolyMesh.of(mesh);
        double length = 0, x = 0, y = 0;
        for (int face : general.facesIn(mesh.group(name, 1).orElseThrow())) {
            length += general.faceAreas()[face];
            x += general.faceAreas()[face] * general.faceCentroids()[2 * face];
            y += general.faceAreas()[face] * general.faceCentroids()[2 * face + 1];
        }
        return new double[] {length, x / length, y / length};
    }
}
