package org.thalweg.mesh.internal.family;

import java.util.Arrays;
import java.util.Random;

/**
 * A block of bricks of size one, with a corner at the origin. Bricks and nodes are numbered with x running fastest. A
 * brick's corners are bit masks, in which bit {@code axis} is set on the high side.
 */
final class Lattice {
    private static final long SEED = 2008;

    /** The corners round the low side of each axis of a cube; round the square, for the last. */
    private static final int[][] RINGS = {{0, 2, 6, 4}, {0, 4, 5, 1}, {0, 1, 3, 2}};

    private final int[] bricks;
    private final int[] repeats;

    /** The step in node number along each axis, then the number of nodes. */
    private final int[] strides;

    /** {@code repeats} says how often a pattern is laid along each axis, so that a long box does not stretch it. */
    Lattice(int[] bricks, int[] repeats) {
        this.bricks = bricks.clone();
        this.repeats = repeats.clone();
        this.strides = new int[bricks.length + 1];
        strides[0] = 1;
        for (int axis = 0; axis < bricks.length; axis++) {
            strides[axis + 1] = strides[axis] * (bricks[axis] + 1);
        }
    }

    /** The four corners round a side of a cube; sides are numbered {@code 2 * axis}, plus one for the high one. */
    static int ringCorner(int side, int k) {
        return RINGS[side / 2][k % 4] | (side % 2) << (side / 2);
    }

    /** The sides whose rings describe a brick: all six of a cube, or the square itself. */
    int[] sides() {
        return dim() == 2 ? new int[] {4} : new int[] {0, 1, 2, 3, 4, 5};
    }

    /** The lattice of the first two axes. */
    Lattice floor() {
        return new Lattice(Arrays.copyOf(bricks, 2), Arrays.copyOf(repeats, 2));
    }

    /** The lattice with each brick cut into {@code factor} along every axis. */
    Lattice refined(int factor) {
        return new Lattice(Arrays.stream(bricks).map(count -> count * factor).toArray(), repeats);
    }

    int dim() {
        return bricks.length;
    }

    int bricks(int axis) {
        return bricks[axis];
    }

    /** How often a pattern fits along an axis, if it takes at least {@code width} bricks. */
    int repeats(int axis, int width) {
        return Math.max(1, Math.min(repeats[axis], bricks[axis] / width));
    }

    int brickCount() {
        return Arrays.stream(bricks).reduce(1, Math::multiplyExact);
    }

    int nodeCount() {
        return strides[dim()];
    }

    int stride(int axis) {
        return strides[axis];
    }

    /** A node's coordinate. */
    int index(int node, int axis) {
        return node / strides[axis] % (bricks[axis] + 1);
    }

    /** Whether a node lies on one of the two sides across an axis. */
    boolean isOnSide(int node, int axis) {
        return index(node, axis) % bricks[axis] == 0;
    }

    void fillPoint(int node, double[] point) {
        for (int axis = 0; axis < dim(); axis++) {
            point[axis] = index(node, axis);
        }
    }

    int lowestNode(int brick) {
        int node = 0;
        for (int axis = 0, rest = brick; axis < dim(); rest /= bricks[axis++]) {
            node += rest % bricks[axis] * strides[axis];
        }
        return node;
    }

    /** The step in node number from a brick's lowest corner to another. */
    int offset(int corner) {
        int offset = 0;
        for (int axis = 0; axis < dim(); axis++) {
            offset += (corner >> axis & 1) * strides[axis];
        }
        return offset;
    }

    /**
     * Seeded numbers, uniform from -1 to 1, laid out as {@code [node * width + k]}. Nodes that face each other across
     * the lattice get the same ones, so that opposite sides match.
     */
    double[] noise(int width) {
        var random = new Random(SEED + width);
        double[] noise = new double[nodeCount() * width];
        for (int node = 0; node < nodeCount(); node++) {
            int twin = 0;
            for (int axis = 0; axis < dim(); axis++) {
                twin += index(node, axis) % bricks[axis] * strides[axis];
            }
            for (int k = 0; k < width; k++) {
                noise[node * width + k] = twin == node ? 2 * random.nextDouble() - 1 : noise[twin * width + k];
            }
        }
        return noise;
    }
}
