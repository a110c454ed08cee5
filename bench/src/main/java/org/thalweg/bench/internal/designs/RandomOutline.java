package org.thalweg.bench.internal.designs;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** Anticlockwise polygons of area 1: rectangles, the letters L, T, U and Z, and irregular ones with notches. */
final class RandomOutline {
    private RandomOutline() {}

    static List<Point2D> draw(RandomGenerator random) {
        double a = random.nextDouble(0.25, 0.4), b = random.nextDouble(0.6, 0.75), c = random.nextDouble(0.35, 0.65);
        double[] xy = switch (random.nextInt(10)) {
            case 0, 1 -> new double[] {0, 0, 1, 0, 1, 1, 0, 1};
            case 2 -> new double[] {0, 0, 1, 0, 1, c, b, c, b, 1, 0, 1};
            case 3 -> new double[] {a, 0, b, 0, b, c, 1, c, 1, 1, 0, 1, 0, c, a, c};
            case 4 -> new double[] {0, 0, 1, 0, 1, 1, b, 1, b, c, a, c, a, 1, 0, 1};
            case 5 -> new double[] {0, 0, b, 0, b, a, 1, a, 1, 1, a, 1, a, b, 0, b};
            default -> star(random);
        };
        double stretch = random.nextDouble(1, 2.5), unit = Math.sqrt(stretch * area(xy));
        var placing = AffineTransform.getRotateInstance(random.nextBoolean() ? 0 : random.nextDouble(2 * Math.PI));
        placing.translate(random.nextDouble(-3, 3), random.nextDouble(-3, 3));
        placing.scale(stretch / unit, 1 / unit);
        List<Point2D> corners = new ArrayList<>();
        for (int at = 0; at < xy.length; at += 2) {
            corners.add(placing.transform(new Point2D.Double(xy[at], xy[at + 1]), new Point2D.Double()));
        }
        return corners;
    }

    private static double[] star(RandomGenerator random) {
        int corners = random.nextInt(3, 10);
        double[] xy = new double[2 * corners];
        for (int corner = 0; corner < corners; corner++) {
            double angle = 2 * Math.PI * (corner + random.nextDouble(-0.2, 0.2)) / corners;
            double radius = random.nextDouble(0.5, 1);
            xy[2 * corner] = radius * StrictMath.cos(angle);
            xy[2 * corner + 1] = radius * StrictMath.sin(angle);
        }
        return xy;
    }

    private static double area(double[] xy) {
        double twice = 0;
        for (int at = 0; at < xy.length; at += 2) {
            twice += xy[at] * xy[(at + 3) % xy.length] - xy[at + 1] * xy[(at + 2) % xy.length];
        }
        return twice / 2;
    }
}
