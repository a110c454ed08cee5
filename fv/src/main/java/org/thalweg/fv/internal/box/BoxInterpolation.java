package org.thalweg.fv.internal.box;

import java.util.Arrays;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.FlowProblem;

/**
 * Takes a flow from the centres of a grid's cells to any point, exactly for linear fields. It reads only the cells round
 * the point, so it can probe a stepper's live arrays. For one thread.
 *
 * <p>Along each axis the nodes are the centres and one more at each end: across a periodic side the far centre, and else
 * the side itself, where the flow is what the boundary gives or, failing that, is extrapolated.
 */
public final class BoxInterpolation {
    /** A flow in the cells, however it is stored. */
    @FunctionalInterface
    public interface Cells {
        /** Takes {@code k = 0} in 2D. The components are the velocity's, then the pressure. */
        double at(int i, int j, int k, int component);
    }

    private final BoxGrid grid;
    private final int dim;
    private final SideVelocities sides;

    /** By axis. Node {@code i + 1} is the centre of cell {@code i}. */
    private final double[][] nodes;

    // Scratch. The indices are of cells, and are -1 or the number of cells on a side.
    private final int[] below = new int[3];
    private final int[] index = new int[3];
    private final double[] shares = new double[3];
    private final double[] inside;
    private final double[] position;
    private final double[] onSide;

    public BoxInterpolation(BoxGrid grid, FlowProblem problem) {
        this.grid = grid;
        dim = grid.dim();
        sides = new SideVelocities(grid, problem);
        nodes = new double[dim][];
        Arrays.setAll(nodes, this::nodesAlong);
        inside = new double[dim];
        position = new double[dim];
        onSide = new double[dim + 1];
    }

    private double[] nodesAlong(int axis) {
        int cells = grid.cells(axis);
        double[] lines = grid.lines(axis), along = new double[cells + 2];
        for (int cell = 0; cell < cells; cell++) {
            along[cell + 1] = (lines[cell] + lines[cell + 1]) / 2;
        }
        double period = lines[cells] - lines[0];
        along[0] = sides.isPeriodic(axis) ? along[cells] - period : lines[0];
        along[cells + 1] = sides.isPeriodic(axis) ? along[1] + period : lines[cells];
        return along;
    }

    /** Fills in the flow at the box's nearest point, and returns how far away that is. */
    public double fill(double[] point, double time, Cells cells, double[] velocityThenPressure) {
        double distanceSquared = 0;
        for (int axis = 0; axis < dim; axis++) {
            double[] lines = grid.lines(axis), along = nodes[axis];
            inside[axis] = Math.max(lines[0], Math.min(point[axis], lines[lines.length - 1]));
            distanceSquared += (point[axis] - inside[axis]) * (point[axis] - inside[axis]);
            int found = Arrays.binarySearch(along, inside[axis]);
            int node = Math.min(found >= 0 ? found : -found - 2, along.length - 2);
            below[axis] = node - 1;
            shares[axis] = (inside[axis] - along[node]) / (along[node + 1] - along[node]);
        }
        Arrays.fill(velocityThenPressure, 0);
        for (int corner = 0; corner < 1 << dim; corner++) {
            addCorner(corner, time, cells, velocityThenPressure);
        }
        sides.impose(inside, time, velocityThenPressure);
        return Math.sqrt(distanceSquared);
    }

    /** Takes a bit mask, in which bit {@code axis} is set for the higher node. */
    private void addCorner(int corner, double time, Cells cells, double[] sum) {
        double weight = 1;
        boolean isOnSide = false;
        for (int axis = 0; axis < dim; axis++) {
            int step = corner >> axis & 1, at = below[axis] + step, count = nodes[axis].length - 2;
            weight *= step == 0 ? 1 - shares[axis] : shares[axis];
            if (at < 0 || at == count) {
                isOnSide |= !sides.isPeriodic(axis);
                at = sides.isPeriodic(axis) ? Math.floorMod(at, count) : at;
            }
            index[axis] = at;
        }
        if (weight == 0) {
            return;
        }
        if (!isOnSide) {
            addCell(weight, cells, sum);
            return;
        }
        Arrays.fill(onSide, 0);
        addExtrapolated(0, 1, cells, onSide);
        Arrays.setAll(position, axis -> nodes[axis][index[axis] + 1]);
        sides.impose(position, time, onSide);
        for (int component = 0; component <= dim; component++) {
            sum[component] += weight * onSide[component];
        }
    }

    /** Extrapolates from the two nearest cells along this axis and the later ones, wherever the index is on a side. */
    private void addExtrapolated(int axis, double weight, Cells cells, double[] sum) {
        if (axis == dim) {
            addCell(weight, cells, sum);
            return;
        }
        int at = index[axis], count = grid.cells(axis);
        int first = Math.max(0, Math.min(at, count - 1)), second = 2 * first - at;
        double beyond = 0;
        if (first != at && count > 1) {
            double[] along = nodes[axis];
            beyond = (along[at + 1] - along[first + 1]) / (along[first + 1] - along[second + 1]);
            index[axis] = second;
            addExtrapolated(axis + 1, -beyond * weight, cells, sum);
        }
        index[axis] = first;
        addExtrapolated(axis + 1, (1 + beyond) * weight, cells, sum);
        index[axis] = at;
    }

    private void addCell(double weight, Cells cells, double[] sum) {
        for (int component = 0; component <= dim; component++) {
            sum[component] += weight * cells.at(index[0], index[1], index[2], component);
        }
    }
}
