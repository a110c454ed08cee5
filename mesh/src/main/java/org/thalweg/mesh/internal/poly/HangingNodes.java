package org.thalweg.mesh.internal.poly;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.search.PointTree;

/** Adds to each ring the hanging nodes that lie on its edges but that only its neighbours list. */
final class HangingNodes {
    /** How far a node may lie off an edge, as a share of the edge's length: room for coordinates rounded in a file. */
    private static final double OFF_LINE = 1e-5;

    private final Shells shells;
    private final PointTree tree;
    private final double[] low;
    private final double[] high;

    private HangingNodes(Shells shells) {
        this.shells = shells;
        this.tree = new PointTree(
                shells.coordinates,
                shells.dim,
                IntStream.range(0, shells.vertexCount()).toArray());
        this.low = new double[shells.dim];
        this.high = new double[shells.dim];
    }

    /** Returns the argument itself if no ring lacks a node. */
    static Shells mend(Shells shells) {
        var nodes = new HangingNodes(shells);
        Adjacency rings = shells.rings;
        IntStream.Builder vertices = IntStream.builder();
        int[] offsets = new int[rings.rowCount() + 1];
        for (int ring = 0, count = 0; ring < rings.rowCount(); ring++) {
            for (int at = rings.start(ring); at < rings.end(ring); at++) {
                int from = rings.target(at), to = rings.target(Shells.next(rings, ring, at));
                int nearby = nodes.searchRound(from, to);
                for (int vertex = from; vertex >= 0; vertex = nodes.stepAlong(from, to, vertex, nearby), count++) {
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

    /** Finds the vertices in the box round an edge, and returns their number. */
    private int searchRound(int from, int to) {
        int dim = shells.dim;
        double[] x = shells.coordinates;
        double margin = OFF_LINE * Vectors.distance(x, from * dim, x, to * dim, dim);
        for (int axis = 0; axis < dim; axis++) {
            low[axis] = Math.min(x[from * dim + axis], x[to * dim + axis]) - margin;
            high[axis] = Math.max(x[from * dim + axis], x[to * dim + axis]) + margin;
        }
        return tree.search(low, high);
    }

    /** Of the vertices found, the next one along the edge and short of its end, or -1. */
    private int stepAlong(int from, int to, int vertex, int nearby) {
        double reached = share(from, to, vertex) + OFF_LINE, nearest = 1 - OFF_LINE;
        int next = -1;
        for (int index = 0; index < nearby; index++) {
            int other = tree.found(index);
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
