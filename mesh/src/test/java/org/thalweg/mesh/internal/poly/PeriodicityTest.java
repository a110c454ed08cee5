package org.thalweg.mesh.internal.poly;

import static java.util.function.UnaryOperator.identity;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.generate.BoxMesher;

class PeriodicityTest {
    @Property(seed = "13", tries = 30)
    void aBoxJoinedAllRoundIsATorus(
            @ForAll @IntRange(min = 2, max = 3) int dim, @ForAll @IntRange(min = 1, max = 3) int n, @ForAll long seed) {
        PolyMesh box = Bricks.grid(dim, n, seed, Bricks.shearing(0.3, 1e-3, 7));
        long cells = box.cellCount();
        Periodicity torus = Periodicity.of(box, allPairs(box));
        assertEquals(
                cells,
                IntStream.range(0, box.vertexCount())
                        .map(torus::vertex)
                        .distinct()
                        .count());
        assertEquals(
                dim * cells,
                IntStream.range(0, box.faceCount()).map(torus::face).distinct().count());
        assertEquals(
                dim == 2 ? cells : 3 * cells,
                IntStream.range(0, box.edgeCount()).map(torus::edge).distinct().count());

        PolyMesh split = PolyMesh.of(box.simplices());
        assertContoursCancel(split, Periodicity.of(split, allPairs(split)));
        assertContoursCancel(box, torus);
    }

    @Test
    void warpedSidesAreCutAlike() {
        PolyMesh wavy = Bricks.grid(3, 3, 4, x -> new double[] {x[0] + 0.1 * Math.sin(x[1] * x[2] + x[1]), x[1], x[2]})
                .withPlanarFaces();
        assertContoursCancel(wavy, Periodicity.of(wavy, List.of(pair(wavy, 0, 1), pair(wavy, 1, 0))));
        assertEquals(18, wavy.facesIn(pair(wavy, 0, 1).side()).length);
    }

    /** A face and its partner run round the same joined edges in opposite directions. */
    private static void assertContoursCancel(PolyMesh mesh, Periodicity joined) {
        double[] field = new Random(1).doubles(mesh.edgeCount()).toArray(), sums = new double[mesh.faceCount()];
        int[] paired = IntStream.range(0, mesh.faceCount())
                .filter(face -> joined.partner(face) >= 0)
                .toArray();
        for (int face : paired) {
            for (int index = mesh.faceToEdges().start(face);
                    index < mesh.faceToEdges().end(face);
                    index++) {
                int edge = mesh.faceToEdges().target(index);
                sums[joined.face(face)] += mesh.edgeSign(index) * joined.edgeSign(edge) * field[joined.edge(edge)];
            }
        }
        assertTrue(paired.length > 0);
        assertEquals(0, Vectors.maxAbs(sums), 1e-14);
    }

    @Test
    void sidesThatDoNotMatchAreRefused() {
        PolyMesh box = Bricks.grid(2, 2, 0, identity());
        assertRefused("'left' and 'top' cannot be periodic", box, 0, 3);
        assertRefused("has no image", box, 0, 0);
        assertRefused("they have 1 and 2 faces", Bricks.refined(2, 0, identity()), 0, 1);
        assertRefused(
                "has no image",
                Bricks.grid(2, 2, 0, x -> new double[] {x[0], x[1] + (x[1] == 1 ? 0.01 * x[0] : 0)}),
                0,
                1);
    }

    private static void assertRefused(String expected, PolyMesh mesh, int side, int partner) {
        String message = assertThrows(
                        MeshException.class, () -> Periodicity.of(mesh, List.of(pair(mesh, side, partner))))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    private static List<Periodicity.Pair> allPairs(PolyMesh mesh) {
        return IntStream.range(0, mesh.dim())
                .mapToObj(axis -> pair(mesh, 2 * axis, 2 * axis + 1))
                .toList();
    }

    private static Periodicity.Pair pair(PolyMesh mesh, int side, int partner) {
        return new Periodicity.Pair(
                mesh.group(BoxMesher.SIDES.get(side), mesh.dim() - 1).orElseThrow(),
                mesh.group(BoxMesher.SIDES.get(partner), mesh.dim() - 1).orElseThrow());
    }
}
