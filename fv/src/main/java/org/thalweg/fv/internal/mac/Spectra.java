package org.thalweg.fv.internal.mac;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.thalweg.fv.internal.boundary.FaceKind;
import org.thalweg.fv.internal.compressible.Stiffness;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.krylov.Spectrum;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/** Finds the {@link Stiffness} of a box. Its operators are sums over the axes, and so are their spectral radii. */
final class Spectra {
    private static final int PROBES = 40;

    /** An estimate lies a little below the spectral radius. */
    private static final double MARGIN = 1.005;

    private Spectra() {}

    static Stiffness of(Layout layout, Terms terms, Side[] sides) {
        double sound = 0, shear = 0, bulk = 0;
        for (int axis = 0; axis < layout.dim(); axis++) {
            Axis along = layout.axis(axis);
            FaceKind low = sides[2 * axis].kind(), high = sides[2 * axis + 1].kind();
            sound += radius(
                    along,
                    face -> along.isOnBoundary(face) && !(face == 1 ? low : high).isFree()
                            ? 0
                            : 1 / along.extent(face));
            shear += radius(along, face -> 1 / along.extent(face));
            bulk += radius(along, face -> along.isOnBoundary(face) ? 0 : 1);
        }
        if (terms.hasIsotropicBulk()) {
            bulk = isotropicBound(layout, terms.bulkLengths(), sound);
        }
        return new Stiffness(sound, shear, bulk, bulk / 2);
    }

    /** Of the second difference along an axis, with a conductance for each face. */
    private static double radius(Axis along, IntToDoubleFunction conductance) {
        int cells = along.cells();
        SparseMatrix differences = SparseMatrix.byRows(cells, cells, Workers.SERIAL, () -> (cell, row) -> {
            for (int end = 0; end < 2; end++) {
                int face = cell + 1 + end;
                row.add(cell, conductance.applyAsDouble(face));
                if (!along.isOnBoundary(face)) {
                    row.add(Math.floorMod(cell + 2 * end - 1, cells), -conductance.applyAsDouble(face));
                }
            }
        });
        double[] perWidth = new double[cells];
        Arrays.setAll(perWidth, cell -> 1 / along.width(cell + 1));
        if (cells == 1) {
            return perWidth[0] * differences.diagonal()[0];
        }
        return MARGIN
                * Spectrum.of(differences, SparseMatrix.diagonal(perWidth, Workers.SERIAL), PROBES)
                        .largest();
    }

    /** By Gershgorin's circles, as far as they lie within the spectrum of sound. */
    private static double isotropicBound(Layout layout, double[][] lengths, double sound) {
        double bound = 0;
        Cursor cell = Cursor.overCells(layout);
        for (cell.start(); cell.next(); ) {
            double sum = 0;
            for (int axis = 0; axis < layout.dim(); axis++) {
                Axis along = layout.axis(axis);
                int index = cell.index(axis);
                sum += 2 * (1 / along.spacing(index) + 1 / along.spacing(index + 1)) / cell.width(axis);
            }
            bound = Math.max(bound, Math.min(sum, sound) * cell.get(lengths));
        }
        return bound;
    }
}
