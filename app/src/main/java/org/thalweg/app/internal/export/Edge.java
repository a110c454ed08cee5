package org.thalweg.app.internal.export;

/** The side of a facet, in the direction in which the facet runs through it. */
record Edge(Point from, Point to) {
    double length() {
        return from.distance(to);
    }

    Edge reversed() {
        return new Edge(to, from);
    }
}
