package org.thalweg.app.internal.results.heat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.thalweg.app.internal.casefile.CaseBoundary;
import org.thalweg.app.internal.casefile.Output;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.HeatFigures;
import org.thalweg.physics.internal.zone.Loads;
import org.thalweg.physics.internal.zone.Zone;

/** The scales of a stream that passes heated walls, after Shah and London, Laminar Flow Forced Convection in Ducts (1978). */
record Duct(Survey survey, End entry, End exit, Supplier<FlowSolution> fields) {
    /** Of the domain's diagonal: positions that differ by less are the same, and a section is a slab this thick. */
    private static final double THIN = 1e-6;

    /** Of the wall less the inflow. A last difference below the one, or reversed by less than the other, is only error. */
    private static final double SATURATED = 1e-7, OVERSHOT = 1e-3;

    /** All the boundaries through which fluid enters, or all through which it leaves. */
    record End(double bulk, List<Double> centre) {}

    /** Empty unless fluid enters through one boundary and leaves through another. */
    static Optional<Duct> of(Survey survey, FlowFigures flow, HeatFigures heat, Supplier<FlowSolution> fields) {
        return endOf(survey, flow, heat, -1)
                .flatMap(entry -> endOf(survey, flow, heat, 1).map(exit -> new Duct(survey, entry, exit, fields)));
    }

    private static Optional<End> endOf(Survey survey, FlowFigures flow, HeatFigures heat, int sign) {
        Optional<End> mixed = Optional.empty();
        double total = 0;
        for (CaseBoundary side : survey.given().boundaries()) {
            FlowFigures.OnBoundary passing = flow.boundaries().get(side.name());
            HeatFigures.OnBoundary warmth = heat.boundaries().get(side.name());
            // Rolls cross periodic sides too, but only a force drives a stream through them.
            boolean isOpen = side.boundary().isPort()
                    || (side.isPeriodic() && survey.given().force().isPresent());
            if (isOpen
                    && passing != null
                    && warmth != null
                    && warmth.bulkTemperature().isPresent()
                    && sign * passing.flowRate() > 0) {
                total += passing.flowRate();
                var own = new End(
                        warmth.bulkTemperature().getAsDouble(),
                        survey.wetPatch(side.name()).centre());
                mixed = Optional.of(between(mixed.orElse(own), own, passing.flowRate() / total));
            }
        }
        return mixed;
    }

    private static End between(End from, End to, double share) {
        return new End(
                from.bulk + share * (to.bulk - from.bulk),
                IntStream.range(0, from.centre.size())
                        .mapToObj(axis -> from.centre.get(axis) + share * (to.centre.get(axis) - from.centre.get(axis)))
                        .toList());
    }

    Scale scaleOf(String name, HeatCondition condition, HeatFigures.OnBoundary wall) {
        double own = wall.meanTemperature();
        Optional<Output.Reference> body = survey.given().output().reference();
        if (body.isPresent()) {
            return new Scale(body.get().length(), "reference length", Math.abs(own - entry.bulk), "wall less inflow");
        }
        double[] bulk = bulkAtEndsOf(name);
        // The bulk nears a fixed temperature exponentially, and under a given flux it rises evenly.
        double limit = condition instanceof HeatCondition.Film film
                ? own - wall.heatFlow() / (wall.area() * film.coefficient())
                : own;
        double first = limit - bulk[0], last = limit - bulk[1];
        double remaining = last / (own - entry.bulk);
        if (condition instanceof HeatCondition.Temperature && remaining < SATURATED && remaining > -OVERSHOT) {
            return new Scale(
                    survey.hydraulicDiameter(), "hydraulic diameter", Math.abs(own - entry.bulk), "wall less inflow");
        }
        boolean nears = condition.givesTemperature() && first * last > 0;
        double difference = Math.abs(own - limit + (nears ? logMean(first, last) : (first + last) / 2));
        String differenceIs = nears ? "wall less bulk, log-mean" : "wall less bulk";
        return new Scale(survey.hydraulicDiameter(), "hydraulic diameter", difference, differenceIs);
    }

    private static double logMean(double first, double last) {
        return first == last ? first : (first - last) / StrictMath.log1p((first - last) / last);
    }

    /** In a straight duct along an axis, at the wall's own ends; in any other, at those of the duct. */
    private double[] bulkAtEndsOf(String wall) {
        int[] axes = IntStream.range(0, entry.centre.size())
                .filter(axis -> lengthAlong(axis) > thin())
                .toArray();
        if (axes.length != 1) {
            return new double[] {entry.bulk, exit.bulk};
        }
        Bounds bounds = survey.patch(wall).bounds();
        return new double[] {bulkAt(axes[0], bounds.min(axes[0])), bulkAt(axes[0], bounds.max(axes[0]))};
    }

    private double lengthAlong(int axis) {
        return Math.abs(exit.centre.get(axis) - entry.centre.get(axis));
    }

    private double thin() {
        return THIN * survey.diagonal();
    }

    private double bulkAt(int axis, double position) {
        double fromEntry = Math.abs(position - entry.centre.get(axis)),
                fromExit = Math.abs(position - exit.centre.get(axis));
        if (Math.max(fromEntry, fromExit) > lengthAlong(axis) - thin()) {
            return fromEntry < fromExit ? entry.bulk : exit.bulk;
        }
        FlowSolution solution = fields.get();
        FlowField flow = solution.field();
        double[] min = new double[flow.mesh().dim()], max = new double[min.length];
        Arrays.setAll(min, flow.mesh().bounds()::min);
        Arrays.setAll(max, flow.mesh().bounds()::max);
        min[axis] = position - thin() / 2;
        max[axis] = position + thin() / 2;
        Zone section = Zone.box(min, max);
        var thermometer = new Thermometer(solution.heat().orElseThrow().field());
        return carried(
                        new Loads(flow.mesh(), section, (point, time) -> thermometer.temperatureAt(point), 0),
                        flow,
                        axis)
                / carried(new Loads(flow.mesh(), section), flow, axis);
    }

    private static double carried(Loads loads, FlowField flow, int axis) {
        double[] weights = loads.byVertex();
        return IntStream.range(0, weights.length)
                .mapToDouble(vertex ->
                        weights[vertex] * flow.velocity()[vertex * flow.mesh().dim() + axis])
                .sum();
    }
}
