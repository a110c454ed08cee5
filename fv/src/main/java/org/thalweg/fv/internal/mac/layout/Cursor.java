package org.thalweg.fv.internal.mac.layout;

/** Walks over a range of cells or faces, with x running fastest: {@code for (at.start(); at.next(); )}. For one thread. */
public final class Cursor {
    private final Layout layout;

    /** The axis that the places are faces across; the dimension, if they are cells. */
    private final int component;

    private final int[] first;
    private final int[] last;
    private final int[] index;
    private int address;

    /** Over all the distinct places of one component of a state. */
    public Cursor(Layout layout, int component) {
        this.layout = layout;
        this.component = component;
        first = new int[layout.dim()];
        last = new int[layout.dim()];
        index = new int[layout.dim()];
        for (int axis = 0; axis < index.length; axis++) {
            Axis along = layout.axis(axis);
            within(axis, 1, axis == component ? along.lastFace() : along.cells());
        }
    }

    public static Cursor overCells(Layout layout) {
        return new Cursor(layout, layout.dim());
    }

    /** Changes the range along one axis. Both ends belong to it. */
    public Cursor within(int axis, int from, int to) {
        first[axis] = from;
        last[axis] = to;
        return this;
    }

    public int count() {
        int count = 1;
        for (int axis = 0; axis < index.length; axis++) {
            count *= last[axis] - first[axis] + 1;
        }
        return count;
    }

    public void start() {
        System.arraycopy(first, 0, index, 0, index.length);
        locate();
        index[0]--;
        address--;
    }

    public boolean next() {
        if (index[0] < last[0]) {
            index[0]++;
            address++;
            return true;
        }
        for (int axis = 1; axis < index.length; axis++) {
            index[axis - 1] = first[axis - 1];
            if (index[axis] < last[axis]) {
                index[axis]++;
                locate();
                return true;
            }
        }
        return false;
    }

    /** Goes to one place. In 2D, k is ignored. */
    public void moveTo(int i, int j, int k) {
        for (int axis = 0; axis < index.length; axis++) {
            index[axis] = axis == 0 ? i : axis == 1 ? j : k;
        }
        locate();
    }

    private void locate() {
        address = 0;
        for (int axis = 0; axis < index.length; axis++) {
            address += layout.address(axis, index[axis]);
        }
    }

    public int index(int axis) {
        return index[axis];
    }

    public int address() {
        return address;
    }

    /** What to add to an address to go this many places along an axis. Offsets along different axes add up. */
    public int offset(int axis, int places) {
        return layout.address(axis, index[axis] + places) - layout.address(axis, index[axis]);
    }

    public double get(double[][] field) {
        return layout.get(field, address);
    }

    public double get(double[][] field, int offset) {
        return layout.get(field, address + offset);
    }

    public void set(double[][] field, double value) {
        layout.set(field, address, value);
    }

    /** The values of all the places, in their order. */
    public double[] gather(double[][] field) {
        double[] values = new double[count()];
        start();
        for (int place = 0; next(); place++) {
            values[place] = get(field);
        }
        return values;
    }

    /** Sets all the places to the values from an index on, and returns the index after them. */
    public int scatter(double[] values, int from, double[][] field) {
        int place = from;
        for (start(); next(); place++) {
            set(field, values[place]);
        }
        return place;
    }

    /** Of the cell. */
    public double width(int axis) {
        return layout.axis(axis).width(index[axis]);
    }

    /** Of the fluid that belongs to the place. */
    public double volume() {
        double volume = 1;
        for (int axis = 0; axis < index.length; axis++) {
            volume *= axis == component ? layout.axis(axis).extent(index[axis]) : width(axis);
        }
        return volume;
    }

    public void fillPosition(double[] point) {
        for (int axis = 0; axis < index.length; axis++) {
            Axis along = layout.axis(axis);
            point[axis] = axis == component ? along.line(index[axis]) : along.centre(index[axis]);
        }
    }

    /** A component of the velocity at the cell's centre. */
    public double velocity(double[][][] state, int axis) {
        return (get(state[axis]) + get(state[axis], offset(axis, 1))) / 2;
    }

    /** In the cell, per unit mass. */
    public double kineticEnergy(double[][][] state) {
        double squares = 0;
        for (int axis = 0; axis < index.length; axis++) {
            double part = velocity(state, axis);
            squares += part * part;
        }
        return squares / 2;
    }

    /** The slope in the cell of the velocity's component along an axis. */
    double stretching(double[][][] state, int axis) {
        return (get(state[axis], offset(axis, 1)) - get(state[axis])) / width(axis);
    }

    public double divergence(double[][][] state) {
        double sum = 0;
        for (int axis = 0; axis < index.length; axis++) {
            sum += stretching(state, axis);
        }
        return sum;
    }

    /** The slope of one component along another axis, on an edge of the cell. An end is 0 for low and 1 for high. */
    public double shear(double[][][] state, int of, int endOf, int along, int endAlong) {
        int face = offset(of, endOf);
        return (get(state[of], face + offset(along, endAlong)) - get(state[of], face + offset(along, endAlong - 1)))
                / layout.axis(along).spacing(index[along] + endAlong);
    }
}
