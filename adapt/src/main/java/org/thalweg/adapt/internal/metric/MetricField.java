package org.thalweg.adapt.internal.metric;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.search.Nearest;
import org.thalweg.mesh.internal.search.PointLocator;

/**
 * An immutable metric given at the vertices of a mesh. Between them the logarithm of the tensor is linear, so sizes vary
 * geometrically; outside the mesh it has the value at the nearest point.
 */
public final class MetricField implements MetricFunction {
    /** {@link #forNorm} counts a more stretched cell as this stretched, because the long size is then mostly noise. */
    private static final double NORM_ASPECT = 100;

    private final SimplexMesh mesh;
    private final int dim;
    private final int size;
    private final double[] tensors;
    private @Nullable PrincipalSizes sizes;
    private @Nullable Interpolant interpolant;

    /**
     * Shares the array, which nobody may change.
     *
     * @param tensors positive definite, one for each vertex, packed as in {@link Tensors}
     */
    public MetricField(SimplexMesh mesh, double[] tensors) {
        this.mesh = mesh;
        this.dim = mesh.dim();
        this.size = Tensors.size(dim);
        this.tensors = tensors;
        if (tensors.length != mesh.vertexCount() * size) {
            throw new IllegalArgumentException(
                    tensors.length + " numbers are not " + size + " for each of " + mesh.vertexCount() + " vertices");
        }
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            if (!Tensors.isPositiveDefinite(dim, tensors, vertex * size)) {
                throw new IllegalArgumentException("the metric " + slice(tensors, vertex, size) + " at "
                        + slice(mesh.coordinates(), vertex, dim) + " is not positive definite");
            }
        }
    }

    private MetricField(SimplexMesh mesh, PrincipalSizes sizes) {
        this(mesh, sizes.tensors());
        this.sizes = sizes;
    }

    /** The values of a metric at the vertices of a mesh. */
    public static MetricField sample(SimplexMesh mesh, MetricFunction metric) {
        int dim = mesh.dim(), size = Tensors.size(dim);
        double[] tensors = new double[mesh.vertexCount() * size];
        Evaluator evaluator = metric.newEvaluator();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            evaluator.fill(mesh.coordinates(), vertex * dim, tensors, vertex * size);
        }
        return new MetricField(mesh, tensors);
    }

    /** The nodes that a mesh of unit edges has in a unit of area or volume, away from the boundary. */
    public static double nodesPerUnitMeasure(int dim) {
        return NodeCount.PACKING[dim];
    }

    public SimplexMesh mesh() {
        return mesh;
    }

    /** Layout: {@code [vertex * Tensors.size(dim) + entry]}. */
    public double[] tensors() {
        return tensors;
    }

    /** All sizes times a factor. */
    public MetricField scaled(double sizeFactor) {
        double[] scaled = tensors.clone();
        Vectors.scale(1 / (sizeFactor * sizeFactor), scaled);
        return new MetricField(mesh, scaled);
    }

    /** The finer of two metrics in every direction, on this one's mesh. */
    public MetricField intersect(MetricField other) {
        double[] theirs = Arrays.equals(mesh.coordinates(), other.mesh.coordinates())
                ? other.tensors
                : sample(mesh, other).tensors;
        double[] both = new double[tensors.length];
        var algebra = new Tensors(dim);
        for (int at = 0; at < both.length; at += size) {
            algebra.intersect(tensors, at, theirs, at, both, at);
        }
        return new MetricField(mesh, both);
    }

    /**
     * Turns a metric that evens out the largest interpolation error into one that minimises its Lp norm, by the weight
     * {@code det(M)^(-1 / (2 p + dim))}. A small p gives singular corners fewer nodes and smooth regions more. Only the
     * shape of the result means anything: follow it with {@link #fitted}.
     */
    public MetricField forNorm(double p) {
        if (!(p > 0)) {
            throw new IllegalArgumentException("the exponent of a norm must be positive, not " + p);
        }
        double[] weighted = new double[tensors.length];
        var algebra = new Tensors(dim);
        for (int at = 0; at < weighted.length; at += size) {
            algebra.decompose(tensors, at);
            double floor = Vectors.maxAbs(algebra.eigenvalues()) / (NORM_ASPECT * NORM_ASPECT), determinant = 1;
            for (double value : algebra.eigenvalues()) {
                determinant *= Math.max(floor, value);
            }
            double weight = Math.pow(determinant, -1 / (2 * p + dim));
            for (int entry = at; entry < at + size; entry++) {
                weighted[entry] = weight * tensors[entry];
            }
        }
        return new MetricField(mesh, weighted);
    }

    /** Within the limits on size and aspect ratio; not graded. */
    public MetricField bounded(MetricLimits limits) {
        return new MetricField(mesh, sizes().scaledWithin(0, limits));
    }

    /** Refined where sizes grow by more than about this ratio from one cell to the next. */
    public MetricField graded(double ratio) {
        if (!(ratio >= 1)) {
            throw new IllegalArgumentException("the gradation must be at least 1, not " + ratio);
        }
        return new MetricField(mesh, Gradation.apply(mesh, tensors.clone(), ratio));
    }

    /** The number of nodes, boundary included, in a mesh of this domain whose edges have unit length. */
    public double expectedNodes() {
        return new NodeCount(mesh).of(sizes());
    }

    /**
     * Scaled, bounded and graded so that it expects this many nodes, within 0.5 %. Where the limits on size rule that out,
     * they prevail.
     */
    public MetricField fitted(int nodes, MetricLimits limits) {
        if (nodes <= dim) {
            throw new IllegalArgumentException(nodes + " nodes do not make a cell");
        }
        return new MetricField(mesh, new BudgetFit(mesh, nodes, limits).of(sizes()));
    }

    @Override
    public synchronized Evaluator newEvaluator() {
        if (interpolant == null) {
            interpolant = new Interpolant(mesh, sizes().logTensors());
        }
        return interpolant.newEvaluator();
    }

    private synchronized PrincipalSizes sizes() {
        if (sizes == null) {
            sizes = PrincipalSizes.of(dim, tensors);
        }
        return sizes;
    }

    private static String slice(double[] tuples, int number, int width) {
        return Arrays.toString(Arrays.copyOfRange(tuples, number * width, (number + 1) * width));
    }

    private static final class Interpolant implements MetricFunction {
        private final SimplexMesh mesh;
        private final double[] logTensors;
        private final PointLocator locator;

        Interpolant(SimplexMesh mesh, double[] logTensors) {
            this.mesh = mesh;
            this.logTensors = logTensors;
            this.locator = new PointLocator(mesh);
        }

        @Override
        public Evaluator newEvaluator() {
            int corners = mesh.dim() + 1, size = Tensors.size(mesh.dim());
            int[] cellToVertices = mesh.cellToVertices();
            Nearest nearest = locator.newQuery();
            var algebra = new Tensors(mesh.dim());
            return (points, at, out, outAt) -> {
                locator.findNearest(points, at, nearest);
                double[] weights = nearest.weights();
                int first = nearest.element() * corners;
                for (int entry = 0; entry < size; entry++) {
                    double sum = 0;
                    for (int corner = 0; corner < corners; corner++) {
                        sum += weights[corner] * logTensors[cellToVertices[first + corner] * size + entry];
                    }
                    out[outAt + entry] = sum;
                }
                algebra.exp(out, outAt, out, outAt);
            };
        }
    }
}
