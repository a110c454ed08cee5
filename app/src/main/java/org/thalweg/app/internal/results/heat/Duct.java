package org.thalweg.app.internal.results.heat;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.app.internal.casefile.CaseBoundary;
import org.thalweg.app.internal.casefile.Output;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.HeatFigures;
import org.thalweg.physics.internal.zone.Loads;
import org.thalweg.physics.internal.zone.Zone;

/** The scales of a stream that passes heated walls, after Shah and London, Laminar Flow Forced Convection in Ducts (1978). */
final class Duct {
    /** Of the domain's diagonal: positions that differ by less are the same, and a section is a slab this thick. */
    private static final double THIN = 1e-6;

    /** All the boundaries through which fluid enters, or all through which it leaves. */
    private record End(double bulk, double[] centre) {}

    private final SetUp setUp;
    private final FlowField flow;
    private final Thermometer thermometer;
    private final End entry;
    private final End exit;
    private final double thin;

    private Duct(SetUp setUp, FlowField flow, Thermometer thermometer, End entry, End exit) {
        this.setUp = setUp;
        this.flow = flow;
        this.thermometer = thermometer;
        this.entry = entry;
        this.exit = exit;
        thin = THIN * setUp.plate().bounds().diagonal();
    }

    /** Empty unless fluid enters through one boundary and leaves through another. */
    static Optional<Duct> of(SetUp setUp, FlowSolution solution, HeatFigures figures, Thermometer thermometer) {
        return endOf(setUp, solution.figures(), figures, -1)
                .flatMap(entry -> endOf(setUp, solution.figures(), figures, 1)
                        .map(exit -> new Duct(setUp, solution.field(), thermometer, entry, exit)));
    }

    private static Optional<End> endOf(SetUp setUp, FlowFigures flow, HeatFigures heat, int sign) {
        double total = 0, carried = 0;
        double[] centre = new double[setUp.mesh().dim()];
        for (CaseBoundary side : setUp.given().boundaries()) {
            FlowFigures.OnBoundary passing = flow.boundaries().get(side.name());
            HeatFigures.OnBoundary warmth = heat.boundaries().get(side.name());
            // Rolls cross periodic sides too, but only a force drives a stream through them.
            boolean isOpen = side.boundary().isPort()
                    || (side.isPeriodic() && setUp.given().force().isPresent());
            if (isOpen
                    && passing != null
                    && warmth != null
                    && warmth.bulkTemperature().isPresent()
                    && sign * passing.flowRate() > 0) {
                total += passing.flowRate();
                carried += passing.flowRate() * warmth.bulkTemperature().getAsDouble();
                double[] own = new Patch(setUp.mesh(), side.name()).centre();
                double share = passing.flowRate() / total;
                Arrays.setAll(centre, axis -> centre[axis] + share * (own[axis] - centre[axis]));
            }
        }
        return total == 0 ? Optional.empty() : Optional.of(new End(carried / total, centre));
    }

    Scale scaleOf(String name, HeatCondition condition, HeatFigures.OnBoundary wall) {
        double own = wall.meanTemperature();
        Optional<Output.Reference> body = setUp.given().output().reference();
        if (body.isPresent()) {
            return new Scale(body.get().length(), "reference length", Math.abs(own - entry.bulk), "wall less inflow");
        }
        double[] bulk = bulkAtEndsOf(name);
        // The bulk nears a fixed temperature exponentially, and under a given flux it rises evenly.
        double limit = condition instanceof HeatCondition.Film film
                ? own - wall.heatFlow() / (wall.area() * film.coefficient())
                : own;
        double first = limit - bulk[0], last = limit - bulk[1];
        boolean nears = condition.givesTemperature() && first * last > 0;
        double mean = limit - (nears ? logMean(first, last) : (first + last) / 2);
        return new Scale(
                hydraulicDiameter(),
                "hydraulic diameter",
                Math.abs(own - mean),
                nears ? "wall less bulk, log-mean" : "wall less bulk");
    }

    private static double logMean(double first, double last) {
        return first == last ? first : (first - last) / Math.log1p((first - last) / last);
    }

    /** Four times the volume over the area on which the fluid rubs. */
    private double hydraulicDiameter() {
        SimplexMesh mesh = flow.mesh();
        double[] normal = new double[mesh.dim()];
        double wetted = IntStream.range(0, mesh.facetCount())
                .filter(mesh::isBoundaryFacet)
                .mapToDouble(facet -> mesh.fillFacetNormal(facet, normal))
                .sum();
        double outline = wetted;
        for (CaseBoundary side : setUp.given().boundaries()) {
            if (side.boundary().isPort()
                    || side.isPeriodic()
                    || (side.boundary().condition() instanceof Condition.Slip && !side.exchangesHeat())) {
                wetted -= new Patch(mesh, side.name()).area();
            }
        }
        double floorAndLid =
                setUp.given().depth().map(depth -> 2 * mesh.measure() / depth).orElse(0.0);
        return 4 * mesh.measure() / (wetted > THIN * outline ? wetted + floorAndLid : floorAndLid);
    }

    /** In a straight duct along an axis, at the wall's own ends; in any other, at those of the duct. */
    private double[] bulkAtEndsOf(String wall) {
        int[] axes = IntStream.range(0, entry.centre.length)
                .filter(axis -> Math.abs(exit.centre[axis] - entry.centre[axis]) > thin)
                .toArray();
        if (axes.length != 1) {
            return new double[] {entry.bulk, exit.bulk};
        }
        Bounds bounds = new Patch(setUp.solvedSimplices(), wall).bounds();
        return new double[] {bulkAt(axes[0], bounds.min(axes[0])), bulkAt(axes[0], bounds.max(axes[0]))};
    }

    private double bulkAt(int axis, double position) {
        double fromEntry = Math.abs(position - entry.centre[axis]), fromExit = Math.abs(position - exit.centre[axis]);
        double length = Math.abs(exit.centre[axis] - entry.centre[axis]);
        if (Math.max(fromEntry, fromExit) > length - thin) {
            return fromEntry < fromExit ? entry.bulk : exit.bulk;
        }
        SimplexMesh mesh = flow.mesh();
        double[] min = new double[mesh.dim()], max = new double[mesh.dim()];
        Arrays.setAll(min, mesh.bounds()::min);
        Arrays.setAll(max, mesh.bounds()::max);
        min[axis] = position - thin / 2;
        max[axis] = position + thin / 2;
        Zone section = Zone.box(min, max);
        return carried(new Loads(mesh, section, (point, time) -> thermometer.temperatureAt(point), 0), axis)
                / carried(new Loads(mesh, section), axis);
    }

    private double carried(Loads loads, int axis) {
        double[] weights = loads.byVertex();
        return IntStream.range(0, weights.length)
                .mapToDouble(vertex ->
                        weights[vertex] * flow.velocity()[vertex * flow.mesh().dim() + axis])
                .sum();
    }
}
