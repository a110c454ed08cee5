package org.thalweg.mesh.internal.family;

import java.util.Arrays;

/**
 * Makes a hexagon of each square of a plane lattice, by pulling every inner node apart into a short edge along the
 * falling diagonal. Squares on the boundary gain fewer corners.
 */
final class Honeycomb {
    /** With this half-length along each axis, the hexagons are those dual to a lattice of right triangles. */
    private static final double PULL = 1.0 / 6;

    /** Anticlockwise round a hexagon: the square's corner, and 1 for the lower right end of the edge there. */
    private static final int[] CORNERS = {0, 0, 1, 3, 3, 2};

    private static final int[] ENDS = {0, 1, 0, 1, 0, 1};

    private Honeycomb() {}

    static void draw(Lattice lattice, Warp warp, Canvas canvas) {
        int[] vertices = new int[2 * lattice.nodeCount()]; // [node * 2 + end]
        double[] point = new double[2];
        for (int node = 0; node < lattice.nodeCount(); node++) {
            boolean inner = !lattice.isOnSide(node, 0) && !lattice.isOnSide(node, 1);
            for (int end = 0; end < (inner ? 2 : 1); end++) {
                double pull = inner ? (2 * end - 1) * PULL : 0;
                point[0] = lattice.index(node, 0) + pull;
                point[1] = lattice.index(node, 1) - pull;
                warp.move(node, point);
                Arrays.fill(vertices, 2 * node + end, 2 * node + 2, canvas.addVertex(point));
            }
        }
        int[] ring = new int[CORNERS.length];
        for (int brick = 0, count = lattice.brickCount(); brick < count; brick++) {
            int lowest = lattice.lowestNode(brick), length = 0;
            for (int k = 0; k < CORNERS.length; k++) {
                int vertex = vertices[2 * (lowest + lattice.offset(CORNERS[k])) + ENDS[k]];
                if (length == 0 || vertex != ring[length - 1]) {
                    ring[length++] = vertex;
                }
            }
            canvas.addCell(length == ring.length ? ring : Arrays.copyOf(ring, length));
        }
    }
}
