package org.thalweg.app.internal.casefile.heat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Section;
import org.thalweg.physics.internal.heat.BasePlate;
import org.thalweg.physics.internal.heat.IdealGas;
import org.thalweg.physics.internal.heat.Material;

/**
 * How the fluid, the solid and the base take heat: the thermal keys of {@code [fluid]}, {@code [solid]} and {@code [base]}.
 *
 * @param solid present even where no cell is solid yet. Without it, solid takes no part in the heat
 */
public record Substances(
        Located<Material> fluid,
        Optional<Lift> lift,
        Optional<IdealGas> gas,
        Optional<Material> solid,
        Optional<Located<BasePlate>> base) {
    private static final String CONDUCTIVITY = "conductivity", CAPACITY = "heat_capacity", DENSITY = "density";

    /** Buoyancy, whose reference temperature may be left to the set-up. */
    public record Lift(double expansion, Located<List<Double>> gravity, OptionalDouble reference) {}

    /**
     * The tables that hold them.
     *
     * @param solid empty if the case lacks it
     */
    public record Tables(Section fluid, Optional<Section> solid, Optional<Section> base) {}

    /** Empty after a mistake, or if the fluid's properties are neither given nor needed. */
    static Optional<Substances> read(Tables tables, CaseHeat.Setting setting, boolean isHeated) {
        Section fluid = tables.fluid();
        if (isHeated || tables.solid().isPresent() || tables.base().isPresent()) {
            require(fluid, CONDUCTIVITY, "heat needs it. Water has 0.6 W/(m K), and air 0.026.");
            require(fluid, CAPACITY, "heat needs it, per unit of mass. Water has 4182 J/(kg K), and air 1005.");
        }
        Optional<Located<Double>> conductivity = fluid.located(CONDUCTIVITY, Kinds.POSITIVE);
        double capacity =
                setting.density() * fluid.number(CAPACITY, Kinds.POSITIVE).orElse(1);
        Optional<IdealGas> gas = DensityLaw.readGas(fluid);
        Optional<Lift> lift = DensityLaw.isGas(fluid) ? readWeight(fluid, gas) : readLift(fluid, isHeated);
        Optional<Properties> solid = tables.solid().map(table -> Properties.read(table, Optional.empty(), setting));
        Optional<Located<BasePlate>> base = tables.base().map(table -> readBase(table, solid, setting));
        return conductivity.map(known -> new Substances(
                new Located<>(new Material(known.value(), capacity), known.origin()),
                lift,
                gas,
                solid.map(Properties::material),
                base));
    }

    private static Optional<Lift> readLift(Section fluid, boolean isHeated) {
        if (isHeated && fluid.has("gravity")) {
            require(
                    fluid,
                    "expansion",
                    "without it gravity moves nothing. Water has 2.1e-4 per K, and air 3.4e-3. Or remove gravity.");
        }
        if (isHeated && fluid.has("expansion")) {
            require(
                    fluid,
                    "gravity",
                    "without it the expansion moves nothing. Add a line like gravity = [0, -9.81], or remove expansion.");
        }
        if (isHeated && !fluid.has("gravity") && !fluid.has("expansion")) {
            fluid.refuseAny(
                    "matters to buoyancy alone. Add expansion and gravity, or remove it.", "reference_temperature");
        }
        OptionalDouble expansion = fluid.number("expansion", Kinds.NUMBER.like(2.1e-4));
        OptionalDouble reference = fluid.number("reference_temperature", Kinds.NUMBER.like(20));
        return readGravity(fluid)
                .filter(gravity -> expansion.orElse(0) != 0)
                .map(gravity -> new Lift(expansion.orElseThrow(), gravity, reference));
    }

    private static Optional<Lift> readWeight(Section fluid, Optional<IdealGas> gas) {
        return readGravity(fluid)
                .flatMap(gravity ->
                        gas.map(law -> new Lift(1 / law.reference(), gravity, OptionalDouble.of(law.reference()))));
    }

    /** Zero asks for nothing, so that --set can switch buoyancy off. */
    private static Optional<Located<List<Double>>> readGravity(Section fluid) {
        return fluid.located("gravity", Kinds.NUMBER.list(2, 3, List.of(0, -9.81)))
                .filter(gravity -> gravity.value().stream().anyMatch(part -> part != 0));
    }

    private static Located<BasePlate> readBase(Section table, Optional<Properties> solid, CaseHeat.Setting setting) {
        double thickness =
                table.required("thickness", Kinds.length(Kinds.POSITIVE).like(0.002));
        if (setting.depth().isEmpty()) {
            table.refuse(
                    "thickness",
                    "a base lies under a shallow plane domain. Give domain.depth, or in 3D make the base a part of solid.region.");
        }
        Material material = Properties.read(table, solid, setting).material();
        return new Located<>(new BasePlate(thickness, material, setting.depth().orElse(1.0)), table.origin());
    }

    /** Of a solid. What a steady run may leave out is zero. */
    private record Properties(double conductivity, double density, double specificHeat) {
        /** What the table lacks is taken from the others, if there are any. */
        static Properties read(Section table, Optional<Properties> others, CaseHeat.Setting setting) {
            if (others.isEmpty()) {
                require(table, CONDUCTIVITY, "heat needs it. Aluminium has about 200 W/(m K), and steel 15 to 50.");
            }
            if (others.isEmpty() && setting.isTransient()) {
                require(table, DENSITY, "in a transient run a solid stores heat. Aluminium has 2700 kg/m^3.");
                require(table, CAPACITY, "in a transient run a solid stores heat. Aluminium has 900 J/(kg K).");
            }
            Properties otherwise = others.orElse(new Properties(1, 0, 0));
            return new Properties(
                    table.number(CONDUCTIVITY, Kinds.POSITIVE).orElse(otherwise.conductivity),
                    table.number(DENSITY, Kinds.POSITIVE).orElse(otherwise.density),
                    table.number(CAPACITY, Kinds.POSITIVE).orElse(otherwise.specificHeat));
        }

        Material material() {
            return new Material(conductivity, density * specificHeat);
        }
    }

    private static void require(Section table, String key, String reason) {
        if (!table.has(key)) {
            table.refuse(key, "missing, and " + reason);
        }
    }
}
