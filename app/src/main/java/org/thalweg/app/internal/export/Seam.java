package org.thalweg.app.internal.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.mesh.internal.search.Nearest;
import org.thalweg.mesh.internal.search.SimplexTree;

/**
 * Sews together two surfaces whose borders follow the same curves, but with points of their own. Each border takes up the
 * points of the other, in one common order, and the facets along it are split to match.
 */
final class Seam {
    /** A point nearer than this share of an edge to its end takes the end's place. */
    private static final double AT_END = 1e-3;

    /** For points of the second surface, those of the first that replace them. */
    private final Map<Point, Point> replacements = new HashMap<>();

    /** The common border, in the direction of the second surface. */
    private final Map<Point, List<Point>> successors = new HashMap<>();

    private final Map<Edge, Point> splits = new HashMap<>();

    private Seam() {}

    static List<Facet> join(List<Facet> first, List<Facet> second) {
        List<Edge> guide = Facet.borderOf(second);
        if (guide.isEmpty()) {
            return Stream.concat(first.stream(), second.stream()).toList();
        }
        var seam = new Seam();
        List<Edge> border = Facet.borderOf(first);
        seam.thread(border.stream().map(Edge::from).distinct().toList(), guide);
        border.forEach(edge -> seam.splitAlong(seam.path(edge.to(), edge.from())));
        List<Facet> joined = new ArrayList<>();
        first.forEach(facet -> seam.addSplit(facet, joined));
        for (Facet facet : second) {
            seam.addSplit(new Facet(seam.placeOf(facet.a()), seam.placeOf(facet.b()), seam.placeOf(facet.c())), joined);
        }
        return joined;
    }

    /** Puts each point on the nearest edge of the guide. */
    private void thread(List<Point> points, List<Edge> guide) {
        double[] ends = guide.stream()
                .flatMap(edge -> Stream.of(edge.from(), edge.to()))
                .flatMapToDouble(end -> Arrays.stream(end.toArray()))
                .toArray();
        var segments = new Simplices(1, IntStream.range(0, 2 * guide.size()).toArray(), new int[guide.size()]);
        var tree = new SimplexTree(3, ends, segments);
        Nearest nearest = tree.newQuery();
        Map<Edge, List<Point>> beads = new HashMap<>();
        for (Point point : points) {
            tree.findNearest(point.toArray(), 0, nearest);
            Edge edge = guide.get(nearest.element());
            double along = nearest.weights()[1];
            boolean isAtEnd = Math.min(along, 1 - along) < AT_END;
            if (!isAtEnd || replacements.putIfAbsent(along < 0.5 ? edge.from() : edge.to(), point) != null) {
                beads.computeIfAbsent(edge, unused -> new ArrayList<>()).add(point);
            }
        }
        for (Edge edge : guide) {
            List<Point> chain = new ArrayList<>(beads.getOrDefault(edge, List.of()));
            chain.sort(Comparator.comparingDouble(edge.from()::distance));
            chain.add(0, placeOf(edge.from()));
            chain.add(placeOf(edge.to()));
            splitAlong(chain);
            for (int at = 1; at < chain.size(); at++) {
                successors
                        .computeIfAbsent(chain.get(at - 1), unused -> new ArrayList<>())
                        .add(chain.get(at));
            }
        }
    }

    private Point placeOf(Point point) {
        return replacements.getOrDefault(point, point);
    }

    /** The way along the common border that has the fewest points; empty if there is none. */
    private List<Point> path(Point from, Point to) {
        Map<Point, Point> before = new HashMap<>();
        Deque<Point> waiting = new ArrayDeque<>(List.of(from));
        while (!waiting.isEmpty() && !before.containsKey(to)) {
            Point point = waiting.remove();
            for (Point next : successors.getOrDefault(point, List.of())) {
                if (!next.equals(from) && before.putIfAbsent(next, point) == null) {
                    waiting.add(next);
                }
            }
        }
        Deque<Point> path = new ArrayDeque<>();
        for (Point point = to; point != null; point = before.get(point)) {
            path.addFirst(point);
        }
        return before.containsKey(to) ? List.copyOf(path) : List.of();
    }

    /** Notes that the edge between the ends of a chain is to pass through all its points. */
    private void splitAlong(List<Point> chain) {
        if (chain.size() > 2) {
            int middle = chain.size() / 2;
            var edge = new Edge(chain.get(0), chain.get(chain.size() - 1));
            splits.put(edge, chain.get(middle));
            splits.put(edge.reversed(), chain.get(middle));
            splitAlong(chain.subList(0, middle + 1));
            splitAlong(chain.subList(middle, chain.size()));
        }
    }

    private void addSplit(Facet facet, List<Facet> out) {
        for (Facet turn : List.of(facet, facet.turned(), facet.turned().turned())) {
            Point middle = splits.get(new Edge(turn.a(), turn.b()));
            if (middle != null && !middle.equals(turn.c())) {
                addSplit(new Facet(turn.a(), middle, turn.c()), out);
                addSplit(new Facet(middle, turn.b(), turn.c()), out);
                return;
            }
        }
        out.add(facet);
    }
}
