package org.thalweg.optimization.internal.step;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.dense.Dense;

/**
 * Minimises a convex quadratic under linear demands, in terms of their multipliers. The set of active limits is found by
 * block principal pivoting with a fall-back to single pivots, which always ends (Judice and Pires, Comput. Oper. Res. 21
 * (1994) 587). The quadratic is known only by its descent, and that is computed only for demands that become active.
 */
final class QuadraticProgram {
    private static final int MAX_PIVOTS = 200;
    private static final int BLOCK_PIVOTS_WITHOUT_GAIN = 3;

    private final UnaryOperator<double[]> descent;
    private final List<Demand> demands;
    private final double[] wanted;
    /** The solution if no demand is active. */
    private final double[] unconstrained;

    private final double[][] responses;
    private final double[] multipliers;
    private final double[] pinned;
    private double[] solution;

    /**
     * Solves the program.
     *
     * @param descent maps a linear term to the minimiser of it plus the quadratic
     * @param unconstrained the solution if no demand is active
     * @param wanted for each demand, the value that its derivative times the solution is to have, or not to exceed
     */
    QuadraticProgram(UnaryOperator<double[]> descent, double[] unconstrained, List<Demand> demands, double[] wanted) {
        this.descent = descent;
        this.demands = demands;
        this.wanted = wanted;
        this.responses = new double[wanted.length][0];
        this.unconstrained = unconstrained.clone();
        this.multipliers = new double[wanted.length];
        this.solution = this.unconstrained;

        this.pinned = new double[wanted.length];
        do {
            pivot();
        } while (pinDearest());
    }

    /** Fixes the multiplier that is furthest above its highest price at that price, if there is one. */
    private boolean pinDearest() {
        int dearest = -1;
        double excess = 1;
        for (int k = 0; k < pinned.length; k++) {
            if (pinned[k] == 0
                    && Math.abs(multipliers[k]) > excess * demands.get(k).highestPrice()) {
                dearest = k;
                excess = Math.abs(multipliers[k]) / demands.get(k).highestPrice();
            }
        }
        if (dearest >= 0) {
            pinned[dearest] = multipliers[dearest] / excess;
            Vectors.addScaled(pinned[dearest], response(dearest), unconstrained);
        }
        return dearest >= 0;
    }

    private void pivot() {
        boolean[] active = new boolean[wanted.length];
        for (int k = 0; k < active.length; k++) {
            active[k] = !demands.get(k).isLimit();
        }
        int fewestWrong = Integer.MAX_VALUE, idle = 0;
        for (int pivot = 0; pivot < MAX_PIVOTS; pivot++) {
            meet(IntStream.range(0, active.length)
                    .filter(k -> active[k] && pinned[k] == 0 && isInReach(k))
                    .toArray());
            int[] wrong = IntStream.range(0, active.length)
                    .filter(k -> isWrong(k, active[k]))
                    .toArray();
            if (wrong.length == 0) {
                return;
            }
            idle = wrong.length < fewestWrong ? 0 : idle + 1;
            fewestWrong = Math.min(fewestWrong, wrong.length);
            for (int i = idle > BLOCK_PIVOTS_WITHOUT_GAIN ? wrong.length - 1 : 0; i < wrong.length; i++) {
                active[wrong[i]] = !active[wrong[i]];
            }
        }
    }

    double[] solution() {
        return solution;
    }

    double[] multipliers() {
        return multipliers;
    }

    private boolean isWrong(int k, boolean active) {
        return pinned[k] == 0
                && demands.get(k).isLimit()
                && (active ? multipliers[k] < 0 : demands.get(k).change(solution) > wanted[k]);
    }

    /** A demand on vertices that are all held cannot be met, and is left out. */
    private boolean isInReach(int k) {
        return coupling(k, k) < 0;
    }

    private double[] response(int k) {
        if (responses[k].length == 0) {
            responses[k] = descent.apply(demands.get(k).derivative());
        }
        return responses[k];
    }

    private double coupling(int k, int l) {
        return demands.get(k).change(response(l));
    }

    private void meet(int[] active) {
        double[] scale = Arrays.stream(active)
                .mapToDouble(k -> 1 / Math.sqrt(-coupling(k, k)))
                .toArray();
        double[][] matrix = new double[active.length][active.length];
        double[] rest = new double[active.length];
        for (int i = 0; i < active.length; i++) {
            Demand demand = demands.get(active[i]);
            for (int j = 0; j < i; j++) {
                matrix[i][j] = -scale[i] * scale[j] * coupling(active[i], active[j]);
                matrix[j][i] = matrix[i][j];
            }
            matrix[i][i] = 1 + demand.give();
            rest[i] = scale[i] * (demand.change(unconstrained) - wanted[active[i]]);
        }
        double[] scaled = active.length == 0 ? rest : Dense.solve(matrix, rest);
        System.arraycopy(pinned, 0, multipliers, 0, pinned.length);
        solution = unconstrained.clone();
        for (int i = 0; i < active.length; i++) {
            multipliers[active[i]] = scale[i] * scaled[i];
            Vectors.addScaled(multipliers[active[i]], response(active[i]), solution);
        }
    }
}
