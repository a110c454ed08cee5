package org.thalweg.mesh.internal.search;

/** Finds the points in a box: a k-d tree that is only an ordering of their numbers. One instance per thread. */
public final class PointTree {
    private final double[] points;
    private final int dim;
    /** The middle of each range splits it along {@code axes[middle]}. */
    private final int[] order;

    private final byte[] axes;
    private final int[] found;
    private int foundCount;

    /** Indexes the chosen ones of some points laid out as {@code [point * dim + axis]}. */
    public PointTree(double[] points, int dim, int[] chosen) {
        this.points = points;
        this.dim = dim;
        this.order = chosen.clone();
        this.axes = new byte[chosen.length];
        this.found = new int[chosen.length];
        build(0, order.length);
    }

    private void build(int from, int to) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1, widest = 0;
        double extent = -1;
        for (int axis = 0; axis < dim; axis++) {
            double min = Double.POSITIVE_INFINITY, max = Double.NEGATIVE_INFINITY;
            for (int i = from; i < to; i++) {
                min = Math.min(min, coordinate(i, axis));
                max = Math.max(max, coordinate(i, axis));
            }
            if (max - min > extent) {
                extent = max - min;
                widest = axis;
            }
        }
        axes[middle] = (byte) widest;
        select(from, to - 1, middle, widest);
        build(from, middle);
        build(middle + 1, to);
    }

    /** Hoare's FIND: puts the point of the given rank in its place, with none higher before it and none lower after. */
    private void select(int first, int last, int rank, int axis) {
        while (first < last) {
            double pivot = coordinate(rank, axis);
            int up = first, down = last;
            while (up <= down) {
                if (coordinate(up, axis) < pivot) {
                    up++;
                } else if (coordinate(down, axis) > pivot) {
                    down--;
                } else {
                    int point = order[up];
                    order[up++] = order[down];
                    order[down--] = point;
                }
            }
            first = down < rank ? up : first;
            last = rank < up ? down : last;
        }
    }

    /** Returns the number of points in the closed box; {@link #found} gives them until the next search. */
    public int search(double[] low, double[] high) {
        foundCount = 0;
        search(0, order.length, low, high);
        return foundCount;
    }

    public int found(int index) {
        return found[index];
    }

    private void search(int from, int to, double[] low, double[] high) {
        while (from < to) {
            int middle = (from + to) >>> 1, axis = axes[middle];
            double split = coordinate(middle, axis);
            if (high[axis] < split) {
                to = middle;
                continue;
            }
            if (low[axis] <= split) {
                search(from, middle, low, high);
                if (isInside(middle, low, high)) {
                    found[foundCount++] = order[middle];
                }
            }
            from = middle + 1;
        }
    }

    private boolean isInside(int index, double[] low, double[] high) {
        for (int axis = 0; axis < dim; axis++) {
            if (coordinate(index, axis) < low[axis] || coordinate(index, axis) > high[axis]) {
                return false;
            }
        }
        return true;
    }

    private double coordinate(int index, int axis) {
        return points[order[index] * dim + axis];
    }
}
