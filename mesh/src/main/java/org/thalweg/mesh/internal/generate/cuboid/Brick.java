package org.thalweg.mesh.internal.generate.cuboid;

import java.util.List;

/** A box along the axes, or a rectangle if it has no extent along one. Side {@code 2 * axis} is low, and the next high. */
record Brick(Point low, Point high) {
    double extent(int axis) {
        return high.at(axis) - low.at(axis);
    }

    Point centre() {
        return low.towards(high, 0.5);
    }

    double positionOf(int side) {
        return (side % 2 == 0 ? low : high).at(side / 2);
    }

    Brick between(int axis, double from, double to) {
        return new Brick(low.with(axis, from), high.with(axis, to));
    }

    Brick side(int side) {
        return between(side / 2, positionOf(side), positionOf(side));
    }

    /** What the two share; its extent is negative along an axis on which they lie apart. */
    Brick within(Brick other) {
        return new Brick(
                new Point(
                        Math.max(low.x(), other.low.x()),
                        Math.max(low.y(), other.low.y()),
                        Math.max(low.z(), other.low.z())),
                new Point(
                        Math.min(high.x(), other.high.x()),
                        Math.min(high.y(), other.high.y()),
                        Math.min(high.z(), other.high.z())));
    }

    boolean hasVolume() {
        return extent(0) > 0 && hasAreaAcross(0);
    }

    boolean hasAreaAcross(int axis) {
        return extent(Point.across(axis, 0)) > 0 && extent(Point.across(axis, 1)) > 0;
    }

    /** Whether a plane divides it. */
    boolean straddles(int axis, double position) {
        return low.at(axis) < position && position < high.at(axis);
    }

    /** Its surface counts as inside. */
    boolean contains(Point point) {
        return nearestTo(point).equals(point);
    }

    Point nearestTo(Point point) {
        return new Point(
                Math.min(Math.max(point.x(), low.x()), high.x()),
                Math.min(Math.max(point.y(), low.y()), high.y()),
                Math.min(Math.max(point.z(), low.z()), high.z()));
    }

    /** Of a rectangle across this axis, in order around it. */
    List<Point> corners(int axis) {
        int first = Point.across(axis, 0);
        return List.of(low, low.with(first, high.at(first)), high, high.with(first, low.at(first)));
    }

    /** The side in whose plane all the points lie, or -1. */
    int sideThrough(List<Point> points) {
        for (int side = 0; side < 6; side++) {
            int axis = side / 2;
            double position = positionOf(side);
            if (points.stream().allMatch(point -> point.at(axis) == position)) {
                return side;
            }
        }
        return -1;
    }
}
