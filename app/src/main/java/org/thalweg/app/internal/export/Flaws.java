package org.thalweg.app.internal.export;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thalweg.linalg.internal.Vectors;

/** Finds where facets fail to be the surface of a solid. */
final class Flaws {
    private Flaws() {}

    /** The corners of facets without area, and the points whose facets do not form a single ring around them. */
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
            if (!isOneLoop(ring)) {
                flaws.add(centre);
            }
        });
        return flaws;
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
