package org.thalweg.optimization.internal.reanalysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.adapt.internal.metric.MetricField;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.optimization.internal.Design;
import org.thalweg.optimization.internal.adaptive.BudgetMesher;
import org.thalweg.optimization.internal.adaptive.FlowMetric;
import org.thalweg.optimization.internal.reanalysis.Reanalysis.Level;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowProblem;

/**
 * Meshes of exactly a design's shape, each with half the cells' size of the one before. Meshes adapted one by one would differ by
 * chance about as much as by their size, and their results would show no order of convergence.
 *
 * <p>A plane flow gets three, of which the first is adapted to it. In 3D, or around the many walls of a design with heat, no
 * coarser mesh has the same surface, and a second halving would cost too much. There the design's own mesh is halved once.
 */
final class NestedMeshes {
    /** The nodes of the finest mesh for each node in the design's fluid. */
    private static final int REFINEMENT = 2;
    /** With fewer on the finest mesh, the coarsest resolves no channel. */
    private static final int FEWEST_NODES = 12_000;

    /** The heap that a solve takes for each node, most of it for the factors, with a margin. */
    private static final long BYTES_PER_NODE = 9000;

    /** In 3D multigrid takes their place. */
    private static final long BYTES_PER_NODE_3D = 8000;

    /** Pinned corners and ports may add so much to the nodes that a mesh was asked to have. */
    private static final double OVERSHOOT = 1.2;

    /** The cells of the finest mesh for each one of the coarsest. */
    private static final int GROWTH = 16;

    /** The sine of a turn that is only round-off. */
    private static final double STRAIGHT = 1e-9;

    private final Design design;
    private final FlowProblem problem;
    private final boolean followOwn;
    private final long room;
    private final int wanted;
    private final double fitting;

    NestedMeshes(Design design, FlowProblem problem, long heapBytes) {
        this.design = design;
        this.problem = problem;
        int ownNodes = solvedOn().vertexCount();
        followOwn = design.mesh().dim() == 3 || design.solution().heat().isPresent();
        room = heapBytes / (design.mesh().dim() == 3 ? BYTES_PER_NODE_3D : BYTES_PER_NODE) - ownNodes;
        wanted = followOwn ? Halving.verticesAfter(solvedOn()) : Math.max(FEWEST_NODES, REFINEMENT * ownNodes);
        fitting = followOwn ? room : room / OVERSHOOT;
    }

    private SimplexMesh solvedOn() {
        return design.solution().heat().isPresent()
                ? design.mesh()
                : design.shape().fluid();
    }

    /** Whether the series begins with the design's own mesh, which {@link #make} leaves out. */
    boolean followOwn() {
        return followOwn;
    }

    /** Whether a larger heap would have allowed finer meshes. */
    boolean lackMemory() {
        return fitting < wanted;
    }

    /** Those that fit the heap, coarsest first. */
    List<SimplexMesh> make(Workers workers, Timings timings) {
        if (followOwn) {
            return lackMemory() ? List.of() : List.of(Halving.of(solvedOn()));
        }
        int nodes = (int) Math.max(FEWEST_NODES, Math.min(wanted, fitting));
        return of(design.flow().field(), problem, nodes, workers, timings).stream()
                .filter(mesh -> mesh.vertexCount() <= room)
                .toList();
    }

    Estimate estimate(List<Level> levels, ToDoubleFunction<Level> figure, double scale) {
        double[] series = levels.stream().mapToDouble(figure).toArray();
        return followOwn ? Estimate.fromPair(series, scale) : Estimate.from(series, scale);
    }

    /** Coarsest first. The last has about so many nodes, or more if the polygon has too many corners for that. */
    static List<SimplexMesh> of(FlowField flow, FlowProblem problem, int nodes, Workers workers, Timings timings) {
        SimplexMesh polygon = withCornersPinned(flow.mesh());
        var metric = new MetricField(polygon, FlowMetric.of(flow, workers).tensors());
        List<SimplexMesh> meshes = new ArrayList<>();
        meshes.add(new BudgetMesher(polygon, problem, workers, timings).roughly(nodes / GROWTH, metric));
        for (int cells = 1; cells < GROWTH; cells *= 4) {
            meshes.add(Halving.of(meshes.get(meshes.size() - 1)));
        }
        return meshes;
    }

    /** The remesher takes a gently bending line for samples of a smooth curve, unless its vertices are labelled points. */
    private static SimplexMesh withCornersPinned(SimplexMesh mesh) {
        Adjacency vertexToFacets = Adjacency.inverting(mesh.facets().vertices(), 2, mesh.vertexCount());
        int[] corners = IntStream.range(0, mesh.vertexCount())
                .filter(vertex -> vertexToFacets.end(vertex) - vertexToFacets.start(vertex) == 2)
                .filter(vertex -> {
                    int at = vertexToFacets.start(vertex);
                    return meetAtAnAngle(mesh, vertexToFacets.target(at), vertexToFacets.target(at + 1));
                })
                .toArray();
        int[] labels = new int[corners.length];
        Arrays.fill(labels, 1);
        return SimplexMesh.of(
                mesh.coordinates(),
                mesh.cells(),
                List.of(new Simplices(0, corners, labels), mesh.facets()),
                mesh.groups());
    }

    private static boolean meetAtAnAngle(SimplexMesh mesh, int facet, int other) {
        double[] one = new double[2], two = new double[2];
        mesh.fillFacetNormal(facet, one);
        mesh.fillFacetNormal(other, two);
        return Math.abs(one[0] * two[1] - one[1] * two[0]) > STRAIGHT;
    }
}
