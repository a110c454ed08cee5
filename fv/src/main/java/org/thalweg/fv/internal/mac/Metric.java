package org.thalweg.fv.internal.mac;

/**
 * The lengths along one axis, as fields for the {@link Loops}.
 *
 * @param conductance the viscosity over the spacing
 * @param highShare of the cell above a face, in the width of both its cells
 */
record Metric(double[][] perWidth, double[][] perSpacing, double[][] conductance, double[][] highShare) {
    static Metric of(Layout layout, int axis, double viscosity) {
        Axis along = layout.axis(axis);
        return new Metric(
                layout.along(axis, cell -> 1 / along.width(cell)),
                layout.along(axis, face -> 1 / along.spacing(face)),
                layout.along(axis, face -> viscosity / along.spacing(face)),
                layout.along(axis, face -> along.width(face) / (2 * along.spacing(face))));
    }
}
