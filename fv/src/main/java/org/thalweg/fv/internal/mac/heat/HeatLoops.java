package org.thalweg.fv.internal.mac.heat;

/** The inner loops of heat, each over one block. They are kept small enough for the compiler to vectorise. */
final class HeatLoops {
    private HeatLoops() {}

    /** Half the difference between the temperatures on a cell's two faces. */
    static void rise(
            double[] low, double[] own, double[] high, double[] towardsLow, double[] towardsHigh, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = 0.5 * (towardsLow[i] * (own[i] - low[i]) + towardsHigh[i] * (high[i] - own[i]));
        }
    }

    static void centredFlux(
            double[] low,
            double[] high,
            double[] velocity,
            double[] isInner,
            double[] lowShare,
            double[] conductance,
            double[] out) {
        for (int i = 0; i < out.length; i++) {
            double jump = high[i] - low[i];
            out[i] = isInner[i] * velocity[i] * (low[i] + lowShare[i] * jump) - conductance[i] * jump;
        }
    }

    /** Flow in this direction beyond the limit carries what the upstream cell extrapolates, and not the face's own. */
    static void addUpwind(
            double direction,
            double[] velocity,
            double[] limit,
            double[] low,
            double[] high,
            double[] rise,
            double[] share,
            double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] += Math.max(0, direction * velocity[i] - limit[i]) * (rise[i] - share[i] * (high[i] - low[i]));
        }
    }

    /** What crosses a cell's faces along an axis, above the cell's own temperature. */
    static void addBalance(
            double[] inflow,
            double[] outflow,
            double[] own,
            double[] lowVelocity,
            double[] highVelocity,
            double[] perWidth,
            double[] before,
            double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = before[i] + (inflow[i] - outflow[i] + own[i] * (highVelocity[i] - lowVelocity[i])) * perWidth[i];
        }
    }

    static void finish(
            double[] rate, double uniformRate, double step, double[] now, double[] old, double share, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = old[i] + share * (now[i] + step * (rate[i] + uniformRate) - old[i]);
        }
    }

    /** Adds a linear function of the mean temperature of each face's two cells. */
    static void addLift(double[] low, double[] high, double perDegree, double level, double[] out) {
        double half = perDegree / 2;
        for (int i = 0; i < out.length; i++) {
            out[i] += half * (low[i] + high[i]) + level;
        }
    }

    /** Adds the same for one face of each cell, with a weight that is linear in the velocity there. */
    static void addWeightedLift(
            double[] own,
            double[] beyond,
            double perDegree,
            double level,
            double[] weight,
            double[] perVelocity,
            double[] velocity,
            double[] out) {
        double half = perDegree / 2;
        for (int i = 0; i < out.length; i++) {
            out[i] += (weight[i] + perVelocity[i] * velocity[i]) * (half * (own[i] + beyond[i]) + level);
        }
    }
}
