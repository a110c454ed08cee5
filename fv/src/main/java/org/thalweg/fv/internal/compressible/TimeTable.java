package org.thalweg.fv.internal.compressible;

import java.util.Arrays;
import org.thalweg.physics.internal.time.StateExchange;

/**
 * Data that change in time, as parabolas over windows of many steps. An explicit step is far shorter than any change in the
 * data, and far cheaper than evaluating their formulas. A window shrinks until the data are almost straight in it, to a
 * single step if need be.
 */
public final class TimeTable {
    private static final int MOST_STEPS = 64;

    /** Of the largest value: the second difference that a window may have. A sine is then right to 6e-6. */
    private static final double BEND = 2e-3;

    /** Evaluates the data. Each block holds values of one unit. */
    @FunctionalInterface
    public interface Source {
        void fill(double time, double[][] blocks);
    }

    private final Source source;
    private final double lastTime;
    private final double[][] atStart;
    private double[][] atMiddle;
    private double[][] atEnd;
    private double start;
    private double end;

    /** The source is never asked for a time beyond the last, unless a step goes there. */
    public TimeTable(Source source, double lastTime, int... blockSizes) {
        this.source = source;
        this.lastTime = lastTime;
        atStart = blocks(blockSizes);
        atMiddle = blocks(blockSizes);
        atEnd = blocks(blockSizes);
    }

    private static double[][] blocks(int[] sizes) {
        return Arrays.stream(sizes).mapToObj(double[]::new).toArray(double[][]::new);
    }

    /** Makes sure that the window holds this step. */
    public void cover(double from, double to) {
        if (start <= from && to <= end) {
            return;
        }
        double step = to - from, wanted = Math.min(MOST_STEPS * step, Math.max(2 * (end - start), step));
        evaluate(from, Math.max(to, Math.min(from + wanted, lastTime)));
        while (middle() >= to && !isAlmostStraight()) {
            double[][] spare = atEnd;
            atEnd = atMiddle;
            atMiddle = spare;
            end = middle();
            source.fill(middle(), atMiddle);
        }
    }

    private void evaluate(double from, double to) {
        start = from;
        end = to;
        source.fill(start, atStart);
        source.fill(middle(), atMiddle);
        source.fill(end, atEnd);
    }

    private double middle() {
        return (start + end) / 2;
    }

    private boolean isAlmostStraight() {
        for (int block = 0; block < atStart.length; block++) {
            double[] first = atStart[block], middle = atMiddle[block], last = atEnd[block];
            double size = 0, bend = 0;
            for (int i = 0; i < first.length; i++) {
                size = Math.max(size, Math.abs(middle[i]));
                bend = Math.max(bend, Math.abs(first[i] - 2 * middle[i] + last[i]));
            }
            if (bend > BEND * size) {
                return false;
            }
        }
        return true;
    }

    /** Overwrites {@code out} with a block's derivative of this order, at a time in the window. Order 0 is its value. */
    public void fill(int block, int order, double time, double[] out) {
        double half = (end - start) / 2, x = (time - middle()) / half;
        double[] first = atStart[block], middle = atMiddle[block], last = atEnd[block];
        double ofValue = order == 0 ? 1 : 0;
        double ofSlope = order == 0 ? x : order == 1 ? 1 / half : 0;
        double ofBend = order == 0 ? x * x : order == 1 ? 2 * x / half : order == 2 ? 2 / (half * half) : 0;
        for (int i = 0; i < out.length; i++) {
            double slope = (last[i] - first[i]) / 2, bend = (first[i] + last[i]) / 2 - middle[i];
            out[i] = ofValue * middle[i] + ofSlope * slope + ofBend * bend;
        }
    }

    /** The window alone is stored, under this name. */
    public void exchange(String name, StateExchange checkpoint) {
        double[] window = {start, end};
        checkpoint.array(name, window);
        if (window[0] != start || window[1] != end) {
            evaluate(window[0], window[1]);
        }
    }
}
