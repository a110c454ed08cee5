package org.thalweg.fv.internal.snapshot;

import org.thalweg.physics.internal.time.Stepper;

/** A flow at one time, which can be read at any point of its domain. It never changes. */
public interface Snapshot {
    double time();

    void fill(double[] point, double[] velocityThenPressure);

    /** Of the velocity. Layout: {@code [component * dim + axis]}. */
    void fillGradient(double[] point, double[] out);

    /** Visits the points where the method measures its errors and its energy. */
    void sample(Stepper.Samples samples);
}
