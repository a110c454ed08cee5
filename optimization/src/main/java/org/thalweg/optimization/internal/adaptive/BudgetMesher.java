package org.thalweg.optimization.internal.adaptive;

import org.thalweg.adapt.internal.metric.MetricField;
import org.thalweg.adapt.internal.metric.MetricLimits;
import org.thalweg.adapt.internal.metric.Tensors;
import org.thalweg.adapt.internal.remesh.Remesher;
import org.thalweg.fem.internal.assembly.Assembler;
import org.thalweg.fem.internal.vms.CellSizes;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.IllPosedException;

/** Makes meshes of one geometry with a given number of nodes. */
public final class BudgetMesher {
    private static final double MAX_ASPECT = 100;
    private static final double GRADATION = 1.5;
    /** The shortest edge, as a part of the domain's diagonal; it stops the refinement of singular corners. */
    private static final double MIN_SIZE = 1e-6;

    private static final double BUDGET_TOLERANCE = 0.02;
    private static final int BUDGET_ATTEMPTS = 5;

    private final SimplexMesh geometry;
    private final Workers workers;
    private final Timings timings;
    private final Remesher remesher;
    private final PortSizes portSizes;
    private final MetricLimits limits;

    public BudgetMesher(SimplexMesh geometry, FlowProblem problem, Workers workers, Timings timings) {
        for (Boundary boundary : problem.boundaries()) {
            if (boundary.condition() instanceof Condition.Periodic) {
                throw new IllPosedException(boundary.description() + " is periodic, but an adapted mesh would not match"
                        + " its partner's; solve on a fixed mesh, from a file or with a number of cells");
            }
        }
        this.geometry = geometry;
        this.workers = workers;
        this.timings = timings;
        remesher = timings.measure("remeshing", () -> new Remesher(geometry, workers));
        portSizes = new PortSizes(geometry, problem);
        double diagonal = geometry.bounds().diagonal();
        limits = new MetricLimits(MIN_SIZE * diagonal, diagonal, MAX_ASPECT, GRADATION);
    }

    /** For an unknown flow: even, but finer where the geometry's own cells are, as they must be in a narrow passage. */
    SimplexMesh withoutFlow(int nodes) {
        int dim = geometry.dim(), size = Tensors.size(dim);
        var sizes = new CellSizes(geometry, new Assembler(geometry, workers));
        double[] even = new double[geometry.vertexCount() * size], own = new double[even.length];
        for (int vertex = 0; vertex < geometry.vertexCount(); vertex++) {
            for (int i = 0; i < dim; i++) {
                int diagonal = vertex * size + Tensors.index(i, i);
                for (int j = 0; j <= i; j++) {
                    own[vertex * size + Tensors.index(i, j)] = sizes.tensor(vertex, i, j);
                }
                even[diagonal] = 1 / (limits.maxSize() * limits.maxSize());
                own[diagonal] += even[diagonal];
            }
        }
        return roughly(nodes, finerOf(own, even, nodes));
    }

    /** Well-shaped cells for a method that does not adapt: even, but finer where the geometry's own edges are short. */
    public SimplexMesh isotropic(int nodes) {
        int dim = geometry.dim(), size = Tensors.size(dim);
        double[] x = geometry.coordinates(), even = new double[geometry.vertexCount() * size], own = even.clone();
        int[] corners = geometry.cellToVertices();
        for (int at = 0; at < corners.length; at++) {
            int vertex = corners[at], first = at - at % (dim + 1);
            for (int other = first; other <= first + dim; other++) {
                double length = other == at
                        ? limits.maxSize()
                        : Vectors.distance(x, vertex * dim, x, corners[other] * dim, dim);
                for (int axis = 0; axis < dim; axis++) {
                    int diagonal = vertex * size + Tensors.index(axis, axis);
                    even[diagonal] = 1 / (limits.maxSize() * limits.maxSize());
                    own[diagonal] = Math.max(own[diagonal], 1 / (length * length));
                }
            }
        }
        return closely(nodes, finerOf(own, even, nodes));
    }

    private MetricField finerOf(double[] tensors, double[] others, int nodes) {
        return fit(new MetricField(geometry, tensors), nodes).intersect(fit(new MetricField(geometry, others), nodes));
    }

    /** Adapts the metric's mesh; the node count is off by some per cent. */
    public SimplexMesh roughly(int nodes, MetricField metric) {
        MetricField fitted = fit(metric, nodes);
        return timings.measure("remeshing", () -> remesher.adapt(metric.mesh(), portSizes.imposedOn(fitted)));
    }

    /** Meets the budget within two per cent, unless the geometry alone takes more. */
    SimplexMesh closely(int nodes, MetricField metric) {
        double asked = nodes;
        for (int attempt = 1; ; attempt++) {
            SimplexMesh mesh = roughly((int) Math.round(asked), metric);
            double ratio = (double) mesh.vertexCount() / nodes;
            if (Math.abs(ratio - 1) <= BUDGET_TOLERANCE || attempt == BUDGET_ATTEMPTS) {
                return mesh;
            }
            asked = Math.max(nodes / 4.0, asked / ratio);
        }
    }

    private MetricField fit(MetricField metric, int nodes) {
        return timings.measure("metric", () -> metric.fitted(nodes, limits));
    }
}
