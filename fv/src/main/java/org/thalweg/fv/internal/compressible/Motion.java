package org.thalweg.fv.internal.compressible;

/** The extremes of a velocity that bear on the step. One instance is filled again and again. */
public final class Motion {
    private double speed;
    private double crossingRate;

    /** Fills a cleared instance from the present flow. */
    @FunctionalInterface
    public interface Gauge {
        void measure(Motion into);
    }

    /** Takes a speed, and a rate at which fluid crosses a cell: on a box, the sum of {@code |u| / h} over the axes. */
    public void include(double someSpeed, double someCrossingRate) {
        speed = Math.max(speed, someSpeed);
        crossingRate = Math.max(crossingRate, someCrossingRate);
    }

    void clear() {
        speed = 0;
        crossingRate = 0;
    }

    double speed() {
        return speed;
    }

    double crossingRate() {
        return crossingRate;
    }
}
