package org.thalweg.app.internal.setup.room;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Bodies;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.IntList;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.mesh.internal.Submesh;
import org.thalweg.mesh.internal.search.Nearest;
import org.thalweg.mesh.internal.search.PointLocator;
import org.thalweg.mesh.internal.search.SimplexTree;
import org.thalweg.optimization.internal.shape.Fabrication;
import org.thalweg.physics.internal.Boundary;

/** The room of a 3D design. Ports and bodies of kept fluid count as the boxes around them. */
final class SpatialRoom implements Room {
    /** Of the side of a cube as large as the design region. It covers typed digits and the facets of round surfaces. */
    private static final double MIRROR_TOLERANCE = 0.015;

    private final SimplexMesh mesh, design;
    private final Simplices walls, openings;

    /** The ports, and then the bodies of kept fluid. */
    private final List<Place> places = new ArrayList<>();

    private final List<Bounds> boxes = new ArrayList<>();
    private @Nullable Clearance clearance;

    SpatialRoom(SimplexMesh mesh, Set<Integer> designLabels, List<Boundary> ports, Predicate<Boundary> needsFlow) {
        this.mesh = mesh;
        IntPredicate isOpen = cell -> designLabels.contains(mesh.cells().labels()[cell]);
        design = new Submesh(mesh, isOpen, SimplexMesh.UNLABELLED).mesh();
        Set<Integer> portLabels = new HashSet<>();
        for (Boundary port : ports) {
            Group group = mesh.group(port.name(), 2).orElseThrow();
            portLabels.addAll(group.labels());
            add(new Place(Optional.of(port), needsFlow.test(port)), facets(facet -> group.contains(labelOf(facet))));
        }
        int[] bodies = Bodies.of(mesh, isOpen.negate());
        for (int body :
                Arrays.stream(bodies).filter(each -> each >= 0).distinct().toArray()) {
            add(Place.PASSAGE, select(mesh.cells(), cell -> bodies[cell] == body));
        }
        walls = facets(facet -> mesh.isBoundaryFacet(facet) && !portLabels.contains(labelOf(facet)));
        openings = openings(
                facets(facet -> portLabels.contains(labelOf(facet)) && isOpen.test(mesh.cellOfFacet(facet))), isOpen);
    }

    private int labelOf(int facet) {
        return mesh.facets().labels()[facet];
    }

    private Simplices facets(IntPredicate chosen) {
        return select(mesh.facets(), chosen);
    }

    private Simplices select(Simplices all, IntPredicate chosen) {
        return all.select(
                IntStream.range(0, all.count()).filter(chosen).toArray(),
                IntStream.range(0, mesh.vertexCount()).toArray());
    }

    private void add(Place place, Simplices elements) {
        places.add(place);
        boxes.add(Bounds.around(Vectors.gather(mesh.coordinates(), 3, elements.vertices()), 3));
    }

    /** The facets of ports on the design region, and the sides between it and kept fluid. */
    private Simplices openings(Simplices onPorts, IntPredicate isOpen) {
        var corners = new IntList();
        Arrays.stream(onPorts.vertices()).forEach(corners::add);
        int[] neighbours = mesh.cellNeighbours(), triangle = new int[3];
        for (int side = 0; side < neighbours.length; side++) {
            if (neighbours[side] >= 0 && isOpen.test(side / 4) && !isOpen.test(neighbours[side])) {
                mesh.fillSide(side / 4, side % 4, triangle, 0);
                Arrays.stream(triangle).forEach(corners::add);
            }
        }
        return new Simplices(2, corners.toArray(), new int[corners.size() / 3]);
    }

    @Override
    public double span() {
        return design.bounds().diagonal();
    }

    @Override
    public double middle(int axis) {
        return design.bounds().min(axis) + design.bounds().extent(axis) / 2;
    }

    @Override
    public double leastFraction(double width) {
        // A channel is swept by a ball, so each gap that it spans may spare a third of the cylinder around that ball.
        Moats moats = Moats.around(places, (one, other) -> distance(boxes.get(one), boxes.get(other)));
        return Math.PI / 4 * width * width * (moats.length() - moats.gaps() * width / 3) / design.measure();
    }

    @Override
    public boolean admits(double width) {
        if (clearance == null) {
            clearance = new Clearance(mesh, new SimplexTree(3, mesh.coordinates(), walls));
        }
        Clearance voxels = clearance;
        int[][] chambers = voxels.chambers(LENIENCE * width / 2);
        return Links.joinAll(
                places,
                chambers.length,
                (place, other) -> other < places.size()
                        ? distance(boxes.get(place), boxes.get(other)) <= width
                        : Arrays.stream(chambers[other - places.size()])
                                .anyMatch(voxel -> distance(boxes.get(place), Bounds.around(voxels.centreOf(voxel), 3))
                                        <= width + voxels.reach()));
    }

    private static double distance(Bounds one, Bounds other) {
        double[] gaps = new double[3];
        Arrays.setAll(
                gaps, axis -> Math.max(0, Math.max(one.min(axis) - other.max(axis), other.min(axis) - one.max(axis))));
        return Vectors.norm(gaps);
    }

    @Override
    public Optional<List<Double>> unmirroredSpace(Fabrication.Mirror mirror) {
        Simplices surface = design.facets()
                .select(
                        IntStream.range(0, design.facetCount())
                                .filter(design::isBoundaryFacet)
                                .toArray(),
                        IntStream.range(0, design.vertexCount()).toArray());
        return unmirrored(design.coordinates(), surface, mirror).map(point -> {
            // If the image lies deep in the region, it is the one that lacks an image there.
            var locator = new PointLocator(design);
            Nearest found = locator.newQuery();
            double[] image = mirror.reflect(point, 3);
            locator.findNearest(image, 0, found);
            return boxed(found.distance() > 0 ? point : image);
        });
    }

    @Override
    public Optional<List<Double>> unmirroredOpening(Fabrication.Mirror mirror) {
        return openings.count() == 0
                ? Optional.empty()
                : unmirrored(mesh.coordinates(), openings, mirror).map(SpatialRoom::boxed);
    }

    /** The vertex of a surface whose image is furthest from it, if that is too far. */
    private Optional<double[]> unmirrored(double[] x, Simplices surface, Fabrication.Mirror mirror) {
        var tree = new SimplexTree(3, x, surface);
        Nearest found = tree.newQuery();
        double[] images = mirror.reflect(x, 3);
        double furthest = MIRROR_TOLERANCE * Math.cbrt(design.measure());
        Optional<double[]> stray = Optional.empty();
        for (int vertex : Arrays.stream(surface.vertices()).distinct().toArray()) {
            tree.findNearest(images, 3 * vertex, found);
            if (found.distance() > furthest) {
                furthest = found.distance();
                stray = Optional.of(Arrays.copyOfRange(x, 3 * vertex, 3 * vertex + 3));
            }
        }
        return stray;
    }

    private static List<Double> boxed(double[] point) {
        return Arrays.stream(point).boxed().toList();
    }
}
