package org.thalweg.fv.internal.mac.sweep;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.mac.layout.Layout;

/**
 * Clausen's source {@code nu grad u : grad u}, as a part of one {@link Sweep}. It is made of the very differences that
 * friction acts on, so that it equals the loss of kinetic energy.
 */
final class Dissipation {
    private final Layout layout;
    private final Metric[] metrics;
    private final double viscosity;

    /** By axis: what each face across it gives to either of its cells, from the shear of its own velocity. */
    private final double[][][] onFaces;

    private final double[][] spares;

    Dissipation(Layout layout, Metric[] metrics, double viscosity) {
        this.layout = layout;
        this.metrics = metrics;
        this.viscosity = viscosity;
        onFaces = IntStream.range(0, layout.dim()).mapToObj(layout::newRing).toArray(double[][][]::new);
        spares = new double[2][layout.blockLength()];
    }

    void fillFaces(double[][] velocity, int block, int axis) {
        double[] own = velocity[block], out = onFaces[axis][block];
        Arrays.fill(out, 0);
        for (int turn = 1; turn < layout.dim(); turn++) {
            int along = (axis + turn) % layout.dim();
            double[][] perSpacing = metrics[along].perSpacing;
            // Four cells share an edge.
            Loops.addSquaredSlope(
                    viscosity / 4, layout.below(velocity, block, along, spares[0]), own, perSpacing[block], out);
            Loops.addSquaredSlope(
                    viscosity / 4,
                    own,
                    layout.above(velocity, block, along, spares[0]),
                    layout.above(perSpacing, block, along, spares[1]),
                    out);
        }
    }

    /** The faces of the block's cells must be filled. */
    void addTo(double[][][] state, int block, double[] rate) {
        for (int axis = 0; axis < layout.dim(); axis++) {
            double[] high = layout.above(state[axis], block, axis, spares[0]);
            Loops.addSquaredSlope(viscosity, state[axis][block], high, metrics[axis].perWidth[block], rate);
            Loops.add(onFaces[axis][block], rate);
            Loops.add(layout.above(onFaces[axis], block, axis, spares[0]), rate);
        }
    }
}
