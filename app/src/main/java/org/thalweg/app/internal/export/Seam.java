package org.thalweg.app.internal.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.mesh.internal.search.Nearest;
import org.thalweg.mesh.internal.search.SimplexTree;

/**
 * Sews together two surfaces whose borders follow the same curves, but with points of their own. The first keeps its shape,
 * and the border of the second is drawn onto it. Each takes up the points of the other, in one common order, and the facets
 * along the border are split to match.
 */
final class Seam {
    /** A point nearer than this share of an edge to its end may take the end's place. */
    private static final double AT_END = 0.1;

    /** Where the points of the second border go. */
    private final Map<Point, Point> places = new HashMap<>();

    /** The points of both borders, in the direction of the second. */
    private final Map<Point, List<Point>> successors = new HashMap<>();

    /** For each edge on either border, the points that it takes up, in order. */
    private final Map<Edge, List<Point>> beads = new HashMap<>();

    private Seam() {}

    /** Where the borders do not match, the result has {@link Flaws}. */
    static List<Facet> join(List<Facet> first, List<Facet> second, FloatGrid grid) {
        List<Edge> guide = Facet.borderOf(second);
        if (guide.isEmpty()) {
            return Stream.concat(first.stream(), second.stream()).toList();
        }
        var seam = new Seam();
        List<Edge> border = Facet.borderOf(first);
        seam.thread(border.stream().map(Edge::from).distinct().toList(), guide);
        border.forEach(edge -> seam.drawOnto(edge, grid));
        List<Facet> joined = new ArrayList<>();
        first.forEach(facet -> joined.addAll(seam.split(facet, point -> point)));
        joined.addAll(Unfolding.of(second, facet -> seam.split(facet, seam::placeOf)));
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
        for (Point point : points) {
            tree.findNearest(point.toArray(), 0, nearest);
            Edge edge = guide.get(nearest.element());
            beads.computeIfAbsent(edge, unused -> new ArrayList<>()).add(point);
            double along = nearest.weights()[1];
            if (Math.min(along, 1 - along) < AT_END) {
                Point end = along < 0.5 ? edge.from() : edge.to();
                places.merge(end, point, BinaryOperator.minBy(Comparator.comparingDouble(end::distance)));
            }
        }
        for (Edge edge : guide) {
            List<Point> between = beads.computeIfAbsent(edge, unused -> new ArrayList<>());
            between.removeAll(List.of(placeOf(edge.from()), placeOf(edge.to())));
            between.sort(Comparator.comparingDouble(
                    point -> edge.from().distance(point) - edge.to().distance(point)));
            Point last = placeOf(edge.from());
            for (Point next : Stream.concat(between.stream(), Stream.of(placeOf(edge.to())))
                    .toList()) {
                successors.computeIfAbsent(last, unused -> new ArrayList<>()).add(next);
                last = next;
            }
        }
    }

    /** Moves the points of the second border that lie between the ends of an edge of the first onto that edge. */
    private void drawOnto(Edge edge, FloatGrid grid) {
        List<Point> path = path(edge.to(), edge.from()), between = new ArrayList<>();
        double[] lengths = new double[path.size()];
        for (int at = 1; at < lengths.length; at++) {
            lengths[at] = lengths[at - 1] + path.get(at).distance(path.get(at - 1));
        }
        for (int at = lengths.length - 2; at > 0; at--) {
            Point place = grid.snap(edge.to().towards(edge.from(), lengths[at] / lengths[lengths.length - 1]));
            places.put(path.get(at), place);
            between.add(place);
        }
        if (!between.isEmpty()) {
            beads.put(edge, between);
            between = new ArrayList<>(between);
            Collections.reverse(between);
            beads.put(edge.reversed(), between);
        }
    }

    private Point placeOf(Point point) {
        return places.getOrDefault(point, point);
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

    private List<Facet> split(Facet facet, UnaryOperator<Point> placing) {
        List<Facet> parts = new ArrayList<>(
                List.of(new Facet(placing.apply(facet.a()), placing.apply(facet.b()), placing.apply(facet.c()))));
        for (Edge edge : facet.edges()) {
            Point from = placing.apply(edge.from()), to = placing.apply(edge.to());
            for (Point bead : beads.getOrDefault(edge, List.of())) {
                splitAt(bead, new Edge(from, to), parts);
                from = bead;
            }
        }
        return parts;
    }

    private static void splitAt(Point bead, Edge edge, List<Facet> parts) {
        for (int at = 0; at < parts.size(); at++) {
            if (parts.get(at).edges().contains(edge)) {
                Point apex = parts.get(at).apexOver(edge);
                parts.set(at, new Facet(edge.from(), bead, apex));
                parts.add(new Facet(bead, edge.to(), apex));
                return;
            }
        }
    }
}
