package org.thalweg.fv.internal.explicit;

import java.util.Arrays;
import org.thalweg.linalg.internal.Vectors;

/**
 * A step by the Taylor series in time, to any order: the reduced differential transform of Al-Saif and Harfash (J. Appl.
 * Math. Phys. 6, 2018), applied on a mesh. With rates {@code R(q) = L q + B(q, q)}, the terms of the series obey
 *
 * <pre>(k + 1) q_{k+1} = dt (L q_k + sum over i of B(q_i, q_{k-i}))</pre>
 *
 * L and B are taken from R itself by polarisation, so the equations are written once for all time schemes.
 */
final class TaylorSeries implements Integrator {
    private final Givens givens;
    private final Rates rates;

    /** {@code terms[k]} has all blocks of the term of degree k, at the end of the step. The first is the state itself. */
    private final double[][][] terms;

    private final double[][] trial;
    private final double[][] trialRates;

    TaylorSeries(Givens givens, Rates rates, int order) {
        this.givens = givens;
        this.rates = rates;
        double[][] state = givens.state();
        terms = new double[order + 1][][];
        Arrays.setAll(terms, k -> k == 0 ? state : Block.like(state, state.length));
        trial = Block.like(state, state.length);
        trialRates = Block.like(state, Block.UNKNOWNS);
    }

    @Override
    public void advance(double from, double to) {
        double step = to - from, power = 1;
        for (int k = 1; k < terms.length; k++) {
            power *= step / k;
            givens.fill(k, from, terms[k]);
            for (int block = 0; block < terms[k].length; block++) {
                Vectors.scale(block < Block.UNKNOWNS ? 0 : power, terms[k][block]);
            }
            findTerm(k, step / k);
        }
        for (int k = terms.length - 1; k > 0; k--) {
            for (int block = 0; block < Block.UNKNOWNS; block++) {
                Vectors.addScaled(1, terms[k][block], terms[0][block]);
            }
        }
    }

    /**
     * {@code (R(a + b) - R(a - b)) / 2} is {@code L b + B(a, b) + B(b, a)}, and {@code (R(b) +- R(-b)) / 2} are {@code B(b,
     * b)} and {@code L b}.
     */
    private void findTerm(int next, double factor) {
        int degree = next - 1;
        if (degree == 0) {
            addRates(factor, 1, 0, 0, 0, next);
            return;
        }
        for (int low = 0, high = degree; low <= high; low++, high--) {
            for (int sign = -1; sign <= 1; sign += 2) {
                if (low < high) {
                    addRates(sign * factor / 2, 1, low, sign, high, next);
                }
                if (low > 0) {
                    addRates(low < high ? -sign * factor / 2 : factor / 2, 0, low, sign, high, next);
                }
            }
        }
    }

    /** Adds a multiple of {@code R(a q_i + b q_j)} to a term. */
    private void addRates(double factor, int a, int i, int b, int j, int term) {
        for (int block = 0; block < trial.length; block++) {
            double[] sum = trial[block], first = terms[i][block], second = terms[j][block];
            for (int at = 0; at < sum.length; at++) {
                sum[at] = a * first[at] + b * second[at];
            }
        }
        rates.fill(trial, trialRates);
        for (int block = 0; block < Block.UNKNOWNS; block++) {
            Vectors.addScaled(factor, trialRates[block], terms[term][block]);
        }
    }
}
