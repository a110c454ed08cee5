package org.thalweg.fv.internal.snapshot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.flow.BoundarySums;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.BoundaryParts;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowProblem;

/** Integrates snapshots over the boundaries of a mesh, by a rule that is exact for quadratics. */
public final class Outline {
    /** The rule has a point near each corner of a facet. This is that corner's share in it, by dimension from two. */
    private static final double[] NEAREST_SHARE = {0.5 + 0.5 / Math.sqrt(3), 2.0 / 3};

    private final Mesh mesh;
    private final SimplexMesh simplices;
    private final int dim;
    private final FlowProblem problem;
    private final List<Boundary> boundaries;
    private final List<int[]> facets;

    public Outline(Mesh mesh, FlowProblem problem) {
        this.mesh = mesh;
        this.problem = problem;
        simplices = mesh instanceof BoxGrid box ? box.regularSimplices() : mesh.simplices();
        dim = mesh.dim();
        var parts = new BoundaryParts(mesh, problem);
        boundaries = parts.boundaries();
        facets = parts.facetsOf(simplices);
    }

    Mesh mesh() {
        return mesh;
    }

    /** Their first vertices are those of the mesh. */
    public SimplexMesh simplices() {
        return simplices;
    }

    FlowFigures figuresOf(Snapshot flow) {
        double[] squares = {0};
        flow.sample((point, weight, velocity, pressure) -> squares[0] += weight * Vectors.dot(velocity, velocity));
        return BoundarySums.figures(
                IntStream.range(0, boundaries.size())
                        .mapToObj(part -> sumOver(part, flow))
                        .toList(),
                problem.fluid().density() / 2 * squares[0]);
    }

    private BoundarySums sumOver(int part, Snapshot flow) {
        var sums = new BoundarySums(problem, boundaries.get(part), dim);
        double[] normal = new double[dim], point = new double[dim];
        double[] values = new double[dim + 1], gradient = new double[dim * dim];
        for (int facet : facets.get(part)) {
            double weight = simplices.fillFacetNormal(facet, normal) / dim;
            for (int nearest = 0; nearest < dim; nearest++) {
                fillPoint(facet, nearest, point);
                flow.fill(point, values);
                flow.fillGradient(point, gradient);
                add(sums, weight, normal, values, gradient);
            }
        }
        return sums;
    }

    private void fillPoint(int facet, int nearest, double[] point) {
        Arrays.fill(point, 0);
        for (int corner = 0; corner < dim; corner++) {
            double share = corner == nearest ? NEAREST_SHARE[dim - 2] : (1 - NEAREST_SHARE[dim - 2]) / (dim - 1);
            int vertex = simplices.facets().vertices()[facet * dim + corner];
            for (int axis = 0; axis < dim; axis++) {
                point[axis] += share * simplices.coordinates()[vertex * dim + axis];
            }
        }
    }

    private void add(BoundarySums sums, double area, double[] normal, double[] values, double[] gradient) {
        sums.addFace(
                area, Vectors.dot(values, 0, normal, 0, dim), Vectors.dot(values, 0, values, 0, dim), values[dim], 0);
        for (int i = 0; i < dim; i++) {
            double shear = 0;
            for (int j = 0; j < dim; j++) {
                shear += (gradient[i * dim + j] + gradient[j * dim + i]) * normal[j];
            }
            sums.addForce(i, area * (values[dim] * normal[i] - problem.fluid().viscosity() * shear));
        }
    }
}
