package org.thalweg.mesh.internal.generate.cuboid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.thalweg.mesh.internal.SimplexGeometry;
import org.thalweg.mesh.internal.generate.cuboid.Tetrahedra.Cell;

/**
 * Makes a mesh follow the round surface of a region, much as in isosurface stuffing (Labelle and Shewchuk, ACM Trans.
 * Graph. 26 (2007) 57): vertices near the surface slide onto it along an edge, and the edges that still cross it are split.
 */
final class Carving {
    /** A vertex slides by at most this share of an edge, and leaves each of its cells at least this share of its volume. */
    private static final double SLIDE = 0.35, SHRINK = 0.1;

    /** In radii: a vertex this close counts as on the surface if it cannot slide. */
    private static final double CLOSE = 1e-3;

    private static final int[] CORNERS = {0, 1, 2, 3};

    private final Tetrahedra mesh;
    private final Primitive region;
    private final Set<Integer> pinned;
    private final List<Double> levels = new ArrayList<>();
    private final Map<Edge, Integer> splits = new HashMap<>();

    /** From inside the surface to outside. */
    private record Edge(int inner, int outer) {
        static final Comparator<Edge> ORDER =
                Comparator.comparingInt(Edge::inner).thenComparingInt(Edge::outer);
    }

    private record Slide(int vertex, int towards, double share) {}

    private Carving(Tetrahedra mesh, Primitive region, Set<Integer> pinned) {
        this.mesh = mesh;
        this.region = region;
        this.pinned = pinned;
        mesh.points.forEach(point -> levels.add(region.level(point)));
    }

    /**
     * Gives the cells inside the region to an owner.
     *
     * @param pinned the vertices that must not move, to which those on the surface are added
     * @param keepsPlanes whether the first point may move towards the second
     */
    static void carve(
            Tetrahedra mesh, Primitive region, int owner, Set<Integer> pinned, BiPredicate<Point, Point> keepsPlanes) {
        var carving = new Carving(mesh, region, pinned);
        List<Edge> crossing = mesh.cells.stream()
                .flatMap(cell -> carving.crossingEdges(cell).stream().filter(edge -> region.spans(mesh.centreOf(cell))))
                .distinct()
                .toList();
        carving.slide(crossing, keepsPlanes);
        carving.split(crossing);
        mesh.cells.replaceAll(cell -> carving.holds(cell) ? new Cell(cell.corners(), owner) : cell);
    }

    private boolean holds(Cell cell) {
        return cell.corners().stream().allMatch(vertex -> levels.get(vertex) <= 0) && region.spans(mesh.centreOf(cell));
    }

    private List<Edge> crossingEdges(Cell cell) {
        List<Edge> edges = new ArrayList<>();
        for (int inner : cell.corners()) {
            for (int outer : cell.corners()) {
                if (levels.get(inner) < 0 && levels.get(outer) > 0) {
                    edges.add(new Edge(inner, outer));
                }
            }
        }
        return edges;
    }

    private void slide(List<Edge> crossing, BiPredicate<Point, Point> keepsPlanes) {
        List<Slide> slides = new ArrayList<>();
        Map<Integer, Map<Cell, Double>> volumesAround = new HashMap<>();
        for (Edge edge : crossing) {
            double share = shareToSurface(edge.inner(), edge.outer());
            slides.add(new Slide(edge.inner(), edge.outer(), share));
            slides.add(new Slide(edge.outer(), edge.inner(), 1 - share));
        }
        slides.sort(Comparator.comparingDouble(Slide::share));
        slides.forEach(slide -> volumesAround.putIfAbsent(slide.vertex(), new LinkedHashMap<>()));
        for (Cell cell : mesh.cells) {
            for (int vertex : cell.corners()) {
                Map<Cell, Double> volumes = volumesAround.get(vertex);
                if (volumes != null) {
                    volumes.put(cell, volumeOf(cell));
                }
            }
        }
        for (Slide slide : slides) {
            int vertex = slide.vertex();
            Point from = mesh.points.get(vertex), to = mesh.points.get(slide.towards());
            if (slide.share() < SLIDE
                    && Math.signum(levels.get(vertex)) * Math.signum(levels.get(slide.towards())) < 0
                    && !pinned.contains(vertex)
                    && keepsPlanes.test(from, to)) {
                mesh.points.set(vertex, from.towards(to, slide.share()));
                if (volumesAround.getOrDefault(vertex, Map.of()).entrySet().stream()
                        .allMatch(before -> volumeOf(before.getKey()) / before.getValue() > SHRINK)) {
                    settle(vertex);
                } else {
                    mesh.points.set(vertex, from);
                }
            }
        }
        for (int vertex = 0; vertex < levels.size(); vertex++) {
            if (Math.abs(levels.get(vertex)) < CLOSE * region.radius()) {
                settle(vertex);
            }
        }
    }

    private void settle(int vertex) {
        levels.set(vertex, 0.0);
        pinned.add(vertex);
    }

    private void split(List<Edge> crossing) {
        for (Edge edge : crossing) {
            if (levels.get(edge.inner()) < 0 && levels.get(edge.outer()) > 0) {
                int vertex = mesh.add(mesh.points
                        .get(edge.inner())
                        .towards(mesh.points.get(edge.outer()), shareToSurface(edge.inner(), edge.outer())));
                levels.add(0.0);
                pinned.add(vertex);
                splits.put(edge, vertex);
            }
        }
        List<Cell> whole = List.copyOf(mesh.cells);
        mesh.cells.clear();
        whole.forEach(this::addPieces);
    }

    /** All cells split their edges in the same order, so they divide a common face alike. */
    private void addPieces(Cell cell) {
        crossingEdges(cell).stream()
                .filter(splits::containsKey)
                .min(Edge.ORDER)
                .ifPresentOrElse(
                        edge -> {
                            int vertex = splits.getOrDefault(edge, -1);
                            addPieces(cell.with(edge.inner(), vertex));
                            addPieces(cell.with(edge.outer(), vertex));
                        },
                        () -> mesh.cells.add(cell));
    }

    /** By bisection, to the last bit. */
    private double shareToSurface(int inner, int outer) {
        Point from = mesh.points.get(inner), to = mesh.points.get(outer);
        double share = 0;
        for (double step = 0.5; step > Math.ulp(1.0); step /= 2) {
            share += region.level(from.towards(to, share + step)) < 0 ? step : 0;
        }
        return share;
    }

    private double volumeOf(Cell cell) {
        return SimplexGeometry.signedMeasure(3, Tetrahedra.coordinatesOf(mesh.pointsOf(cell.corners())), CORNERS, 0);
    }
}
