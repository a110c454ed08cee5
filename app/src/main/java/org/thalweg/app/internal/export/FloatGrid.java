package org.thalweg.app.internal.export;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.thalweg.mesh.internal.Bounds;

/**
 * A grid whose points floats hold exactly. STL has single precision, so a shape is snapped to it before it is made
 * watertight, and rounding cannot break it later.
 */
final class FloatGrid {
    /** A part more diagonals than this from the origin would lose its detail, and is moved there. */
    private static final double FAR = 100;

    private final double[] origin;
    private final double step;

    private FloatGrid(double[] origin, double reach) {
        this.origin = origin;
        this.step = Math.ulp((float) reach);
    }

    static FloatGrid around(Bounds bounds, int dim) {
        double[] origin = new double[dim];
        double reach = reach(bounds, origin);
        if (reach <= FAR * bounds.diagonal()) {
            return new FloatGrid(origin, reach);
        }
        Arrays.setAll(origin, bounds::min);
        return new FloatGrid(origin, bounds.diagonal());
    }

    /** A grid with the same origin, so that two parts fit each other, for other bounds and a margin around them. */
    FloatGrid reaching(Bounds bounds, double margin) {
        return new FloatGrid(origin, reach(bounds, origin) + margin);
    }

    /** The largest coordinate, whose size sets the rounding error of all. */
    static double reach(Bounds bounds, double[] origin) {
        double reach = 0;
        for (int axis = 0; axis < origin.length; axis++) {
            reach = Math.max(reach, Math.max(origin[axis] - bounds.min(axis), bounds.max(axis) - origin[axis]));
        }
        return reach;
    }

    double step() {
        return step;
    }

    /** A coordinate of the case in steps from the origin, not yet rounded. */
    double inSteps(double coordinate, int axis) {
        return (coordinate - origin[axis]) / step;
    }

    /** A coordinate of the case as the file holds it. */
    double snap(double coordinate, int axis) {
        return Math.rint(inSteps(coordinate, axis)) * step;
    }

    Point snap(Point point) {
        return new Point(snap(point.x(), 0), snap(point.y(), 1), snap(point.z(), 2));
    }

    /** Says from where a part was moved. */
    String header() {
        return Arrays.stream(origin).allMatch(coordinate -> coordinate == 0)
                ? "Thalweg"
                : Arrays.stream(origin)
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(" ", origin.length == 2 ? "Thalweg, measured from " : "From ", ""));
    }
}
