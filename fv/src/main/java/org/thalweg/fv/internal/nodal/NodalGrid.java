package org.thalweg.fv.internal.nodal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.mesh.internal.poly.Periodicity;
import org.thalweg.physics.internal.BoundaryParts;
import org.thalweg.physics.internal.FlowProblem;

/**
 * The nodes of a uniform box, with x running fastest. The first and last node of each axis form the rim. They lie on the
 * sides, called walls here, or on a periodic axis are images of the nodes at the other end. So every inner node has both
 * neighbours at a fixed stride, and a kernel may run through all numbers from {@link #firstInner} on if the rim is put
 * right afterwards. Sides are numbered as those of the {@link BoxGrid}.
 */
final class NodalGrid {
    private final BoxGrid box;
    private final int dim;
    private final boolean[] isPeriodic;
    private final int[] strides;
    private final int[][] sides;
    private final double[] weights;

    NodalGrid(BoxGrid box, FlowProblem problem) {
        this.box = box;
        dim = box.dim();
        isPeriodic = new boolean[dim];
        strides = new int[dim + 1];
        strides[0] = 1;
        List<Periodicity.Pair> pairs = BoundaryParts.periodicPairs(box, problem);
        for (int axis = 0; axis < dim; axis++) {
            int label = box.sideLabel(2 * axis);
            isPeriodic[axis] = pairs.stream()
                    .anyMatch(pair ->
                            pair.side().contains(label) || pair.partner().contains(label));
            strides[axis + 1] = strides[axis] * count(axis);
        }
        sides = new int[2 * dim][];
        Arrays.setAll(
                sides,
                side -> nodes().filter(node -> index(node, side / 2) == side % 2 * (count(side / 2) - 1))
                        .toArray());
        weights = nodes().mapToDouble(this::volumeAround).toArray();
    }

    private double volumeAround(int node) {
        double volume = 1;
        for (int axis = 0; axis < dim; axis++) {
            volume *= spacing(axis) * (!isOnRim(node, axis) ? 1 : isPeriodic[axis] ? 0 : 0.5);
        }
        return volume;
    }

    BoxGrid box() {
        return box;
    }

    int dim() {
        return dim;
    }

    int size() {
        return strides[dim];
    }

    IntStream nodes() {
        return IntStream.range(0, size());
    }

    /** As many nodes follow the last inner one. */
    int firstInner() {
        return Arrays.stream(strides, 0, dim).sum();
    }

    int stride(int axis) {
        return strides[axis];
    }

    double spacing(int axis) {
        double[] lines = box.lines(axis);
        return (lines[box.cells(axis)] - lines[0]) / box.cells(axis);
    }

    /** The sum of {@code 1 / h^2} over the axes. */
    double fineness() {
        double sum = 0;
        for (int axis = 0; axis < dim; axis++) {
            sum += 1 / (spacing(axis) * spacing(axis));
        }
        return sum;
    }

    boolean isPeriodic(int axis) {
        return isPeriodic[axis];
    }

    private int count(int axis) {
        return box.cells(axis) + (isPeriodic[axis] ? 2 : 1);
    }

    int index(int node, int axis) {
        return node % strides[axis + 1] / strides[axis];
    }

    /** That of the nodes on a grid line. */
    int indexOfLine(int line, int axis) {
        return isPeriodic[axis] ? line % box.cells(axis) + 1 : line;
    }

    /** Takes a vertex of the box. */
    int nodeAt(int vertex) {
        int node = 0;
        for (int axis = 0, rest = vertex; axis < dim; rest /= box.cells(axis++) + 1) {
            node += indexOfLine(rest % (box.cells(axis) + 1), axis) * strides[axis];
        }
        return node;
    }

    private boolean isOnRim(int node, int axis) {
        return index(node, axis) == 0 || index(node, axis) == count(axis) - 1;
    }

    /** The stride away from the wall of this axis that a node lies on, or zero if it lies on neither. */
    int inward(int node, int axis) {
        return isPeriodic[axis] || !isOnRim(node, axis) ? 0 : index(node, axis) == 0 ? strides[axis] : -strides[axis];
    }

    /** How many walls a node lies on. */
    int walls(int node) {
        int walls = 0;
        for (int axis = 0; axis < dim; axis++) {
            walls += inward(node, axis) == 0 ? 0 : 1;
        }
        return walls;
    }

    IntStream wallSides() {
        return IntStream.range(0, 2 * dim).filter(side -> !isPeriodic[side / 2]);
    }

    int[] nodesOn(int side) {
        return sides[side];
    }

    /** Of the trapezoidal rule, and zero for an image. */
    double[] weights() {
        return weights;
    }

    double mean(double[] field) {
        return Vectors.dot(weights, field) / box.measure();
    }

    /** An image gives the point of its original. */
    void fillPoint(int node, double[] point) {
        for (int axis = 0; axis < dim; axis++) {
            int index = index(node, axis);
            point[axis] = box.lines(axis)[isPeriodic[axis] ? Math.floorMod(index - 1, box.cells(axis)) : index];
        }
    }

    void copyToImages(double[] field) {
        for (int axis = 0; axis < dim; axis++) {
            if (isPeriodic[axis]) {
                int period = box.cells(axis) * strides[axis];
                for (int node : sides[2 * axis]) {
                    field[node] = field[node + period];
                    field[node + period + strides[axis]] = field[node + strides[axis]];
                }
            }
        }
    }

    /** Chorin's (5): central, and across a wall one-sided and of first order. The node must be no image. */
    double divergence(double[][] velocity, int node) {
        double divergence = 0;
        for (int axis = 0; axis < dim; axis++) {
            int inward = inward(node, axis);
            divergence += inward == 0
                    ? slope(velocity[axis], node, axis)
                    : Integer.signum(inward) * (velocity[axis][node + inward] - velocity[axis][node]) / spacing(axis);
        }
        return divergence;
    }

    /** Of second order, at a node that is no image. */
    double slope(double[] field, int node, int axis) {
        int inward = inward(node, axis);
        double rise = inward == 0
                ? field[node + strides[axis]] - field[node - strides[axis]]
                : Integer.signum(inward) * (4 * field[node + inward] - field[node + 2 * inward] - 3 * field[node]);
        return rise / (2 * spacing(axis));
    }
}
