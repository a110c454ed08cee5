package org.thalweg.adapt.internal.remesh.triangle;

import static org.thalweg.adapt.internal.remesh.triangle.Triangulation.NONE;
import static org.thalweg.adapt.internal.remesh.triangle.Vertices.FIRST;
import static org.thalweg.adapt.internal.remesh.triangle.Vertices.TRIAL;

import java.util.BitSet;
import java.util.List;
import org.thalweg.adapt.internal.remesh.curve.Drawing;
import org.thalweg.adapt.internal.remesh.curve.Line;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.mesh.internal.SimplexMesh;

/**
 * The state that the operations share: vertices, cells, the lines to keep, and what changed when. A vertex is fixed
 * (the end of a line, or a labelled point), slides along the one line that passes through it, or is free.
 */
final class WorkingMesh {
    /** The quality below which a cell is as good as flat, so that no operation makes one. */
    static final double FLAT = 1e-12;

    private final Vertices vertices;
    private final Triangulation cells;
    private final Changes changes;
    private final List<Line> lines;
    private final BitSet fixed = new BitSet();
    private final BitSet pinched = new BitSet();
    private final double[] point = new double[2];

    WorkingMesh(SimplexMesh mesh, Vertices vertices, Drawing drawing) {
        this.vertices = vertices;
        cells = new Triangulation(mesh);
        changes = new Changes(vertices.count());
        lines = drawing.linesOf(mesh, (a, b) -> vertices.length(FIRST + a, FIRST + b));
        for (int vertex : mesh.elements(0).vertices()) {
            fixed.set(FIRST + vertex);
        }
        BitSet boundaryStarts = new BitSet();
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            if (mesh.isBoundaryFacet(facet)) {
                int start = FIRST + mesh.facets().vertices()[2 * facet];
                (boundaryStarts.get(start) ? pinched : boundaryStarts).set(start);
            }
        }
        for (int line = 0; line < lines.size(); line++) {
            markLine(line, mesh.vertexToCells());
        }
    }

    private void markLine(int line, Adjacency vertexToCells) {
        int[] path = lines.get(line).vertices();
        fixed.set(FIRST + path[0]);
        fixed.set(FIRST + path[path.length - 1]);
        for (int node = 1; node < path.length; node++) {
            int a = FIRST + path[node - 1], b = FIRST + path[node];
            vertices.setParameter(b, lines.get(line).parameters()[node]);
            for (int i = vertexToCells.start(path[node]); i < vertexToCells.end(path[node]); i++) {
                for (int side = 3 * vertexToCells.target(i), end = side + 3; side < end; side++) {
                    if (cells.vertex(side) != b && (cells.from(side) == a || cells.to(side) == a)) {
                        cells.setLine(side, line);
                    }
                }
            }
        }
    }

    Vertices vertices() {
        return vertices;
    }

    Triangulation cells() {
        return cells;
    }

    Changes changes() {
        return changes;
    }

    List<Line> lines() {
        return lines;
    }

    boolean isFixed(int vertex) {
        return fixed.get(vertex);
    }

    /** Whether the domain touches itself at this fixed vertex, so that a star holds only some of its cells. */
    boolean isPinched(int vertex) {
        return pinched.get(vertex);
    }

    /** Whether the vertex is in use and a cell at it has changed. */
    boolean vertexChangedSince(int time, int vertex) {
        return changes.since(time, vertex) && cells.cornerAt(vertex) != NONE;
    }

    /** Whether the cell is in use and may have changed. */
    boolean cellChangedSince(int time, int cell) {
        int first = cells.vertex(3 * cell);
        return first != NONE
                && changes.since(time, first)
                && changes.since(time, cells.vertex(3 * cell + 1))
                && changes.since(time, cells.vertex(3 * cell + 2));
    }

    /** The place of a vertex on the curve of a line that it belongs to. */
    double parameter(int vertex, int line) {
        if (!isFixed(vertex)) {
            return vertices.parameter(vertex);
        }
        Line on = lines.get(line);
        return on.parameters()[vertex == FIRST + on.vertices()[0] ? 0 : on.parameters().length - 1];
    }

    void placeTrialOn(int line, double parameter) {
        lines.get(line).fillPoint(parameter, point);
        vertices.placeTrial(point[0], point[1]);
        vertices.setParameter(TRIAL, parameter);
    }

    /** Places the trial vertex a share of the way from one vertex to another, along the given line or straight. */
    void placeTrialBetween(int a, int b, int line, double share) {
        if (line == NONE) {
            double x = vertices.x(a), y = vertices.y(a);
            vertices.placeTrial(x + share * (vertices.x(b) - x), y + share * (vertices.y(b) - y));
        } else {
            double start = parameter(a, line);
            placeTrialOn(line, start + share * (parameter(b, line) - start));
        }
    }

    void flip(int side) {
        touchCellsAt(side);
        cells.flip(side);
    }

    /** Splits an edge at the trial vertex. */
    void split(int side) {
        touchCellsAt(side);
        int vertex = vertices.addTrial();
        changes.touch(vertex);
        cells.split(side, vertex);
    }

    void touchCellsAt(int side) {
        changes.touch(cells.from(side));
        changes.touch(cells.to(side));
        changes.touch(cells.vertex(side));
        if (cells.twin(side) != NONE) {
            changes.touch(cells.vertex(cells.twin(side)));
        }
    }

    /** The length that an edge counts for if it is part of the given line, or of none. */
    double length(int a, int b, int line) {
        double length = vertices.length(a, b);
        return line == NONE ? length : lines.get(line).effectiveLength(parameter(a, line), parameter(b, line), length);
    }

    double length(int side) {
        return length(cells.from(side), cells.to(side), cells.line(side));
    }

    boolean isWithin(int side, double shortest, double longest) {
        if (cells.line(side) == NONE && vertices.isClearlyWithin(cells.from(side), cells.to(side), shortest, longest)) {
            return true;
        }
        double length = length(side);
        return length >= shortest && length <= longest;
    }

    double quality(int cell) {
        return vertices.quality(cells.vertex(3 * cell), cells.vertex(3 * cell + 1), cells.vertex(3 * cell + 2));
    }
}
