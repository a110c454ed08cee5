package org.thalweg.optimization.internal.shape;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.adapt.internal.metric.MetricField;
import org.thalweg.adapt.internal.metric.MetricFunction;
import org.thalweg.adapt.internal.metric.MetricLimits;
import org.thalweg.adapt.internal.metric.Tensors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.search.Nearest;
import org.thalweg.mesh.internal.search.SimplexTree;

/** Cell sizes for a design's mesh: the flow's own in the fluid, growing fast into the solid, where nothing is solved. */
final class Sizing {
    private static final int GRAIN = 512;

    /** Sizes as multiples of the mean size. The largest keeps the wall well drawn where nothing flows. */
    private static final double SMALLEST = 0.02, LARGEST = 4;

    /** Fins need their walls drawn this finely everywhere, if the budget allows. */
    private static final double CELLS_PER_PITCH = 4;

    private static final double MAX_ASPECT = 10;
    private static final double GRADATION = 1.5;

    /** Growth of the size per distance from the wall, in the solid. */
    private static final double SOLID_GROWTH = 1.2;

    /** Cells across a port before there is a flow to adapt to, and their growth per distance from it. */
    private static final double PORT_CELLS = 8, PORT_GROWTH = 0.2;

    private final Workers workers;

    Sizing(Workers workers) {
        this.workers = workers;
    }

    /** The spacing of this many nodes, spread evenly over the mesh. */
    static double meanSize(SimplexMesh mesh, int nodes) {
        return Math.pow(mesh.measure() / nodes, 1.0 / mesh.dim());
    }

    /** Even sizes, smaller near narrow ports. */
    static MetricFunction aroundPorts(DesignSpace space, int nodes) {
        SimplexMesh mesh = space.filled();
        int dim = mesh.dim();
        int[] ports = IntStream.range(0, mesh.facetCount())
                .filter(facet -> space.sideOf(mesh.facets().labels()[facet]) == DesignSpace.Side.PORT)
                .toArray();
        var tree = new SimplexTree(dim, mesh.coordinates(), Facets.select(mesh, ports));
        double even = 1.2 * meanSize(mesh, nodes), atPort = space.narrowestPort() / PORT_CELLS;
        return () -> {
            Nearest nearest = tree.newQuery();
            return (points, at, out, outAt) -> {
                tree.findNearest(points, at, nearest);
                double size = Math.min(even, atPort + PORT_GROWTH * nearest.distance());
                Arrays.fill(out, outAt, outAt + Tensors.size(dim), 0);
                for (int axis = 0; axis < dim; axis++) {
                    out[outAt + Tensors.index(axis, axis)] = 1 / (size * size);
                }
            };
        };
    }

    static MetricField fitToFluid(MetricField flowMetric, DesignSpace space, int nodes) {
        double mean = meanSize(flowMetric.mesh(), nodes);
        double smallest = SMALLEST * Math.min(mean, space.narrowestPort());
        double largest = space.conduction().isPresent()
                ? Math.min(LARGEST * mean, Math.max(2 * mean, space.pitch() / CELLS_PER_PITCH))
                : LARGEST * mean;
        return flowMetric.fitted(nodes, new MetricLimits(smallest, largest, MAX_ASPECT, GRADATION));
    }

    /** The metric of the nearest fluid, coarsened with the depth in the new solid, and scaled to the budget. */
    MetricField extend(MetricField inFluid, SimplexMesh mesh, double[] levelSet, int nodes) {
        int dim = mesh.dim(), size = Tensors.size(dim);
        double[] tensors = new double[mesh.vertexCount() * size];
        workers.forRanges(mesh.vertexCount(), GRAIN, (from, to) -> {
            MetricFunction.Evaluator evaluator = inFluid.newEvaluator();
            var algebra = new Tensors(dim);
            for (int vertex = from; vertex < to; vertex++) {
                evaluator.fill(mesh.coordinates(), vertex * dim, tensors, vertex * size);
                if (levelSet[vertex] > 0) {
                    algebra.decompose(tensors, vertex * size);
                    double[] values = algebra.eigenvalues();
                    for (int k = 0; k < dim; k++) {
                        double grown = 1 / Math.sqrt(values[k]) + SOLID_GROWTH * levelSet[vertex];
                        values[k] = 1 / (grown * grown);
                    }
                    algebra.compose(tensors, vertex * size);
                }
            }
        });
        var metric = new MetricField(mesh, tensors);
        return metric.scaled(Math.pow(metric.expectedNodes() / nodes, 1.0 / dim));
    }
}
