package org.thalweg.mesh.internal.poly;

import static java.util.function.UnaryOperator.identity;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class CellChecksTest {
    @Test
    void tangledPolygonsAreRefused() {
        assertRefused("cell 1 at (0.5, 0.5) is tangled: it has no area", () -> polygon(0, 0, 1, 1, 1, 0, 0, 1));
        assertRefused("crosses itself", () -> polygon(0, 0, 3, 2, 3, 0, 0, 1));
        assertRefused("not star-shaped", () -> polygon(0, 0, 9, 0, 9, 1, 1, 1, 1, 9, 0, 9));
        assertRefused("more than once", () -> polygon(0, 10, 6, -8, -10, 3, 10, 3, -6, -8));
        assertRefused("has no length", () -> polygon(0, 0, 1, 0, 1, 0, 0, 1));
    }

    @Test
    void aCellFoldedOverItsNeighboursIsTheOneNamed() {
        var corner = new double[] {1, 1};
        UnaryOperator<double[]> swap =
                x -> x[0] % 3 == 0 || x[1] % 3 == 0 ? x : new double[] {1.5 - (x[0] - 1.5) / 5, x[1]};
        assertRefused("cell 5 at (1.5, 1.5) is tangled: it is folded over", () -> Bricks.grid(2, 3, 0, swap));
        assertRefused(
                "is tangled", () -> Bricks.grid(2, 2, 0, x -> Arrays.equals(x, corner) ? new double[] {2.5, 1} : x));
    }

    @Test
    void movingVerticesIsChecked() {
        PolyMesh square = Bricks.grid(2, 1, 0, identity());
        double[] mirrored = square.coordinates().clone();
        Arrays.setAll(mirrored, at -> at % 2 == 0 ? -mirrored[at] : mirrored[at]);
        assertRefused("inside out", () -> square.withCoordinates(mirrored));
    }

    @Test
    void anOpenCellIsRefused() {
        var bricks = new Bricks(3, 0, identity()).add(1, 0, 0, 0);
        bricks.add(Arrays.copyOf(bricks.faces(1, 1, 0, 0), 5));
        assertRefused("cell 2 at (1.5, 0.5, 0.5) is open: only one of its faces has the edge from (2, ", bricks::build);
    }

    @Test
    void aFaceMayBeWarpedUpToALimit() {
        assertEquals(1, twisted(0.2).warpedFaceCount());
        assertEquals(
                0.2 / Math.hypot(0.2, Math.sqrt(0.5)),
                MeshQuality.of(twisted(0.2)).warp(),
                1e-14);
        assertEquals(1, twisted(0.2).measure(), 1e-14);
        assertRefused("is warped: its face at (0.5, 0.5, 1) leaves its plane by 0.33", () -> twisted(0.25));
    }

    @Test
    void aThinCellThatCannotBeCutIsRefused() {
        PolyMesh saddle =
                Bricks.grid(3, 1, 0, x -> new double[] {x[0], x[1], 0.02 * x[2] + (x[0] == x[1] ? 0.1 : -0.1)});
        assertRefused("is warped: with its faces cut into triangles", saddle::withPlanarFaces);
    }

    @Test
    void cellsThatTouchWithoutSharingAFaceAreRefused() {
        var unsplit = new Bricks(3, 0, identity()).add(2, 0, 0, 0);
        IntStream.range(0, 4).forEach(fine -> unsplit.add(1, 2, fine % 2, fine / 2));
        assertRefused("is not joined to cell 1, which touches its face at (2, ", unsplit::build);

        var twins = new Bricks(2, 0, x -> new double[] {x[0] > 1 ? x[0] - 1 : x[0], x[1]});
        assertRefused("is not joined", twins.add(1, 0, 0, 0).add(1, 2, 0, 0)::build);
    }

    @Test
    void cellsThatOverlapAreRefused() {
        assertRefused(
                "cell 2 at (1.5, 1.5) is tangled: it overlaps cell 1",
                new Bricks(2, 0, identity()).add(3, 0, 0, 0).add(1, 1, 1, 0)::build);
        assertRefused("is tangled", new Bricks(3, 0, identity()).add(1, 0, 0, 0).add(1, 0, 0, 0)::build);
    }

    @Test
    void veryThinCellsAreAccepted() {
        PolyMesh layer = Bricks.grid(3, 3, 0, x -> new double[] {x[0], x[1], 1e-8 * x[2]});
        assertEquals(54, layer.boundaryFaces().length);
    }

    /** A unit cube with the top's corners moved up and down in turn. */
    private static PolyMesh twisted(double twist) {
        return Bricks.grid(3, 1, 0, x -> new double[] {x[0], x[1], x[2] * (1 + (x[0] == x[1] ? twist : -twist))});
    }

    private static void polygon(double... xy) {
        var builder = new PolyMeshBuilder(2);
        builder.addPolygon(
                1,
                IntStream.range(0, xy.length / 2)
                        .map(k -> builder.addVertex(xy[2 * k], xy[2 * k + 1]))
                        .toArray());
        builder.build();
    }

    private static void assertRefused(String expected, Executable making) {
        String message = assertThrows(CellException.class, making).getMessage();
        assertTrue(message.contains(expected) && message.matches("cell \\d+ at \\(.+\\) .+; .+"), message);
    }
}
