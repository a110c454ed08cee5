package org.thalweg.app.internal.setup.heat;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.heat.CaseSource;
import org.thalweg.app.internal.casefile.place.Place;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.app.internal.input.Origin;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.zone.Loads;
import org.thalweg.physics.internal.zone.Zone;

/** Finds the places that a case names in its mesh of fluid and solid. Shapes need not follow the cells. */
public final class Zones {
    /** As names of places, unless a source or a group has them. */
    private static final String SOLID = "solid", FLUID = "fluid";

    private final Case given;
    private final SimplexMesh mesh;
    private final Set<Integer> solid;
    private final BiFunction<String, Origin, Optional<Group>> groups;
    private final Mistakes mistakes;

    /**
     * Takes the labels of the solid cells.
     *
     * @param groups finds a group of cells, or else adds to the mistakes
     */
    public Zones(
            Case given,
            SimplexMesh mesh,
            Set<Integer> solid,
            BiFunction<String, Origin, Optional<Group>> groups,
            Mistakes mistakes) {
        this.given = given;
        this.mesh = mesh;
        this.solid = solid;
        this.groups = groups;
        this.mistakes = mistakes;
    }

    /** A name may also be a source's. Empty after a mistake. */
    public Optional<Zone> of(Located<Place> place) {
        return given.heat().stream()
                .flatMap(heat -> heat.sources().stream())
                .filter(source -> place.value().equals(new Place.Named(source.name())))
                .findFirst()
                .map(this::of)
                .orElseGet(() -> find(place));
    }

    Optional<Zone> of(CaseSource source) {
        return source.place().map(this::find).orElse(Optional.of(Zone.EVERYWHERE));
    }

    /** Of the part that lies in the mesh. */
    double measureOf(Zone zone) {
        return new Loads(mesh, zone).total();
    }

    Zone fluid() {
        return new Zone.Cells(Arrays.stream(mesh.cells().labels())
                .distinct()
                .filter(label -> !solid.contains(label))
                .boxed()
                .collect(Collectors.toSet()));
    }

    /** The place must not be a name. */
    static Zone ofShape(Place shape) {
        return shape instanceof Place.Drawn drawn
                ? Zone.of(drawn.region())
                : Zone.of(((Place.Placed) shape).primitive());
    }

    private Optional<Zone> find(Located<Place> place) {
        Optional<String> misfit = place.value().misfitIn(mesh.dim());
        if (misfit.isPresent()) {
            return refuse(place.origin(), misfit.get());
        }
        if (place.value() instanceof Place.Named named) {
            return named(named.group(), place.origin());
        }
        Zone zone = ofShape(place.value());
        boolean lacksSolid = solid.isEmpty() && !given.kept().solid().isEmpty();
        return measureOf(zone) > 0
                ? Optional.of(zone)
                : refuse(
                        place.origin(),
                        "this shape lies outside the domain"
                                + (lacksSolid
                                        ? ", or in solid that conducts no heat. Move it inside, or give solid.conductivity."
                                        : ". Move it inside, or check its units."));
    }

    private Optional<Zone> named(String name, Origin origin) {
        boolean isSolid = name.equalsIgnoreCase(SOLID);
        if (!(isSolid || name.equalsIgnoreCase(FLUID))
                || mesh.group(name, mesh.dim()).isPresent()) {
            return groups.apply(name, origin).map(group -> new Zone.Cells(group.labels()));
        }
        if (given.design().isPresent()) {
            return refuse(origin, "the design decides where the " + name + " is. Give a shape that stays where it is.");
        }
        if (isSolid && solid.isEmpty()) {
            return refuse(
                    origin,
                    "the case has no solid that conducts. Give solid.conductivity and solid.region, or another place.");
        }
        return Optional.of(isSolid ? new Zone.Cells(solid) : fluid());
    }

    private Optional<Zone> refuse(Origin origin, String mistake) {
        mistakes.add(origin, mistake);
        return Optional.empty();
    }
}
