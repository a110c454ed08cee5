package org.thalweg.fv.internal.outlet;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.thalweg.fv.internal.grid.FaceRule;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.outlet.Stencil.Member;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.dense.NestedFit;
import org.thalweg.linalg.internal.sparse.Row;

/**
 * The velocity at a point behind a face of the boundary, as weights of the normal velocities around. The fit is
 * quadratic: a linear one would take the curvature across a channel for curvature along it, which is what an outlet judges.
 */
final class VelocityFit {
    private static final int FACES_PER_UNKNOWN = 3;

    /** Of a cell: a face that lies this close to where a value is wanted has that value. */
    private static final double COINCIDENT = 1e-9;

    /** Of a cell: faces within about this distance count alike. */
    private static final double CORE = 0.5;

    /** See {@link NestedFit#add}. A curvature that is barely determined would do more harm than good. */
    private static final double NEGLIGIBLE_SLOPE = 1e-5, NEGLIGIBLE_CURVATURE = 2e-2;

    private final Grid grid;
    private final int dim;
    private final int face;
    private final int monomials;
    private final Stencil stencil;
    private final FaceRule rule;
    private @Nullable NestedFit fit;

    VelocityFit(Grid grid, int face, double[] toFace, IntPredicate isUsable) {
        this.grid = grid;
        this.face = face;
        dim = grid.dim();
        monomials = (dim + 1) * (dim + 2) / 2;
        stencil = new Stencil(grid, face, toFace, isUsable, FACES_PER_UNKNOWN * dim * monomials);
        rule = new FaceRule(grid);
    }

    /** The face, if there is one, that is a copy of ours at this point. */
    OptionalInt twin() {
        return stencil.faces().stream()
                .filter(this::isTwin)
                .mapToInt(other -> other.number)
                .findFirst();
    }

    private boolean isTwin(Member other) {
        double mismatch = Math.abs(grid.area(other.number) / grid.area(face) - 1);
        return Vectors.norm(other.place) + mismatch < COINCIDENT && isParallel(other.number, grid.normalOf(face));
    }

    private boolean isParallel(int anyFace, double[] unit) {
        double[] normal = grid.normalOf(anyFace);
        Vectors.addScaled(-Vectors.dot(normal, unit), unit, normal);
        return Vectors.norm(normal) < COINCIDENT;
    }

    /** Adds the mean of {@code along . u} over a copy of the face at this point, times a factor. */
    void addMean(double factor, double[] along, Row row) {
        OptionalInt twin = twin();
        if (twin.isPresent() && isParallel(face, along)) {
            row.add(twin.getAsInt(), factor * Vectors.dot(grid.normalOf(twin.getAsInt()), along));
        } else {
            add(factor, meansOver(face, new double[dim]), along, row);
        }
    }

    /** Adds the derivative of {@code along . u} in a direction, times a factor. */
    void addSlope(double factor, double[] along, double[] direction, Row row) {
        double[] slopes = new double[monomials];
        System.arraycopy(stencil.local(direction), 0, slopes, 1, dim);
        add(factor, slopes, along, row);
    }

    private void add(double factor, double[] ofMonomials, double[] along, Row row) {
        double[] functional = new double[monomials * dim];
        Arrays.setAll(functional, k -> ofMonomials[k / dim] * along[k % dim]);
        double[] weights = fit().weightsOf(functional);
        for (int at = 0; at < weights.length; at++) {
            row.add(stencil.faces().get(at).number, factor * weights[at]);
        }
    }

    /** Its functions are each monomial in turn, along each axis. */
    private NestedFit fit() {
        if (fit == null) {
            List<Member> faces = stencil.faces();
            double[][] means =
                    faces.stream().map(one -> meansOver(one.number, one.place)).toArray(double[][]::new);
            fit = new NestedFit(faces.stream()
                    .mapToDouble(one -> 1 / (CORE * CORE + one.squaredDistance()))
                    .toArray());
            double[] data = new double[means.length];
            for (int k = 0; k < monomials * dim; k++) {
                int monomial = k / dim, axis = k % dim;
                Arrays.setAll(data, at -> means[at][monomial] * grid.normal(faces.get(at).number, axis));
                fit.add(data, monomial <= dim ? NEGLIGIBLE_SLOPE : NEGLIGIBLE_CURVATURE);
            }
        }
        return fit;
    }

    /** Of one, the local coordinates and their products, over a face whose centroid is put at this place. */
    private double[] meansOver(int anyFace, double[] place) {
        double[] means = new double[monomials], centroid = new double[dim], products = new double[dim];
        means[0] = 1;
        System.arraycopy(place, 0, means, 1, dim);
        grid.fillFaceCentroid(anyFace, centroid);
        for (int first = 0, next = dim + 1; first < dim; next += dim - first, first++) {
            int axis = first;
            rule.fillMean(anyFace, (x, time, out) -> fillProducts(x, centroid, place, axis, out), 0, products);
            System.arraycopy(products, first, means, next, dim - first);
        }
        return means;
    }

    private void fillProducts(double[] point, double[] centroid, double[] place, int axis, double[] out) {
        Arrays.setAll(out, other -> point[other] - centroid[other]);
        double[] local = stencil.local(out);
        Arrays.setAll(out, other -> (place[axis] + local[axis]) * (place[other] + local[other]));
    }
}
