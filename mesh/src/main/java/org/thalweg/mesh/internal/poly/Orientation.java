package org.thalweg.mesh.internal.poly;

import java.util.Arrays;
import java.util.BitSet;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.mesh.internal.SimplexGeometry;

/**
 * Turns rings so that polygons run anticlockwise and the faces of polyhedra look outward. Faces are first made to agree
 * along their edges, which needs no geometry and so holds on any sliver; the sign of the volume then settles the rest.
 */
final class Orientation {
    private final Shells shells;
    private final Adjacency rings;
    private final int[] simplex = new int[4];
    /** For each vertex, the last ring seen to hold it. */
    private final int[] lastRing;
    /** For each vertex, the last of the present cell's corners whose edge has it as its lower end, or -1. */
    private final int[] lastCorner;

    // Scratch for one cell. A corner also stands for the edge that leaves it, and is counted from the cell's first.
    private int[] earlierCorner = new int[0];
    private int[] ringOf = new int[0];
    private int[] twin = new int[0];
    private int[] queue = new int[0];
    private int[] sense = new int[0];

    private Orientation(Shells shells) {
        this.shells = shells;
        this.rings = shells.rings;
        this.lastRing = new int[shells.vertexCount()];
        this.lastCorner = new int[shells.vertexCount()];
        Arrays.fill(lastRing, -1);
        Arrays.fill(lastCorner, -1);
    }

    /** Works in place. The faces of the {@code closed} cells are known to agree, and to repeat no vertex. */
    static void turnOutward(Shells shells, BitSet closed) {
        var orientation = new Orientation(shells);
        for (int cell = 0; cell < shells.cellCount(); cell++) {
            if (!closed.get(cell)) {
                orientation.close(cell);
            }
            orientation.turn(cell);
        }
    }

    private void close(int cell) {
        refuseRepeatedVertices(cell);
        if (shells.dim == 3) {
            pairEdges(cell);
            makeFacesAgree(cell);
        }
    }

    private void turn(int cell) {
        if (signedMeasure(cell) < 0) {
            for (int ring = shells.firstRing[cell]; ring < shells.firstRing[cell + 1]; ring++) {
                shells.reverse(ring);
            }
        }
    }

    private void refuseRepeatedVertices(int cell) {
        for (int ring = shells.firstRing[cell]; ring < shells.firstRing[cell + 1]; ring++) {
            for (int at = rings.start(ring); at < rings.end(ring); at++) {
                int vertex = rings.target(at);
                if (lastRing[vertex] == ring) {
                    throw shells.fault(
                            cell,
                            "is tangled: it passes twice through the vertex at " + shells.place(vertex),
                            "list each vertex once, without repeating the first at the end");
                }
                lastRing[vertex] = ring;
            }
        }
    }

    private void pairEdges(int cell) {
        int first = shells.firstCorner(cell), count = shells.firstCorner(cell + 1) - first;
        if (twin.length < count) {
            earlierCorner = new int[2 * count];
            ringOf = new int[2 * count];
            twin = new int[2 * count];
            queue = new int[2 * count];
            sense = new int[2 * count];
        }
        for (int ring = shells.firstRing[cell]; ring < shells.firstRing[cell + 1]; ring++) {
            Arrays.fill(ringOf, rings.start(ring) - first, rings.end(ring) - first, ring);
        }
        for (int corner = 0; corner < count; corner++) {
            int from = rings.target(first + corner), to = head(first, corner), low = Math.min(from, to);
            int other = lastCorner[low];
            while (other >= 0 && Math.max(rings.target(first + other), head(first, other)) != Math.max(from, to)) {
                other = earlierCorner[other];
            }
            twin[corner] = other;
            if (other < 0) {
                earlierCorner[corner] = lastCorner[low];
                lastCorner[low] = corner;
            } else if (twin[other] < 0) {
                twin[other] = corner;
            } else {
                throw shells.fault(
                        cell,
                        "is tangled: more than two of its faces meet at " + edge(first, corner),
                        "list each face once");
            }
        }
        for (int corner = 0; corner < count; corner++) {
            lastCorner[rings.target(first + corner)] = -1;
            if (twin[corner] < 0) {
                throw shells.fault(
                        cell, "is open: only one of its faces has " + edge(first, corner), CellException.CLOSE);
            }
        }
    }

    /** Two faces agree if they run along their common edge in opposite directions. */
    private void makeFacesAgree(int cell) {
        int first = shells.firstCorner(cell), base = shells.firstRing[cell], count = shells.firstRing[cell + 1] - base;
        Arrays.fill(sense, 0, count, 0);
        sense[0] = 1;
        queue[0] = 0;
        int reached = 1;
        for (int done = 0; done < reached; done++) {
            int face = queue[done];
            for (int at = rings.start(base + face); at < rings.end(base + face); at++) {
                int across = twin[at - first], other = ringOf[across] - base;
                int wanted = rings.target(at) == rings.target(first + across) ? -sense[face] : sense[face];
                if (sense[other] == 0) {
                    sense[other] = wanted;
                    queue[reached++] = other;
                } else if (sense[other] != wanted) {
                    throw shells.fault(cell, "is tangled: its surface has only one side", CellException.UNTANGLE);
                }
            }
        }
        if (reached < count) {
            throw shells.fault(cell, "has faces that form separate surfaces", "make a cell of each piece");
        }
        for (int face = 0; face < count; face++) {
            if (sense[face] < 0) {
                shells.reverse(base + face);
            }
        }
    }

    private double signedMeasure(int cell) {
        int dim = shells.dim;
        double sum = 0;
        simplex[0] = rings.target(shells.firstCorner(cell));
        for (int ring = shells.firstRing[cell]; ring < shells.firstRing[cell + 1]; ring++) {
            simplex[dim - 2] = rings.target(rings.start(ring));
            if (dim == 3 && simplex[1] == simplex[0]) {
                continue; // a face that fans out from the apex has flat cones
            }
            for (int at = rings.start(ring) + 1; at + 1 < rings.end(ring); at++) {
                simplex[dim - 1] = rings.target(at);
                simplex[dim] = rings.target(at + 1);
                sum += SimplexGeometry.signedMeasure(dim, shells.coordinates, simplex, 0);
            }
        }
        return sum;
    }

    /** The vertex at which a corner's edge ends. */
    private int head(int first, int corner) {
        return rings.target(Shells.next(rings, ringOf[corner], first + corner));
    }

    private String edge(int first, int corner) {
        return "the edge from " + shells.place(rings.target(first + corner)) + " to "
                + shells.place(head(first, corner));
    }
}
