package org.thalweg.app.internal.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.thalweg.app.internal.report.svg.Polylines;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Outline;
import org.thalweg.mesh.internal.SimplexMesh;

/** The outline of a 2D mesh as one would draw it: a straight side is one segment, however many nodes lie on it. */
final class Profile {
    /** A node that is nearer to a chord than this share of the mesh's diagonal lies on it. */
    private static final double STRAIGHT = 1e-10;

    private final SimplexMesh mesh;
    private final List<int[]> loops;
    private final BitSet pinches = new BitSet();
    private final double tolerance;

    Profile(SimplexMesh mesh) {
        this.mesh = mesh;
        loops = Outline.of(mesh).loops();
        tolerance = Math.max(
                STRAIGHT * mesh.bounds().diagonal(), 4 * Math.ulp(FloatGrid.reach(mesh.bounds(), new double[2])));
        var seen = new BitSet();
        for (int[] loop : loops) {
            for (int vertex : loop) {
                (seen.get(vertex) ? pinches : seen).set(vertex);
            }
        }
    }

    /** Closed polygons, {@code [point * 2 + axis]}: counter-clockwise around the mesh, and clockwise around holes. */
    List<double[]> polygons() {
        List<double[]> polygons = new ArrayList<>();
        for (int[] loop : loops) {
            polygons.add(piecesOf(loop, new BitSet()).stream()
                    .map(this::straightened)
                    .flatMapToDouble(line -> Arrays.stream(line, 2, line.length))
                    .toArray());
        }
        return polygons;
    }

    /** The open lines that a facet group covers; none if the mesh has no such group. */
    List<double[]> linesOf(String group) {
        int[] facets = mesh.group(group, 1).map(mesh.facets()::in).orElseGet(() -> new int[0]);
        int[] ends = mesh.facets().vertices(), next = new int[mesh.vertexCount()];
        Arrays.fill(next, -1);
        var tips = new BitSet();
        for (int facet : facets) {
            next[ends[2 * facet]] = ends[2 * facet + 1];
            tips.flip(ends[2 * facet]);
            tips.flip(ends[2 * facet + 1]);
        }
        return loops.stream()
                .flatMap(loop -> piecesOf(loop, tips).stream())
                .filter(piece -> next[piece[0]] == piece[1])
                .map(this::straightened)
                .toList();
    }

    /** The region that the outline encloses, in steps of a grid. */
    Geometry region(FloatGrid grid) {
        var factory = new GeometryFactory();
        List<Polygon> shells = new ArrayList<>(), holes = new ArrayList<>();
        for (double[] polygon : polygons()) {
            var ring = new Coordinate[polygon.length / 2 + 1];
            Arrays.setAll(ring, point -> {
                int at = 2 * point % polygon.length;
                return new Coordinate(grid.inSteps(polygon[at], 0), grid.inSteps(polygon[at + 1], 1));
            });
            (Orientation.isCCW(ring) ? shells : holes).add(factory.createPolygon(ring));
        }
        // Small shells choose first, so a hole goes to the nearest one around it.
        shells.sort((a, b) -> Double.compare(a.getArea(), b.getArea()));
        List<Polygon> bodies = new ArrayList<>();
        for (Polygon shell : shells) {
            List<Polygon> own =
                    holes.stream().filter(hole -> surrounds(shell, hole)).toList();
            holes.removeAll(own);
            bodies.add(factory.createPolygon(
                    shell.getExteriorRing(),
                    own.stream().map(Polygon::getExteriorRing).toArray(LinearRing[]::new)));
        }
        return factory.buildGeometry(bodies);
    }

    private static boolean surrounds(Polygon shell, Polygon hole) {
        return shell.getArea() > hole.getArea() && shell.contains(hole.getInteriorPoint());
    }

    /**
     * Cuts a loop at the given vertices, at one corner, and where it touches another loop,
     * which a chord might otherwise cross.
     */
    private List<int[]> piecesOf(int[] loop, BitSet cuts) {
        int first = firstCorner(loop);
        int[] closed = IntStream.rangeClosed(0, loop.length)
                .map(at -> loop[(first + at) % loop.length])
                .toArray();
        List<int[]> pieces = new ArrayList<>();
        for (int from = 0, to = 1; to < closed.length; to++) {
            if (to == loop.length || cuts.get(closed[to]) || pinches.get(closed[to])) {
                pieces.add(Arrays.copyOfRange(closed, from, to + 1));
                from = to;
            }
        }
        return pieces;
    }

    /** The point of a loop that is farthest from any given one is a corner. */
    private int firstCorner(int[] loop) {
        double[] x = mesh.coordinates();
        int corner = 0;
        double largest = 0;
        for (int at = 1; at < loop.length; at++) {
            double dx = x[2 * loop[at]] - x[2 * loop[0]], dy = x[2 * loop[at] + 1] - x[2 * loop[0] + 1];
            if (dx * dx + dy * dy > largest) {
                largest = dx * dx + dy * dy;
                corner = at;
            }
        }
        return corner;
    }

    private double[] straightened(int[] piece) {
        return Polylines.simplified(Vectors.gather(mesh.coordinates(), 2, piece), tolerance);
    }
}
