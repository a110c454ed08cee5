package org.thalweg.app.internal.casefile.place;

import java.util.List;
import java.util.Optional;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Limits;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Section;
import org.thalweg.mesh.internal.generate.Region;
import org.thalweg.mesh.internal.generate.cuboid.Primitive;

/** A part of the domain: a shape, or a name. */
public sealed interface Place {
    /** The keys of which one makes a table a place. */
    List<String> FORMS = List.of("box", "polygon", "center", "cylinder", "group");

    /** A shape in the plane. */
    record Drawn(Region region) implements Place {}

    /** A shape in space. */
    record Placed(Primitive primitive) implements Place {}

    /** A cell group of the mesh, by name or number. */
    record Named(String group) implements Place {}

    /**
     * A list of places, each a table or a name. One needs no brackets.
     *
     * @param group the cells that the shapes make, if a mesh follows them
     */
    static List<Located<Place>> readAll(Section table, String key, String group) {
        int count = table.items(key).size();
        if (count > Limits.ITEMS) {
            table.refuse(key, Section.tooMany(count, Limits.ITEMS));
            return List.of();
        }
        return table.sections(key, "group", "{ box = [[0.4, 0.4], [0.6, 0.6]] }").stream()
                .flatMap(item -> read(item, group).map(place -> new Located<>(place, item.origin())).stream())
                .toList();
    }

    /** The place that a table's own keys give. Empty after a mistake. */
    static Optional<Place> read(Section item, String group) {
        Optional<String> form = item.oneOf(FORMS.toArray(String[]::new));
        if (form.isEmpty()) {
            item.optional("radius", Kinds.POSITIVE);
            return Optional.empty();
        }
        return switch (form.get()) {
            case "box" -> item.optional("box", RegionKinds.box(group));
            case "polygon" ->
                item.optional("polygon", RegionKinds.polygon(group)).map(Drawn::new);
            case "center" -> item.optional("center", RegionKinds.ball(group, readRadius(item)));
            case "cylinder" -> item.optional("cylinder", RegionKinds.cylinder(group, readRadius(item)));
            default -> item.optional("group", Kinds.TEXT).map(Named::new);
        };
    }

    private static double readRadius(Section item) {
        return item.required("radius", Kinds.length(Kinds.POSITIVE).like(0.1));
    }

    /** Why it cannot lie in a domain of this dimension, if it cannot. */
    default Optional<String> misfitIn(int dim) {
        if (dim == 2 && this instanceof Placed) {
            return Optional.of(
                    "this shape is 3D, and the domain is plane. Give a box, a disc or a polygon, with two values to a point.");
        }
        return dim == 3 && this instanceof Drawn
                ? Optional.of(
                        "this shape is plane, and the domain is 3D. Give a box, a ball or a cylinder, with three values to a point.")
                : Optional.empty();
    }
}
