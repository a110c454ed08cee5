package org.thalweg.mesh.internal.io.element;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.Bounds;

/**
 * The plane of a flat mesh, with two axes in it. A plane at right angles to x, y or z keeps the other two, in order.
 * Any other plane drops the axis nearest to its normal, and gets the shadow of the first that remains, and the
 * direction at right angles to that on the side of the second. Lengths and the origin's shadow are kept.
 */
final class Plane {
    /** The distance from the plane, relative to the mesh's size, up to which nodes count as in it. */
    private static final double FLATNESS = 1e-6;

    /** Coordinates far from the origin lose this many rounding errors in a file with 16 digits. */
    private static final double ULPS = 32;

    private static final List<String> AXES = List.of("x", "y", "z");

    private final int dropped;
    private final double[] first = new double[3];
    private final double[] second = new double[3];

    private Plane(double[] normal) {
        int nearest = 2;
        for (int axis = 1; axis >= 0; axis--) {
            nearest = Math.abs(normal[axis]) > Math.abs(normal[nearest]) * (1 + FLATNESS) ? axis : nearest;
        }
        dropped = nearest;
        first[keptAxis(0)] = 1;
        second[keptAxis(1)] = 1;
        makeUnit(without(first, normal));
        makeUnit(without(without(second, normal), first));
    }

    /** Empty if the points, laid out as {@code [point * 3 + axis]}, lie in no plane. */
    static Optional<Plane> through(double[] xyz) {
        Bounds box = Bounds.around(xyz, 3);
        double reach = 0;
        for (int axis = 0; axis < 3; axis++) {
            reach = Math.max(reach, Math.max(-box.min(axis), box.max(axis)));
        }
        double tolerance = FLATNESS * box.diagonal() + ULPS * Math.ulp(reach);
        int thinnest = 2;
        for (int axis = 1; axis >= 0; axis--) {
            thinnest = box.extent(axis) < box.extent(thinnest) ? axis : thinnest;
        }
        double[] normal = new double[3];
        if (box.extent(thinnest) <= tolerance) {
            normal[thinnest] = 1;
            return Optional.of(new Plane(normal));
        }
        double[] along = makeUnit(farthest(xyz, new double[3], new double[3]));
        double[] across = makeUnit(farthest(xyz, along, new double[3]));
        double[] off = farthest(xyz, along, across);
        Arrays.setAll(normal, k -> along[(k + 1) % 3] * across[(k + 2) % 3] - along[(k + 2) % 3] * across[(k + 1) % 3]);
        boolean flat = Math.sqrt(dot(off, off, 0)) <= tolerance && dot(normal, normal, 0) > 0.5;
        return flat ? Optional.of(new Plane(normal)) : Optional.empty();
    }

    /** The longest way from the first point to another, leaving out what lies along two unit or zero vectors. */
    private static double[] farthest(double[] xyz, double[] along, double[] across) {
        double[] way = new double[3], longest = new double[3];
        for (int at = 0; at < xyz.length; at += 3) {
            for (int axis = 0; axis < 3; axis++) {
                way[axis] = xyz[at + axis] - xyz[axis];
            }
            without(without(way, along), across);
            if (dot(way, way, 0) > dot(longest, longest, 0)) {
                System.arraycopy(way, 0, longest, 0, 3);
            }
        }
        return longest;
    }

    double[] flatten(double[] xyz) {
        double[] xy = new double[xyz.length / 3 * 2];
        Arrays.setAll(xy, i -> dot(i % 2 == 0 ? first : second, xyz, i / 2 * 3));
        return xy;
    }

    /** How a case's coordinates follow from the file's, unless they are the same. */
    Optional<String> note() {
        String x = AXES.get(keptAxis(0)), y = AXES.get(keptAxis(1));
        if (first[dropped] != 0 || second[dropped] != 0) {
            return Optional.of(
                    "the mesh lies in a tilted plane: for the point (X, Y, Z) of the file, cases and results use x = "
                            + formula(first) + " and y = " + formula(second));
        }
        return dropped == 2
                ? Optional.empty()
                : Optional.of("the mesh lies in the " + x + "-" + y + " plane: in cases and results, x is the file's "
                        + x + " and y is its " + y);
    }

    private static String formula(double[] direction) {
        return IntStream.range(0, 3)
                .filter(axis -> Math.abs(direction[axis]) >= 1e-9)
                .mapToObj(axis -> String.format(Locale.ROOT, "%.9f %S", direction[axis], AXES.get(axis)))
                .collect(Collectors.joining(" + "))
                .replace("+ -", "- ")
                .replaceAll("\\.?0+ ", " ");
    }

    private int keptAxis(int which) {
        return which < dropped ? which : which + 1;
    }

    private static double[] without(double[] vector, double[] unit) {
        double part = dot(vector, unit, 0);
        for (int axis = 0; axis < 3; axis++) {
            vector[axis] -= part * unit[axis];
        }
        return vector;
    }

    private static double[] makeUnit(double[] vector) {
        double length = Math.sqrt(dot(vector, vector, 0));
        Arrays.setAll(vector, axis -> length > 0 ? vector[axis] / length : 0);
        return vector;
    }

    private static double dot(double[] vector, double[] others, int at) {
        return vector[0] * others[at] + vector[1] * others[at + 1] + vector[2] * others[at + 2];
    }
}
