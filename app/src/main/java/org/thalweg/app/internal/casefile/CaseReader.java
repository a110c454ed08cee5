package org.thalweg.app.internal.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.thalweg.app.internal.casefile.design.Kept;
import org.thalweg.app.internal.casefile.heat.CaseHeat;
import org.thalweg.app.internal.casefile.heat.Substances;
import org.thalweg.app.internal.expression.Expression;
import org.thalweg.app.internal.input.GuardedFields;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Section;
import org.thalweg.app.internal.input.TextFiles;
import org.thalweg.app.internal.input.TomlInput;
import org.thalweg.physics.internal.Fluid;

/** Reads a case file. Each table is read by the type that holds it, and reading a key there is what defines it. */
public final class CaseReader {
    private static final String RESOLVED_HEADER = "# Written by thalweg: the case as it ran, with all defaults.\n";

    private static final int FORMAT = 1;

    private CaseReader() {}

    /**
     * Reads and checks a case.
     *
     * @param overrides each {@code key.path=value}
     * @throws org.thalweg.app.internal.BadInputException with all the mistakes in it
     */
    public static Case read(Path file, List<String> overrides, Task asked) {
        return read(file, TextFiles.read(file), overrides, asked);
    }

    /** Reads a case from text, as if it were in this file. */
    public static Case read(Path file, String text, List<String> overrides, Task asked) {
        return read(file, TomlInput.open(file, text, overrides), asked);
    }

    /** Reads a case from the opened root of this file. */
    public static Case read(Path file, Section root, Task asked) {
        root.requireFormat("case", FORMAT);
        boolean designs = asked == Task.OPTIMIZE || (asked == Task.AS_WRITTEN && root.has("design"));

        Section space = root.section("domain");
        Optional<Located<Domain>> domain = Domain.read(space, file);
        var spatial = new SpatialKeys(
                domain.map(Located::value).filter(Domain::isPlane).isPresent());
        Optional<Located<Double>> depth = space.located("depth", Kinds.POSITIVE);
        Section material = root.section("fluid");
        Fluid fluid = readFluid(material);
        Optional<Located<List<Expression>>> force = readForce(material, spatial, designs);
        Optional<ExactFlow> exact =
                root.has("exact") ? Optional.of(ExactFlow.read(root.section("exact"), spatial)) : Optional.empty();
        var substances = new Substances.Tables(material, ifGiven(root, "solid"), ifGiven(root, "base"));
        Section sources = root.section("source"), sides = root.section("boundary");
        List<CaseBoundary> boundaries = BoundaryTables.read(sides, spatial, exact, designs).stream()
                .map(boundary -> boundary.perUnitOf(depth.map(Located::value).orElse(1.0)))
                .toList();
        Optional<Section> table =
                designs || root.has("design") ? Optional.of(root.section("design")) : Optional.empty();
        Optional<DesignGoal> design = table.map(keys -> DesignGoal.read(keys, file, boundaries, designs));
        Kept ofDesign = table.map(Kept::read).orElse(Kept.NOTHING);
        Kept kept = substances.solid().map(ofDesign::withRegionOf).orElse(ofDesign);
        if (table.isEmpty() && substances.base().isEmpty()) {
            substances
                    .solid()
                    .filter(solid -> solid.items("region").isEmpty())
                    .ifPresent(
                            solid -> solid.refuse(
                                    "region",
                                    "missing, so nothing is solid. Add a line like region = { box = [[0, 0], [1, 0.1]] }, or remove [solid]."));
        }
        Resolution resolution =
                Resolution.read(root.section("mesh"), designs ? Task.OPTIMIZE : Task.SOLVE, domain, spatial);
        Section solving = root.section("solver");
        SolverOptions solver = SolverOptions.read(solving, designs);
        Section start = root.section("initial");
        Formulas formulas = readInitial(start, spatial, force);
        Optional<CaseHeat> heat = CaseHeat.read(
                substances,
                sources,
                new CaseHeat.Setting(
                        fluid.density(),
                        depth.map(Located::value),
                        solver.isTransient(),
                        BoundaryTables.heatConditions(boundaries),
                        start.located("temperature", Kinds.FORMULA)
                                .map(given -> GuardedFields.of(given.value(), given.origin())),
                        exact.flatMap(ExactFlow::temperature)));
        if (heat.flatMap(known -> known.substances().gas()).isPresent()) {
            solver.requireVariableDensity(substances.fluid(), exact.isPresent());
        }
        if (heat.isPresent()) {
            BoundaryTables.requireInletTemperatures(sides, boundaries);
        }
        if (heat.isPresent()
                && exact.isPresent()
                && exact.get().temperature().isEmpty()
                && heat.get().substances().lift().isPresent()) {
            root.refuse("exact", "with buoyancy, the flow depends on the temperature. Add exact.temperature.");
        }
        if (designs) {
            root.refuseAny("an exact flow does not hold in a shape that changes. Remove it, or use solve.", "exact");
        }
        Output output = Output.read(root.section("output"), spatial, domain.map(Located::value));
        Optional<Study> study = root.has("converge")
                ? Optional.of(Study.read(root.section("converge"), file, solving.isOverridden("method")))
                : Optional.empty();
        List<Expectation> expectations = Expectation.readAll(root.section("expect"), "");
        root.finish();

        return new Case(
                file,
                domain.orElseThrow(),
                depth,
                fluid,
                force.map(GuardedFields::of),
                boundaries,
                design.filter(goal -> designs),
                designs ? kept : kept.onlySolid(),
                resolution,
                solver,
                heat,
                Optional.empty(),
                heat.flatMap(CaseHeat::initial)
                        .map(formulas.initial(exact)::withTemperature)
                        .orElse(formulas.initial(exact)),
                formulas,
                exact,
                output,
                study,
                expectations,
                spatial.lengths(),
                RESOLVED_HEADER + root.toToml(),
                root.toKeys(),
                root.keysAtDefault());
    }

    private static Optional<Section> ifGiven(Section root, String key) {
        return root.has(key) ? Optional.of(root.section(key)) : Optional.empty();
    }

    private static Fluid readFluid(Section table) {
        return new Fluid(
                table.get("density", Kinds.POSITIVE, 1.0), table.required("viscosity", Kinds.POSITIVE.like(0.01)));
    }

    private static Optional<Located<List<Expression>>> readForce(Section table, SpatialKeys spatial, boolean designs) {
        if (designs) {
            table.refuseAny("a design is for a flow that its ports drive. Remove the force, or use solve.", "force");
        }
        return table.has("force") ? Optional.of(spatial.vector(table, "force")) : Optional.empty();
    }

    private static Formulas readInitial(Section table, SpatialKeys spatial, Optional<Located<List<Expression>>> force) {
        return new Formulas(
                table.has("velocity") ? Optional.of(spatial.vector(table, "velocity")) : Optional.empty(),
                table.located("pressure", Kinds.FORMULA),
                force);
    }
}
