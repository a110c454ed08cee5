package org.thalweg.app.internal.casefile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.app.internal.Spelling;
import org.thalweg.app.internal.casefile.heat.ThermalKeys;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Origin;
import org.thalweg.app.internal.input.Section;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.heat.HeatCondition;

/** The {@code [boundary]} table as a whole. A periodic pair may be named from either side, or from both. */
final class BoundaryTables {
    private final Map<String, Section> tables = new LinkedHashMap<>();
    private final Map<String, String> partners = new LinkedHashMap<>();

    private BoundaryTables(Section table) {
        for (String name : table.limitedNames()) {
            if (table.hasTable(name) && isPlain(name)) {
                tables.put(name, table.section(name));
            } else {
                table.refuse(
                        name, "each boundary is a table with a plain name. Write [boundary.inlet] and its keys below.");
            }
        }
    }

    /** In the order of the file; a partner without a table of its own follows the side that names it. */
    static List<CaseBoundary> read(Section table, SpatialKeys spatial, Optional<ExactFlow> exact, boolean designs) {
        var all = new BoundaryTables(table);
        all.tables.forEach(all::pair);
        List<CaseBoundary> boundaries = new ArrayList<>();
        all.tables.forEach((name, keys) -> {
            if (!all.isPeriodic(name)) {
                CaseBoundary.read(name, keys, spatial, exact).ifPresent(side -> {
                    boundaries.add(side);
                    if (designs && side.boundary().extrapolates()) {
                        keys.refuse(
                                "condition",
                                "a design could exploit an outlet whose pressure is free, and has no"
                                        + " adjoint for it. Use do-nothing with a lead, or solve.");
                    }
                });
            } else if (designs) {
                keys.refuse("type", "a design adapts its mesh, so opposite sides cannot match. Use slip, or solve.");
                keys.abandon();
            } else {
                boundaries.addAll(all.sidesOf(name, keys));
            }
        });
        return boundaries;
    }

    static Map<String, Located<HeatCondition>> heatConditions(List<CaseBoundary> boundaries) {
        Map<String, Located<HeatCondition>> conditions = new LinkedHashMap<>();
        boundaries.forEach(side -> side.heat().ifPresent(condition -> conditions.put(side.name(), condition)));
        return conditions;
    }

    /** For a case with heat. */
    static void requireInletTemperatures(Section table, List<CaseBoundary> boundaries) {
        boundaries.stream()
                .filter(side -> side.boundary().role() == Boundary.Role.INLET
                        && side.heat().isEmpty())
                .forEach(
                        inlet -> table.refuse(
                                inlet.name(),
                                "the case has heat, so it must say how warm the fluid is that enters here. Add a line like temperature = 20."));
    }

    private static boolean isPlain(String name) {
        return name.matches("[^\"\\p{Cntrl}]+");
    }

    private boolean isPeriodic(String name) {
        Section keys = tables.get(name);
        return keys != null && keys.says("type", "periodic");
    }

    private void pair(String name, Section keys) {
        if (!isPeriodic(name)) {
            keys.refuseAny("only a periodic boundary has one. Remove it, or set type = \"periodic\".", "partner");
            return;
        }
        keys.optional("partner", Kinds.TEXT)
                .ifPresent(partner -> objection(name, partner)
                        .ifPresentOrElse(mistake -> keys.refuse("partner", mistake), () -> {
                            partners.put(name, partner);
                            partners.put(partner, name);
                        }));
    }

    private Optional<String> objection(String name, String partner) {
        if (partner.equals(name) || !isPlain(partner)) {
            return Optional.of("must be another boundary. Name the opposite side.");
        }
        if (tables.containsKey(partner) && !isPeriodic(partner)) {
            return Optional.of(
                    "'" + partner + "' has a condition of another type. Remove its table, or make it periodic.");
        }
        for (Map.Entry<String, String> side : List.of(Map.entry(name, partner), Map.entry(partner, name))) {
            String taken = partners.getOrDefault(side.getKey(), side.getValue());
            if (!taken.equals(side.getValue())) {
                return Optional.of(
                        "'" + side.getKey() + "' is already paired with '" + taken + "'. Give each side one partner.");
            }
        }
        return Optional.empty();
    }

    private List<CaseBoundary> sidesOf(String name, Section keys) {
        keys.refuseAny(
                "a periodic boundary is a whole side of a box, or a group of a mesh file. Name it so, and remove this.",
                "center",
                "width",
                "diameter",
                "size",
                "lead");
        ThermalKeys.refuseOnPeriodic(keys);
        String partner = partners.get(name);
        if (partner == null) {
            if (!keys.has("partner")) {
                List<String> implied = partners.keySet().stream()
                        .filter(other -> !tables.containsKey(other))
                        .toList();
                Spelling.closest(name, implied)
                        .ifPresentOrElse(
                                slip -> keys.refuse(
                                        "partner",
                                        "missing, and '" + partners.get(slip) + "' is paired with '" + slip
                                                + "'. Did you mean '" + name + "' there?"),
                                () -> keys.required("partner", Kinds.TEXT.like("right")));
            }
            return List.of();
        }
        CaseBoundary side = side(name, partner, keys.origin());
        return tables.containsKey(partner) ? List.of(side) : List.of(side, side(partner, name, keys.origin("partner")));
    }

    private static CaseBoundary side(String name, String partner, Origin origin) {
        var boundary = new Boundary(name, Boundary.Role.WALL, new Condition.Periodic(partner));
        return new CaseBoundary(boundary, Optional.empty(), Optional.empty(), Optional.empty(), origin);
    }
}
