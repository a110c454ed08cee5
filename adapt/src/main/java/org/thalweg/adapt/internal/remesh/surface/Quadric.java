package org.thalweg.adapt.internal.remesh.surface;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.thalweg.linalg.internal.Vectors;

/**
 * The surface {@code slope . d = d^T form d} through a node, where {@code d} is the step from the node.
 *
 * <p>It is a height over the tangent plane, fitted by least squares to the nodes around. The height's own square enters
 * with the larger principal curvature, which makes it exact for cylinders and spheres, however coarse or one-sided the
 * nodes are.
 */
final class Quadric {
    private static final int TERMS = 5, MAX_ROUNDS = 5;

    /** Holds a curvature at zero that the nodes leave open. */
    private static final double STIFFNESS = 3e-5;

    private static final double SETTLED = 1e-4;

    /** A fit that tilts the normal further, by its cosine, or turns by more radians among the nodes, has fitted noise. */
    private static final double LEAST_AGREEMENT = 0.7, MOST_TURN = 2;

    private final Vec origin;
    private final boolean isStrip;
    private final double[] form = new double[6];
    private final double[] bending = new double[6];
    private Vec slope;
    private Vec mostCurved = Vec.ZERO;
    private double turn;

    private Quadric(Vec origin, Vec normal, boolean isStrip) {
        this.isStrip = isStrip;
        this.origin = origin;
        this.slope = normal;
    }

