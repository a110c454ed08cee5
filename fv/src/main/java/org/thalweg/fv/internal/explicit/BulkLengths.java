package org.thalweg.fv.internal.explicit;

import java.util.Arrays;
import org.thalweg.fv.internal.compressible.BulkViscosity;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.Vectors;

/** The lengths that scale an isotropic bulk viscosity. A cell's width across a face is twice its distance from it. */
final class BulkLengths {
    private BulkLengths() {}

    /** One for each cell; zero unless the viscosity is isotropic. */
    static double[] of(Grid grid, BulkViscosity.Length kind) {
        double[] lengths = new double[grid.cellCount()];
        if (kind != BulkViscosity.Length.ISOTROPIC && kind != BulkViscosity.Length.UNIFORM) {
            return lengths;
        }
        double narrowest = Double.POSITIVE_INFINITY, aspect = 1;
        for (int cell = 0; cell < lengths.length; cell++) {
            int from = grid.cellToFaces().start(cell), to = grid.cellToFaces().end(cell);
            double least = Double.POSITIVE_INFINITY, most = 0, squares = 0;
            for (int side = from; side < to; side++) {
                double width = width(grid, side);
                least = Math.min(least, width);
                most = Math.max(most, width);
                squares += width * width;
            }
            lengths[cell] = Math.sqrt(grid.dim() * squares / (to - from));
            narrowest = Math.min(narrowest, least);
            aspect = Math.max(aspect, most / least);
        }
        if (kind == BulkViscosity.Length.UNIFORM) {
            Arrays.fill(lengths, narrowest);
        } else {
            Vectors.scale(1 / aspect, lengths);
        }
        return lengths;
    }

    private static double width(Grid grid, int side) {
        double distance = 0;
        for (int axis = 0; axis < grid.dim(); axis++) {
            distance += grid.arm(side, axis) * grid.normal(grid.face(side), axis);
        }
        return 2 * Math.abs(distance);
    }
}
