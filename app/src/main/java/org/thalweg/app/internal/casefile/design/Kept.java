package org.thalweg.app.internal.casefile.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Limits;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Section;
import org.thalweg.mesh.internal.generate.Region;

/** The regions that stay fluid or solid. Where they overlap, solid holds. */
public record Kept(List<Located<Part>> fluid, List<Located<Part>> solid) {
    /** The keys, and the names of the cell groups that their shapes make. */
    public static final String FLUID = "keep_fluid", SOLID = "keep_solid";

    public static final Kept NOTHING = new Kept(List.of(), List.of());

    public sealed interface Part {}

    public record Drawn(Region region) implements Part {}

    /** A cell group of the mesh, by name or number. */
    public record Named(String group) implements Part {}

    public static Kept read(Section design) {
        return new Kept(readParts(design, FLUID), readParts(design, SOLID));
    }

    /** What matters to a plain solve, where all else is fluid anyway. */
    public Kept onlySolid() {
        return new Kept(List.of(), solid);
    }

    /** The shapes in the order in which they cover each other. */
    public List<Located<Region>> drawn() {
        List<Located<Region>> shapes = new ArrayList<>();
        Stream.concat(fluid.stream(), solid.stream()).forEach(part -> {
            if (part.value() instanceof Drawn drawn) {
                shapes.add(new Located<>(drawn.region(), part.origin()));
            }
        });
        return shapes;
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
        Optional<String> form = item.oneOf("box", "polygon", "center", "group");
        if (form.isEmpty()) {
            item.optional("radius", Kinds.POSITIVE);
            return Optional.empty();
        }
        return switch (form.get()) {
            case "box" -> item.optional("box", RegionKinds.box(key)).map(Drawn::new);
            case "polygon" -> item.optional("polygon", RegionKinds.polygon(key)).map(Drawn::new);
            case "center" ->
                item.optional(
                                "center",
                                RegionKinds.disc(
                                        key,
                                        item.required(
                                                "radius",
                                                Kinds.length(Kinds.POSITIVE).like(0.1))))
                        .map(Drawn::new);
            default -> item.optional("group", Kinds.TEXT).map(Named::new);
        };
    }
}
