package org.thalweg.linalg.internal.krylov;

import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Vectors;

/** Preconditioned conjugate gradients (Hestenes and Stiefel, 1952), for symmetric positive definite operators. */
public final class ConjugateGradient {
    private final LinearOperator a;
    private final LinearOperator preconditioner;

    private ConjugateGradient(LinearOperator a, LinearOperator preconditioner) {
        this.a = a;
        this.preconditioner = preconditioner;
    }

    /** Improves the guess {@code x} towards the solution of {@code a x = b}. Gives up if {@code a} proves indefinite. */
    public static KrylovResult solve(
            LinearOperator a, LinearOperator preconditioner, double[] b, double[] x, Tolerance tolerance) {
        return RestartedSolve.solve(
                a, b, x, new double[a.size()], tolerance, new ConjugateGradient(a, preconditioner)::cycle);
    }

    private int cycle(double[] residual, double[] x, double target, int budget) {
        double[] direction = new double[x.length];
        double[] work = new double[x.length];
        double previousEnergy = 1;
        int iterations = 0;
        do {
            iterations++;
            preconditioner.apply(residual, work);
            double energy = Vectors.dot(residual, work);
            Vectors.scale(energy / previousEnergy, direction);
            Vectors.addScaled(1, work, direction);
            previousEnergy = energy;
            a.apply(direction, work);
            double curvature = Vectors.dot(direction, work);
            if (!(curvature > 0)) {
                break;
            }
            Vectors.addScaled(energy / curvature, direction, x);
            Vectors.addScaled(-energy / curvature, work, residual);
        } while (iterations < budget && Vectors.norm(residual) > target);
        return iterations;
    }
}
