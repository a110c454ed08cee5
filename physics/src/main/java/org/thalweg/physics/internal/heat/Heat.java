package org.thalweg.physics.internal.heat;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.physics.internal.field.ScalarField;

/**
 * The temperature of a flow and of the solid around it, described without a mesh or a method:
 *
 * <pre>  capacity (dT/dt + u . grad T) = div (conductivity grad T) + sources</pre>
 *
 * @param solids by the label of their cells; all other cells are fluid
 * @param boundaries by the names of the flow's boundaries; those that are left out are insulated
 * @param elsewhere on the outline that belongs to none of the flow's boundaries
 * @param gas present if the fluid's density follows its temperature
 */
public record Heat(
        Material fluid,
        Map<Integer, Material> solids,
        List<HeatSource> sources,
        Map<String, HeatCondition> boundaries,
        HeatCondition elsewhere,
        Optional<Buoyancy> buoyancy,
        Optional<BasePlate> base,
        Optional<IdealGas> gas) {
    public Heat {
        solids = Map.copyOf(solids);
        sources = List.copyOf(sources);
        boundaries = Collections.unmodifiableMap(new LinkedHashMap<>(boundaries));
    }

    /** In a fluid of constant density. */
    public Heat(
            Material fluid,
            Map<Integer, Material> solids,
            List<HeatSource> sources,
            Map<String, HeatCondition> boundaries,
            HeatCondition elsewhere,
            Optional<Buoyancy> buoyancy,
            Optional<BasePlate> base) {
        this(fluid, solids, sources, boundaries, elsewhere, buoyancy, base, Optional.empty());
    }

    /** Forced convection, without solid or sources. */
    public static Heat of(Material fluid, Map<String, HeatCondition> boundaries) {
        return new Heat(
                fluid,
                Map.of(),
                List.of(),
                boundaries,
                HeatCondition.Flux.INSULATED,
                Optional.empty(),
                Optional.empty());
    }

    public Heat withSolids(Map<Integer, Material> others) {
        return new Heat(fluid, others, sources, boundaries, elsewhere, buoyancy, base, gas);
    }

    public Heat withSources(List<HeatSource> others) {
        return new Heat(fluid, solids, others, boundaries, elsewhere, buoyancy, base, gas);
    }

    public Heat withFluid(Material other) {
        return new Heat(other, solids, sources, boundaries, elsewhere, buoyancy, base, gas);
    }

    public Heat withElsewhere(HeatCondition other) {
        return new Heat(fluid, solids, sources, boundaries, other, buoyancy, base, gas);
    }

    public Heat withBuoyancy(Buoyancy other) {
        return new Heat(fluid, solids, sources, boundaries, elsewhere, Optional.of(other), base, gas);
    }

    public Heat withBase(BasePlate other) {
        return new Heat(fluid, solids, sources, boundaries, elsewhere, buoyancy, Optional.of(other), gas);
    }

    public Heat withGas(IdealGas other) {
        return new Heat(fluid, solids, sources, boundaries, elsewhere, buoyancy, base, Optional.of(other));
    }

    /** With the same steady state, which it reaches sooner: only the fluid stores heat. */
    public Heat withLightSolids() {
        Map<Integer, Material> light = new HashMap<>(solids);
        light.replaceAll((label, solid) -> new Material(solid.conductivity(), 0));
        return new Heat(
                fluid,
                light,
                sources,
                boundaries,
                elsewhere,
                buoyancy,
                base.map(plate -> new BasePlate(
                        plate.thickness(), new Material(plate.material().conductivity(), 0), plate.depth())),
                gas);
    }

    public boolean isSolid(int cellLabel) {
        return solids.containsKey(cellLabel);
    }

    public boolean has(HeatFigures.Part part) {
        return switch (part) {
            case FLUID -> true;
            case SOLID -> !solids.isEmpty();
            case BASE -> base.isPresent();
        };
    }

    public Material materialOf(int cellLabel) {
        return solids.getOrDefault(cellLabel, fluid);
    }

    public boolean dependsOnTime() {
        return Stream.concat(
                        sources.stream().map(HeatSource::density),
                        Stream.concat(boundaries.values().stream(), Stream.of(elsewhere))
                                .map(HeatCondition::data))
                .anyMatch(ScalarField::dependsOnTime);
    }

    /** The same with all its data held at their values of time zero. */
    public Heat frozen() {
        Map<String, HeatCondition> still = new LinkedHashMap<>(boundaries);
        still.replaceAll((name, condition) -> frozen(condition));
        return new Heat(
                fluid,
                solids,
                sources.stream()
                        .map(source -> new HeatSource(
                                source.name(), source.zone(), source.density().frozen()))
                        .toList(),
                still,
                frozen(elsewhere),
                buoyancy,
                base,
                gas);
    }

    private static HeatCondition frozen(HeatCondition condition) {
        return condition.with(condition.data().frozen());
    }
}
