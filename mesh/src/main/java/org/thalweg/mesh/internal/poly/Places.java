package org.thalweg.mesh.internal.poly;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Words positions for error messages. */
public final class Places {
    private static final MathContext DIGITS = new MathContext(8);

    private Places() {}

    public static String of(double[] points, int dim, int point) {
        var text = new StringJoiner(", ", "(", ")");
        for (int axis = 0; axis < dim; axis++) {
            text.add(number(points[point * dim + axis]));
        }
        return text.toString();
    }

    /** The mean of some vertices, each counted once. */
    static String amid(double[] coordinates, int dim, IntStream vertices) {
        int[] distinct = vertices.distinct().toArray();
        double[] mean = new double[dim];
        for (int axis = 0; axis < dim; axis++) {
            for (int vertex : distinct) {
                mean[axis] += coordinates[vertex * dim + axis];
            }
            mean[axis] /= distinct.length;
        }
        return of(mean, dim, 0);
    }

    private static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(DIGITS).stripTrailingZeros();
        if (value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9)) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
