package org.thalweg.adapt.internal.remesh.triangle;

import static org.thalweg.adapt.internal.remesh.triangle.Triangulation.NONE;

import org.thalweg.adapt.internal.remesh.schedule.Operations;

/** Removes vertices by merging them into a neighbour. A vertex on a line merges only along that line. */
final class Collapser {
    /** A collapse may leave a cell this poor, or half as good as the worst before, for swaps and smoothing to mend. */
    private static final double ACCEPTED_QUALITY = 0.25;

    /** An edge of the given mesh that is this short goes, however long the edges it leaves: those are easily split. */
    private static final double TINY = 0.25;

    private final WorkingMesh mesh;
    private final Vertices vertices;
    private final Triangulation cells;
    private final Star star;
    private final Star other;
    private final int givenVertices;
    private int lastSweep;

    Collapser(WorkingMesh mesh) {
        this.mesh = mesh;
        vertices = mesh.vertices();
        cells = mesh.cells();
        givenVertices = vertices.count();
        star = new Star(cells);
        other = new Star(cells);
    }

    /** Collapses edges under a limit unless that makes one over {@code longest}; returns the number of collapses. */
    int sweep(double limit, double longest) {
        int since = lastSweep, collapses = 0;
        lastSweep = mesh.changes().tick();
        for (int cell = 0; cell < cells.cellCount(); cell++) {
            if (mesh.cellChangedSince(since, cell) && collapseShortSide(cell, limit, longest)) {
                collapses++;
            }
        }
        return collapses;
    }

    private boolean collapseShortSide(int cell, double limit, double longest) {
        for (int side = 3 * cell; side < 3 * cell + 3; side++) {
            if (cells.twin(side) < side
                    && !mesh.isWithin(side, limit, Double.POSITIVE_INFINITY)
                    && collapse(side, isDebris(side) ? Double.POSITIVE_INFINITY : longest)) {
                return true;
            }
        }
        return false;
    }

    private boolean isDebris(int side) {
        return mesh.length(side) < TINY && cells.from(side) < givenVertices && cells.to(side) < givenVertices;
    }

    /** Removes the end of an edge that leaves the better cells, unless that makes an edge over {@code longest}. */
    boolean collapse(int side, double longest) {
        int a = cells.from(side), b = cells.to(side);
        double withoutA = rate(a, b, longest), withoutB = rate(b, a, longest);
        if (withoutA <= 0 && withoutB <= 0) {
            return false;
        }
        if (withoutA > withoutB) {
            star.gather(a);
        }
        merge(star.spokeTo(withoutA > withoutB ? b : a));
        return true;
    }

    /** Removes a vertex that is in the way, whatever cells that leaves. Returns false if it has to stay. */
    boolean evict(int vertex) {
        if (mesh.isFixed(vertex)) {
            return false;
        }
        star.gather(vertex);
        int best = NONE;
        double bestQuality = WorkingMesh.FLAT;
        for (int spoke = 0; spoke < star.spokes(); spoke++) {
            double quality = star.worstQuality(vertices, star.neighbour(spoke));
            if (quality > bestQuality && keepsLines(spoke, Operations.LONGEST)) {
                best = spoke;
                bestQuality = quality;
            }
        }
        if (best != NONE) {
            merge(best);
        }
        return best != NONE;
    }

    /** The worst quality after merging a vertex into its neighbour, or 0 if that is not allowed. */
    private double rate(int vertex, int target, double longest) {
        if (mesh.isFixed(vertex)) {
            return 0;
        }
        star.gather(vertex);
        double quality = star.worstQuality(vertices, target);
        if (quality <= WorkingMesh.FLAT
                || (quality < ACCEPTED_QUALITY && quality < star.worstQuality(vertices, vertex) / 2)) {
            return 0;
        }
        for (int spoke = 0; spoke < star.spokes(); spoke++) {
            if (vertices.length(target, star.neighbour(spoke)) > longest) {
                return 0;
            }
        }
        return keepsLines(star.spokeTo(target), longest) ? quality : 0;
    }

    /** Whether the centre can merge along a spoke without leaving its line, cutting a bend or closing a loop. */
    private boolean keepsLines(int spoke, double longest) {
        int first = star.lineSpokeAfter(NONE);
        if (first == NONE) {
            return true;
        }
        int second = star.lineSpokeAfter(first);
        if (spoke != first && spoke != second) {
            return false;
        }
        int a = star.neighbour(first), b = star.neighbour(second);
        double length = mesh.length(a, b, cells.line(star.side(spoke)));
        if (length > Math.max(Math.min(longest, Operations.LONGEST), vertices.length(a, b))) {
            return false;
        }
        for (int cell = 0; cell < star.cells(); cell++) {
            int from = star.neighbour(cell), to = star.neighbour(cell + 1);
            if ((from == a && to == b) || (from == b && to == a)) {
                return cells.line(star.corner(cell)) == NONE;
            }
        }
        return other.findSide(a, b) == NONE;
    }

    private void merge(int spoke) {
        mesh.changes().touch(star);
        cells.collapse(star, spoke);
    }
}
