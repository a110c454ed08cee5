package org.thalweg.mesh.internal.generate.cuboid;

import java.util.List;

/** A point of space. Points with the same coordinates are equal, whatever the sign of a zero. */
record Point(double x, double y, double z) {
    Point {
        x += 0.0;
        y += 0.0;
        z += 0.0;
    }

    static Point of(List<Double> coordinates) {
        return new Point(coordinates.get(0), coordinates.get(1), coordinates.get(2));
    }

    /** It has exactly any coordinate that all the points share. */
    static Point meanOf(List<Point> points) {
        Point mean = points.get(0);
        for (int count = 2; count <= points.size(); count++) {
            mean = mean.towards(points.get(count - 1), 1.0 / count);
        }
        return mean;
    }

    /** The first (0) or the second (1) of the other two axes, in the order x, y, z. */
    static int across(int axis, int which) {
        return which < axis ? which : which + 1;
    }

    double at(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    Point with(int axis, double value) {
        return new Point(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
    }

    Point towards(Point other, double share) {
        return new Point(x + share * (other.x - x), y + share * (other.y - y), z + share * (other.z - z));
    }
}
