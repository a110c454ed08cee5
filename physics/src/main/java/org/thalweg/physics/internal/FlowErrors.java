package org.thalweg.physics.internal;

import java.util.Arrays;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;

/**
 * L2 errors against an exact flow, relative to its norms, or absolute where these are zero. Pressures are compared up to
 * a constant.
 */
public record FlowErrors(double velocityL2, double pressureL2, boolean isVelocityRelative, boolean isPressureRelative) {
    /** Three-point Gauss rule on [0, 1]. */
    private static final double[] POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

    private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    /** Of a steady flow. */
    public static FlowErrors against(FlowField field, VectorField velocity, ScalarField pressure) {
        return against(field, velocity, pressure, 0);
    }

    /** Of the fields that are linear in each simplex. */
    public static FlowErrors against(FlowField field, VectorField velocity, ScalarField pressure, double time) {
        var sum = new Sum(field.mesh().dim(), velocity, pressure, time);
        sample(field, sum::add);
        return sum.errors();
    }

    /** Receives a flow at one point of a quadrature. The arrays are reused. */
    @FunctionalInterface
    public interface Visitor {
        void add(double[] point, double weight, double[] velocity, double pressure);
    }

    /** Visits the points at which the errors of a linear field are measured. */
    public static void sample(FlowField field, Visitor visitor) {
        SimplexMesh mesh = field.mesh();
        int dim = mesh.dim(), samples = dim == 2 ? 9 : 27;
        double[] shape = new double[dim + 1], point = new double[dim], computed = new double[dim];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double measure = mesh.cellMeasure(cell);
            for (int sample = 0; sample < samples; sample++) {
                double weight = measure * fillSample(sample, shape);
                for (int axis = 0; axis < dim; axis++) {
                    point[axis] = interpolate(mesh, cell, shape, mesh.coordinates(), dim, axis);
                    computed[axis] = interpolate(mesh, cell, shape, field.velocity(), dim, axis);
                }
                visitor.add(point, weight, computed, interpolate(mesh, cell, shape, field.pressure(), 1, 0));
            }
        }
    }

    /** Gathers the errors over the points of any quadrature. */
    public static final class Sum {
        private final VectorField velocity;
        private final ScalarField pressure;
        private final double time;
        private final double[] exact;
        private final Spread pressureError = new Spread();
        private final Spread pressureNorm = new Spread();
        private double errorSquared;
        private double normSquared;

        public Sum(int dim, VectorField velocity, ScalarField pressure, double time) {
            this.velocity = velocity;
            this.pressure = pressure;
            this.time = time;
            exact = new double[dim];
        }

        public void add(double[] point, double weight, double[] computedVelocity, double computedPressure) {
            Arrays.fill(exact, 0);
            velocity.fill(point, time, exact);
            for (int axis = 0; axis < exact.length; axis++) {
                double error = computedVelocity[axis] - exact[axis];
                errorSquared += weight * error * error;
                normSquared += weight * exact[axis] * exact[axis];
            }
            double exactPressure = pressure.at(point, time);
            pressureError.add(computedPressure - exactPressure, weight);
            pressureNorm.add(exactPressure, weight);
        }

        /** The integrals of the squares: of the velocity's error and of itself, then the same of the pressure. */
        public double[] squares() {
            return new double[] {errorSquared, normSquared, pressureError.squares, pressureNorm.squares};
        }

        public FlowErrors errors() {
            return ofSquares(squares());
        }
    }

    /** From integrals in the order of {@link Sum#squares}. */
    public static FlowErrors ofSquares(double[] squares) {
        return new FlowErrors(
                relative(squares[0], squares[1]), relative(squares[2], squares[3]), squares[1] > 0, squares[3] > 0);
    }

    /** Fills the barycentric coordinates of a point of the Gauss rule on a cube collapsed to the simplex; returns its weight. */
    private static double fillSample(int sample, double[] shape) {
        double remaining = 1, weight = 1;
        for (int corner = 1, digits = sample; corner < shape.length; corner++, digits /= POINTS.length) {
            shape[corner] = remaining * POINTS[digits % POINTS.length];
            weight *= corner * remaining * WEIGHTS[digits % POINTS.length];
            remaining -= shape[corner];
        }
        shape[0] = remaining;
        return weight;
    }

    private static double interpolate(SimplexMesh mesh, int cell, double[] shape, double[] values, int width, int k) {
        double sum = 0;
        for (int corner = 0; corner < shape.length; corner++) {
            sum += shape[corner] * values[mesh.cellToVertices()[cell * shape.length + corner] * width + k];
        }
        return sum;
    }

    private static double relative(double errorSquared, double normSquared) {
        return Math.sqrt(normSquared > 0 ? errorSquared / normSquared : errorSquared);
    }

    /** The weighted sum of squares about the mean, without cancellation (West, Commun. ACM 22, 1979). */
    private static final class Spread {
        private double weights;
        private double mean;
        private double squares;

        void add(double value, double weight) {
            double deviation = value - mean;
            weights += weight;
            mean += deviation * (weight / weights);
            squares += weight * deviation * (value - mean);
        }
    }
}
