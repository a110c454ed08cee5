package org.thalweg.app.internal.export;

import org.thalweg.linalg.internal.Vectors;

/** A point or a vector. Facets meet where their points are equal, as they do for the reader of an STL file. */
record Point(double x, double y, double z) {
    Point {
        // The sums turn -0 into 0, for readers that match vertices by their bytes.
        x += 0.0;
        y += 0.0;
        z += 0.0;
    }

    static Point of(double[] coordinates, int vertex) {
        return new Point(coordinates[3 * vertex], coordinates[3 * vertex + 1], coordinates[3 * vertex + 2]);
    }

    double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    Point with(int axis, double value) {
        return new Point(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
    }

    Point towards(Point other, double share) {
        return new Point(x + share * (other.x - x), y + share * (other.y - y), z + share * (other.z - z));
    }

    double distance(Point other) {
        return Vectors.distance(toArray(), 0, other.toArray(), 0, 3);
    }

    double[] toArray() {
        return new double[] {x, y, z};
    }
}
