package org.thalweg.app.internal.casefile.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Limits;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Origin;
import org.thalweg.app.internal.input.Section;
import org.thalweg.mesh.internal.generate.Region;
import org.thalweg.mesh.internal.generate.cuboid.Primitive;

/** The regions that stay fluid or solid. Where they overlap, solid holds. */
public record Kept(List<Located<Part>> fluid, List<Located<Part>> solid) {
    /** The keys, and the names of the cell groups that their shapes make. */
    public static final String FLUID = "keep_fluid", SOLID = "keep_solid";

    public static final Kept NOTHING = new Kept(List.of(), List.of());

    public sealed interface Part {}

    /** A shape in the plane. */
    public record Drawn(Region region) implements Part {}

    /** A shape in space. */
    public record Placed(Primitive primitive) implements Part {}

    /** A cell group of the mesh, by name or number. */
    public record Named(String group) implements Part {}

    public static Kept read(Section design) {
        return new Kept(readParts(design, FLUID), readParts(design, SOLID));
    }

    /** What matters to a plain solve, where all else is fluid anyway. */
    public Kept onlySolid() {
        return new Kept(List.of(), solid);
    }

    /** The plane shapes, in the order in which they cover each other. */
    public List<Located<Region>> drawn() {
        return all(Drawn.class, Drawn::region);
    }

    /** Likewise those in space. */
    public List<Located<Primitive>> placed() {
        return all(Placed.class, Placed::primitive);
    }

    /** Where shapes of either kind are given. */
    public List<Origin> shapeOrigins() {
        return Stream.concat(drawn().stream(), placed().stream())
                .map(shape -> shape.origin())
                .distinct()
                .toList();
    }

    private <P extends Part, S> List<Located<S>> all(Class<P> kind, Function<P, S> shapeOf) {
        return Stream.concat(fluid.stream(), solid.stream())
                .filter(part -> kind.isInstance(part.value()))
                .map(part -> new Located<>(shapeOf.apply(kind.cast(part.value())), part.origin()))
                .toList();
    }

    private static List<Located<Part>> readParts(Section design, String key) {
        int count = design.items(key).size();
        if (count > Limits.ITEMS) {
            design.refuse(key, Section.tooMany(count, Limits.ITEMS));
            return List.of();
        }
        return design.sections(key, "group", "{ box = [[0.4, 0.4], [0.6, 0.6]] }").stream()
                .flatMap(item -> readPart(item, key).map(part -> new Located<>(part, item.origin())).stream())
                .toList();
    }

    private static Optional<Part> readPart(Section item, String key) {
        Optional<String> form = item.oneOf("box", "polygon", "center", "cylinder", "group");
        if (form.isEmpty()) {
            item.optional("radius", Kinds.POSITIVE);
            return Optional.empty();
        }
        return switch (form.get()) {
            case "box" -> item.optional("box", RegionKinds.box(key));
            case "polygon" -> item.optional("polygon", RegionKinds.polygon(key)).map(Drawn::new);
            case "center" -> item.optional("center", RegionKinds.ball(key, readRadius(item)));
            case "cylinder" -> item.optional("cylinder", RegionKinds.cylinder(key, readRadius(item)));
            default -> item.optional("group", Kinds.TEXT).map(Named::new);
        };
    }

    private static double readRadius(Section item) {
        return item.required("radius", Kinds.length(Kinds.POSITIVE).like(0.1));
    }
}
