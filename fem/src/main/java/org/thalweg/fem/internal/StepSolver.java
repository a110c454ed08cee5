package org.thalweg.fem.internal;

import java.util.Optional;
import org.thalweg.fem.internal.vms.States;
import org.thalweg.linalg.internal.SingularMatrixException;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.time.StateExchange;

/**
 * Solves the equations of an implicit step by Newton's method on {@link StepFactors}, with {@link Anderson} mixing to make
 * up for their age. An iteration costs one residual and one substitution, and most steps assemble no matrix.
 */
final class StepSolver {
    /** Of the distance from the extrapolated flow, which is itself about as small as the error of the step. */
    private static final double TOLERANCE = 1e-2;

    /** Of the flow itself: a correction this small ends the iteration in any case. */
    private static final double NEGLIGIBLE = 1e-12;

    /** Of the flow itself: corrections below this that have stopped falling are rounding. */
    private static final double ROUNDING = 1e-8;

    private static final int ITERATIONS_PER_JACOBIAN = 12;
    private static final int MOST_JACOBIANS = 4;

    private final StepFactors factors;
    private final int dim;
    private final double length;
    private final double spacing;
    private long iterations;

    /** The pressure that counts as much as a unit of velocity, in the present step. */
    private double impedance;

    StepSolver(FlowEquations equations, LinearMethod method, Workers workers, Timings timings) {
        factors = new StepFactors(equations, method, workers, timings);
        dim = equations.mesh().dim();
        length = equations.mesh().bounds().diagonal();
        spacing = equations.meanSpacing();
    }

    /** The state at the end of the step; empty if none was found. The guess need not meet the boundary conditions. */
    Optional<double[]> solve(FlowEquations step, double[] from, double[] guess) {
        double[] start = guess.clone();
        step.constraints().impose(start);
        impedance = impedanceOf(step, start);
        Optional<double[]> solution;
        try {
            solution = iterate(step, from, start);
        } catch (SingularMatrixException singular) {
            solution = Optional.empty();
        }
        if (solution.isEmpty()) {
            factors.discard();
        }
        return solution;
    }

    /** Of all steps so far. */
    long iterations() {
        return iterations;
    }

    void exchange(StateExchange checkpoint) {
        iterations = (long) checkpoint.number("iterations", (double) iterations);
        factors.exchange(checkpoint);
    }

    private Optional<double[]> iterate(FlowEquations step, double[] from, double[] guess) {
        double[] best = guess;
        for (int round = 0; round < MOST_JACOBIANS; round++) {
            if (round > 0 || !factors.serve(step)) {
                factors.renew(step, best);
            }
            var mixing = new Anderson(this::product);
            double[] state = best;
            double least = Double.POSITIVE_INFINITY;
            for (int count = 1; count <= ITERATIONS_PER_JACOBIAN; count++) {
                iterations++;
                double[] correction = factors.correction(step, state), next = mixing.next(state, correction);
                double size = norm(correction), whole = norm(next);
                double moved = Math.min(norm(Anderson.difference(next, guess)), norm(Anderson.difference(next, from)));
                if (!Double.isFinite(whole)) {
                    break;
                }
                if (errorAfter(size, least) <= TOLERANCE * moved + (size < least / 2 ? NEGLIGIBLE : ROUNDING) * whole) {
                    factors.charge(count);
                    return Optional.of(next);
                }
                if (size < least) {
                    least = size;
                    best = state;
                } else if (size > 2 * least) {
                    break;
                }
                state = next;
            }
        }
        return Optional.empty();
    }

    /** What later corrections would add up to, if they fell as this one has (Hairer and Wanner, Solving ODEs II, IV.8). */
    private static double errorAfter(double correction, double before) {
        return Double.isFinite(before) && correction < before / 2
                ? correction * correction / (before - correction)
                : correction;
    }

    private double impedanceOf(FlowEquations step, double[] state) {
        FlowProblem problem = step.problem();
        return length * (step.cellTerms().inertia().factor() + problem.drag())
                + step.medium().density() * Vectors.maxAbs(States.vectors(dim, state))
                + problem.fluid().viscosity() / spacing;
    }

    private double norm(double[] state) {
        return Math.sqrt(product(state, state));
    }

    private double product(double[] a, double[] b) {
        double velocities = 0, pressures = 0;
        for (int at = 0; at < a.length; at += dim + 1) {
            for (int axis = 0; axis < dim; axis++) {
                velocities += a[at + axis] * b[at + axis];
            }
            pressures += a[at + dim] * b[at + dim];
        }
        return velocities + pressures / (impedance * impedance);
    }
}
