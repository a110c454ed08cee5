package org.thalweg.app.internal.setup;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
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
    /** At each time. A fault in a thousandth of the domain is hit eight times or more. */
    private static final int SAMPLES = 16_384;

    private static final int MOMENTS = 12;

    /** Of the velocity's gradient: loose enough for constants typed with five digits. */
    private static final double TOLERANCE = 1e-4;

    private DivergenceCheck() {}

    /** Each time is judged against its own gradient, since a flow may decay by many orders. */
    static void run(ExactFlow exact, SimplexMesh mesh, OptionalDouble endTime, Mistakes mistakes) {
        int dim = mesh.dim();
        Program gradient = gradientOf(exact.velocityFormulas().value());
        double[] slopes = new double[dim * dim];
        double[] points = pointsIn(mesh), point = new double[dim];
        boolean varies = endTime.isPresent() && gradient.dependsOnTime();
        for (int moment = 0; moment < (varies ? MOMENTS : 1); moment++) {
            // The root keeps the times off simple fractions of a period.
            double time = endTime.orElse(0) * Math.pow(moment / (MOMENTS - 1.0), Math.sqrt(2));
            double divergence = 0, largest = 0;
            double[] worst = new double[dim];
            for (int sample = 0; sample < SAMPLES; sample++) {
                System.arraycopy(points, sample * dim, point, 0, dim);
                gradient.fill(point, time, slopes);
                double trace = 0;
                for (int axis = 0; axis < dim; axis++) {
                    trace += slopes[axis * dim + axis];
                }
                for (double slope : slopes) {
                    largest = Double.isFinite(slope) ? Math.max(largest, Math.abs(slope)) : largest;
                }
                if (Math.abs(trace) > Math.abs(divergence)) {
                    divergence = trace;
                    worst = point.clone();
                }
            }
            if (Math.abs(divergence) > Math.max(TOLERANCE * largest, Double.MIN_NORMAL)) {
                mistakes.add(
                        exact.velocityFormulas().origin(),
                        "this velocity is not divergence-free: its divergence is " + Numbers.rounded(divergence, 3)
                                + " at "
                                + Numbers.brief(Arrays.stream(worst).boxed().toList())
                                + (varies ? " and t = " + Numbers.brief(time) : "")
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

    /** Half go by volume and half by cells, so neither the coarse parts nor the fine ones are passed over. */
    private static double[] pointsIn(SimplexMesh mesh) {
        double[] points = new double[SAMPLES * mesh.dim()];
        var random = new Random(1);
        double measure = mesh.measure(), covered = 0;
        for (int sample = 0, cell = -1; sample < SAMPLES; sample++) {
            double share = (sample + random.nextDouble()) / SAMPLES;
            while (covered <= share && cell + 1 < mesh.cellCount()) {
                covered += (mesh.cellMeasure(++cell) / measure + 1.0 / mesh.cellCount()) / 2;
            }
            addPointIn(mesh, cell, random, points, sample * mesh.dim());
        }
        return points;
    }

    /** Evenly spread, and by chance, so off the lines of symmetry, where a wrong formula may look right. */
    private static void addPointIn(SimplexMesh mesh, int cell, Random random, double[] points, int at) {
        int dim = mesh.dim();
        double rest = 1;
        for (int corner = 0; corner <= dim; corner++) {
            double weight = corner == dim ? rest : rest * (1 - Math.pow(random.nextDouble(), 1.0 / (dim - corner)));
            rest -= weight;
            int vertex = mesh.cellToVertices()[cell * (dim + 1) + corner];
            for (int axis = 0; axis < dim; axis++) {
                points[at + axis] += weight * mesh.coordinates()[vertex * dim + axis];
            }
        }
    }
}
