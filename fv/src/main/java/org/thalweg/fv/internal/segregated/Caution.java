package org.thalweg.fv.internal.segregated;

import org.jspecify.annotations.Nullable;

/**
 * The factor by which steps in pseudo-time are shorter than the problem's scales suggest. It doubles while the iterates swing
 * and their changes do not fall, and halves while they creep on in one direction. A residual that grows on a steady course
 * is the flow's own start, which shorter steps would only draw out.
 */
public final class Caution {
    private static final int ITERATIONS_PER_LOOK = 6;

    /** Of the largest change, from one look to the next. */
    private static final double STALLED = 0.8, BRISK = 0.1;

    /** Mean cosines between successive changes. */
    private static final double SWINGING = 0.85, CREEPING = 0.95;

    /** The looks for which a stall between those two is borne. */
    private static final int PATIENCE = 3;

    private static final double LEAST = 1.0 / 1024, MOST = 1024;

    private double factor = 1;
    private double least = LEAST;
    private boolean hasFallen;
    private @Nullable Change latest;
    private int count;
    private int stalls;
    private double alignments;
    private double largest;
    private double largestBefore = Double.POSITIVE_INFINITY;

    public double factor() {
        return factor;
    }

    public void observe(Change change) {
        alignments += latest == null ? 0 : change.alignmentWith(latest);
        latest = change;
        largest = Math.max(largest, change.relative());
        if (++count % ITERATIONS_PER_LOOK == 0) {
            double before = factor;
            adjust(largest / largestBefore, alignments / ITERATIONS_PER_LOOK);
            // Changes under different steps cannot be compared.
            largestBefore = factor == before ? largest : Double.POSITIVE_INFINITY;
            largest = 0;
            alignments = 0;
        }
    }

    private void adjust(double progress, double alignment) {
        stalls = progress > STALLED && alignment <= CREEPING ? stalls + 1 : 0;
        if (stalls > (alignment < SWINGING ? 0 : PATIENCE)) {
            factor = Math.min(MOST, 2 * factor);
            // A longer step was tried and has failed, so it is not tried again.
            least = hasFallen ? factor : least;
            hasFallen = false;
        } else if (progress > BRISK && alignment > CREEPING && factor > least) {
            factor /= 2;
            hasFallen = true;
        }
    }
}
