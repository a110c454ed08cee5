package org.thalweg.optimization.internal.shape;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.thalweg.adapt.internal.levelset.Distance;
import org.thalweg.adapt.internal.levelset.LevelSetCut;
import org.thalweg.adapt.internal.metric.MetricField;
import org.thalweg.adapt.internal.remesh.Remesher;
import org.thalweg.adapt.internal.transfer.FieldTransfer;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;

/** Turns a move of the wall, or any region, into a shape: level set, cut, and a mesh that suits the flow. */
public final class Reshaper {
    /** A move longer than this many mean cell sizes lands among cells too coarse to draw the new wall. */
    private static final double LONG_MOVE = 0.5;

    private final DesignSpace space;
    private final List<Fabrication.Mirror> mirrors;
    private final Workers workers;
    private final Timings timings;
    private final Remesher remesher;
    private final Sizing sizing;

    public Reshaper(DesignSpace space, List<Fabrication.Mirror> mirrors, Workers workers, Timings timings) {
        this.mirrors = mirrors;
        this.space = space;
        this.workers = workers;
        this.timings = timings;
        this.remesher = new Remesher(space.filled(), workers);
        this.sizing = new Sizing(workers);
    }

    /** The whole space filled with fluid, on a mesh that resolves the ports. */
    public Shape filled(int nodes) {
        return timings.measure(
                "remeshing", () -> new Shape(space, remesher.adapt(space.filled(), Sizing.aroundPorts(space, nodes))));
    }

    /**
     * Moves the wall, and remeshes.
     *
     * @param advance the outward move of each of the wall's movable vertices
     * @param flowMetric on the fluid mesh, or with heat on the whole; only its proportions count
     */
    public Shape move(Wall wall, double[] advance, MetricField flowMetric, int nodes) {
        Shape shape = wall.shape();
        var moved = new MovedWall(wall, advance);
        MetricField inFluid = timings.measure("metric", () -> Sizing.fitToFluid(flowMetric, space, nodes));
        boolean isLong = Vectors.maxAbs(advance)
                > LONG_MOVE * Sizing.meanSize(shape.fluid(), shape.fluid().vertexCount());
        return new Shape(space, redraw(shape.mesh(), mesh -> moved.levelSetOn(mesh, workers), inFluid, nodes, isLong));
    }

    /**
     * The shape whose fluid is a region, on even cells. Fluid that is kept stays, and fluid that reaches no port goes.
     *
     * @param growth by which the region is widened on all sides
     * @return empty if no fluid is left
     */
    public Optional<Shape> draw(Region region, double growth, int nodes) {
        SimplexMesh blank = filled(nodes).mesh();
        Function<SimplexMesh, double[]> distances = mesh -> Arrays.stream(
                        Distance.toZeroLevel(mesh, region.levelsAt(mesh.coordinates(), mesh.dim()), workers))
                .map(distance -> distance - growth)
                .toArray();
        if (Arrays.stream(distances.apply(blank)).allMatch(distance -> distance >= 0)) {
            return Optional.empty();
        }
        MetricField even = MetricField.sample(blank, Sizing.aroundPorts(space, nodes));
        SimplexMesh drawn = redraw(blank, distances, even, nodes, true);
        return DesignSpace.measureOf(drawn, DesignSpace.FLUID) > 0
                ? Optional.of(new Shape(space, drawn))
                : Optional.empty();
    }

    /**
     * Cuts along a level set, and remeshes.
     *
     * @param distances gives the signed distance to the new wall at the vertices of a mesh
     * @param refineFirst whether the new wall lies among cells that are too coarse to draw it
     */
    private SimplexMesh redraw(
            SimplexMesh old,
            Function<SimplexMesh, double[]> distances,
            MetricField inFluid,
            int nodes,
            boolean refineFirst) {
        SimplexMesh mesh = refineFirst ? remesh(old, metric(inFluid, old, levelSet(distances, old), nodes)) : old;
        double[] levelSet = levelSet(distances, mesh);
        return remesh(cut(mesh, levelSet), metric(inFluid, mesh, levelSet, nodes));
    }

