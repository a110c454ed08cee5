package org.thalweg.optimization.internal.goal;

import java.util.List;
import java.util.Optional;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;

/** What separate systems of channels can give their outlets. No derivative tells that a missing link would help. */
public final class Supply {
    private Supply() {}

    /**
     * An outlet in a system that gets a fixed part of the flow, and another part than its outlets' shares add up to.
     *
     * @param systems the ports, in groups that the fluid joins
     * @param misses the value of each constraint
     */
    public static Optional<String> strandedOutlet(
            List<List<Boundary>> systems, List<Constraint> constraints, double[] misses, double tolerance) {
        List<List<Boundary>> fed = systems.stream()
                .filter(ports -> ports.stream().anyMatch(Supply::isInlet))
                .toList();
        boolean canBeThrottled =
                fed.size() > 1 && fed.stream().flatMap(List::stream).anyMatch(port -> isInlet(port) && isFree(port));
        for (List<Boundary> ports : systems) {
            List<String> outlets = ports.stream()
                    .filter(port -> !isInlet(port) && isFree(port))
                    .map(Boundary::name)
                    .toList();
            double wanted = 0, excess = 0;
            int shared = 0;
            for (int k = 0; k < misses.length; k++) {
                if (constraints.get(k) instanceof FlowSplit split && outlets.contains(split.outlet())) {
                    wanted += split.share();
                    excess += split.share() * misses[k];
                    shared++;
                }
            }
            boolean isFixed = shared == outlets.size() && !(canBeThrottled && fed.contains(ports));
            if (isFixed && Math.abs(excess) > tolerance * wanted) {
                return Optional.of(outlets.get(0));
            }
        }
        return Optional.empty();
    }

    private static boolean isInlet(Boundary port) {
        return port.role() == Boundary.Role.INLET;
    }

    private static boolean isFree(Boundary port) {
        return port.condition() instanceof Condition.Pressure;
    }
}
