package org.thalweg.fv.internal.mac.sweep;

import org.thalweg.fv.internal.mac.layout.Axis;
import org.thalweg.fv.internal.mac.layout.Layout;

/** The lengths along one axis, as fields for the {@link Loops}. */
public final class Metric {
    final double[][] perWidth;
    final double[][] perSpacing;

    /** The viscosity over the spacing. */
    final double[][] conductance;

    /** Of the cell above a face, in the width of both its cells. */
    final double[][] highShare;

    public Metric(Layout layout, int axis, double viscosity) {
        Axis along = layout.axis(axis);
        perWidth = layout.along(axis, cell -> 1 / along.width(cell));
        perSpacing = layout.along(axis, face -> 1 / along.spacing(face));
        conductance = layout.along(axis, face -> viscosity / along.spacing(face));
        highShare = layout.along(axis, face -> along.width(face) / (2 * along.spacing(face)));
    }
}