    private double[] levelSet(Function<SimplexMesh, double[]> distances, SimplexMesh mesh) {
        return timings.measure("level set", () -> {
            double[] values = distances.apply(mesh);
            for (Fabrication.Mirror mirror : mirrors) {
                Vectors.addScaled(1, mirrored(values, mesh, mirror), values);
                Vectors.scale(0.5, values);
            }
            space.rim().ifPresent(rim -> rim.exclude(mesh, values));
            return values;
        });
    }

    /**
     * Interpolation overstates the distance to a pipe's wall, and would thin the pipe in every step. Mirroring there and back
     * shows twice that error, so it can be taken off (Dupont and Liu, J. Comput. Phys. 190 (2003) 311).
     */
    private double[] mirrored(double[] levelSet, SimplexMesh mesh, Fabrication.Mirror mirror) {
        var transfer = FieldTransfer.between(mesh, mirror.reflect(mesh.coordinates(), mesh.dim()), workers);
        double[] image = transfer.apply(levelSet, 1);
        if (mesh.dim() == 3) {
            Vectors.addScaled(-0.5, transfer.apply(image, 1), image);
            Vectors.addScaled(0.5, levelSet, image);
        }
        return image;
    }

    /** Kept fluid needs the fluid's cells, whatever the level set says there, and a conducting solid needs its own. */
    private MetricField metric(MetricField inFluid, SimplexMesh mesh, double[] levelSet, int nodes) {
        boolean[] kept = DesignSpace.verticesOf(mesh, DesignSpace.KEPT);
        double[] depths = levelSet.clone();
        Arrays.setAll(depths, vertex -> kept[vertex] || space.conduction().isPresent() ? 0 : levelSet[vertex]);
        return timings.measure("metric", () -> sizing.extend(inFluid, mesh, depths, nodes));
    }

    private SimplexMesh remesh(SimplexMesh mesh, MetricField metric) {
        return timings.measure("remeshing", () -> remesher.adapt(mesh, metric));
    }

    /** The wall is left as a mere border between cell labels, so that relabelling is all it takes to forget it. */
    private SimplexMesh cut(SimplexMesh mesh, double[] levelSet) {
        return timings.measure("level set", () -> {
            int dim = mesh.dim();
            int[] undivided = Arrays.stream(mesh.cells().labels())
                    .map(label -> label == DesignSpace.SOLID ? DesignSpace.FLUID : label)
                    .toArray();
            var cut = LevelSetCut.along(
                    mesh.withLabels(dim, undivided),
                    levelSet,
                    cell -> undivided[cell] == DesignSpace.FLUID,
                    space.cutLabel());
            SimplexMesh divided = cut.meshWithoutInterface();
            int[] labels = divided.cells().labels().clone();
            Arrays.setAll(labels, cell -> cut.isInside(cell) ? labels[cell] : DesignSpace.SOLID);
            keepPortsWet(divided, labels, uncoveredPorts(mesh, levelSet));
            SimplexMesh closed = Pinches.closed(divided.withLabels(dim, labels));
            return closed.withLabels(dim, new Network(closed, space).labelsWithoutPockets());
        });
    }

    /** The facet labels of the ports that lie wholly in the fluid or on its wall. */
    private Set<Integer> uncoveredPorts(SimplexMesh mesh, double[] levelSet) {
        int dim = mesh.dim();
        Set<Integer> wet = new HashSet<>(), covered = new HashSet<>();
        for (int at = 0; at < mesh.facets().vertices().length; at++) {
            int label = mesh.facets().labels()[at / dim];
            double level = levelSet[mesh.facets().vertices()[at]];
            if (level != 0 && space.sideOf(label) == DesignSpace.Side.PORT) {
                (level < 0 ? wet : covered).add(label);
            }
        }
        wet.removeAll(covered);
        return wet;
    }

    /** A triangle with all its corners on the rim of a port has no level of its own to keep it in the fluid. */
    private static void keepPortsWet(SimplexMesh mesh, int[] cellLabels, Set<Integer> ports) {
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            if (ports.contains(mesh.facets().labels()[facet])) {
                cellLabels[mesh.cellOfFacet(facet)] = mesh.cells().labels()[mesh.cellOfFacet(facet)];
            }
        }
    }
}
