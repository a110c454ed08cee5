package org.thalweg.fv.internal.mac.scheme;

import org.thalweg.fv.internal.compressible.Stiffness;
import org.thalweg.fv.internal.mac.layout.Axis;
import org.thalweg.fv.internal.mac.layout.Cursor;
import org.thalweg.fv.internal.mac.layout.Layout;
import org.thalweg.fv.internal.mac.sweep.Terms;

/** Finds the {@link Stiffness} of a box. Its operators are sums over the axes, and so are their spectral radii. */
public final class Spectra {
    private Spectra() {}

    public static Stiffness of(Scheme scheme) {
        Layout layout = scheme.layout();
        Terms terms = scheme.terms();
        double sound = 0, shear = 0, bulk = 0;
        for (int axis = 0; axis < layout.dim(); axis++) {
            Axis along = layout.axis(axis);
            sound += SecondDifference.ofPressure(scheme, axis).spectralRadius();
            shear += new SecondDifference(along, face -> 1 / along.extent(face)).spectralRadius();
            bulk += new SecondDifference(along, face -> along.isOnBoundary(face) ? 0 : 1).spectralRadius();
        }
        if (terms.hasIsotropicBulk()) {
            bulk = isotropicBound(layout, terms.bulkLengths(), sound);
        }
        return new Stiffness(sound, shear, bulk, bulk / 2);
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
