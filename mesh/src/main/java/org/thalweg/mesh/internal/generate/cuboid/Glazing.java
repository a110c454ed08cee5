package org.thalweg.mesh.internal.generate.cuboid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.thalweg.mesh.internal.generate.cuboid.Masonry.Pane;

/** Cuts panes into triangles that follow the rims of mouths, and match where panes meet. */
final class Glazing {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** Where corners lie on each line along an axis. */
    private final Map<Line, NavigableSet<Double>> stops = new HashMap<>();

    private final Map<Mouth, List<Point>> outlines = new LinkedHashMap<>();

    private record Line(int axis, Point foot) {
        static Line through(Point point, int axis) {
            return new Line(axis, point.with(axis, 0));
        }
    }

    Glazing(List<Pane> panes, List<Mouth> mouths, Stations stations) {
        panes.forEach(pane -> pane.rectangle().corners(pane.axis()).forEach(this::addStop));
        for (Mouth mouth : mouths) {
            List<Brick> beside = panes.stream()
                    .filter(pane ->
                            liesOnSideOf(mouth, pane.axis(), pane.rectangle().low()))
                    .map(Pane::rectangle)
                    .toList();
            List<Point> outline = mouth.outline(beside, stations);
            outline.forEach(this::addStop);
            outlines.put(mouth, outline);
        }
        outlines.replaceAll((mouth, outline) -> withStops(outline));
    }

    private static boolean liesOnSideOf(Mouth mouth, int axis, Point point) {
        return mouth.axis() == axis && mouth.centre().at(axis) == point.at(axis);
    }

    private void addStop(Point point) {
        for (int axis = 0; axis < 3; axis++) {
            stops.computeIfAbsent(Line.through(point, axis), line -> new TreeSet<>())
                    .add(point.at(axis));
        }
    }

    /** The polygon with every corner of another that lies on one of its edges. */
    private List<Point> withStops(List<Point> corners) {
        List<Point> ring = new ArrayList<>();
        for (int index = 0; index < corners.size(); index++) {
            Point from = corners.get(index), to = corners.get((index + 1) % corners.size());
            ring.add(from);
            for (int axis = 0; axis < 3; axis++) {
                Line line = Line.through(from, axis);
                if (line.equals(Line.through(to, axis))) {
                    NavigableSet<Double> all = stops.getOrDefault(line, new TreeSet<>());
                    for (double stop : (from.at(axis) < to.at(axis) ? all : all.descendingSet())
                            .subSet(from.at(axis), false, to.at(axis), false)) {
                        ring.add(from.with(axis, stop));
                    }
                }
            }
        }
        return ring;
    }

    /** The vertices on the rims of all mouths. */
    List<Point> rims() {
        return outlines.values().stream().flatMap(List::stream).toList();
    }

    /** The mouth that holds a point of a plane across this axis. */
    Optional<Mouth> mouthAt(int axis, Point point) {
        return outlines.entrySet().stream()
                .filter(entry ->
                        entry.getKey().axis() == axis && entry.getKey().bounds().contains(point))
                .filter(entry -> PointLocation.isInRing(flat(point, axis), closed(entry.getValue(), axis)))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    List<List<Point>> triangles(Pane pane) {
        int axis = pane.axis();
        Brick rectangle = pane.rectangle();
        List<Point> ring = withStops(rectangle.corners(axis));
        List<List<Point>> rims = outlines.entrySet().stream()
                .filter(entry -> liesOnSideOf(entry.getKey(), axis, rectangle.low())
                        && entry.getKey().bounds().within(rectangle).hasAreaAcross(axis))
                .map(Map.Entry::getValue)
                .toList();
        if (rims.isEmpty()) {
            return ring.size() > 4
                    ? fan(ring, rectangle.centre())
                    : List.of(ring.subList(0, 3), List.of(ring.get(0), ring.get(2), ring.get(3)));
        }
        Set<LineSegment> segments = new LinkedHashSet<>();
        addSegments(ring, pane, segments);
        rims.forEach(rim -> addSegments(rim, pane, segments));
        var polygonizer = new Polygonizer();
        segments.forEach(segment -> polygonizer.add(segment.toGeometry(GEOMETRY)));
        // The polygonizer's order, and the point at which each ring starts, change from run to run.
        Geometry faces = polygonizer.getGeometry().norm();
        return IntStream.range(0, faces.getNumGeometries())
                .mapToObj(index -> triangles((Polygon) faces.getGeometryN(index), pane))
                .flatMap(List::stream)
                .toList();
    }

    private List<List<Point>> triangles(Polygon face, Pane pane) {
        if (mouthAt(pane.axis(), raised(face.getInteriorPoint().getCoordinate(), pane))
                .isPresent()) {
            List<Point> ring = Arrays.stream(face.getCoordinates())
                    .skip(1)
                    .map(at -> raised(at, pane))
                    .toList();
            return fan(ring, raised(face.getCentroid().getCoordinate(), pane));
        }
        return new ConstrainedDelaunayTriangulator(face)
                .getTriangles().stream()
                        .map(triangle -> IntStream.range(0, 3)
                                .mapToObj(corner -> raised(triangle.getCoordinate(corner), pane))
                                .toList())
                        .toList();
    }

    private static List<List<Point>> fan(List<Point> convex, Point hub) {
        return IntStream.range(0, convex.size())
                .mapToObj(index -> List.of(hub, convex.get(index), convex.get((index + 1) % convex.size())))
                .toList();
    }

    private static void addSegments(List<Point> ring, Pane pane, Set<LineSegment> segments) {
        for (int index = 0; index < ring.size(); index++) {
            Point from = ring.get(index), to = ring.get((index + 1) % ring.size());
            if (pane.rectangle().contains(from) && pane.rectangle().contains(to)) {
                var segment = new LineSegment(flat(from, pane.axis()), flat(to, pane.axis()));
                segment.normalize();
                segments.add(segment);
            }
        }
    }

    private static Coordinate[] closed(List<Point> ring, int axis) {
        return IntStream.rangeClosed(0, ring.size())
                .mapToObj(index -> flat(ring.get(index % ring.size()), axis))
                .toArray(Coordinate[]::new);
    }

    private static Coordinate flat(Point point, int axis) {
        return new Coordinate(point.at(Point.across(axis, 0)), point.at(Point.across(axis, 1)));
    }

    private static Point raised(Coordinate flat, Pane pane) {
        return pane.rectangle()
                .low()
                .with(Point.across(pane.axis(), 0), flat.x)
                .with(Point.across(pane.axis(), 1), flat.y);
    }
}
