package org.thalweg.app.internal.setup.room;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.optimization.internal.shape.Fabrication;
import org.thalweg.physics.internal.Boundary;

/** The room of a plane design. */
final class PlaneRoom implements Room {
    /** Of the side of a square as large as the design region. It covers typed digits and the chords of curves. */
    private static final double MIRROR_TOLERANCE = 2e-3;

    private final Geometry design, space, walls;

    /** The ports, and then the bodies of kept fluid. */
    private final List<Place> places = new ArrayList<>();

    private final List<Geometry> shapes = new ArrayList<>();

    PlaneRoom(SimplexMesh mesh, Set<Integer> designLabels, List<Boundary> ports, Predicate<Boundary> needsFlow) {
        int[] labels = mesh.cells().labels();
        Set<Integer> portLabels = new HashSet<>();
        for (Boundary port : ports) {
            Group group = mesh.group(port.name(), 1).orElseThrow();
            portLabels.addAll(group.labels());
            places.add(new Place(Optional.of(port), needsFlow.test(port)));
            shapes.add(Plane.lines(mesh, facet -> group.contains(mesh.facets().labels()[facet])));
        }
        for (Geometry body : Plane.parts(Plane.area(mesh, cell -> !designLabels.contains(labels[cell])))) {
            places.add(Place.PASSAGE);
            shapes.add(body);
        }
        design = Plane.area(mesh, cell -> designLabels.contains(labels[cell]));
        space = Plane.area(mesh, cell -> true);
        walls = Plane.lines(
                mesh,
                facet -> mesh.isBoundaryFacet(facet)
                        && !portLabels.contains(mesh.facets().labels()[facet]));
    }

    @Override
    public double span() {
        return design.getEnvelopeInternal().getDiameter();
    }

    @Override
    public double middle(int axis) {
        return design.getEnvelopeInternal().centre().getOrdinate(axis);
    }

    @Override
    public double leastFraction(double width) {
        // A channel is swept by a disc, so each gap that it spans may spare the corners of a square around that disc.
        Moats moats = Moats.around(places, (one, other) -> shapes.get(one).distance(shapes.get(other)));
        return (width * moats.length() - moats.gaps() * (1 - Math.PI / 4) * width * width) / design.getArea();
    }

    @Override
    public boolean admits(double width) {
        List<Geometry> stops = new ArrayList<>(shapes);
        stops.addAll(Plane.parts(Plane.minus(space, walls.buffer(LENIENCE * width / 2))));
        return Links.joinAll(
                places,
                stops.size() - places.size(),
                (one, other) -> stops.get(one).isWithinDistance(stops.get(other), width));
    }

    @Override
    public Optional<List<Double>> unmirroredSpace(Fabrication.Mirror mirror) {
        return unmirrored(design, mirror);
    }

    @Override
    public Optional<List<Double>> unmirroredOpening(Fabrication.Mirror mirror) {
        return unmirrored(Plane.minus(design.getBoundary(), walls.buffer(tolerance() / 4)), mirror);
    }

    private Optional<List<Double>> unmirrored(Geometry shape, Fabrication.Mirror mirror) {
        double twice = 2 * mirror.position();
        var reflection = mirror.axis() == 0
                ? new AffineTransformation(-1, 0, twice, 0, 1, 0)
                : new AffineTransformation(1, 0, 0, 0, -1, twice);
        return Plane.parts(Plane.minus(shape, reflection.transform(shape).buffer(tolerance()))).stream()
                .max(Comparator.comparingDouble(Geometry::getLength))
                .map(Geometry::getInteriorPoint)
                .map(point -> List.of(point.getX(), point.getY()));
    }

    private double tolerance() {
        return MIRROR_TOLERANCE * Math.sqrt(design.getArea());
    }
}
