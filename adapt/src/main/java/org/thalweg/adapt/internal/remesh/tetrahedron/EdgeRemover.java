package org.thalweg.adapt.internal.remesh.tetrahedron;

import static org.thalweg.adapt.internal.remesh.tetrahedron.Elements.NONE;

import org.thalweg.mesh.internal.IntList;

/**
 * Replaces the cells round an edge by cells without it, if that lowers the energy. The vertices round the edge form a
 * ring, and each triangle of a triangulation of the ring makes a cell with either end. The best triangulation is found by
 * dynamic programming (Klincsek, Annals of Discrete Mathematics 9, 1980). An edge within a sheet turns into the other
 * diagonal of its two triangles, which cuts the ring in two.
 */
final class EdgeRemover {
    private static final int MAX_RING = 10, WIDTH = MAX_RING + 1;

    /** A swap must leave no more than this share of the energy, so that it is worth another look at all around. */
    static final double WORTHWHILE = 0.97;

    private static final double SMOOTH = Math.cos(Math.toRadians(13)), ROUGH = Math.cos(Math.toRadians(35));

    private final WorkingMesh mesh;
    private final Vertices vertices;
    private final Elements cells;
    private final Elements triangles;
    private final IntList shell = new IntList();

    /** Cell {@code i} of the shell is {@code a, b, from[i], to[i]}, right-handed. */
    private final int[] from = new int[MAX_RING], to = new int[MAX_RING];

    private final int[] ring = new int[WIDTH];
    private final int[] ringLabels = new int[MAX_RING];

    /** For the part of the ring from i to j, at {@code i * WIDTH + j}: its least energy and the apex over its chord. */
    private final double[] least = new double[WIDTH * WIDTH];

    private final int[] apexes = new int[WIDTH * WIDTH];
    private int a, b;
    private double longestSquared;

    EdgeRemover(WorkingMesh mesh) {
        this.mesh = mesh;
        vertices = mesh.vertices();
        cells = mesh.cells();
        triangles = mesh.triangles();
    }

    boolean removeIfBetter(int start, int end) {
        a = start;
        b = end;
        cells.findAll(a, b, shell);
        if (shell.size() == 0 || shell.size() > MAX_RING || mesh.segments().find(a, b) != NONE) {
            return false;
        }
        double squared = vertices.squaredLength(a, b), energy = Energy.ofEdge(squared), worst = 0;
        for (int i = 0; i < shell.size(); i++) {
            int cell = shell.get(i), corner = cells.cornerOf(cell, a);
            int k = Star.opposite(cells, cell, corner, 0) == b ? 0 : Star.opposite(cells, cell, corner, 1) == b ? 1 : 2;
            from[i] = Star.opposite(cells, cell, corner, (k + 1) % 3);
            to[i] = Star.opposite(cells, cell, corner, (k + 2) % 3);
            energy += cells.value(cell);
            worst = Math.max(worst, cells.value(cell));
        }
        boolean isPoor = worst > Energy.POOR;
        longestSquared =
                isPoor ? Double.POSITIVE_INFINITY : Math.max(squared, Splitter.FAR_TOO_LONG * Splitter.FAR_TOO_LONG);
        int triangle = triangles.find(a, b);
        return triangle == NONE
                ? removeInner(WORTHWHILE * energy)
                : turnOnSheet(triangle, WORTHWHILE * energy, isPoor ? ROUGH : SMOOTH);
    }

    private boolean removeInner(double limit) {
        int last = shell.size() - 1;
        if (!chainFrom(from[0]) || !(triangulate(0, last, limit) < limit)) {
            return false;
        }
        removeShell();
        build(0, last, ringLabels[0]);
        return true;
    }

