package org.thalweg.fem.internal.heat;

/** The time derivative in an implicit step: {@code dT/dt = rate * (T - origin)}, with the origin laid out like a state. */
public final class Storage {
    public static final Storage STEADY = new Storage(0, new double[0]);

    final double rate;
    final double[] origin;

    public Storage(double rate, double[] origin) {
        this.rate = rate;
        this.origin = origin;
    }

    double rateOfChange(double[] state, int at) {
        return rate == 0 ? 0 : rate * (state[at] - origin[at]);
    }
}
