package org.thalweg.adapt.internal.remesh.triangle;

import static org.thalweg.adapt.internal.remesh.triangle.Triangulation.NONE;
import static org.thalweg.adapt.internal.remesh.triangle.Vertices.TRIAL;

import org.thalweg.adapt.internal.remesh.schedule.Operations;

/**
 * Mends the few edges outside the unit band and the few poor cells that are left where the metric turns within a cell, by
 * a direct search on one penalty. Every move and swap lowers the total, so nothing is undone.
 */
final class Polisher {
    /** Flaws begin a little inside the band, so that mended edges do not sit on its rim. */
    private static final double MARGIN = 0.02;

    /** What it costs for an edge to be outside the band at all, besides by how much. */
    private static final double OUTSIDE = 0.1;

    /** A cell below this quality is a flaw. */
    private static final double FAIR_QUALITY = 0.7;

    /** The search steps towards each neighbour by these parts of the way. */
    private static final double[] STEPS = {0.2, 0.08, 0.03};

    private final WorkingMesh mesh;
    private final Vertices vertices;
    private final Triangulation cells;
    private final Star star;
    private int lastSweep;

    Polisher(WorkingMesh mesh) {
        this.mesh = mesh;
        vertices = mesh.vertices();
        cells = mesh.cells();
        star = new Star(cells);
    }

    /** Returns the number of flawed cells that it improved. */
    int sweep() {
        int since = lastSweep, improved = 0;
        lastSweep = mesh.changes().tick();
        boolean[] searched = new boolean[vertices.count()];
        for (int cell = 0; cell < cells.cellCount(); cell++) {
            if (mesh.cellChangedSince(since, cell) && isFlawed(cell) && mend(cell, searched)) {
                improved++;
            }
        }
        return improved;
    }

    private boolean isFlawed(int cell) {
        for (int side = 3 * cell; side < 3 * cell + 3; side++) {
            if (cells.twin(side) < side && !mesh.isWithin(side, Operations.SHORTEST, Operations.LONGEST)) {
                return true;
            }
        }
        return shapePenalty(cells.vertex(3 * cell), cells.from(3 * cell), cells.to(3 * cell)) > 0;
    }

    private boolean mend(int cell, boolean[] searched) {
        boolean changed = false;
        for (int corner = 3 * cell; corner < 3 * cell + 3; corner++) {
            changed |= swapIfBetter(corner);
            int vertex = cells.vertex(corner);
            if (!searched[vertex] && !mesh.isFixed(vertex)) {
                searched[vertex] = true;
                changed |= search(vertex);
            }
        }
        return changed;
    }

    private boolean swapIfBetter(int side) {
        if (cells.line(side) != NONE) {
            return false;
        }
        int apex = cells.vertex(side), beyond = cells.vertex(cells.twin(side));
        int start = cells.from(side), end = cells.to(side);
        if (diagonalPenalty(apex, beyond, end, start) >= diagonalPenalty(start, end, apex, beyond)) {
            return false;
        }
        mesh.flip(side);
        return true;
    }

    private double diagonalPenalty(int from, int to, int left, int right) {
        return lengthPenalty(vertices.length(from, to))
                + (shapePenalty(left, from, to) + shapePenalty(right, to, from));
    }

    private boolean search(int vertex) {
        star.gather(vertex);
        boolean isFree = star.lineSpokeAfter(NONE) == NONE;
        double start = starPenalty(vertex, Double.POSITIVE_INFINITY), least = start;
        for (double step : STEPS) {
            for (int spoke = 0; spoke < star.spokes() && least > 0; spoke++) {
                if (isFree || cells.line(star.side(spoke)) != NONE) {
                    mesh.placeTrialBetween(vertex, star.neighbour(spoke), cells.line(star.side(spoke)), step);
                    double penalty = starPenalty(TRIAL, least);
                    if (penalty < least) {
                        least = penalty;
                        vertices.moveToTrial(vertex);
                    }
                }
            }
        }
        if (least < start) {
            mesh.changes().touch(star);
        }
        return least < start;
    }

    /** The penalty of the star with the given vertex as its centre; gives up on reaching the limit. */
    private double starPenalty(int apex, double limit) {
        double sum = 0;
        for (int spoke = 0; spoke < star.spokes() && sum < limit; spoke++) {
            sum += lengthPenalty(mesh.length(apex, star.neighbour(spoke), cells.line(star.side(spoke))));
        }
        for (int cell = 0; cell < star.cells() && sum < limit; cell++) {
            sum += shapePenalty(apex, star.neighbour(cell), star.neighbour(cell + 1));
        }
        return sum;
    }

    private static double lengthPenalty(double length) {
        double excess = (length > 1 ? length / Operations.LONGEST : Operations.SHORTEST / length) - 1;
        return Math.max(0, excess + MARGIN) + (excess > 0 ? OUTSIDE : 0);
    }

    private double shapePenalty(int a, int b, int c) {
        double quality = vertices.cautiousQuality(a, b, c);
        if (quality <= WorkingMesh.FLAT) {
            return Double.POSITIVE_INFINITY;
        }
        double lack = Math.max(0, FAIR_QUALITY / quality - 1);
        return lack * (1 + 4 * lack); // steep, so that no edge is mended at the price of a sliver
    }
}
