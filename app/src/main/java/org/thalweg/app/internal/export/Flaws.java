package org.thalweg.app.internal.export;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thalweg.linalg.internal.Vectors;

/** Finds where facets fail to be the surface of a solid. */
final class Flaws {
    /** The cosine between the normals at a knife edge. Gmsh takes facets that meet at a tenth of a degree to overlap. */
    private static final double KNIFE = -Math.cos(Math.toRadians(0.2));

    private Flaws() {}

    /** The corners of facets without area, the ends of knife edges, and the points whose facets do not form a single ring around them. */
    static Set<Point> of(List<Facet> facets) {
        Set<Point> flaws = new HashSet<>();
        Map<Point, Map<Point, Point>> rings = new HashMap<>();
        for (Facet facet : facets) {
            boolean isFlat = Vectors.maxAbs(facet.normal()) == 0;
            for (Facet turn : List.of(facet, facet.turned(), facet.turned().turned())) {
                Map<Point, Point> ring = rings.computeIfAbsent(turn.a(), unused -> new HashMap<>());
                if (ring.put(turn.b(), turn.c()) != null || isFlat) {
                    flaws.add(turn.a());
                }
            }
        }
        rings.forEach((centre, ring) -> {
            if (!isOneLoop(ring) || hasKnifeEdge(centre, ring)) {
                flaws.add(centre);
            }
        });
        return flaws;
    }

    private static boolean hasKnifeEdge(Point centre, Map<Point, Point> ring) {
        return ring.entrySet().stream().anyMatch(side -> {
            Point spoke = side.getValue();
            double[] one = new Facet(centre, side.getKey(), spoke).normal();
            double[] next = new Facet(centre, spoke, ring.getOrDefault(spoke, spoke)).normal();
            return Vectors.dot(one, next) < KNIFE * Vectors.norm(one) * Vectors.norm(next);
        });
    }

    private static boolean isOneLoop(Map<Point, Point> next) {
        Point start = next.keySet().iterator().next(), point = next.get(start);
        int length = 1;
        for (; point != null && !point.equals(start) && length <= next.size(); length++) {
            point = next.get(point);
        }
        return start.equals(point) && length == next.size() && length >= 3;
    }
}
