package org.thalweg.fv.internal.mac.sweep;

/**
 * The inner loops, each over one block. The compiler vectorises them only while they stay this small, free of branches and
 * of one index, so run the {@code box} benchmark after any change.
 */
final class Loops {
    private Loops() {}

    /** Adds one axis's part of the kinetic energy. */
    static void addEnergy(double[] low, double[] high, double[] before, double[] out) {
        for (int i = 0; i < out.length; i++) {
            double twice = low[i] + high[i];
            out[i] = before[i] + 0.125 * twice * twice;
        }
    }

    static void addProduct(double factor, double[] first, double[] second, double[] before, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = before[i] + factor * first[i] * second[i];
        }
    }

    static void addSquaredSlope(double factor, double[] low, double[] high, double[] perLength, double[] out) {
        for (int i = 0; i < out.length; i++) {
            double slope = perLength[i] * (high[i] - low[i]);
            out[i] += factor * slope * slope;
        }
    }

    static void add(double[] values, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] += values[i];
        }
    }

    /** The flux of a component of momentum along its own axis, through the centres, and its part of the divergence. */
    static void normalFlux(
            double[] low,
            double[] high,
            double[] perWidth,
            double[] pressure,
            double carried,
            double nu,
            double[] out,
            double[] divergenceSoFar,
            double[] divergence) {
        double quarter = carried / 4;
        for (int i = 0; i < out.length; i++) {
            double twice = low[i] + high[i], slope = perWidth[i] * (high[i] - low[i]);
            out[i] = pressure[i] + quarter * twice * twice - nu * slope;
            divergence[i] = divergenceSoFar[i] + slope;
        }
    }

    /**
     * The flux of a component of momentum along another axis, through the edges. The carrier is weighted by area and the
     * carried velocity is not, which conserves energy on stretched grids (Verstappen and Veldman, J. Comput. Phys. 187, 2003).
     */
    static void shearFlux(
            double[] low,
            double[] high,
            double[] conductance,
            double[] carrierLow,
            double[] carrierHigh,
            double[] highShare,
            double carried,
            double[] out) {
        double half = carried / 2;
        for (int i = 0; i < out.length; i++) {
            double carrier = carrierLow[i] + highShare[i] * (carrierHigh[i] - carrierLow[i]);
            out[i] = half * carrier * (low[i] + high[i]) - conductance[i] * (high[i] - low[i]);
        }
    }

    /** The flux of the scalar through the faces. */
    static void scalarFlux(
            double[] low,
            double[] high,
            double[] perSpacing,
            double[] carrier,
            double carried,
            double nu,
            double[] out) {
        double half = carried / 2;
        for (int i = 0; i < out.length; i++) {
            out[i] = half * carrier[i] * (low[i] + high[i]) - nu * perSpacing[i] * (high[i] - low[i]);
        }
    }

    /** Begins a velocity's rate with its own axis, and the anisotropic bulk viscosity. */
    static void beginVelocity(
            double[] inflow,
            double[] outflow,
            double[] perSpacing,
            double[] divergenceLow,
            double[] divergenceHigh,
            double bulkSpeed,
            double[] rate) {
        for (int i = 0; i < rate.length; i++) {
            rate[i] = (inflow[i] - outflow[i]) * perSpacing[i] + bulkSpeed * (divergenceHigh[i] - divergenceLow[i]);
        }
    }

    /** Begins the scalar's rate with one axis and the compression, and makes an advection of the carried flux. */
    static void beginScalar(
            double[] inflow,
            double[] outflow,
            double[] perWidth,
            double[] scalar,
            double[] divergence,
            double carried,
            double stiffness,
            double[] rate) {
        for (int i = 0; i < rate.length; i++) {
            rate[i] = (inflow[i] - outflow[i]) * perWidth[i] + (carried * scalar[i] - stiffness) * divergence[i];
        }
    }

    static void addBalance(double[] inflow, double[] outflow, double[] perWidth, double[] rate) {
        for (int i = 0; i < rate.length; i++) {
            rate[i] += (inflow[i] - outflow[i]) * perWidth[i];
        }
    }

    /** Adds the last axis to a rate, and blends the old value with the Euler step from the present one. */
    static void finish(
            double[] inflow,
            double[] outflow,
            double[] perWidth,
            double[] rate,
            double step,
            double[] now,
            double kept,
            double[] old,
            double share,
            double[] out) {
        for (int i = 0; i < out.length; i++) {
            double euler = kept * now[i] + step * (rate[i] + (inflow[i] - outflow[i]) * perWidth[i]);
            out[i] = old[i] + share * (euler - old[i]);
        }
    }
}
