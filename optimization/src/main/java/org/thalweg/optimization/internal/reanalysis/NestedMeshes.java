package org.thalweg.optimization.internal.reanalysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.adapt.internal.metric.MetricField;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.optimization.internal.adaptive.BudgetMesher;
import org.thalweg.optimization.internal.adaptive.FlowMetric;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowProblem;

/**
 * Three meshes of exactly the polygon in which a flow was solved: one adapted to that flow, and two that each halve the
 * cells of the one before. Meshes adapted one by one would differ by chance about as much as by their size, and their
 * results would show no order of convergence.
 */
final class NestedMeshes {
    /** The cells of the finest mesh for each one of the coarsest. */
    private static final int GROWTH = 16;

    /** The sine of a turn that is only round-off. */
    private static final double STRAIGHT = 1e-9;

    private NestedMeshes() {}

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