    /**
     * Fits the steps to other nodes, each trusted by a weight. Empty if they do not describe a smooth surface.
     *
     * @param isStrip whether all nodes are on the rim: two circles also lie on a sphere, but a cylinder is meant
     */
    static Optional<Quadric> fit(Vec origin, Vec roughNormal, List<Vec> steps, double[] trust, boolean isStrip) {
        var quadric = new Quadric(origin, roughNormal, isStrip);
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Vec before = quadric.normal();
            quadric.refit(steps, trust);
            if (round > 0 && quadric.normal().distance(before) < SETTLED) {
                break;
            }
        }
        boolean isSound = quadric.normal().dot(roughNormal) > LEAST_AGREEMENT && quadric.turn < MOST_TURN;
        return isSound ? Optional.of(quadric) : Optional.empty();
    }

    private void refit(List<Vec> steps, double[] trust) {
        Vec normal = normal(), first = normal.perpendicular(), second = normal.cross(first);
        // In coordinates along u and v the nodes spread alike in all directions, however stretched the triangles are.
        Vec u = first.times(1 / Math.sqrt(moment(steps, first, first)));
        Vec rest = second.plus(-moment(steps, second, u), u);
        Vec v = rest.times(1 / Math.sqrt(moment(steps, rest, rest)));
        double[] c = coefficients(steps, trust, normal, u, v);

        double u1 = u.dot(first), v1 = v.dot(first), v2 = v.dot(second);
        double xx = c[2] * u1 * u1 + c[3] * u1 * v1 + c[4] * v1 * v1;
        double xy = (c[3] * u1 / 2 + c[4] * v1) * v2, yy = c[4] * v2 * v2;
        double mean = (xx + yy) / 2, half = (xx - yy) / 2;
        double radius = Math.copySign(Math.sqrt(half * half + xy * xy), mean), larger = mean + radius;
        Vec principal = Math.abs(larger - yy) > Math.abs(larger - xx)
                ? first.times(larger - yy).plus(xy, second)
                : first.times(xy).plus(larger - xx, second);
        mostCurved = principal.norm() > 0 ? principal.unit() : first;
        Vec leastCurved = normal.cross(mostCurved);
        double smaller = mean - radius;

        slope = normal.plus(-c[0], u).plus(-c[1], v);
        turn = 2 * Math.abs(larger) * Math.sqrt(moment(steps, mostCurved, mostCurved));
        Arrays.fill(form, 0);
        mostCurved.addSquareTo(form, 0, larger);
        leastCurved.addSquareTo(form, 0, smaller);
        normal.addSquareTo(form, 0, larger);
        Arrays.fill(bending, 0);
        mostCurved.addSquareTo(bending, 0, 4 * larger * larger);
        leastCurved.addSquareTo(bending, 0, 4 * smaller * smaller);
    }

    private static double moment(List<Vec> steps, Vec a, Vec b) {
        double sum = 0;
        for (Vec step : steps) {
            sum += step.dot(a) * step.dot(b);
        }
        return sum / steps.size();
    }

    /** Of {@code u, v, u^2, u v, v^2}. */
    private double[] coefficients(List<Vec> steps, double[] trust, Vec normal, Vec u, Vec v) {
        double[] matrix = new double[TERMS * TERMS], right = new double[TERMS], terms = new double[TERMS];
        double curvedU = mostCurved.dot(u), curvedV = mostCurved.dot(v), total = 0;
        for (int i = 0; i < steps.size(); i++) {
            Vec step = steps.get(i);
            double x = step.dot(u), y = step.dot(v), z = step.dot(normal), weight = trust[i] / (0.5 + x * x + y * y);
            terms[0] = x;
            terms[1] = y;
            terms[2] = x * x + z * z * curvedU * curvedU;
            terms[3] = x * y + z * z * curvedU * curvedV;
            terms[4] = y * y + z * z * curvedV * curvedV;
            total += weight;
            for (int row = 0; row < TERMS; row++) {
                right[row] += weight * terms[row] * z;
                for (int column = row; column < TERMS; column++) {
                    matrix[row * TERMS + column] += weight * terms[row] * terms[column];
                }
            }
        }
        for (int row = 2; row < TERMS; row++) {
            matrix[row * TERMS + row] += STIFFNESS * total;
        }
        if (isStrip) {
            Vec straight = normal.cross(mostCurved), along = new Vec(straight.dot(u), straight.dot(v), 0).unit();
            double[] curvature = {0, 0, along.x() * along.x(), along.x() * along.y(), along.y() * along.y()};
            for (int entry = 0; entry < matrix.length; entry++) {
                matrix[entry] += total * curvature[entry / TERMS] * curvature[entry % TERMS];
            }
        }
        return solve(matrix, right);
    }

    /** Gaussian elimination on the upper triangle of a symmetric positive definite matrix. */
    private static double[] solve(double[] matrix, double[] right) {
        for (int pivot = 0; pivot < TERMS; pivot++) {
            for (int row = pivot + 1; row < TERMS; row++) {
                double factor = matrix[pivot * TERMS + row] / matrix[pivot * TERMS + pivot];
                right[row] -= factor * right[pivot];
                for (int column = row; column < TERMS; column++) {
                    matrix[row * TERMS + column] -= factor * matrix[pivot * TERMS + column];
                }
            }
        }
        for (int row = TERMS - 1; row >= 0; row--) {
            for (int column = row + 1; column < TERMS; column++) {
                right[row] -= matrix[row * TERMS + column] * right[column];
            }
            right[row] /= matrix[row * TERMS + row];
        }
        return right;
    }

    Vec normal() {
        return slope.unit();
    }

    /** How far the surface is from a point along a unit direction; NaN if the line misses it. */
    double reach(Vec point, Vec direction) {
        Vec step = point.minus(origin), formed = step.times(form, 0);
        double value = slope.dot(step) - formed.dot(step), rate = slope.dot(direction) - 2 * formed.dot(direction);
        double curve = direction.times(form, 0).dot(direction);
        return rate > 0 ? -2 * value / (rate + Math.sqrt(rate * rate + 4 * curve * value)) : Double.NaN;
    }

    /** Adds a share of the tensor that measures the angle by which the normal turns along a step. */
    void addBending(double share, double[] tensor) {
        Vectors.addScaled(share, bending, tensor);
    }
}
