package org.thalweg.adapt.internal.remesh.tetrahedron;

import java.util.Arrays;
import org.thalweg.adapt.internal.metric.MetricFunction;
import org.thalweg.adapt.internal.metric.Tensors;
import org.thalweg.adapt.internal.remesh.surface.Vec;
import org.thalweg.mesh.internal.MeshException;

/** A growing list of points, each with the metric there, and the lengths and shapes that they span. */
final class Vertices {
    private static final int METRIC = 3, DETERMINANT = 9, STRIDE = 10;

    /** Only a cell with more energy than this can be so flat that rounding decides which way round it is. */
    private static final double SUSPECT = 1e3;

    /** Six times a cell's volume must exceed its squared size times so many roundings of a coordinate. */
    private static final double ROUNDINGS = 64;

    private final MetricFunction.Evaluator metric;
    private final Tensors algebra = new Tensors(3);
    private final int trial;
    private double[] data;
    private int count;

    /** Takes the packed tensors at the given points, and the metric for all other points. */
    Vertices(double[] coordinates, double[] tensors, MetricFunction.Evaluator metric) {
        this.metric = metric;
        trial = coordinates.length / 3;
        count = trial + 1;
        data = new double[STRIDE * (count + count / 4)];
        for (int vertex = 0; vertex < trial; vertex++) {
            System.arraycopy(coordinates, 3 * vertex, data, vertex * STRIDE, 3);
            System.arraycopy(tensors, 6 * vertex, data, vertex * STRIDE + METRIC, 6);
            storeDeterminant(vertex);
        }
    }

    /** One more than the highest vertex number so far. */
    int count() {
        return count;
    }

    /** A vertex outside the mesh, on which an operation tries a position before it changes anything. */
    int trial() {
        return trial;
    }

    Vec point(int vertex) {
        return Vec.at(data, vertex * STRIDE);
    }

    /** The root of the metric's determinant: the volume in the metric of a unit of volume. */
    double density(int vertex) {
        return Math.sqrt(data[vertex * STRIDE + DETERMINANT]);
    }

    void placeTrial(Vec point) {
        point.store(data, trial * STRIDE);
        metric.fill(data, trial * STRIDE, data, trial * STRIDE + METRIC);
        storeDeterminant(trial);
    }

    /** Makes a vertex's metric at least as fine as a tensor, which may be singular. */
    void refine(int vertex, double[] tensor) {
        int at = vertex * STRIDE + METRIC;
        if (!Tensors.covers(3, 1, data, at, tensor, 0)) {
            algebra.intersect(data, at, tensor, 0, data, at);
            storeDeterminant(vertex);
        }
    }

    void moveToTrial(int vertex) {
        System.arraycopy(data, trial * STRIDE, data, vertex * STRIDE, STRIDE);
    }

    int addTrial() {
        if ((count + 1) * STRIDE > data.length) {
            data = Arrays.copyOf(data, 2 * data.length);
        }
        moveToTrial(count);
        return count++;
    }

    /** The metric of a vertex times a step. */
    Vec lower(int vertex, Vec step) {
        return step.times(data, vertex * STRIDE + METRIC);
    }

    /** Adds a multiple of a vertex's metric to a packed tensor. */
    void addMetric(int vertex, double factor, double[] tensor) {
        for (int entry = 0; entry < 6; entry++) {
            tensor[entry] += factor * data[vertex * STRIDE + METRIC + entry];
        }
    }

    /** The squared length of an edge in the metric of one vertex. */
    double squaredLengthIn(int vertex, int a, int b) {
        return Tensors.squaredLength(3, data, vertex * STRIDE + METRIC, data, a * STRIDE, b * STRIDE);
    }

    /** The geometric mean over both ends. It takes one root, and is within 1 % of the logarithmic mean up to 3:2. */
    double squaredLength(int a, int b) {
        return Math.sqrt(squaredLengthIn(a, a, b) * squaredLengthIn(b, a, b));
    }

    double edgeEnergy(int a, int b) {
        return Energy.ofEdge(squaredLength(a, b));
    }

    /** Ties go by number, so that a cell's energy does not depend on the order of its corners. */
    int densest(int a, int b, int c, int d) {
        return denser(denser(a, b), denser(c, d));
    }

    private int denser(int a, int b) {
        double ofA = data[a * STRIDE + DETERMINANT], ofB = data[b * STRIDE + DETERMINANT];
        return ofA > ofB || (ofA == ofB && a < b) ? a : b;
    }

    /** The {@link Energy} of a cell in its densest metric; infinite unless it is right-handed beyond all doubt. */
    double cellEnergy(int a, int b, int c, int d) {
        double[] p = data;
        int o = a * STRIDE, i = b * STRIDE, j = c * STRIDE, k = d * STRIDE;
        double ux = p[i] - p[o], uy = p[i + 1] - p[o + 1], uz = p[i + 2] - p[o + 2];
        double vx = p[j] - p[o], vy = p[j + 1] - p[o + 1], vz = p[j + 2] - p[o + 2];
        double wx = p[k] - p[o], wy = p[k + 1] - p[o + 1], wz = p[k + 2] - p[o + 2];
        double sixVolumes = ux * (vy * wz - vz * wy) + uy * (vz * wx - vx * wz) + uz * (vx * wy - vy * wx);
        if (!(sixVolumes > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        // Over the six edges, the sum of e e^T is 4 (u u^T + v v^T + w w^T) - s s^T with s = u + v + w.
        double sx = ux + vx + wx, sy = uy + vy + wy, sz = uz + vz + wz;
        double xx = 4 * (ux * ux + vx * vx + wx * wx) - sx * sx, xy = 4 * (ux * uy + vx * vy + wx * wy) - sx * sy;
        double yy = 4 * (uy * uy + vy * vy + wy * wy) - sy * sy, xz = 4 * (ux * uz + vx * vz + wx * wz) - sx * sz;
        double zz = 4 * (uz * uz + vz * vz + wz * wz) - sz * sz, yz = 4 * (uy * uz + vy * vz + wy * wz) - sy * sz;
        int at = densest(a, b, c, d) * STRIDE, m = at + METRIC;
        double squares =
                p[m] * xx + p[m + 2] * yy + p[m + 5] * zz + 2 * (p[m + 1] * xy + p[m + 3] * xz + p[m + 4] * yz);
        double energy = squares * squares * squares / (432 * p[at + DETERMINANT] * sixVolumes * sixVolumes) - 1;
        return energy < SUSPECT || exceedsRounding(sixVolumes, xx + yy + zz, a) ? energy : Double.POSITIVE_INFINITY;
    }

    private boolean exceedsRounding(double sixVolumes, double squaredSize, int vertex) {
        return sixVolumes > ROUNDINGS * Math.ulp(point(vertex).norm() + Math.sqrt(squaredSize)) * squaredSize;
    }

    private void storeDeterminant(int vertex) {
        int at = vertex * STRIDE;
        double determinant = Tensors.determinant(3, data, at + METRIC);
        if (!(Tensors.isPositiveDefinite(3, data, at + METRIC) && determinant > 0 && Double.isFinite(determinant))) {
            throw new MeshException("the metric at " + point(vertex)
                    + " is not positive definite; every size must be finite and greater than zero");
        }
        data[at + DETERMINANT] = determinant;
    }
}
