package org.thalweg.fv.internal.series;

import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.Bounds;

/**
 * Relates a problem's coordinates to the variables of its polynomials, which run from -1 to 1 over the box around the
 * domain, and from 0 to 1 over the run. So neither the units nor a distant origin cost any digits.
 */
public record Frame(int dim, Bounds box, double duration) {
    /** The problem's x, y, z and t. In the plane, z is zero. */
    public List<Polynomial> coordinates() {
        return IntStream.range(0, Polynomial.VARIABLES)
                .mapToObj(this::coordinate)
                .toList();
    }

    private Polynomial coordinate(int variable) {
        if (variable == Polynomial.TIME) {
            return Polynomial.variable(variable).times(duration);
        }
        return variable < dim
                ? Polynomial.variable(variable).times(half(variable)).plus(Polynomial.constant(centre(variable)))
                : Polynomial.ZERO;
    }

    Polynomial slope(Polynomial field, int axis) {
        return field.derivative(axis).times(1 / half(axis));
    }

    Polynomial rate(Polynomial field) {
        return field.derivative(Polynomial.TIME).times(1 / duration);
    }

    /** From time zero. */
    Polynomial integral(Polynomial field) {
        return field.integral().times(duration);
    }

    Polynomial divergence(List<Polynomial> components) {
        return Polynomial.sum(IntStream.range(0, dim)
                .mapToObj(axis -> slope(components.get(axis), axis))
                .toList());
    }

    Polynomial laplacian(Polynomial field) {
        return divergence(
                IntStream.range(0, dim).mapToObj(axis -> slope(field, axis)).toList());
    }

    List<Polynomial> atTime(List<Polynomial> fields, double time) {
        return fields.stream().map(field -> field.atTime(time / duration)).toList();
    }

    /** Of a field at one time. */
    double valueAt(Polynomial field, double[] point) {
        return field.at(scaled(point, 0), scaled(point, 1), scaled(point, 2));
    }

    private double scaled(double[] point, int axis) {
        return axis < dim ? (point[axis] - centre(axis)) / half(axis) : 0;
    }

    private double centre(int axis) {
        return box.min(axis) + half(axis);
    }

    private double half(int axis) {
        return box.extent(axis) / 2;
    }
}
