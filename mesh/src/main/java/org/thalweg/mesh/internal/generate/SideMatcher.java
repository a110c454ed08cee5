package org.thalweg.mesh.internal.generate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;

/**
 * Gives two congruent sides of a triangle mesh the same vertices, so that they can be periodic. Vertices that nearly
 * agree are slid together, and each of the rest gets a twin, which cuts a triangle in two. The outline stays as it is, so
 * sides that are not congruent stay unmatched.
 */
public final class SideMatcher {
    /** The longest slide, as a share of the facet along which it goes. */
    private static final double SLIDE = 0.35;

    /** A slide must leave each triangle this share of its area. */
    private static final double LEAST_AREA = 0.4;

    /** Of a facet's length: a point this near lies on it, or at its end. */
    private static final double ON = 1e-7;

    private SideMatcher() {}

    public static SimplexMesh match(SimplexMesh mesh, Group side, Group partner) {
        SimplexMesh matched = slide(mesh, imageOf(mesh, side, partner), partner);
        for (int before = 0; matched.vertexCount() > before; ) {
            before = matched.vertexCount();
            matched = cut(matched, imageOf(matched, side, partner), partner);
            matched = cut(matched, imageOf(matched, partner, side), side);
        }
        return matched;
    }

    /** The vertices of one side, carried over to the other: {@code [point * 2 + axis]}. */
    private static double[] imageOf(SimplexMesh mesh, Group from, Group to) {
        double[] points = Vectors.gather(mesh.coordinates(), 2, verticesOf(mesh, from));
        Bounds here = Bounds.around(points, 2);
        Bounds there = Bounds.around(Vectors.gather(mesh.coordinates(), 2, verticesOf(mesh, to)), 2);
        for (int at = 0; at < points.length; at++) {
            points[at] = points[at] - here.min(at % 2) + there.min(at % 2);
        }
        return points;
    }

    private static int[] verticesOf(SimplexMesh mesh, Group side) {
        return Arrays.stream(mesh.facets().in(side))
                .flatMap(facet -> Arrays.stream(mesh.facets().vertices(), 2 * facet, 2 * facet + 2))
                .sorted()
                .distinct()
                .toArray();
    }

    private static SimplexMesh slide(SimplexMesh mesh, double[] targets, Group side) {
        int[] facets = mesh.facets().in(side), ends = mesh.facets().vertices();
        // The facet on a vertex's other hand. Facets run one way round the outline.
        int[] arriving = new int[mesh.vertexCount()], leaving = new int[mesh.vertexCount()];
        Arrays.fill(arriving, -1);
        Arrays.fill(leaving, -1);
        for (int facet : facets) {
            leaving[ends[2 * facet]] = facet;
            arriving[ends[2 * facet + 1]] = facet;
        }
        double[] x = mesh.coordinates().clone();
        SimplexMesh moved = mesh.withCoordinates(x);
        for (int vertex : verticesOf(mesh, side)) {
            if (arriving[vertex] < 0 || leaving[vertex] < 0) {
                continue;
            }
            int from = ends[2 * arriving[vertex]], to = ends[2 * leaving[vertex] + 1];
            int target = nearest(targets, x, 2 * vertex);
            double own = along(x, from, to, x, 2 * vertex), wanted = along(x, from, to, targets, target);
            if (Math.abs(wanted - own) <= SLIDE * (wanted < own ? own : 1 - own)) {
                System.arraycopy(targets, target, x, 2 * vertex, 2);
                if (isSquashed(vertex, mesh, moved)) {
                    System.arraycopy(mesh.coordinates(), 2 * vertex, x, 2 * vertex, 2);
                }
            }
        }
        return moved;
    }

    private static int nearest(double[] points, double[] x, int at) {
        int best = 0;
        for (int other = 2; other < points.length; other += 2) {
            best = Vectors.distance(points, other, x, at, 2) < Vectors.distance(points, best, x, at, 2) ? other : best;
        }
        return best;
    }

    private static boolean isSquashed(int vertex, SimplexMesh before, SimplexMesh after) {
        Adjacency cells = before.vertexToCells();
        for (int at = cells.start(vertex); at < cells.end(vertex); at++) {
            if (after.cellMeasure(cells.target(at)) < LEAST_AREA * before.cellMeasure(cells.target(at))) {
                return true;
            }
        }
        return false;
    }

    /** Where a point lies on the line through two vertices, from 0 at the first to 1; not a number if it is off the line. */
    private static double along(double[] x, int from, int to, double[] points, int at) {
        double dx = x[2 * to] - x[2 * from], dy = x[2 * to + 1] - x[2 * from + 1], squared = dx * dx + dy * dy;
        double px = points[at] - x[2 * from], py = points[at + 1] - x[2 * from + 1];
        return Math.abs(px * dy - py * dx) <= ON * squared ? (px * dx + py * dy) / squared : Double.NaN;
    }

    /** Makes vertices of the points that lie inside the side's facets, but of no more than one for each triangle. */
    private static SimplexMesh cut(SimplexMesh mesh, double[] points, Group side) {
        int[] facets = mesh.facets().in(side);
        int vertexCount = mesh.vertexCount(), cellCount = mesh.cellCount(), facetCount = mesh.facetCount();
        double[] x = Arrays.copyOf(mesh.coordinates(), 2 * (vertexCount + facets.length));
        Simplices cells = resized(mesh.cells(), cellCount + facets.length);
        Simplices sides = resized(mesh.facets(), facetCount + facets.length);
        var isCut = new BitSet();
        int added = 0;
        for (int facet : facets) {
            int from = sides.vertices()[2 * facet],
                    to = sides.vertices()[2 * facet + 1],
                    cell = mesh.cellOfFacet(facet);
            for (int at = 0; at < points.length && !isCut.get(cell); at += 2) {
                if (Math.abs(along(x, from, to, points, at) - 0.5) < 0.5 - ON) {
                    int middle = vertexCount + added;
                    System.arraycopy(points, at, x, 2 * middle, 2);
                    halve(cells, cell, cellCount + added, from, to, middle);
                    halve(sides, facet, facetCount + added, from, to, middle);
                    isCut.set(cell);
                    added++;
                }
            }
        }
        return added == 0
                ? mesh
                : SimplexMesh.of(
                        Arrays.copyOf(x, 2 * (vertexCount + added)),
                        resized(cells, cellCount + added),
                        List.of(mesh.elements(0), resized(sides, facetCount + added)),
                        mesh.groups());
    }

    /** Leaves the half at {@code from} in the element's place, and puts that at {@code to} in the spare one. */
    private static void halve(Simplices simplices, int element, int spare, int from, int to, int middle) {
        int corners = simplices.dimension() + 1;
        int[] vertices = simplices.vertices();
        for (int corner = 0; corner < corners; corner++) {
            int vertex = vertices[element * corners + corner];
            vertices[element * corners + corner] = vertex == to ? middle : vertex;
            vertices[spare * corners + corner] = vertex == from ? middle : vertex;
        }
        simplices.labels()[spare] = simplices.labels()[element];
    }

    private static Simplices resized(Simplices simplices, int count) {
        return new Simplices(
                simplices.dimension(),
                Arrays.copyOf(simplices.vertices(), count * (simplices.dimension() + 1)),
                Arrays.copyOf(simplices.labels(), count));
    }
}
