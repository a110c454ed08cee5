package org.thalweg.fv.internal.mac.side;

import java.util.List;
import java.util.function.ToIntFunction;
import org.thalweg.fv.internal.boundary.FaceKind;
import org.thalweg.fv.internal.mac.layout.Axis;
import org.thalweg.fv.internal.mac.layout.Cursor;
import org.thalweg.fv.internal.mac.layout.Layout;
import org.thalweg.physics.internal.Boundary;

/** One side of a box. Its data lie in slots, which number the places of the side, ghosts included. For one thread. */
public final class Side {
    private final Layout layout;
    private final int axis;
    private final int end;
    private final Boundary boundary;

    /** Of all the sides. */
    private final FaceKind[] kinds;

    private final int firstSlot;
    private final int[] slotStrides;
    private final int endSlot;
    private final Cursor cells;

    public Side(Layout layout, int number, List<Boundary> bySide, int firstSlot) {
        this.layout = layout;
        boundary = bySide.get(number);
        bySide.forEach(FaceKind::requireBare);
        kinds = bySide.stream().map(FaceKind::of).toArray(FaceKind[]::new);
        this.firstSlot = firstSlot;
        axis = number / 2;
        end = number % 2;
        slotStrides = new int[layout.dim()];
        int slots = 1;
        for (int other = 0; other < layout.dim(); other++) {
            if (other != axis) {
                slotStrides[other] = slots;
                slots *= layout.axis(other).cells() + 2;
            }
        }
        endSlot = firstSlot + slots;
        cells = layer(layout.dim());
    }

    /** Over the places of a component in the cells along the side. */
    Cursor layer(int component) {
        int index = end == 0 ? 1 : layout.axis(axis).cells();
        return new Cursor(layout, component).within(axis, index, index);
    }

    /** Over the cells along the side. The cursor is shared. */
    public Cursor cells() {
        return cells;
    }

    public int axis() {
        return axis;
    }

    /** As the grid numbers its sides. */
    public int number() {
        return 2 * axis + end;
    }

    /** 0 for the low side, and 1 for the high one. */
    public int end() {
        return end;
    }

    /** The direction along the axis that leaves the box. */
    public int outward() {
        return 2 * end - 1;
    }

    public Boundary boundary() {
        return boundary;
    }

    public FaceKind kind() {
        return kinds[number()];
    }

    int firstSlot() {
        return firstSlot;
    }

    public int endSlot() {
        return endSlot;
    }

    public int slot(Cursor at) {
        int slot = firstSlot;
        for (int other = 0; other < slotStrides.length; other++) {
            slot += slotStrides[other] * at.index(other);
        }
        return slot;
    }

    /** Where a tangential velocity is held for the low or high edge of a cell's face. */
    int edgeSlot(Cursor cell, int tangent, int edge) {
        return (slot(cell) + slotStrides[tangent] * placesToEdge(cell, tangent, edge)) * layout.dim() + tangent;
    }

    /** As the edge's number, except that the last edge of a periodic axis is its first. */
    int placesToEdge(Cursor cell, int tangent, int edge) {
        return cell.index(tangent) + edge > layout.axis(tangent).lastFace() ? 1 - cell.index(tangent) : edge;
    }

    /** A face's share in the mean over the faces round one of its edges. Nothing flows across the rim of a slip side. */
    double edgeShare(Cursor cell, int tangent, int edge) {
        Axis along = layout.axis(tangent);
        int face = cell.index(tangent) + edge;
        boolean isOnSlip = along.isOnBoundary(face) && kinds[2 * tangent + edge] == FaceKind.SLIP;
        return isOnSlip ? 0 : cell.width(tangent) / (2 * along.extent(face));
    }

    /** The address of a cell's face on the side. */
    public int face(Cursor cell) {
        return cell.address() + cell.offset(axis, end);
    }

    /** A number for each of its {@link #cells}, in their order. */
    public int[] forEachCell(ToIntFunction<Cursor> number) {
        int[] numbers = new int[cells.count()];
        cells.start();
        for (int place = 0; cells.next(); place++) {
            numbers[place] = number.applyAsInt(cells);
        }
        return numbers;
    }

    public double area(Cursor cell) {
        return cell.volume() / cell.width(axis);
    }

    public void fillFaceCentre(Cursor cell, double[] point) {
        cell.fillPosition(point);
        point[axis] = layout.axis(axis).line(cell.index(axis) + end);
    }

    /** The slope of the normal velocity along a tangent, less that of the tangential one along the normal, on an edge. */
    public double vorticity(double[][][] state, Cursor cell, int tangent, int edge) {
        return cell.shear(state, axis, end, tangent, edge) - cell.shear(state, tangent, edge, axis, end);
    }
}
