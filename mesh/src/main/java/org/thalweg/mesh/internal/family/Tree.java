package org.thalweg.mesh.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Bricks halved as in a quadtree or an octree. A cell lists the hanging nodes on its edges, and has the pieces of a side
 * that finer neighbours divide as faces.
 */
final class Tree {
    private static final int NO_VERTEX = -1;

    /** The lattice of the smallest cells. A cell is its lowest node there, and its size. */
    private final Lattice fine;

    private final Lattice coarse;
    private final int brickSize;
    private final Rule rule;
    private final int[] nodeToVertex;
    private final int[] index; // scratch

    private interface Rule {
        /** Whether to halve the cell that has this index among all cells of its size. */
        boolean halves(int[] index, int depth);
    }

    private interface Visitor {
        void visit(int node, int size);
    }

    private Tree(Lattice lattice, int depth, Rule rule) {
        this.coarse = lattice;
        this.brickSize = 1 << depth;
        this.fine = lattice.refined(brickSize);
        this.rule = rule;
        this.nodeToVertex = new int[fine.nodeCount()];
        this.index = new int[lattice.dim()];
    }

    /** Halves every other brick. */
    static Tree checkerboard(Lattice lattice) {
        return new Tree(lattice, 1, (index, depth) -> Arrays.stream(index).sum() % 2 == 1);
    }

    /** Halves the cells within half the box of the corner where only x is highest, and again within a quarter. */
    static Tree towardsCorner(Lattice lattice) {
        return new Tree(lattice, 2, (index, depth) -> {
            for (int axis = 0; axis < index.length; axis++) {
                int cellsToCorner = axis == 0 ? (lattice.bricks(0) << depth) - 1 - index[0] : index[axis];
                if (cellsToCorner >= lattice.bricks(axis) / 2) {
                    return false;
                }
            }
            return true;
        });
    }

    void draw(Canvas canvas) {
        Arrays.fill(nodeToVertex, NO_VERTEX);
        double[] point = new double[fine.dim()];
        forEachCell((node, size) -> {
            for (int corner = 0; corner < 1 << fine.dim(); corner++) {
                int at = node + size * fine.offset(corner);
                if (nodeToVertex[at] == NO_VERTEX) {
                    Arrays.setAll(point, axis -> (double) fine.index(at, axis) / brickSize);
                    nodeToVertex[at] = canvas.addVertex(point);
                }
            }
        });
        int[] sides = fine.sides();
        List<int[]> rings = new ArrayList<>();
        forEachCell((node, size) -> {
            rings.clear();
            for (int side : sides) {
                addRings(node, size, side, rings);
            }
            canvas.addCell(rings.toArray(int[][]::new));
        });
    }

    private void forEachCell(Visitor visitor) {
        for (int brick = 0, count = coarse.brickCount(); brick < count; brick++) {
            int lowest = coarse.lowestNode(brick), node = 0;
            for (int axis = 0; axis < fine.dim(); axis++) {
                node += brickSize * coarse.index(lowest, axis) * fine.stride(axis);
            }
            descend(node, 0, visitor);
        }
    }

    private void descend(int node, int depth, Visitor visitor) {
        int size = brickSize >> depth;
        for (int axis = 0; axis < index.length; axis++) {
            index[axis] = fine.index(node, axis) / size;
        }
        if (size == 1 || !rule.halves(index, depth)) {
            visitor.visit(node, size);
            return;
        }
        for (int child = 0; child < 1 << fine.dim(); child++) {
            descend(node + size / 2 * fine.offset(child), depth + 1, visitor);
        }
    }

    /** Adds the ring round one side of a cell, or those of its quarters if there is a vertex in its middle. */
    private void addRings(int node, int size, int side, List<int[]> rings) {
        int half = size / 2, middle = node + half * (offset(side, 0) + offset(side, 2));
        if (half > 0 && nodeToVertex[middle] != NO_VERTEX) {
            for (int k = 0; k < 4; k++) {
                addRings(node + half * offset(side, k), half, side, rings);
            }
            return;
        }
        int[] ring = new int[4 * size];
        int length = 0;
        for (int k = 0; k < 4; k++) {
            int from = node + size * offset(side, k), step = offset(side, k + 1) - offset(side, k);
            for (int along = 0; along < size; along++) {
                if (nodeToVertex[from + along * step] != NO_VERTEX) {
                    ring[length++] = nodeToVertex[from + along * step];
                }
            }
        }
        rings.add(Arrays.copyOf(ring, length));
    }

    private int offset(int side, int k) {
        return fine.offset(Lattice.ringCorner(side, k));
    }
}
