package org.thalweg.fv.internal.mac.layout;

/**
 * One axis of a box, with a ghost cell at each end. The real cells are 1 to {@link #cells}, and face i is the low one of
 * cell i. A ghost is as wide as its mirror image, or as the cell that it repeats if the axis is periodic.
 */
public final class Axis {
    private final double[] lines;
    private final boolean isPeriodic;
    private final double[] widths;

    public Axis(double[] lines, boolean isPeriodic) {
        this.lines = lines;
        this.isPeriodic = isPeriodic;
        int cells = lines.length - 1;
        widths = new double[cells + 2];
        for (int cell = 1; cell <= cells; cell++) {
            widths[cell] = lines[cell] - lines[cell - 1];
        }
        widths[0] = widths[isPeriodic ? cells : 1];
        widths[cells + 1] = widths[isPeriodic ? 1 : cells];
    }

    public int cells() {
        return lines.length - 1;
    }

    public boolean isPeriodic() {
        return isPeriodic;
    }

    /** The faces from 1 to this one are all distinct. */
    public int lastFace() {
        return isPeriodic ? cells() : cells() + 1;
    }

    public boolean isOnBoundary(int face) {
        return !isPeriodic && (face == 1 || face == cells() + 1);
    }

    public double line(int face) {
        return lines[face - 1];
    }

    public double centre(int cell) {
        return (lines[cell - 1] + lines[cell]) / 2;
    }

    public double width(int cell) {
        return widths[cell];
    }

    /** Between the centres on either side of a face, be they ghosts or not. */
    public double spacing(int face) {
        return (widths[Math.max(0, face - 1)] + widths[face]) / 2;
    }

    /** The part of the spacing that lies in the fluid. */
    public double extent(int face) {
        return isOnBoundary(face) ? spacing(face) / 2 : spacing(face);
    }
}
