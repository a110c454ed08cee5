package org.thalweg.fv.internal.explicit;

/** The strong-stability-preserving scheme of order three (Shu and Osher, J. Comput. Phys. 77, 1988). */
final class RungeKutta implements Integrator {
    static final int ORDER = 3;

    /** Of each stage: its time within the step, and the share of its Euler step in the result. */
    private static final double[] TIMES = {0, 1, 0.5};

    private static final double[] SHARES = {1, 0.25, 2.0 / 3};

    private final Givens givens;
    private final Rates rates;
    private final double[][] start;
    private final double[][] change;

    RungeKutta(Givens givens, Rates rates) {
        this.givens = givens;
        this.rates = rates;
        start = Block.like(givens.state(), Block.UNKNOWNS);
        change = Block.like(givens.state(), Block.UNKNOWNS);
    }

    @Override
    public void advance(double from, double to) {
        double[][] state = givens.state();
        double step = to - from;
        for (int block = 0; block < Block.UNKNOWNS; block++) {
            System.arraycopy(state[block], 0, start[block], 0, start[block].length);
        }
        for (int stage = 0; stage < SHARES.length; stage++) {
            givens.fill(0, from + TIMES[stage] * step, state);
            rates.fill(state, change);
            for (int block = 0; block < Block.UNKNOWNS; block++) {
                double[] now = state[block], old = start[block], rate = change[block];
                double share = SHARES[stage];
                for (int i = 0; i < now.length; i++) {
                    now[i] = old[i] + share * (now[i] + step * rate[i] - old[i]);
                }
            }
        }
    }
}
