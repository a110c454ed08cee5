package org.thalweg.fv.internal.snapshot;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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
    /** A flow below this part of speed times area is rounding, or the faceting of a curved, moving wall. */
    private static final double GRAZING = 1e-2;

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
        List<Sums> parts = IntStream.range(0, boundaries.size())
                .mapToObj(part -> sumOver(part, flow))
                .toList();
        Map<String, FlowFigures.OnBoundary> named = new LinkedHashMap<>();
        parts.subList(0, parts.size() - 1).forEach(sums -> named.put(sums.boundary.name(), sums.figures()));
        double power = 0, net = 0, inflow = 0;
        for (Sums sums : parts) {
            net += sums.outflow - sums.inflow;
            if (sums.boundary.isPort() || sums.outflow + sums.inflow > GRAZING * sums.sweep) {
                power += sums.power;
                inflow += sums.inflow;
            }
        }
        double drop = meanPressure(parts, Boundary.Role.INLET) - meanPressure(parts, Boundary.Role.OUTLET);
        double[] squares = {0};
        flow.sample((point, weight, velocity, pressure) -> squares[0] += weight * Vectors.dot(velocity, velocity));
        return new FlowFigures(
                power,
                Double.isNaN(drop) ? 0 : drop,
                inflow > 0 ? net / inflow : 0,
                problem.fluid().density() / 2 * squares[0],
                Collections.unmodifiableMap(named));
    }

    /** Not a number if no boundary has the role. */
    private static double meanPressure(List<Sums> parts, Boundary.Role role) {
        List<Sums> all =
                parts.stream().filter(sums -> sums.boundary.role() == role).toList();
        return all.stream().mapToDouble(sums -> sums.pressure).sum()
                / all.stream().mapToDouble(sums -> sums.area).sum();
    }

    private Sums sumOver(int part, Snapshot flow) {
        var sums = new Sums(boundaries.get(part));
        double[] normal = new double[dim], point = new double[dim];
        double[] values = new double[dim + 1], gradient = new double[dim * dim];
        for (int facet : facets.get(part)) {
            double weight = simplices.fillFacetNormal(facet, normal) / dim;
            for (int nearest = 0; nearest < dim; nearest++) {
                fillPoint(facet, nearest, point);
                flow.fill(point, values);
                flow.fillGradient(point, gradient);
                sums.add(weight, normal, values, gradient);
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

    /** Integrals over one boundary. */
    private final class Sums {
        final Boundary boundary;
        final double[] force = new double[dim];
        double area;
        double pressure;
        double outflow;
        double inflow;
        double sweep;
        double power;

        Sums(Boundary boundary) {
            this.boundary = boundary;
        }

        void add(double weight, double[] normal, double[] values, double[] gradient) {
            double outward = weight * Vectors.dot(values, 0, normal, 0, dim);
            double squaredSpeed = Vectors.dot(values, 0, values, 0, dim);
            area += weight;
            pressure += weight * values[dim];
            outflow += Math.max(0, outward);
            inflow += Math.max(0, -outward);
            sweep += weight * Math.sqrt(squaredSpeed);
            power -= outward
                    * (values[dim] + (problem.convects() ? problem.fluid().density() / 2 * squaredSpeed : 0));
            for (int i = 0; i < dim; i++) {
                double shear = 0;
                for (int j = 0; j < dim; j++) {
                    shear += (gradient[i * dim + j] + gradient[j * dim + i]) * normal[j];
                }
                force[i] += weight * (values[dim] * normal[i] - problem.fluid().viscosity() * shear);
            }
        }

        FlowFigures.OnBoundary figures() {
            return new FlowFigures.OnBoundary(
                    outflow - inflow,
                    pressure / area,
                    Arrays.stream(force).boxed().toList());
        }
    }
}
