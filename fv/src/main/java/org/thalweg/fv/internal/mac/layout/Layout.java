package org.thalweg.fv.internal.mac.layout;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * How the fields of a box are stored. A field is cut into blocks of whole rows along x, ghosts included, and each block is
 * an array of its own: the compiler of Java 17 vectorises a loop only if all its arrays share one index. A state is one
 * field for each component of the velocity, on the low faces of the cells, then the scalar over the density, and then any temperature.
 *
 * <p>An address holds a block in its high bits and a place in it in the low ones, and is a sum over the axes.
 */
public final class Layout {
    /** Long enough to hide the start and end of a loop, and short enough for a block's work to stay in the cache. */
    private static final int BLOCK_LENGTH = 512;

    private final Axis[] axes;
    private final int rowLength;
    private final int blockLength;
    private final int blocksPerPlane;
    private final int blockCount;
    private final int bits;
    private final int[][] addresses;

    public Layout(Axis... axes) {
        this.axes = axes;
        rowLength = axes[0].cells() + 2;
        int rows = axes[1].cells() + 2;
        int rowsPerBlock = ceilDiv(rows, ceilDiv(rows, ceilDiv(BLOCK_LENGTH, rowLength)));
        blockLength = rowsPerBlock * rowLength;
        blocksPerPlane = ceilDiv(rows, rowsPerBlock);
        blockCount = blocksPerPlane * (axes.length == 3 ? axes[2].cells() + 2 : 1);
        bits = Integer.SIZE - Integer.numberOfLeadingZeros(blockLength - 1);
        addresses = new int[axes.length][];
        IntUnaryOperator[] ofIndex = {
            i -> i, j -> ((j / rowsPerBlock) << bits) + j % rowsPerBlock * rowLength, k -> (k * blocksPerPlane) << bits
        };
        Arrays.setAll(
                addresses,
                axis -> IntStream.range(0, axes[axis].cells() + 2)
                        .map(ofIndex[axis])
                        .toArray());
    }

    private static int ceilDiv(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }

    public int dim() {
        return axes.length;
    }

    public Axis axis(int axis) {
        return axes[axis];
    }

    public int cellCount() {
        return Arrays.stream(axes).mapToInt(Axis::cells).reduce(1, (a, b) -> a * b);
    }

    public int blockCount() {
        return blockCount;
    }

    public int blockLength() {
        return blockLength;
    }

    /** How many blocks away the neighbours along an axis may lie. */
    public int reach(int axis) {
        return axis == 2 ? blocksPerPlane : axis;
    }

    /** One axis's part of an address. */
    public int address(int axis, int index) {
        return addresses[axis][index];
    }

    public int blockOf(int address) {
        return address >>> bits;
    }

    public int placeOf(int address) {
        return address & ((1 << bits) - 1);
    }

    public double get(double[][] field, int address) {
        return field[blockOf(address)][placeOf(address)];
    }

    public void set(double[][] field, int address, double value) {
        field[blockOf(address)][placeOf(address)] = value;
    }

    public void add(double[][] field, int address, double value) {
        field[blockOf(address)][placeOf(address)] += value;
    }

    public double[][] newField() {
        return new double[blockCount][blockLength];
    }

    /** A field that remembers only as many blocks as a difference along this axis needs. */
    public double[][] newRing(int axis) {
        double[][] kept = new double[reach(axis) + 1][blockLength];
        double[][] field = new double[blockCount][];
        Arrays.setAll(field, block -> kept[block % kept.length]);
        return field;
    }

    /** The next value along an axis for each place of a block, in the spare array if need be. The last ones mean nothing. */
    public double[] above(double[][] field, int block, int axis, double[] spare) {
        double[] next = field[Math.min(block + reach(axis), blockCount - 1)];
        if (isWholeBlockAway(axis)) {
            return next;
        }
        int shift = axis == 0 ? 1 : rowLength;
        System.arraycopy(field[block], shift, spare, 0, blockLength - shift);
        if (axis == 1) {
            System.arraycopy(next, 0, spare, blockLength - shift, shift);
        }
        return spare;
    }

    /** The counterpart of {@link #above}. */
    public double[] below(double[][] field, int block, int axis, double[] spare) {
        double[] previous = field[Math.max(block - reach(axis), 0)];
        if (isWholeBlockAway(axis)) {
            return previous;
        }
        int shift = axis == 0 ? 1 : rowLength;
        System.arraycopy(field[block], 0, spare, shift, blockLength - shift);
        if (axis == 1) {
            System.arraycopy(previous, blockLength - shift, spare, 0, shift);
        }
        return spare;
    }

    private boolean isWholeBlockAway(int axis) {
        return axis == 2 || (axis == 1 && blockLength == rowLength);
    }

    /** A field that depends on the index along one axis alone. It must not be changed. */
    public double[][] along(int axis, IntToDoubleFunction ofIndex) {
        double[][] field = new double[blockCount][];
        int last = axes[axis].cells() + 1, rowsPerBlock = blockLength / rowLength;
        for (int block = 0; block < blockCount; block++) {
            int first = axis == 0 ? 0 : axis == 1 ? block % blocksPerPlane * rowsPerBlock : block / blocksPerPlane;
            int twin = axis == 0 ? 0 : axis == 1 ? block % blocksPerPlane : first * blocksPerPlane;
            field[block] = twin < block ? field[twin] : new double[blockLength];
            for (int place = 0; twin == block && place < blockLength; place++) {
                int index = first + (axis == 0 ? place % rowLength : axis == 1 ? place / rowLength : 0);
                field[block][place] = ofIndex.applyAsDouble(Math.min(index, last));
            }
        }
        return shareEqualBlocks(field);
    }

    /** Makes equal blocks one array, which then stays in the cache. The field must not be changed afterwards. */
    public static double[][] shareEqualBlocks(double[][] field) {
        Map<DoubleBuffer, double[]> distinct = new HashMap<>();
        Arrays.setAll(field, block -> distinct.computeIfAbsent(DoubleBuffer.wrap(field[block]), DoubleBuffer::array));
        return field;
    }
}
