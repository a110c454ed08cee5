package org.thalweg.physics.internal.statistics;

import java.util.Arrays;
import java.util.List;
import org.thalweg.physics.internal.time.StateExchange;

/**
 * Running means and second moments of one field at many places. They are updated by their deviations, so a large mean
 * costs no digits (West, Commun. ACM 22, 1979).
 */
public final class Moments {
    private final int width;
    private final int pairs;
    private final double[] means;
    private final double[] covariances;
    private double weights;

    /** The field has {@code width} components, at most three. */
    public Moments(int places, int width) {
        this.width = width;
        pairs = width * (width + 1) / 2;
        means = new double[places * width];
        covariances = new double[places * pairs];
    }

    /** Takes the field as {@code [place * width + component]}. */
    public void add(double[] values, double weight) {
        weights += weight;
        double share = weight / weights;
        double[] deviation = new double[width];
        for (int at = 0, out = 0; at < means.length; at += width) {
            for (int i = 0; i < width; i++) {
                deviation[i] = values[at + i] - means[at + i];
                means[at + i] += share * deviation[i];
            }
            for (int gap = 0; gap < width; gap++) {
                for (int i = 0; i + gap < width; i++, out++) {
                    covariances[out] = (1 - share) * (covariances[out] + share * deviation[i] * deviation[i + gap]);
                }
            }
        }
    }

    /** Laid out as the field. */
    public double[] means() {
        return means;
    }

    /** For each place: xx, yy, xy in 2D; xx, yy, zz, xy, yz, xz in 3D; the variance of a scalar. */
    public double[] covariances() {
        return covariances;
    }

    public List<Double> meansAt(int place) {
        return Arrays.stream(means, place * width, (place + 1) * width).boxed().toList();
    }

    public List<Double> covariancesAt(int place) {
        return Arrays.stream(covariances, place * pairs, (place + 1) * pairs)
                .boxed()
                .toList();
    }

    public void exchange(StateExchange checkpoint) {
        weights = checkpoint.number("weights", weights);
        checkpoint.array("means", means);
        checkpoint.array("covariances", covariances);
    }
}
