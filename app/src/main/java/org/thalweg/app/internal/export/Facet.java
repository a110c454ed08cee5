package org.thalweg.app.internal.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A triangle whose corners run counter-clockwise as seen from outside.
 *
 * @param label that of the mesh's boundary where it lies on that, or else {@link #NO_LABEL}
 */
record Facet(Point a, Point b, Point c, int label) {
    static final int NO_LABEL = Integer.MIN_VALUE;

    Facet(Point a, Point b, Point c) {
        this(a, b, c, NO_LABEL);
    }

    Facet reversed() {
        return new Facet(a, c, b, label);
    }

    /** The same facet, starting from its next corner. */
    Facet turned() {
        return new Facet(b, c, a, label);
    }

    List<Edge> edges() {
        return List.of(new Edge(a, b), new Edge(b, c), new Edge(c, a));
    }

    /** The corner that is not on one of its edges. */
    Point apexOver(Edge edge) {
        return edge.from().equals(a) ? c : edge.from().equals(b) ? a : b;
    }

    /** As long as twice the area. For points on a {@link FloatGrid} it is exact. */
    double[] normal() {
        double[] normal = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            int u = (axis + 1) % 3, v = (axis + 2) % 3;
            normal[axis] =
                    (b.get(u) - a.get(u)) * (c.get(v) - a.get(v)) - (b.get(v) - a.get(v)) * (c.get(u) - a.get(u));
        }
        return normal;
    }

    /** The edges that more of the facets run through forwards than backwards. */
    static List<Edge> borderOf(List<Facet> facets) {
        Map<Edge, Integer> uses = new HashMap<>();
        facets.forEach(facet -> facet.edges().forEach(edge -> uses.merge(edge, 1, Integer::sum)));
        return facets.stream()
                .flatMap(facet -> facet.edges().stream())
                .filter(edge -> uses.getOrDefault(edge, 0) > uses.getOrDefault(edge.reversed(), 0))
                .distinct()
                .toList();
    }
}
