package org.thalweg.fem.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.thalweg.linalg.internal.Vectors;

/**
 * Speeds up an iteration {@code x <- x + correction(x)} by taking the mixture of all its iterates that has the least
 * correction. On a linear problem that is GMRES (Walker and Ni, SIAM J. Numer. Anal. 49, 2011).
 */
final class Anderson {
    /** A difference with less than this share of its length left, once made orthogonal to the others, is noise. */
    private static final double DEPENDENT = 1e-6;

    private final ToDoubleBiFunction<double[], double[]> product;

    /** Orthonormal differences of corrections, and the same differences of the corrected iterates. */
    private final List<double[]> corrections = new ArrayList<>();

    private final List<double[]> targets = new ArrayList<>();
    private double[] latestCorrection = new double[0];
    private double[] latestTarget = new double[0];

    /** Corrections are measured by this scalar product. */
    Anderson(ToDoubleBiFunction<double[], double[]> product) {
        this.product = product;
    }

    /** The iterate after {@code x}. Changes neither argument, and keeps the second. */
    double[] next(double[] x, double[] correction) {
        double[] target = x.clone();
        Vectors.addScaled(1, correction, target);
        if (latestTarget.length > 0) {
            remember(difference(correction, latestCorrection), difference(target, latestTarget));
        }
        latestCorrection = correction;
        latestTarget = target;
        double[] mixture = target.clone();
        for (int k = 0; k < corrections.size(); k++) {
            Vectors.addScaled(-product.applyAsDouble(corrections.get(k), correction), targets.get(k), mixture);
        }
        return mixture;
    }

    static double[] difference(double[] a, double[] b) {
        double[] difference = a.clone();
        Vectors.addScaled(-1, b, difference);
        return difference;
    }

    private void remember(double[] correction, double[] target) {
        double before = Math.sqrt(product.applyAsDouble(correction, correction));
        for (int k = 0; k < corrections.size(); k++) {
            double along = product.applyAsDouble(corrections.get(k), correction);
            Vectors.addScaled(-along, corrections.get(k), correction);
            Vectors.addScaled(-along, targets.get(k), target);
        }
        double length = Math.sqrt(product.applyAsDouble(correction, correction));
        if (length > DEPENDENT * before) {
            Vectors.scale(1 / length, correction);
            Vectors.scale(1 / length, target);
            corrections.add(correction);
            targets.add(target);
        }
    }
}
