package org.thalweg.physics.internal;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The integral figures of a flow, in the problem's units (per unit depth in 2D).
 *
 * @param dissipation net inflow of total pressure: the power that the flow takes from its ports
 * @param pressureDrop mean pressure over the inlets less that over the outlets; zero without both
 * @param massImbalance net outflow over the total inflow
 * @param boundaries by name, in the problem's order
 */
public record FlowFigures(
        double dissipation,
        double pressureDrop,
        double massImbalance,
        double kineticEnergy,
        Map<String, OnBoundary> boundaries) {

    /**
     * The figures of one boundary.
     *
     * @param flowRate outward
     * @param force exerted by the fluid
     * @param shift the uniform velocity that was added to an extrapolated one, so that mass is conserved
     */
    public record OnBoundary(double flowRate, double meanPressure, List<Double> force, OptionalDouble shift) {
        public OnBoundary(double flowRate, double meanPressure, List<Double> force) {
            this(flowRate, meanPressure, force, OptionalDouble.empty());
        }
    }
}
