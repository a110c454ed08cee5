package org.thalweg.mesh.internal.generate.cuboid;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The positions along each axis at which something lies. Whatever comes close to one takes it exactly, so that no
 * slivers arise, and the rest of the mesher can compare coordinates for equality.
 */
final class Stations {
    private final List<TreeSet<Double>> byAxis = List.of(new TreeSet<>(), new TreeSet<>(), new TreeSet<>());

    Stations(Brick box) {
        for (int side = 0; side < 6; side++) {
            byAxis.get(side / 2).add(box.positionOf(side));
        }
    }

    /** The nearest station within the tolerance, or else a new one at this position. */
    double snap(int axis, double position, double tolerance) {
        TreeSet<Double> known = byAxis.get(axis);
        double station = Stream.of(known.floor(position), known.ceiling(position))
                .filter(Objects::nonNull)
                .filter(near -> Math.abs(near - position) <= tolerance)
                .min(Comparator.comparingDouble(near -> Math.abs(near - position)))
                .orElse(position + 0.0);
        known.add(station);
        return station;
    }

    Point snap(Point point, double tolerance) {
        return new Point(snap(0, point.x(), tolerance), snap(1, point.y(), tolerance), snap(2, point.z(), tolerance));
    }

    Brick snap(Brick brick, double tolerance) {
        return new Brick(snap(brick.low(), tolerance), snap(brick.high(), tolerance));
    }
}
