package org.thalweg.linalg.internal.krylov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;

/**
 * Restarted GMRES, preconditioned from the right so that it minimises the true residual. An instance allocates its
 * vectors as it first needs them and keeps small ones for later solves, so one thread may use it at a time.
 */
public final class Gmres {
    private static final int USUAL_RESTART = 40;
    private static final int ENTRIES_PER_TASK = 8192;

    /** Longer vectors are let go after each solve, so that solvers that take turns need the memory of only one. */
    private static final int LONGEST_KEPT = 500_000;

    private enum Form {
        FLEXIBLE,
        FIXED
    }

    private final LinearOperator a;
    private final LinearOperator preconditioner;
    private final Form form;
    private final int restart;
    private final Workers workers;
    private final int grain;
    private final List<double[]> basis = new ArrayList<>();

    /** The preconditioned basis: all of it in the flexible form, else only the latest vector. */
    private final List<double[]> directions = new ArrayList<>();

    /** Columns of the Hessenberg matrix, made triangular by the rotations. */
    private final double[][] triangle;

    private final double[] cosines;
    private final double[] sines;
    private final double[] rotatedResidual;

    private Gmres(LinearOperator a, LinearOperator preconditioner, Form form, int restart, Workers workers, int grain) {
        if (restart < 1) {
            throw new IllegalArgumentException("GMRES needs at least one step between restarts, not " + restart);
        }
        this.a = a;
        this.preconditioner = preconditioner;
        this.form = form;
        this.restart = restart;
        this.workers = workers;
        this.grain = grain;
        triangle = new double[restart][restart + 1];
        cosines = new double[restart];
        sines = new double[restart];
        rotatedResidual = new double[restart + 1];
    }

    /**
     * The flexible form (Saad, SIAM J. Sci. Comput. 14, 1993), which keeps two vectors per step. The preconditioner may
     * then be an iteration itself, and is applied once less per cycle: with a factorisation a cycle has only a few steps.
     */
    public static Gmres flexible(LinearOperator a, LinearOperator preconditioner, int restart, Workers workers) {
        return new Gmres(a, preconditioner, Form.FLEXIBLE, restart, workers, ENTRIES_PER_TASK);
    }

    /** The form that keeps one vector per step, for a preconditioner that is the same linear map throughout a solve. */
    public static Gmres withFixedPreconditioner(
            LinearOperator a, LinearOperator preconditioner, int restart, Workers workers) {
        return new Gmres(a, preconditioner, Form.FIXED, restart, workers, ENTRIES_PER_TASK);
    }

    /** A single solve in the flexible form, whose own arithmetic stays on the calling thread. */
    public static KrylovResult solve(
            LinearOperator a, LinearOperator preconditioner, double[] b, double[] x, Tolerance tolerance) {
        return new Gmres(a, preconditioner, Form.FLEXIBLE, USUAL_RESTART, Workers.SERIAL, Math.max(1, a.size()))
                .solve(b, x, tolerance);
    }

    /** Improves the guess {@code x} towards the solution of {@code a x = b}. Gives up if a whole cycle gains nothing. */
    public KrylovResult solve(double[] b, double[] x, Tolerance tolerance) {
        KrylovResult result = RestartedSolve.solve(a, b, x, vector(basis, 0), tolerance, this::cycle);
        if (a.size() > LONGEST_KEPT) {
            basis.clear();
            directions.clear();
        }
        return result;
    }

    /** The residual is the first vector of the basis. */
    private int cycle(double[] residual, double[] x, double target, int budget) {
        rotatedResidual[0] = Vectors.norm(residual);
        Vectors.scale(1 / rotatedResidual[0], residual);
        int steps = 0;
        do {
            extendBasis(steps);
            if (!rotate(steps)) {
                addCorrection(steps, x);
                return steps + 1;
            }
            steps++;
        } while (steps < Math.min(restart, budget) && Math.abs(rotatedResidual[steps]) > target);
        addCorrection(steps, x);
        return steps;
    }

    /** One Arnoldi step with modified Gram-Schmidt. */
    private void extendBasis(int step) {
        double[] direction = vector(directions, form == Form.FLEXIBLE ? step : 0);
        double[] next = vector(basis, step + 1);
        double[] column = triangle[step];
        preconditioner.apply(basis.get(step), direction);
        a.apply(direction, next);
        double[] first = basis.get(0);
        column[0] = workers.sum(next.length, grain, (from, to) -> Vectors.dot(next, from, first, from, to - from));
        for (int i = 0; i <= step; i++) {
            column[i + 1] = subtractThenDot(column[i], basis.get(i), next, basis.get(i + 1));
        }
        column[step + 1] = Math.sqrt(column[step + 1]);
        if (column[step + 1] > 0) {
            Vectors.scale(1 / column[step + 1], next);
        }
    }

    /** {@code y -= factor * x}, then {@code y . z}, in one pass since memory sets the pace. */
    private double subtractThenDot(double factor, double[] x, double[] y, double[] z) {
        return workers.sum(y.length, grain, (from, to) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                y[i] -= factor * x[i];
                sum += y[i] * z[i];
            }
            return sum;
        });
    }

    /** Makes the new column triangular. False if it is of no use: dependent on the others, or not finite. */
    private boolean rotate(int step) {
        double[] column = triangle[step];
        for (int i = 0; i < step; i++) {
            double upper = cosines[i] * column[i] + sines[i] * column[i + 1];
            column[i + 1] = cosines[i] * column[i + 1] - sines[i] * column[i];
            column[i] = upper;
        }
        double length = Math.hypot(column[step], column[step + 1]);
        if (!Double.isFinite(length) || length <= Math.ulp(Math.sqrt(Vectors.dot(column, 0, column, 0, step)))) {
            return false;
        }
        cosines[step] = column[step] / length;
        sines[step] = column[step + 1] / length;
        column[step] = length;
        rotatedResidual[step + 1] = -sines[step] * rotatedResidual[step];
        rotatedResidual[step] *= cosines[step];
        return true;
    }

    private void addCorrection(int steps, double[] x) {
        double[] weights = rotatedResidual;
        for (int j = steps - 1; j >= 0; j--) {
            weights[j] /= triangle[j][j];
            for (int i = 0; i < j; i++) {
                weights[i] -= weights[j] * triangle[j][i];
            }
        }
        if (form == Form.FLEXIBLE) {
            addCombination(weights, directions, steps, x);
        } else if (steps > 0) {
            double[] combination = basis.get(steps);
            Arrays.fill(combination, 0);
            addCombination(weights, basis, steps, combination);
            preconditioner.apply(combination, directions.get(0));
            Vectors.addScaled(1, directions.get(0), x);
        }
    }

    private void addCombination(double[] weights, List<double[]> vectors, int count, double[] sum) {
        workers.forRanges(sum.length, grain, (from, to) -> {
            for (int j = count - 1; j >= 0; j--) {
                double weight = weights[j];
                double[] vector = vectors.get(j);
                for (int i = from; i < to; i++) {
                    sum[i] += weight * vector[i];
                }
            }
        });
    }

    private double[] vector(List<double[]> vectors, int index) {
        if (index == vectors.size()) {
            vectors.add(new double[a.size()]);
        }
        return vectors.get(index);
    }
}
