package org.thalweg.physics.internal.zone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.mesh.internal.generate.PolygonMesher;
import org.thalweg.mesh.internal.generate.Region;
import org.thalweg.mesh.internal.generate.cuboid.Primitive;

/** The shapes that meshes are made from, as convex pieces. Round ones are faceted so as to keep their volume. */
final class Hulls {
    private static final int MERIDIANS = 16;

    private Hulls() {}

    static Zone of(Region region) {
        double[] xy = region.cornersXY();
        int count = xy.length / 2;
        double[] sides = new double[4 * count];
        DoubleSummaryStatistics turns = new DoubleSummaryStatistics();
        for (int corner = 0; corner < count; corner++) {
            int from = 2 * corner, to = 2 * ((corner + 1) % count), next = 2 * ((corner + 2) % count);
            sides[4 * corner] = xy[from + 1] - xy[to + 1];
            sides[4 * corner + 1] = xy[to] - xy[from];
            System.arraycopy(xy, from, sides, 4 * corner + 2, 2);
            turns.accept(sides[4 * corner] * (xy[next] - xy[to]) + sides[4 * corner + 1] * (xy[next + 1] - xy[to + 1]));
        }
        if (turns.getMin() * turns.getMax() <= 0) {
            return Zone.coveredBy(PolygonMesher.mesh(xy, List.of(), List.of()));
        }
        Arrays.setAll(sides, at -> at % 4 < 2 ? Math.signum(turns.getMax()) * sides[at] : sides[at]);
        return new Zone.Pieces(List.of(new Convex(2, sides, xy)));
    }

    static Zone of(Primitive shape) {
        int[] round = IntStream.range(0, 3).filter(shape::isRoundAlong).toArray();
        if (round.length == 0) {
            return Zone.box(cornerOf(shape, -1), cornerOf(shape, 1));
        }
        boolean isBall = round.length == 3;
        int along = 3 - round[0] - round[1], rings = isBall ? MERIDIANS / 2 - 1 : 2;
        // About the origin, and of unit radius and half-length: the centre, the two poles, and then the rings.
        double[] x = new double[3 * (3 + rings * MERIDIANS)];
        x[3 + along] = -1;
        x[6 + along] = 1;
        for (int vertex = 3; vertex < x.length / 3; vertex++) {
            int ring = (vertex - 3) / MERIDIANS;
            double angle = 2 * Math.PI * vertex / MERIDIANS, polar = Math.PI * (ring + 1) / (rings + 1);
            double radius = isBall ? StrictMath.sin(polar) : 1;
            x[3 * vertex + along] = isBall ? -StrictMath.cos(polar) : 2 * ring - 1;
            x[3 * vertex + round[0]] = radius * StrictMath.cos(angle);
            x[3 * vertex + round[1]] = radius * StrictMath.sin(angle);
        }
        SimplexMesh unit = SimplexMesh.of(x, fanOver(rings), List.of(), List.of());
        double swell = StrictMath.pow((isBall ? 4.0 / 3 : 2) * Math.PI / unit.measure(), 1.0 / round.length);
        double[] placed = new double[x.length];
        Arrays.setAll(
                placed,
                at -> shape.centre().get(at % 3)
                        + x[at] * shape.extent(at % 3) / 2 * (shape.isRoundAlong(at % 3) ? swell : 1));
        return Zone.coveredBy(unit.withCoordinates(placed));
    }

    private static double[] cornerOf(Primitive box, int sign) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> box.centre().get(axis) + sign * box.extent(axis) / 2)
                .toArray();
    }

    /** A tetrahedron from the centre to each facet. A single piece with all those sides would shred a large cell. */
    private static Simplices fanOver(int rings) {
        List<Integer> corners = new ArrayList<>();
        int top = (rings - 1) * MERIDIANS;
        for (int meridian = 0; meridian < MERIDIANS; meridian++) {
            int own = 3 + meridian, next = 3 + (meridian + 1) % MERIDIANS;
            corners.addAll(List.of(0, 1, own, next, 0, 2, top + own, top + next));
            for (int low = 0, high = MERIDIANS; low < top; low += MERIDIANS, high += MERIDIANS) {
                corners.addAll(List.of(0, low + own, low + next, high + own, 0, low + next, high + next, high + own));
            }
        }
        return new Simplices(3, corners.stream().mapToInt(vertex -> vertex).toArray(), new int[corners.size() / 4]);
    }
}
