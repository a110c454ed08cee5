package org.thalweg.fv.internal.grid;

import org.thalweg.mesh.internal.poly.PolyMesh;

/**
 * Walks round a face of the mesh, edge by edge. In 2D the edges are the two ends, with unit length along z; vectors here
 * always have three components, so that callers need not tell the dimensions apart. One instance per thread.
 */
public final class Rim {
    private final Grid grid;
    private final PolyMesh mesh;
    private final int dim;
    private final double[] spoke = new double[3];
    private final double[] span = new double[3];
    private int meshFace;
    private int position;
    private int sign;

    public Rim(Grid grid) {
        this.grid = grid;
        mesh = grid.mesh();
        dim = grid.dim();
    }

    /** Stands before the first edge of a face of the mesh. */
    public void start(int meshFace) {
        this.meshFace = meshFace;
        position = mesh.faceToEdges().start(meshFace) - 1;
    }

    /** Moves to the next edge; false after the last. */
    public boolean next() {
        if (++position == mesh.faceToEdges().end(meshFace)) {
            return false;
        }
        int edge = meshEdge(), turn = grid.periodicity().edgeSign(edge);
        int from = dim == 2 ? edge : mesh.edgeToVertices()[2 * edge];
        int to = dim == 2 ? edge : mesh.edgeToVertices()[2 * edge + 1];
        double[] x = mesh.coordinates();
        span[2] = 1;
        for (int axis = 0; axis < dim; axis++) {
            double along = x[to * dim + axis] - x[from * dim + axis];
            span[axis] = turn * along;
            spoke[axis] = (x[from * dim + axis] - mesh.faceCentroids()[meshFace * dim + axis]) + along / 2;
        }
        sign = turn * mesh.edgeSign(position);
        return true;
    }

    public int meshEdge() {
        return mesh.faceToEdges().target(position);
    }

    /** In the grid's numbering. */
    public int edge() {
        return grid.edgeOf(meshEdge());
    }

    /** +1 if the grid's edge runs anticlockwise round the normal of the mesh's face, else -1. */
    public int sign() {
        return sign;
    }

    public double length() {
        return Math.sqrt(span[0] * span[0] + span[1] * span[1] + span[2] * span[2]);
    }

    /** From the face's centroid to the edge's midpoint. */
    public double spoke(int axis) {
        return spoke[axis];
    }

    /** From the start of the grid's edge to its end. */
    public double span(int axis) {
        return span[axis];
    }

    /** The measure of the simplex between the edge and the face's centroid; negative where the face is not star-shaped. */
    public double sector() {
        double sum = 0;
        for (int axis = 0; axis < dim; axis++) {
            int next = (axis + 1) % 3, last = (axis + 2) % 3;
            sum += mesh.faceNormals()[meshFace * dim + axis] * (spoke[next] * span[last] - spoke[last] * span[next]);
        }
        return sign * sum / (dim - 1);
    }
}
