package org.thalweg.app.internal.setup;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.Fluid;

/**
 * What can be said of a boundary before solving.
 *
 * @param size its length in 2D, and the root of its area in 3D
 * @param meanSpeed empty where the solution decides it
 * @param prescribedFlow outward; through an opening with a pressure, nothing is prescribed
 * @param pressures at its samples, if a pressure is prescribed
 */
public record BoundarySurvey(
        Boundary boundary,
        double size,
        OptionalDouble meanSpeed,
        double prescribedFlow,
        List<Double> centre,
        DoubleSummaryStatistics pressures) {
    /** A facet of an unrefined outline may be a whole side, so its centre alone would say little. */
    private static final int SAMPLES = 64;

    /** In 3D, facets are divided until a boundary has about this many pieces: those of a grid's sketch are coarse. */
    private static final double SURFACE_SAMPLES = 32_768;

    /** Evaluates the boundary's formulas, so one that has no value there is refused now. */
    static BoundarySurvey of(Boundary boundary, SimplexMesh mesh) {
        int dim = mesh.dim();
        double[] normal = new double[dim], point = new double[dim], velocity = new double[dim];
        int[] facets = mesh.facets().in(mesh.group(boundary.name(), dim - 1).orElseThrow());
        int divisions =
                dim == 2 ? SAMPLES : (int) Math.ceil(Math.sqrt(Math.min(SAMPLES, SURFACE_SAMPLES / facets.length)));
        int samples = dim == 2 ? divisions : divisions * divisions;
        double measure = 0, speedIntegral = 0, flow = 0;
        double[] moment = new double[dim];
        var pressures = new DoubleSummaryStatistics();
        for (int facet : facets) {
            double facetMeasure = mesh.fillFacetNormal(facet, normal);
            measure += facetMeasure;
            for (int sample = 0; sample < samples; sample++) {
                fillSample(mesh, facet, sample, divisions, point);
                for (int axis = 0; axis < dim; axis++) {
                    moment[axis] += point[axis] * facetMeasure / samples;
                }
                if (boundary.condition() instanceof Condition.Velocity given) {
                    given.velocity().fill(point, 0, velocity);
                    speedIntegral += Math.sqrt(Vectors.dot(velocity, 0, velocity, 0, dim)) * facetMeasure / samples;
                    flow += Vectors.dot(velocity, 0, normal, 0, dim) * facetMeasure / samples;
                } else if (boundary.condition() instanceof Condition.Pressure given) {
                    pressures.accept(given.pressure().at(point, 0));
                }
            }
        }
        if (boundary.condition() instanceof Condition.FlowRate rate) {
            flow = rate.outward();
            speedIntegral = Math.abs(flow);
        }
        double total = measure;
        return new BoundarySurvey(
                boundary,
                Math.pow(measure, 1.0 / (dim - 1)),
                speedIntegral > 0 ? OptionalDouble.of(speedIntegral / measure) : OptionalDouble.empty(),
                flow,
                Arrays.stream(moment).mapToObj(sum -> sum / total).toList(),
                pressures);
    }

    public BoundarySurvey atSpeed(double speed) {
        return new BoundarySurvey(boundary, size, OptionalDouble.of(speed), prescribedFlow, centre, pressures);
    }

    /** From the mean speed and the size: {@code rho q / mu} for a port in 2D. With a depth, the size is the hydraulic diameter. */
    public OptionalDouble reynoldsNumber(Fluid fluid, Optional<Double> depth) {
        double length = depth.map(deep -> 2 * size * deep / (size + deep)).orElse(size);
        return meanSpeed.stream()
                .map(speed -> fluid.density() * speed * length / fluid.viscosity())
                .findFirst();
    }

    /** The centre of one of the equal pieces that a facet falls into when its edges are divided. */
    private static void fillSample(SimplexMesh mesh, int facet, int sample, int divisions, double[] point) {
        int dim = mesh.dim(), row = sample / divisions;
        double first = (sample % divisions + 1.0 / dim) / divisions,
                last = dim == 2 ? 0 : (row + 1.0 / dim) / divisions;
        if (first + last > 1) { // the far half of the parallelogram holds the pieces that are upside down
            first = 1 - first;
            last = 1 - last;
        }
        for (int axis = 0; axis < dim; axis++) {
            point[axis] = 0;
            for (int corner = 0; corner < dim; corner++) {
                double weight = corner == 0 ? first : corner == 1 ? 1 - first - last : last;
                point[axis] += weight * mesh.coordinates()[mesh.facets().vertices()[facet * dim + corner] * dim + axis];
            }
        }
    }
}
