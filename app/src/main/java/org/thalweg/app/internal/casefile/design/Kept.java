package org.thalweg.app.internal.casefile.design;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.thalweg.app.internal.casefile.place.Place;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Origin;
import org.thalweg.app.internal.input.Section;
import org.thalweg.mesh.internal.generate.Region;
import org.thalweg.mesh.internal.generate.cuboid.Primitive;

/** The regions that stay fluid or solid. Where they overlap, solid holds. */
public record Kept(List<Located<Place>> fluid, List<Located<Place>> solid) {
    /** The keys, and the names of the cell groups that their shapes make. */
    public static final String FLUID = "keep_fluid", SOLID = "keep_solid";

    public static final Kept NOTHING = new Kept(List.of(), List.of());

    public static Kept read(Section design) {
        return new Kept(Place.readAll(design, FLUID, FLUID), Place.readAll(design, SOLID, SOLID));
    }

    /** With the {@code region} of the table {@code [solid]}. */
    public Kept withRegionOf(Section table) {
        return new Kept(
                fluid,
                Stream.concat(solid.stream(), Place.readAll(table, "region", SOLID).stream())
                        .toList());
    }

    /** What matters to a plain solve, where all else is fluid anyway. */
    public Kept onlySolid() {
        return new Kept(List.of(), solid);
    }

    /** In the order in which they cover each other. */
    public List<Located<Place>> all() {
        return Stream.concat(fluid.stream(), solid.stream()).toList();
    }

    /** The plane shapes, in that order. */
    public List<Located<Region>> drawn() {
        return shapes(Place.Drawn.class, Place.Drawn::region);
    }

    /** Likewise those in space. */
    public List<Located<Primitive>> placed() {
        return shapes(Place.Placed.class, Place.Placed::primitive);
    }

    /** Where shapes of either kind are given. */
    public List<Origin> shapeOrigins() {
        return Stream.concat(drawn().stream(), placed().stream())
                .map(shape -> shape.origin())
                .distinct()
                .toList();
    }

    private <P extends Place, S> List<Located<S>> shapes(Class<P> kind, Function<P, S> shapeOf) {
        return all().stream()
                .filter(part -> kind.isInstance(part.value()))
                .map(part -> new Located<>(shapeOf.apply(kind.cast(part.value())), part.origin()))
                .toList();
    }
}