    private boolean turnOnSheet(int first, double limit, double leastCosine) {
        int second = triangles.find(a, b, b, first), c = third(first), d = third(second), size = shell.size();
        if (triangles.find(c, d) != NONE || !(chainFrom(c) || chainFrom(d))) {
            return false;
        }
        int cut = 1;
        while (cut < size && ring[cut] != c && ring[cut] != d) {
            cut++;
        }
        // If one side has a single cell, the new edge is one of its own, and the cell goes over to the other side.
        boolean isNew = cut != 1 && cut != size - 1;
        double energy = isNew ? chordEnergy(c, d) : 0;
        energy += triangulate(0, cut, limit - energy);
        energy += cut < size ? triangulate(cut, size, limit - energy) : 0;
        if (!(energy < limit)
                || (isNew && cells.find(c, d) != NONE)
                || !mesh.surfaces().staySmooth(first, second, a, b, c, d, leastCosine)) {
            return false;
        }
        mesh.swept().noteSwap(first, second, d);
        triangles.replace(first, b, d);
        triangles.replace(second, a, c);
        removeShell();
        build(0, cut, ringLabels[0]);
        if (cut < size) {
            build(cut, size, ringLabels[cut]);
        }
        return true;
    }

    private int third(int triangle) {
        return triangles.vertex(triangle, 0) + triangles.vertex(triangle, 1) + triangles.vertex(triangle, 2) - a - b;
    }

    /** Orders the ring from one of its vertices on, and returns whether that took in all the cells. */
    private boolean chainFrom(int start) {
        ring[0] = start;
        for (int step = 0; step < shell.size(); step++) {
            int i = 0;
            while (i < shell.size() && from[i] != ring[step]) {
                i++;
            }
            if (i == shell.size() || (step > 0 && ring[step] == start)) {
                return false;
            }
            ring[step + 1] = to[i];
            ringLabels[step] = cells.label(shell.get(i));
        }
        return true;
    }

    /** The least energy of the cells and inner edges over a part of the ring, or at least the limit if it is more. */
    private double triangulate(int first, int last, double limit) {
        for (int i = first; i < last; i++) {
            least[i * WIDTH + i + 1] = 0;
        }
        for (int span = 2; span <= last - first; span++) {
            for (int i = first, j = first + span; j <= last; i++, j++) {
                least[i * WIDTH + j] = leastOver(i, j, span == last - first ? 0 : Double.NaN, limit);
            }
        }
        return least[first * WIDTH + last];
    }

    /** The energy of the chord is NaN until it is needed. */
    private double leastOver(int i, int j, double knownChord, double limit) {
        double best = Double.POSITIVE_INFINITY, bound = limit, chord = knownChord;
        for (int k = i + 1; k < j; k++) {
            double energy = least[i * WIDTH + k] + least[k * WIDTH + j];
            if (energy < bound) {
                chord = Double.isNaN(chord) ? chordEnergy(ring[i], ring[j]) : chord;
                energy += chord;
            }
            energy += energy < bound ? vertices.cellEnergy(a, ring[i], ring[k], ring[j]) : 0;
            energy += energy < bound ? vertices.cellEnergy(b, ring[i], ring[j], ring[k]) : 0;
            if (energy < bound) {
                best = energy;
                bound = energy;
                apexes[i * WIDTH + j] = k;
            }
        }
        return best;
    }

    private double chordEnergy(int c, int d) {
        double squared = vertices.squaredLength(c, d);
        return squared > longestSquared ? Double.POSITIVE_INFINITY : Energy.ofEdge(squared);
    }

    private void removeShell() {
        mesh.touch(a);
        mesh.touch(b);
        for (int i = 0; i < shell.size(); i++) {
            cells.remove(shell.get(i));
        }
    }

    private void build(int i, int j, int label) {
        if (j > i + 1) {
            int k = apexes[i * WIDTH + j];
            mesh.addCell(a, ring[i], ring[k], ring[j], label);
            mesh.addCell(b, ring[i], ring[j], ring[k], label);
            build(i, k, label);
            build(k, j, label);
        }
    }
}
