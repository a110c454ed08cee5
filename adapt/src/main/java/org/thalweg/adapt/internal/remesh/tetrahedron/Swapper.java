package org.thalweg.adapt.internal.remesh.tetrahedron;

import static org.thalweg.adapt.internal.remesh.tetrahedron.Elements.NONE;

import org.thalweg.mesh.internal.IntList;

/** Removes the edges and sides of flawed cells wherever that lowers the energy. */
final class Swapper {
    /** Swaps seldom improve on cells and edges with less energy. */
    private static final double FLAWED_CELL = Energy.ofQuality(0.68), FLAWED_EDGE = Energy.ofEdge(1.33 * 1.33);

    private static final double WORTH_A_NEW_EDGE = Energy.ofQuality(0.6);

    private final WorkingMesh mesh;
    private final Vertices vertices;
    private final Elements cells;
    private final EdgeRemover remover;
    private final Star star;
    private final IntList ends = new IntList();
    private int[] flawedAt = new int[0];
    private int visit;
    private int lastSweep;

    Swapper(WorkingMesh mesh) {
        this.mesh = mesh;
        vertices = mesh.vertices();
        cells = mesh.cells();
        remover = new EdgeRemover(mesh);
        star = new Star(mesh);
    }

    void sweep() {
        int since = lastSweep;
        lastSweep = mesh.tick();
        if (flawedAt.length < vertices.count()) {
            flawedAt = new int[2 * vertices.count()];
        }
        for (int vertex = 0; vertex < vertices.count(); vertex++) {
            if (mesh.changedSince(since, vertex)) {
                collectFlawedEdges(vertex, since);
                for (int i = 0; i < ends.size(); i++) {
                    remover.removeIfBetter(vertex, ends.get(i));
                }
            }
        }
        for (int cell = 0; cell < cells.count(); cell++) {
            if (cells.value(cell) > WORTH_A_NEW_EDGE && mesh.cellChangedSince(since, cell)) {
                int corner = 0;
                while (corner < 4 && !removeSideIfBetter(cell, corner)) {
                    corner++;
                }
            }
        }
    }

    /** Lists the other ends of those that lead to higher numbers. */
    private void collectFlawedEdges(int vertex, int since) {
        star.gather(vertex);
        visit++;
        for (int i = 0; i < star.cellCount(); i++) {
            if (cells.value(star.cell(i)) > FLAWED_CELL) {
                for (int k = 0; k < 3; k++) {
                    flawedAt[star.outer(i, k)] = visit;
                }
            }
        }
        ends.clear();
        for (int i = 0; i < star.neighbourCount(); i++) {
            int other = star.neighbour(i);
            if (other > vertex
                    && mesh.changedSince(since, other)
                    && (flawedAt[other] == visit || vertices.edgeEnergy(vertex, other) > FLAWED_EDGE)) {
                ends.add(other);
            }
        }
    }

    /** Turns the two cells at a side into three round the edge between their apexes. */
    private boolean removeSideIfBetter(int cell, int corner) {
        int apex = cells.vertex(cell, corner), p = Star.opposite(cells, cell, corner, 0);
        int q = Star.opposite(cells, cell, corner, 1), r = Star.opposite(cells, cell, corner, 2);
        int other = mesh.triangles().find(p, q, r, NONE) == NONE ? cells.find(p, q, r, cell) : NONE;
        if (other == NONE) {
            return false;
        }
        int beyond = -p - q - r;
        for (int k = 0; k < 4; k++) {
            beyond += cells.vertex(other, k);
        }
        double before = cells.value(cell) + cells.value(other), squared = vertices.squaredLength(apex, beyond);
        if (squared > Splitter.FAR_TOO_LONG * Splitter.FAR_TOO_LONG && before < Energy.POOR) {
            return false;
        }
        double after = Energy.ofEdge(squared)
                + vertices.cellEnergy(apex, beyond, p, q)
                + vertices.cellEnergy(apex, beyond, q, r)
                + vertices.cellEnergy(apex, beyond, r, p);
        if (!(after < EdgeRemover.WORTHWHILE * before)) {
            return false;
        }
        int label = cells.label(cell);
        cells.remove(cell);
        cells.remove(other);
        mesh.addCell(apex, beyond, p, q, label);
        mesh.addCell(apex, beyond, q, r, label);
        mesh.addCell(apex, beyond, r, p, label);
        return true;
    }
}
