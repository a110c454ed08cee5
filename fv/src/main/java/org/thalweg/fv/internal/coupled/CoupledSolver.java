package org.thalweg.fv.internal.coupled;

import java.util.Optional;
import org.thalweg.linalg.internal.LinearOperator;

/** Solves with one {@link Linearisation} after another, all of the same system. */
public interface CoupledSolver {
    /** Aims at the given relative residual. Empty if it finds nothing that Newton's method could use. */
    Optional<double[]> solve(Linearisation jacobian, double[] rightSide, double tolerance);

    /** The preconditioner alone, for a larger system that holds this one. It serves until the next call; empty if singular. */
    Optional<LinearOperator> inverse(Linearisation jacobian);

    /** Announces that the next Jacobian is unlike the last. */
    void discardSetUp();

    /** The Krylov iterations so far; zero for a direct solver. */
    long iterations();
}
