package org.thalweg.physics.internal.zone;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.generate.PolygonMesher;
import org.thalweg.mesh.internal.generate.Region;
import org.thalweg.mesh.internal.generate.cuboid.Primitive;

/** The shapes that meshes are made from, as convex pieces. Round ones are faceted so as to keep their volume. */
final class Hulls {
    private static final int CYLINDER_SIDES = 48;
    private static final int BALL_FACES = 128;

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
        int faces = round.length == 3 ? BALL_FACES : round.length == 2 ? CYLINDER_SIDES : 0;
        double apothem = shape.radius()
                * (round.length == 3
                        ? faces / (faces + 1.0)
                        : Math.sqrt(Math.PI / faces / StrictMath.tan(Math.PI / faces)));
        double[] centre = shape.centre().stream().mapToDouble(x -> x).toArray(), corners = new double[6];
        DoubleStream.Builder sides = DoubleStream.builder();
        for (int side = 0; side < 6; side++) {
            int axis = side / 2, sign = 2 * (side % 2) - 1;
            double[] outward = new double[3];
            outward[axis] = sign;
            // The facets' corners stand out a little beyond the round surface.
            double reach = shape.extent(axis) / 2 * (shape.isRoundAlong(axis) ? 1.05 : 1);
            corners[3 * (side % 2) + axis] = centre[axis] + sign * reach;
            addSide(centre, outward, reach, sides);
        }
        for (int face = 0; face < faces; face++) {
            // On a ball, Fibonacci's spiral. A stride spreads the first cuts, which leaves fewer slivers of a large
            // cell.
            int index = face * 37 % faces;
            double height = round.length == 3 ? (2.0 * index + 1) / faces - 1 : 0;
            double angle = index * Math.PI * (round.length == 3 ? 3 - Math.sqrt(5) : 2.0 / faces);
            double[] outward = {0, 0, 0};
            outward[3 - round[0] - round[1]] = height;
            outward[round[0]] = Math.sqrt(1 - height * height) * StrictMath.cos(angle);
            outward[round[1]] = Math.sqrt(1 - height * height) * StrictMath.sin(angle);
            addSide(centre, outward, apothem, sides);
        }
        return new Zone.Pieces(List.of(new Convex(3, sides.build().toArray(), corners)));
    }

    private static void addSide(double[] centre, double[] outward, double distance, DoubleStream.Builder sides) {
        Arrays.stream(outward).forEach(part -> sides.add(-part));
        IntStream.range(0, 3).forEach(axis -> sides.add(centre[axis] + distance * outward[axis]));
    }
}
