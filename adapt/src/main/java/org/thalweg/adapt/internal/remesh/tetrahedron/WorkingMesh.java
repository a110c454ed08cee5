package org.thalweg.adapt.internal.remesh.tetrahedron;

import java.util.Arrays;
import java.util.BitSet;
import org.thalweg.adapt.internal.remesh.surface.Features;
import org.thalweg.adapt.internal.remesh.surface.Vec;
import org.thalweg.mesh.internal.SimplexMesh;

/**
 * The state that the operations share: vertices, cells, the triangles and segments to keep, and what changed when. A
 * vertex is a corner, slides along its ridge, slides on its sheet, or is free. The value of a cell is its energy.
 */
final class WorkingMesh {
    private final Vertices vertices;
    private final Elements cells;
    private final Elements triangles;
    private final Elements segments;
    private final BitSet corners;
    private final Surfaces surfaces;
    private final SweptVolumes swept;
    private int[] changedAt;
    private int clock = 1;
    private int verticesInUse;

    WorkingMesh(SimplexMesh mesh, Vertices vertices, Features features) {
        this.vertices = vertices;
        cells = new Elements(mesh.cells(), vertices.count());
        triangles = new Elements(features.triangles(), vertices.count());
        segments = new Elements(features.segments(), vertices.count());
        corners = features.corners();
        surfaces = new Surfaces(vertices, triangles, segments, features);
        swept = new SweptVolumes(vertices, triangles, surfaces);
        changedAt = new int[vertices.count()];
        Arrays.fill(changedAt, clock);
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            verticesInUse += isInUse(vertex) ? 1 : 0;
            surfaces.limitByCurvature(vertex, vertex, vertex);
        }
        for (int cell = 0; cell < cells.count(); cell++) {
            updateEnergy(cell);
        }
    }

    Vertices vertices() {
        return vertices;
    }

    Elements cells() {
        return cells;
    }

    Elements triangles() {
        return triangles;
    }

    Elements segments() {
        return segments;
    }

    Surfaces surfaces() {
        return surfaces;
    }

    SweptVolumes swept() {
        return swept;
    }

    int verticesInUse() {
        return verticesInUse;
    }

    boolean isInUse(int vertex) {
        return cells.degree(vertex) > 0;
    }

    /** The number of directions in which a vertex may move. */
    int freedom(int vertex) {
        return corners.get(vertex) ? 0 : segments.degree(vertex) > 0 ? 1 : triangles.degree(vertex) > 0 ? 2 : 3;
    }

    /** Starts a new period, and returns the time to ask {@link #changedSince} with later. Everything is newer than 0. */
    int tick() {
        return clock++;
    }

    /** Whether the vertex is in use and a cell at it has changed. */
    boolean changedSince(int time, int vertex) {
        return changedAt[vertex] > time && isInUse(vertex);
    }

    /** Whether the cell is in use and may have changed. */
    boolean cellChangedSince(int time, int cell) {
        return cells.isInUse(cell)
                && changedAt[cells.vertex(cell, 0)] > time
                && changedAt[cells.vertex(cell, 1)] > time
                && changedAt[cells.vertex(cell, 2)] > time
                && changedAt[cells.vertex(cell, 3)] > time;
    }

    void touch(int vertex) {
        changedAt[vertex] = clock;
    }

    /** Notes a change to all the cells of a star. Operations do so once they are sure to keep it. */
    void touch(Star star) {
        touch(star.centre());
        for (int i = 0; i < star.neighbourCount(); i++) {
            touch(star.neighbour(i));
        }
    }

    /** Places the trial vertex as one of an edge, or in place of a vertex if both ends are the same. */
    void placeTrial(int a, int b, Vec point) {
        vertices.placeTrial(point);
        surfaces.limitByCurvature(vertices.trial(), a, b);
    }

    /** Moves the centre of a star to the trial position, which the star has just accepted. */
    void moveToTrial(Star star) {
        swept.noteMove(star.centre(), vertices.trial());
        vertices.moveToTrial(star.centre());
        for (int i = 0; i < star.cellCount(); i++) {
            cells.setValue(star.cell(i), star.trialEnergyOf(i));
        }
    }

    /** Splits an edge at the trial position, and returns the new vertex. */
    int split(int a, int b) {
        swept.noteSplit(a, b);
        int middle = vertices.addTrial();
        if (middle == changedAt.length) {
            changedAt = Arrays.copyOf(changedAt, 2 * middle);
        }
        cells.split(a, b, middle);
        triangles.split(a, b, middle);
        segments.split(a, b, middle);
        verticesInUse++;
        for (int i = 0; i < cells.degree(middle); i++) {
            updateEnergy(cells.at(middle, i));
        }
        return middle;
    }

    /** Merges a vertex into a neighbour. */
    void collapse(int vertex, int target) {
        swept.noteCollapse(vertex, target);
        for (int i = 0; i < cells.degree(vertex); i++) {
            int cell = cells.at(vertex, i);
            cells.setValue(cell, energyWith(cell, vertex, target));
        }
        cells.collapse(vertex, target);
        triangles.collapse(vertex, target);
        segments.collapse(vertex, target);
        verticesInUse--;
    }

    void addCell(int a, int b, int c, int d, int label) {
        updateEnergy(cells.add(a, b, c, d, label));
        touch(a);
        touch(b);
        touch(c);
        touch(d);
    }

    /** The energy of a cell if another vertex stood in for one of its own. */
    double energyWith(int cell, int vertex, int by) {
        int a = cells.vertex(cell, 0), b = cells.vertex(cell, 1), c = cells.vertex(cell, 2), d = cells.vertex(cell, 3);
        return vertices.cellEnergy(
                a == vertex ? by : a, b == vertex ? by : b, c == vertex ? by : c, d == vertex ? by : d);
    }

    private void updateEnergy(int cell) {
        cells.setValue(cell, energyWith(cell, Elements.NONE, Elements.NONE));
    }
}
