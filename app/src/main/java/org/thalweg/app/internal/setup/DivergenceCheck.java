package org.thalweg.app.internal.setup;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.ExactFlow;
import org.thalweg.app.internal.expression.Algebra;
import org.thalweg.app.internal.expression.Expression;
import org.thalweg.app.internal.expression.Program;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.mesh.internal.SimplexMesh;

/** Refuses an exact velocity that does not conserve mass: no force can make a solution of it. */
final class DivergenceCheck {
    private static final int SAMPLES = 50;
    private static final int MOMENTS = 12;

    /** Of the velocity's gradient: loose enough for constants typed with five digits. */
    private static final double TOLERANCE = 1e-4;

    private DivergenceCheck() {}

    /** Each time is judged against its own gradient, since a flow may decay by many orders. */
    static void run(ExactFlow exact, SimplexMesh mesh, OptionalDouble endTime, Mistakes mistakes) {
        int dim = mesh.dim();
        Program gradient = gradientOf(exact.velocityFormulas().value());
        double[] slopes = new double[dim * dim];
        for (int moment = 0; moment < (endTime.isPresent() ? MOMENTS : 1); moment++) {
            // The root keeps the times off simple fractions of a period.
            double time = endTime.orElse(0) * Math.pow(moment / (MOMENTS - 1.0), Math.sqrt(2));
            double divergence = 0, largest = 0;
            double[] worst = new double[dim];
            for (int sample = 0; sample < SAMPLES; sample++) {
                double[] point = pointIn(mesh, (int) ((long) sample * mesh.cellCount() / SAMPLES), sample);
                gradient.fill(point, time, slopes);
                double trace = IntStream.range(0, dim)
                        .mapToDouble(i -> slopes[i * dim + i])
                        .sum();
                for (double slope : slopes) {
                    largest = Double.isFinite(slope) ? Math.max(largest, Math.abs(slope)) : largest;
                }
                if (Math.abs(trace) > Math.abs(divergence)) {
                    divergence = trace;
                    worst = point;
                }
            }
            if (Math.abs(divergence) > Math.max(TOLERANCE * largest, Double.MIN_NORMAL)) {
                mistakes.add(
                        exact.velocityFormulas().origin(),
                        "this velocity is not divergence-free: its divergence is " + Numbers.rounded(divergence, 3)
                                + " at "
                                + Numbers.brief(Arrays.stream(worst).boxed().toList())
                                + (endTime.isPresent() ? " and t = " + Numbers.brief(time) : "")
                                + ", so it is no incompressible flow. Check its signs and factors.");
                return;
            }
        }
    }

    /** Layout: {@code [component * dim + axis]}. */
    private static Program gradientOf(List<Expression> velocity) {
        var algebra = new Algebra();
        return algebra.compile(velocity.stream()
                .mapToInt(algebra::formula)
                .flatMap(part -> IntStream.range(0, velocity.size()).map(axis -> algebra.derivative(part, axis)))
                .toArray());
    }

    /** Uneven weights keep the point off the lines of symmetry, where a wrong formula may look right. */
    private static double[] pointIn(SimplexMesh mesh, int cell, int variant) {
        int dim = mesh.dim();
        double[] point = new double[dim];
        double rest = 1;
        for (int corner = 0; corner <= dim; corner++) {
            double weight = corner == dim ? rest : rest * (0.1 + 0.7 * variant / SAMPLES);
            rest -= weight;
            for (int axis = 0; axis < dim; axis++) {
                point[axis] +=
                        weight * mesh.coordinates()[mesh.cellToVertices()[cell * (dim + 1) + corner] * dim + axis];
            }
        }
        return point;
    }
}
