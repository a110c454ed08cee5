package org.thalweg.fv.internal.mac.heat;

import java.util.function.IntToDoubleFunction;
import org.thalweg.fv.internal.mac.layout.Axis;
import org.thalweg.fv.internal.mac.layout.Layout;
import org.thalweg.fv.internal.mac.sweep.Terms;

/**
 * The weights of heat along one axis, as fields for the {@link HeatLoops}. None acts on a face of the boundary, which is left
 * to its {@link HeatSide}.
 */
final class HeatMetric {
    final double[][] perWidth;

    /** Of each cell's low face: one, or zero on the boundary. */
    final double[][] isInner;

    /** The diffusivity over the spacing. */
    final double[][] conductance;

    /** The share of the cell below, and then above, in the width of both cells of the low face. */
    final double[][][] shares = new double[2][][];

    /** The speed out of the cell below, and then above, at which its Péclet number is two. */
    final double[][][] limits = new double[2][][];

    /** These are of a cell's low and then its high face: the share of the neighbour in the temperature there. */
    final double[][][] towards = new double[2][][];

    /** What a lift on the face adds to the scalar's rate by diffusion, and times the velocity there by advection. */
    final double[][][] diffused = new double[2][][];

    final double[][][] advected = new double[2][][];

    HeatMetric(Layout layout, int axis, double diffusivity, Terms terms) {
        Axis along = layout.axis(axis);
        IntToDoubleFunction inner = face -> face == 0 || face > along.cells() + 1 || along.isOnBoundary(face) ? 0 : 1;
        IntToDoubleFunction spacing = face -> along.spacing(Math.min(face, along.cells() + 1));
        perWidth = layout.along(axis, cell -> 1 / along.width(cell));
        isInner = layout.along(axis, inner);
        conductance = layout.along(axis, face -> inner.applyAsDouble(face) * diffusivity / along.spacing(face));
        for (int end : new int[] {0, 1}) {
            IntToDoubleFunction width = face -> along.width(Math.max(0, face - 1 + end));
            IntToDoubleFunction perCell = cell -> inner.applyAsDouble(cell + end) / along.width(cell);
            shares[end] = layout.along(axis, face -> width.applyAsDouble(face) / (2 * along.spacing(face)));
            limits[end] = layout.along(
                    axis,
                    face -> inner.applyAsDouble(face) == 0
                            ? Double.MAX_VALUE
                            : 2 * diffusivity / width.applyAsDouble(face));
            towards[end] = layout.along(
                    axis,
                    cell -> inner.applyAsDouble(cell + end)
                            * along.width(cell)
                            / (2 * spacing.applyAsDouble(cell + end)));
            diffused[end] =
                    layout.along(axis, cell -> (1 - 2 * end) * terms.scalarDiffusivity() * perCell.applyAsDouble(cell));
            advected[end] = layout.along(
                    axis,
                    cell -> terms.scalarAdvection()
                            * spacing.applyAsDouble(cell + end)
                            / 2
                            * perCell.applyAsDouble(cell));
        }
    }
}
