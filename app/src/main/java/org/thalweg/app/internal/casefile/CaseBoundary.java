package org.thalweg.app.internal.casefile;

import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.app.internal.casefile.design.Shares;
import org.thalweg.app.internal.casefile.heat.ThermalKeys;
import org.thalweg.app.internal.input.GuardedFields;
import org.thalweg.app.internal.input.Kind;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Origin;
import org.thalweg.app.internal.input.Section;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Boundary.Role;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.heat.HeatCondition;

/**
 * A {@code [boundary.NAME]} table.
 *
 * @param placement on the outline; without it, the boundary is the mesh group or the side that has its name
 * @param targetVelocity of an outlet, for the objective {@code outlet_profile}
 */
public record CaseBoundary(
        Boundary boundary,
        Optional<Placement> placement,
        Optional<VectorField> targetVelocity,
        Optional<Located<HeatCondition>> heat,
        Origin origin) {
    private static final Kind<Double> FLOW_RATE = Kinds.NUMBER.where(
            rate -> rate > 0,
            rate -> "must be positive. Give its size alone: the type of boundary sets the direction.");

    /** As a velocity or a pressure, this stands for that of {@code [exact]}. */
    private static final String EXACT = "exact";

    private enum Type {
        INLET,
        OUTLET,
        WALL,
        SLIP,
        PERIODIC
    }

    public String name() {
        return boundary.name();
    }

    public boolean isPeriodic() {
        return boundary.condition() instanceof Condition.Periodic;
    }

    /** Whether it has a condition for heat other than insulation. */
    public boolean exchangesHeat() {
        return heat.filter(given -> !given.value().equals(HeatCondition.Flux.INSULATED))
                .isPresent();
    }

    public boolean dependsOnTime() {
        Condition condition = boundary.condition();
        return (condition instanceof Condition.Velocity moving
                        && moving.velocity().dependsOnTime())
                || (condition instanceof Condition.Pressure open
                        && open.pressure().dependsOnTime());
    }

    /** With its flow rate, if it has one, per unit of this depth. */
    CaseBoundary perUnitOf(double depth) {
        return boundary.condition() instanceof Condition.FlowRate rate
                ? new CaseBoundary(
                        new Boundary(name(), boundary.role(), new Condition.FlowRate(rate.outward() / depth)),
                        placement,
                        targetVelocity,
                        heat,
                        origin)
                : this;
    }

    /** Empty after a mistake. Periodic boundaries are read in pairs, by {@link BoundaryTables}. */
    static Optional<CaseBoundary> read(String name, Section table, SpatialKeys spatial, Optional<ExactFlow> exact) {
        if (!table.has("type")) {
            table.refuse("type", "missing. Add type = \"inlet\", \"outlet\", \"wall\", \"slip\" or \"periodic\".");
        }
        Optional<Type> type = table.optional("type", Kinds.choice(Type.class));
        Optional<Placement> placement = Placement.read(table, spatial);
        if (type.isEmpty()) {
            table.abandon();
            return Optional.empty();
        }
        Boundary boundary = switch (type.get()) {
            case INLET -> new Boundary(name, Role.INLET, readInlet(table, spatial, exact));
            case OUTLET -> new Boundary(name, Role.OUTLET, readOutlet(table, exact));
            case WALL ->
                new Boundary(
                        name,
                        Role.WALL,
                        table.has("velocity") ? readVelocity(table, spatial, exact) : Condition.NO_SLIP);
            case SLIP -> new Boundary(name, Role.WALL, new Condition.Slip());
            case PERIODIC -> throw new IllegalArgumentException("'" + name + "' is one of a pair");
        };
        return Optional.of(new CaseBoundary(
                boundary,
                placement,
                readTarget(boundary, table, spatial),
                ThermalKeys.read(table, boundary, exact.flatMap(ExactFlow::temperature)),
                table.origin()));
    }

    private static Optional<VectorField> readTarget(Boundary boundary, Section table, SpatialKeys spatial) {
        if (!Shares.isFreeOutlet(boundary)) {
            table.refuseAny(
                    "only an outlet with a pressure has a velocity that a design can steer. Remove it.",
                    "target_velocity");
            return Optional.empty();
        }
        return table.has("target_velocity")
                ? Optional.of(GuardedFields.of(spatial.vector(table, "target_velocity")))
                : Optional.empty();
    }

    private static Condition readInlet(Section table, SpatialKeys spatial, Optional<ExactFlow> exact) {
        if (exact.isPresent() && Stream.of("flow_rate", "velocity", "pressure").noneMatch(table::has)) {
            table.get("velocity", Kinds.TEXT, EXACT);
            return new Condition.Velocity(exact.get().velocity());
        }
        return switch (table.oneOf("flow_rate", "velocity", "pressure").orElse("pressure")) {
            case "flow_rate" -> new Condition.FlowRate(-readFlowRate(table));
            case "velocity" -> readVelocity(table, spatial, exact);
            default -> readPressure(table, Role.INLET, exact);
        };
    }

    private static Condition readOutlet(Section table, Optional<ExactFlow> exact) {
        boolean prescribed = table.atMostOneOf("pressure", "flow_rate").equals(Optional.of("flow_rate"));
        return prescribed ? new Condition.FlowRate(readFlowRate(table)) : readPressure(table, Role.OUTLET, exact);
    }

    private static double readFlowRate(Section table) {
        table.refuseAny("goes with a pressure, not with flow_rate. Remove one of the two.", "condition");
        return table.required("flow_rate", FLOW_RATE);
    }

    private static Condition readVelocity(Section table, SpatialKeys spatial, Optional<ExactFlow> exact) {
        return new Condition.Velocity(
                table.says("velocity", EXACT)
                        ? required(exact, table, "velocity")
                                .map(ExactFlow::velocity)
                                .orElse(VectorField.ZERO)
                        : GuardedFields.of(spatial.vector(table, "velocity")));
    }

    private static Condition readPressure(Section table, Role role, Optional<ExactFlow> exact) {
        Kind<Condition.Opening> opening = Kinds.choice(Condition.Opening.class)
                .where(
                        chosen -> role == Role.OUTLET || !chosen.extrapolates(),
                        chosen -> "an inlet has no flow upstream to extrapolate. Use do-nothing here.");
        return new Condition.Pressure(
                table.says("pressure", EXACT)
                        ? required(exact, table, "pressure")
                                .map(ExactFlow::pressure)
                                .orElse(ScalarField.constant(0))
                        : GuardedFields.of(table.get("pressure", Kinds.FORMULA, 0.0), table.origin("pressure")),
                table.get("condition", opening, "do-nothing"));
    }

    private static Optional<ExactFlow> required(Optional<ExactFlow> exact, Section table, String key) {
        if (exact.isEmpty()) {
            table.refuse(key, "the case has no [exact] table. Add one, or give the " + key + " here.");
        }
        return exact;
    }
}
