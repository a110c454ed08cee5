package org.thalweg.adapt.internal.remesh.triangle;

import static org.thalweg.adapt.internal.remesh.triangle.Triangulation.NONE;
import static org.thalweg.adapt.internal.remesh.triangle.Vertices.TRIAL;

import org.thalweg.mesh.internal.MeshException;

/** Splits edges in two halves of equal length in the metric. */
final class Splitter {
    /** What a vertex and its two cells take at the peak, with the growth of the arrays and the finished mesh. */
    private static final long BYTES_PER_VERTEX = 600;

    private static final double CLEARLY_LONGER = 1.05;

    private final WorkingMesh mesh;
    private final Vertices vertices;
    private final Triangulation cells;
    private final Collapser collapser;
    private final Star star;
    private final long maxVertices = Math.min(Runtime.getRuntime().maxMemory() / BYTES_PER_VERTEX, 100_000_000);
    private int lastSweep;

    Splitter(WorkingMesh mesh, Collapser collapser) {
        this.mesh = mesh;
        this.collapser = collapser;
        vertices = mesh.vertices();
        cells = mesh.cells();
        star = new Star(cells);
    }

    /** Splits the longest edge of each cell if it is over the limit, and returns the number of splits. */
    int sweep(double limit) {
        int since = lastSweep, splits = 0, firstNew = vertices.count();
        lastSweep = mesh.changes().tick();
        for (int cell = 0, end = cells.cellCount(); cell < end; cell++) {
            if (mesh.cellChangedSince(since, cell) && isOlder(cell, firstNew) && splitLongestSide(cell, limit)) {
                splits++;
            }
        }
        return splits;
    }

    /** A cell that has just been split waits for the swaps, or repeated splits would leave slivers. */
    private boolean isOlder(int cell, int firstNew) {
        return cells.vertex(3 * cell) < firstNew
                && cells.vertex(3 * cell + 1) < firstNew
                && cells.vertex(3 * cell + 2) < firstNew;
    }

    /**
     * Goes on to a longer edge of the cell beyond, if there is one: splitting the shorter edges first would crowd vertices
     * against it (Rivara, International Journal for Numerical Methods in Engineering 40, 1997).
     */
    private boolean splitLongestSide(int cell, double limit) {
        int own = longestSideOver(cell, limit), side = own;
        if (own == NONE) {
            return false;
        }
        for (int twin = cells.twin(side); twin != NONE; twin = cells.twin(side)) {
            int longer = longestSideOver(twin / 3, CLEARLY_LONGER * mesh.length(side));
            if (longer == NONE) {
                break;
            }
            side = longer;
        }
        if (side == own) {
            return split(own);
        }
        int a = cells.from(own), b = cells.to(own);
        mesh.touchCellsAt(own); // so that the next sweep comes back to it
        return split(side) || splitBetween(a, b);
    }

    private boolean splitBetween(int a, int b) {
        int side = cells.cornerAt(a) == NONE || cells.cornerAt(b) == NONE ? NONE : star.findSide(a, b);
        return side != NONE && split(side);
    }

    private int longestSideOver(int cell, double limit) {
        int longest = NONE;
        double most = limit;
        for (int side = 3 * cell; side < 3 * cell + 3; side++) {
            if (!mesh.isWithin(side, 0, most)) {
                most = mesh.length(side);
                longest = side;
            }
        }
        return longest;
    }

    /** Returns false if the split would invert a cell that cannot give way. */
    boolean split(int edge) {
        int a = cells.from(edge), b = cells.to(edge), line = cells.line(edge), side = edge;
        mesh.placeTrialBetween(a, b, line, middle(a, b));
        // The vertices between a chord and its curve have to go before the chord can be split.
        for (int obstacle = obstacleAt(side); obstacle != NONE; obstacle = obstacleAt(side)) {
            if (line == NONE || !collapser.evict(obstacle)) {
                return false;
            }
            side = star.findSide(a, b);
            if (side == NONE) {
                return false;
            }
        }
        if (vertices.count() > maxVertices) {
            throw new MeshException("the metric asks for more than the " + maxVertices
                            + " nodes that fit in memory, near " + vertices.describe(TRIAL)
                            + "; use larger sizes, or give Java more memory with -Xmx")
                    .forLackOfMemory();
        }
        mesh.split(side);
        return true;
    }

    /** The share of the way that halves the length if the size changes linearly along the edge. */
    private double middle(int a, int b) {
        double dx = vertices.x(b) - vertices.x(a), dy = vertices.y(b) - vertices.y(a);
        double ratio = Math.sqrt(Math.sqrt(vertices.squaredLength(a, dx, dy) / vertices.squaredLength(b, dx, dy)));
        return Math.max(0.25, Math.min(0.75, 1 / (1 + ratio)));
    }

    /** The apex of a cell at the edge that the trial vertex would invert, or {@link Triangulation#NONE}. */
    private int obstacleAt(int side) {
        if (!acceptsTrial(side)) {
            return cells.vertex(side);
        }
        int twin = cells.twin(side);
        return twin == NONE || acceptsTrial(twin) ? NONE : cells.vertex(twin);
    }

    private boolean acceptsTrial(int side) {
        int apex = cells.vertex(side);
        return vertices.quality(apex, cells.from(side), TRIAL) > WorkingMesh.FLAT
                && vertices.quality(apex, TRIAL, cells.to(side)) > WorkingMesh.FLAT;
    }
}
