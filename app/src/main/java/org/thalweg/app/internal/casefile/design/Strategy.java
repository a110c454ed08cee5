package org.thalweg.app.internal.casefile.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.thalweg.app.internal.casefile.place.RegionKinds;
import org.thalweg.app.internal.input.GuardedFields;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Section;
import org.thalweg.mesh.internal.generate.Region;
import org.thalweg.optimization.internal.published.PublishedScheme;
import org.thalweg.optimization.internal.search.Start;
import org.thalweg.physics.internal.field.ScalarField;

/** The keys that say how a design is looked for. */
public record Strategy(
        Located<Scheme> scheme,
        Located<Beginning> start,
        int starts,
        boolean nucleation,
        boolean reanalysis,
        int maxIterations) {
    private static final int DEFAULT_ITERATIONS = 200;
    private static final int MOST_STARTS = 100;

    public enum Scheme {
        DEFAULT,
        PUBLISHED
    }

    /** The value of {@code design.start}. */
    public sealed interface Beginning {}

    public record BuiltIn(Start.BuiltIn start) implements Beginning {}

    public record Polygon(Region fluid) implements Beginning {}

    /** Negative in the fluid. */
    public record LevelSet(ScalarField field) implements Beginning {}

    /** The mesh of an earlier design's fluid. */
    public record Result(Path file) implements Beginning {}

    public static Strategy read(Section design, Path caseFile) {
        Scheme scheme = design.get("scheme", Kinds.choice(Scheme.class), "default");
        var strategy = new Strategy(
                new Located<>(scheme, design.origin("scheme")),
                readStart(design, caseFile),
                design.get("starts", Kinds.whole(1, MOST_STARTS), 1),
                design.get("nucleation", Kinds.SWITCH, true),
                design.get("reanalysis", Kinds.SWITCH, true),
                design.get(
                        "max_iterations",
                        Kinds.whole(1, 1_000_000),
                        scheme == Scheme.PUBLISHED ? PublishedScheme.DEFAULT_ITERATIONS : DEFAULT_ITERATIONS));
        if (strategy.isPublished()) {
            String mistake =
                    "the published scheme runs once, from its own start. Remove this, or use the default scheme.";
            if (!List.<Beginning>of(new BuiltIn(Start.BuiltIn.AUTO), new BuiltIn(Start.BuiltIn.HOLES))
                    .contains(strategy.start.value())) {
                design.refuse("start", mistake);
            }
            if (strategy.starts > 1) {
                design.refuse("starts", mistake);
            }
        }
        return strategy;
    }

    public boolean isPublished() {
        return scheme.value() == Scheme.PUBLISHED;
    }

    private static Located<Beginning> readStart(Section design, Path caseFile) {
        if (!design.hasTable("start")) {
            return new Located<>(
                    new BuiltIn(design.get("start", Kinds.choice(Start.BuiltIn.class), "auto")),
                    design.origin("start"));
        }
        Section table = design.section("start");
        return table.oneOf("polygon", "level_set", "result")
                .flatMap(key -> readShape(table, key, caseFile).map(shape -> new Located<>(shape, table.origin(key))))
                .orElse(new Located<>(new BuiltIn(Start.BuiltIn.AUTO), table.origin()));
    }

    private static Optional<Beginning> readShape(Section table, String key, Path caseFile) {
        return switch (key) {
            case "polygon" -> table.optional(key, RegionKinds.polygon("start")).map(Polygon::new);
            case "level_set" ->
                table.optional(key, Kinds.FORMULA)
                        .map(formula -> new LevelSet(GuardedFields.of(formula, table.origin(key))));
            default ->
                table.optional(key, Kinds.fileBeside(caseFile, "fluid.msh")).map(Result::new);
        };
    }
}
