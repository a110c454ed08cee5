package org.thalweg.mesh.internal.poly;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;

/** Adds to each ring the hanging nodes that lie on its edges but that only its neighbours list. */
final class HangingNodes {
    /** How far a node may lie off an edge, as a share of the edge's length: room for coordinates rounded in a file. */
    private static final double OFF_LINE = 1e-5;

    private final Shells shells;
    /** The ends of every edge of every ring, {@code [2 * corner + end]}. */
    private final int[] ends;

    private final Adjacency vertexToEdges;

    private HangingNodes(Shells shells) {
        this.shells = shells;
        this.ends = FaceMatching.segments(shells.rings).targets();
        this.vertexToEdges = Adjacency.inverting(ends, 2, shells.vertexCount());
    }

    /** Returns the argument itself if no ring lacks a node. */
    static Shells mend(Shells shells) {
        var nodes = new HangingNodes(shells);
        Adjacency rings = shells.rings;
        IntStream.Builder vertices = IntStream.builder();
        int[] offsets = new int[rings.rowCount() + 1];
        for (int ring = 0, count = 0; ring < rings.rowCount(); ring++) {
            for (int at = rings.start(ring); at < rings.end(ring); at++) {
                int from = rings.target(at), to = nodes.ends[2 * at + 1];
                for (int vertex = from; vertex >= 0; vertex = nodes.stepAlong(from, to, vertex), count++) {
                    vertices.add(vertex);
                }
            }
            offsets[ring + 1] = count;
        }
        if (Arrays.equals(offsets, rings.offsets())) {
            return shells;
        }
        var mended = new Adjacency(offsets, vertices.build().toArray());
        return new Shells(shells.dim, shells.coordinates, shells.firstRing, mended);
    }

    /** The nearest neighbour of a vertex that lies further along an edge and short of its end, or -1. */
    private int stepAlong(int from, int to, int vertex) {
        double reached = share(from, to, vertex) + OFF_LINE, nearest = 1 - OFF_LINE;
        int next = -1;
        for (int index = vertexToEdges.start(vertex); index < vertexToEdges.end(vertex); index++) {
            int edge = vertexToEdges.target(index), other = ends[2 * edge] + ends[2 * edge + 1] - vertex;
            double share = share(from, to, other);
            if (share > reached && share < nearest) {
                nearest = share;
                next = other;
            }
        }
        return next;
    }

    /** Where a vertex lies on an edge, from 0 to 1, or NaN if it lies off the line. */
    private double share(int from, int to, int vertex) {
        int dim = shells.dim;
        double[] x = shells.coordinates;
        double lengthSquared = 0, along = 0, distanceSquared = 0;
        for (int axis = 0; axis < dim; axis++) {
            double edge = x[to * dim + axis] - x[from * dim + axis];
            double offset = x[vertex * dim + axis] - x[from * dim + axis];
            lengthSquared += edge * edge;
            along += edge * offset;
            distanceSquared += offset * offset;
        }
        double share = along / lengthSquared;
        return distanceSquared - share * along <= OFF_LINE * OFF_LINE * lengthSquared ? share : Double.NaN;
    }
}
