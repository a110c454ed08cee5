package org.thalweg.app.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.locationtech.jts.triangulate.tri.Tri;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.MeshException;

/** A block with the channel inside it. Each port faces a side of the block, and is bored straight through to it. */
final class Casing {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final Point low;
    private final Point high;
    private final List<Facet> facets = new ArrayList<>();

    private Casing(Point low, Point high) {
        this.low = low;
        this.high = high;
    }

    /** Takes the {@link Skin} of the fluid, and the block's corners on the same grid. */
    static List<Facet> around(List<Facet> channel, Set<Integer> portLabels, Point low, Point high) {
        var casing = new Casing(low, high);
        List<Facet> ports = new ArrayList<>();
        for (Facet facet : channel) {
            if (portLabels.contains(facet.label())) {
                ports.add(facet);
            } else {
                casing.facets.add(facet.reversed());
            }
        }
        for (int axis = 0; axis < 3; axis++) {
            casing.addSide(axis, -1, ports);
            casing.addSide(axis, 1, ports);
        }
        if (!Flaws.of(casing.facets).isEmpty()) {
            throw new MeshException("the casing leaves no wall between two ports, or is too thin for the format");
        }
        return casing.facets;
    }

    private void addSide(int axis, int sign, List<Facet> ports) {
        Point corner = sign < 0 ? low : high;
        List<Facet> own = ports.stream()
                .filter(facet -> sign * facet.normal()[axis] == Vectors.maxAbs(facet.normal()))
                .toList();
        for (Edge edge : Facet.borderOf(own)) {
            Point from = edge.from().with(axis, corner.get(axis)),
                    to = edge.to().with(axis, corner.get(axis));
            facets.add(new Facet(edge.to(), edge.from(), from));
            facets.add(new Facet(edge.to(), from, to));
        }
        Geometry side = FACTORY.toGeometry(new Envelope(across(low, axis), across(high, axis)));
        if (!own.isEmpty()) {
            List<Geometry> shadows =
                    own.stream().map(facet -> shadowOf(facet, axis)).toList();
            side = OverlayNG.overlay(side, CoverageUnion.union(FACTORY.buildGeometry(shadows)), OverlayNG.DIFFERENCE);
        }
        for (Tri triangle : new ConstrainedDelaunayTriangulator(side).getTriangles()) {
            var facet = new Facet(
                    onSide(triangle.getCoordinate(0), axis, corner),
                    onSide(triangle.getCoordinate(1), axis, corner),
                    onSide(triangle.getCoordinate(2), axis, corner));
            facets.add(sign * facet.normal()[axis] > 0 ? facet : facet.reversed());
        }
    }

    private static Geometry shadowOf(Facet facet, int axis) {
        return FACTORY.createPolygon(Stream.of(facet.a(), facet.b(), facet.c(), facet.a())
                .map(point -> across(point, axis))
                .toArray(Coordinate[]::new));
    }

    private static Coordinate across(Point point, int axis) {
        return new Coordinate(point.get((axis + 1) % 3), point.get((axis + 2) % 3));
    }

    private static Point onSide(Coordinate place, int axis, Point corner) {
        return corner.with((axis + 1) % 3, place.x).with((axis + 2) % 3, place.y);
    }
}
