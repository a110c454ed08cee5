package org.thalweg.app.internal.setup.heat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseBoundary;
import org.thalweg.app.internal.casefile.heat.CaseHeat;
import org.thalweg.app.internal.casefile.heat.CaseSource;
import org.thalweg.app.internal.casefile.heat.ExactTemperature;
import org.thalweg.app.internal.casefile.heat.Substances;
import org.thalweg.app.internal.input.GuardedFields;
import org.thalweg.app.internal.input.Located;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.HeatBoundaries;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.heat.Buoyancy;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.HeatSource;
import org.thalweg.physics.internal.zone.Loads;
import org.thalweg.physics.internal.zone.Zone;

/** Turns a case's heat into that of a problem on its mesh, per unit depth. */
public final class HeatSetUp {
    private final Case given;
    private final CaseHeat asked;
    private final SimplexMesh mesh;
    private final Set<Integer> solid;
    private final Zones zones;

    /** Takes a case with heat, its mesh of fluid and solid, and the labels of the solid cells. */
    public HeatSetUp(Case given, SimplexMesh mesh, Set<Integer> solid, Zones zones) {
        this.given = given;
        this.asked = given.heat().orElseThrow();
        this.mesh = mesh;
        this.solid = solid;
        this.zones = zones;
    }

    /** A source whose place is a mistake is left out. */
    public Heat heat() {
        Substances substances = asked.substances();
        List<HeatSource> sources = new ArrayList<>();
        asked.sources().forEach(source -> zones.of(source).ifPresent(zone -> sources.add(placed(source, zone))));
        asked.exact().ifPresent(exact -> sources.addAll(manufactured(exact)));
        var heat = new Heat(
                substances.fluid().value(),
                solid.stream()
                        .collect(Collectors.toMap(
                                label -> label, label -> substances.solid().orElseThrow())),
                sources,
                conditions(),
                asked.exact()
                        .<HeatCondition>map(exact -> new HeatCondition.Temperature(exact.field()))
                        .orElse(HeatCondition.Flux.INSULATED),
                Optional.empty(),
                substances.base().map(Located::value),
                substances.gas());
        return substances
                .lift()
                .map(lift -> heat.withBuoyancy(new Buoyancy(
                        lift.expansion(),
                        lift.gravity().value(),
                        lift.reference().orElseGet(() -> reference(heat)))))
                .orElse(heat);
    }

    private HeatSource placed(CaseSource source, Zone zone) {
        double depth = given.depth().orElse(1.0);
        double heated =
                asked.substances().base().map(base -> base.value().thickness()).orElse(depth);
        double factor = source.isTotal() ? 1 / (zones.measureOf(zone) * depth) : heated / depth;
        ScalarField strength =
                GuardedFields.of(source.strength().value(), source.strength().origin());
        ScalarField density = (point, time) -> factor * strength.at(point, time);
        return new HeatSource(source.name(), zone, strength.dependsOnTime() ? density : ScalarField.steady(density));
    }

    private List<HeatSource> manufactured(ExactTemperature exact) {
        String name = "exact";
        boolean isTransient = given.solver().isTransient();
        ScalarField inFluid = exact.source(asked.substances().fluid().value(), true, isTransient);
        return solid.isEmpty()
                ? List.of(new HeatSource(name, Zone.EVERYWHERE, inFluid))
                : List.of(
                        new HeatSource(name, zones.fluid(), inFluid),
                        new HeatSource(
                                name,
                                new Zone.Cells(solid),
                                exact.source(asked.substances().solid().orElseThrow(), false, isTransient)));
    }

    /** An inlet of fixed temperature that touched metal would drain its heat without any fluid passing. */
    private Map<String, HeatCondition> conditions() {
        boolean hasMetal = asked.exact().isEmpty()
                && (given.conductsInSolid() || asked.substances().base().isPresent());
        Map<String, HeatCondition> conditions = new LinkedHashMap<>();
        for (CaseBoundary side : given.boundaries()) {
            side.heat()
                    .map(Located::value)
                    .ifPresent(condition -> conditions.put(
                            side.name(),
                            hasMetal && side.boundary().role() == Boundary.Role.INLET
                                    ? new HeatCondition.Inflow(condition.data())
                                    : condition));
        }
        return conditions;
    }

    /**
     * Outside an opening stands fluid as warm as that which enters, and only its weight may be left out of the pressure. In a
     * closed domain the choice changes the pressure alone.
     */
    private double reference(Heat heat) {
        FlowProblem flow = given.flow();
        Set<String> ports = flow.boundaries().stream()
                .filter(Boundary::isPort)
                .map(Boundary::name)
                .collect(Collectors.toSet());
        Map<String, HeatCondition> atPorts = new LinkedHashMap<>(heat.boundaries());
        atPorts.keySet().retainAll(ports);
        return Stream.of(Heat.of(heat.fluid(), atPorts), heat)
                .map(some -> new HeatBoundaries(mesh, flow.withHeat(some)).givenTemperatures(mesh))
                .filter(range -> range.getCount() > 0)
                .map(range -> (range.getMin() + range.getMax()) / 2)
                .findFirst()
                .or(() -> asked.initial()
                        .map(start -> new Loads(mesh, Zone.EVERYWHERE, start, 0).total() / mesh.measure()))
                .orElse(0.0);
    }
}
