package org.thalweg.fv.internal.mac.scheme;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.compressible.Motion;
import org.thalweg.fv.internal.mac.layout.Axis;
import org.thalweg.fv.internal.mac.layout.Cursor;
import org.thalweg.fv.internal.mac.layout.Layout;

/** The sums and extremes of a state that a run asks for again and again. They are taken row by row, and allocate nothing. */
public final class Gauges {
    private final Layout layout;
    private final int dim;
    private final boolean convects;
    private final double[][][] state;

    /** By component: the first place of each row. */
    private final Cursor[] rows;

    // Along x, from the first real place on.
    private final double[] extents;
    private final double[] widths;

    // Scratch, for one row.
    private final double[] crossings;

    public Gauges(Layout layout, boolean convects, double[][][] state) {
        this.layout = layout;
        this.convects = convects;
        this.state = state;
        dim = layout.dim();
        rows = new Cursor[dim + 1];
        Arrays.setAll(rows, component -> new Cursor(layout, component).within(0, 1, 1));
        Axis x = layout.axis(0);
        extents = IntStream.rangeClosed(1, x.lastFace()).mapToDouble(x::extent).toArray();
        widths = IntStream.rangeClosed(1, x.cells()).mapToDouble(x::width).toArray();
        crossings = new double[widths.length];
    }

    /** Over the density. */
    public double kineticEnergy() {
        double sum = 0;
        for (int axis = 0; axis < dim; axis++) {
            Cursor row = rows[axis];
            double[] lengths = axis == 0 ? extents : widths;
            for (row.start(); row.next(); ) {
                double[] block = state[axis][layout.blockOf(row.address())];
                sum += row.volume() / lengths[0] * weightedSquares(block, layout.placeOf(row.address()), lengths);
            }
        }
        return sum / 2;
    }

    /** Two sums, so that an addition need not wait for the last. */
    private static double weightedSquares(double[] values, int first, double[] weights) {
        double even = 0, odd = 0;
        int i = 0;
        for (; i + 1 < weights.length; i += 2) {
            even += weights[i] * values[first + i] * values[first + i];
            odd += weights[i + 1] * values[first + i + 1] * values[first + i + 1];
        }
        return even + odd + (i < weights.length ? weights[i] * values[first + i] * values[first + i] : 0);
    }

    public void measure(Motion motion) {
        Cursor row = rows[dim];
        double speed = 0, crossing = 0;
        for (row.start(); row.next(); ) {
            Arrays.fill(crossings, 0);
            for (int axis = 0; axis < dim; axis++) {
                int low = row.address(), high = low + row.offset(axis, 1);
                double[] lows = state[axis][layout.blockOf(low)], highs = state[axis][layout.blockOf(high)];
                int lowPlace = layout.placeOf(low), highPlace = layout.placeOf(high);
                double perWidth = 1 / row.width(axis);
                for (int i = 0; i < widths.length; i++) {
                    double below = Math.abs(lows[lowPlace + i]), above = Math.abs(highs[highPlace + i]);
                    crossings[i] += (below + above) * (axis == 0 ? 1 / widths[i] : perWidth);
                    speed = below > speed ? below : speed;
                    speed = above > speed ? above : speed;
                }
            }
            for (double twice : crossings) {
                crossing = twice > crossing ? twice : crossing;
            }
        }
        motion.include(speed, convects ? crossing / 2 : 0);
    }
}
