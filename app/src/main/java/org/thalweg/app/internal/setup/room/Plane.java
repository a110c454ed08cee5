package org.thalweg.app.internal.setup.room;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.thalweg.mesh.internal.Outline;
import org.thalweg.mesh.internal.SimplexMesh;

/** Parts of a 2D mesh as JTS geometry. */
public final class Plane {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private Plane() {}

    /** What these cells cover. */
    public static Geometry area(SimplexMesh mesh, IntPredicate cells) {
        Geometry area = GEOMETRY.createPolygon();
        for (int[] loop : Outline.of(mesh, cells).loops()) {
            Coordinate[] ring = IntStream.rangeClosed(0, loop.length)
                    .mapToObj(at -> point(mesh, loop[at % loop.length]))
                    .toArray(Coordinate[]::new);
            area = OverlayNGRobust.overlay(
                    area, GeometryFixer.fix(GEOMETRY.createPolygon(ring)), OverlayNG.SYMDIFFERENCE);
        }
        return area;
    }

    static Geometry lines(SimplexMesh mesh, IntPredicate facets) {
        var merger = new LineMerger();
        int[] ends = mesh.facets().vertices();
        IntStream.range(0, mesh.facetCount())
                .filter(facets)
                .forEach(facet ->
                        merger.add(new LineSegment(point(mesh, ends[2 * facet]), point(mesh, ends[2 * facet + 1]))
                                .toGeometry(GEOMETRY)));
        return GEOMETRY.buildGeometry(merger.getMergedLineStrings()).norm();
    }

    static List<Geometry> parts(Geometry whole) {
        return IntStream.range(0, whole.getNumGeometries())
                .mapToObj(whole::getGeometryN)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    static Geometry minus(Geometry whole, Geometry part) {
        return part.isEmpty() ? whole : OverlayNGRobust.overlay(whole, part, OverlayNG.DIFFERENCE);
    }

    private static Coordinate point(SimplexMesh mesh, int vertex) {
        return new Coordinate(mesh.coordinates()[2 * vertex], mesh.coordinates()[2 * vertex + 1]);
    }
}
