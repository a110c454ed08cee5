package org.thalweg.mesh.internal.box;

import java.util.Arrays;
import org.thalweg.mesh.internal.MeshException;

/** The positions of a grid's faces along one axis. */
final class GridLines {
    /** The round-off in a position, in units of its last place. */
    private static final int ROUND_OFF = 8;

    private GridLines() {}

    /** By {@code y = tanh(xi atanh a) / a} between -1 and 1 with the stretch a, after Shi and Lin (2020). */
    static double[] between(double min, double max, int cells, double stretch) {
        if (cells < 1) {
            throw new MeshException("a grid needs at least one cell along each axis, not " + cells);
        }
        if (!(stretch >= 0 && stretch < 1)) {
            throw new MeshException("a stretch is from 0 to below 1, not " + stretch);
        }
        double atanh = (StrictMath.log1p(stretch) - StrictMath.log1p(-stretch)) / 2;
        double[] lines = new double[cells + 1];
        for (int line = 1; line < cells; line++) {
            double share = stretch * stretch < Math.ulp(1.0)
                    ? (double) line / cells
                    : (1 + StrictMath.tanh((2.0 * line - cells) / cells * atanh) / stretch) / 2;
            lines[line] = min + share * (max - min);
        }
        lines[0] = min;
        lines[cells] = max;
        return lines;
    }

    /** Both ends, and about every {@code stride}-th line between them. */
    static double[] thinned(double[] lines, int stride) {
        int cells = lines.length - 1, fewer = (cells - 1) / stride + 1;
        double[] kept = new double[fewer + 1];
        Arrays.setAll(kept, line -> lines[(int) Math.round((double) line * cells / fewer)]);
        return kept;
    }

    static void check(double[] lines, int axis) {
        boolean ascend = lines.length > 1 && Double.isFinite(lines[lines.length - 1] - lines[0]);
        for (int line = 1; line < lines.length; line++) {
            ascend &= lines[line - 1] < lines[line];
        }
        if (!ascend) {
            throw new MeshException("the grid's cells along " + "xyz".charAt(axis)
                    + " must each have a width; ask for fewer cells or less stretch");
        }
    }

    static boolean areEven(double[] lines) {
        int cells = lines.length - 1;
        double min = lines[0], max = lines[cells];
        double slack = ROUND_OFF * Math.ulp(Math.max(Math.abs(min), Math.abs(max)));
        for (int line = 1; line < cells; line++) {
            if (Math.abs(lines[line] - (min + (double) line / cells * (max - min))) > slack) {
                return false;
            }
        }
        return true;
    }
}
