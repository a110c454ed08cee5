package org.thalweg.adapt.internal.remesh;

import java.util.Arrays;
import org.thalweg.adapt.internal.metric.MetricField;
import org.thalweg.adapt.internal.metric.MetricFunction;
import org.thalweg.adapt.internal.metric.Tensors;
import org.thalweg.adapt.internal.remesh.curve.Drawing;
import org.thalweg.adapt.internal.remesh.schedule.Operations;
import org.thalweg.adapt.internal.remesh.schedule.Schedule;
import org.thalweg.adapt.internal.remesh.surface.Model;
import org.thalweg.adapt.internal.remesh.tetrahedron.TetrahedronOperations;
import org.thalweg.adapt.internal.remesh.triangle.TriangleOperations;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.SimplexMesh;

/**
 * Adapts meshes to a metric by local operations, so that every edge has about unit length in it.
 *
 * <p>Facets, borders between cell labels, ridges, corners, labelled points, labels and groups are kept. Facets with a label
 * of the <em>geometry</em> stay on the smooth curves and surfaces that it samples, however often the mesh is adapted; other
 * facets and borders stay on those of the mesh being adapted. The result does not depend on the number of threads.
 */
public final class Remesher {
    /** Vertices whose metric one task evaluates. */
    private static final int GRAIN = 4096;

    /** Starts the operations of the geometry's dimension on a mesh, given the metric's tensors at its vertices. */
    private interface Start {
        Operations on(SimplexMesh mesh, double[] tensors, MetricFunction metric);
    }

    private final int dim;
    private final Start start;
    private final Workers workers;

    /** Prepares to adapt meshes of a geometry, or of a part of it. */
    public Remesher(SimplexMesh geometry, Workers workers) {
        this.dim = geometry.dim();
        this.workers = workers;
        if (dim == 2) {
            var drawing = new Drawing(geometry);
            start = (mesh, tensors, metric) -> new TriangleOperations(mesh, tensors, metric, drawing);
        } else {
            var model = new Model(geometry);
            start = (mesh, tensors, metric) -> new TetrahedronOperations(mesh, tensors, metric, model);
        }
    }

    /**
     * Returns a new mesh without unused vertices, numbered for locality.
     *
     * @throws MeshException if cells overlap, or the metric is not positive definite or too fine for the memory
     */
    public SimplexMesh adapt(SimplexMesh mesh, MetricFunction metric) {
        if (mesh.dim() != dim) {
            throw new MeshException(
                    "a mesh in " + mesh.dim() + " dimensions cannot be adapted to a geometry in " + dim);
        }
        Operations operations = start.on(mesh, tensorsAt(mesh, metric), metric);
        Schedule.run(operations);
        return operations.toMesh();
    }

    private double[] tensorsAt(SimplexMesh mesh, MetricFunction metric) {
        if (metric instanceof MetricField field && Arrays.equals(field.mesh().coordinates(), mesh.coordinates())) {
            return field.tensors();
        }
        int size = Tensors.size(dim);
        double[] tensors = new double[size * mesh.vertexCount()];
        workers.forRanges(mesh.vertexCount(), GRAIN, (from, to) -> {
            MetricFunction.Evaluator evaluator = metric.newEvaluator();
            for (int vertex = from; vertex < to; vertex++) {
                evaluator.fill(mesh.coordinates(), dim * vertex, tensors, size * vertex);
            }
        });
        return tensors;
    }
}
