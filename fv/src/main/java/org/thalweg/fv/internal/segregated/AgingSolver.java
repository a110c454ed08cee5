package org.thalweg.fv.internal.segregated;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.SingularMatrixException;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.krylov.Gmres;
import org.thalweg.linalg.internal.krylov.KrylovResult;
import org.thalweg.linalg.internal.krylov.Tolerance;
import org.thalweg.physics.internal.SolveFailedException;
import org.thalweg.physics.internal.time.StateExchange;

/**
 * Solves a series of transport equations by GMRES, with a preconditioner that was made for an earlier one. It is renewed once
 * the iterations lost to its age would have paid for that. A checkpoint holds what it was made of, so a resumed run gets the
 * same bits.
 */
public final class AgingSolver {
    private static final int RESTART = 30;
    private static final int MOST_ITERATIONS = 10 * RESTART;

    /** About the cost of a new preconditioner, in iterations. */
    private static final int RENEWAL = 20;

    /** Makes a preconditioner. It must not keep the arrays. */
    @FunctionalInterface
    public interface Maker {
        LinearOperator of(double[] inertia, double[] carrier);
    }

    private final Maker maker;
    private final Workers workers;
    private final Timings timings;
    private final double[] inertia;
    private final double[] carrier;
    private @Nullable LinearOperator preconditioner;

    /** The fewest iterations that it has needed to gain a digit. */
    private double pace;

    private double lost = RENEWAL;

    /** Takes the lengths of the inertia and the carrier. */
    public AgingSolver(int unknowns, int faces, Maker maker, Workers workers, Timings timings) {
        this.maker = maker;
        this.workers = workers;
        this.timings = timings;
        inertia = new double[unknowns];
        carrier = new double[faces];
    }

    /** Fills x, which must be zero, until the share {@code reduction} of the residual is left. */
    public KrylovResult solve(
            LinearOperator matrix,
            double[] newInertia,
            double[] newCarrier,
            double[] residual,
            double[] x,
            double reduction) {
        if (lost >= RENEWAL) {
            System.arraycopy(newInertia, 0, inertia, 0, inertia.length);
            System.arraycopy(newCarrier, 0, carrier, 0, carrier.length);
            preconditioner = null;
            pace = MOST_ITERATIONS;
            lost = 0;
        }
        if (preconditioner == null) {
            preconditioner = timings.measure("factorisation", this::make);
        }
        Gmres gmres = Gmres.flexible(matrix, preconditioner, RESTART, workers);
        KrylovResult result = timings.measure(
                "linear solves", () -> gmres.solve(residual, x, new Tolerance(reduction, MOST_ITERATIONS)));
        double digits = Math.max(1, -Math.log10(reduction));
        pace = Math.min(pace, Math.max(1, result.iterations() / digits));
        lost += result.converged() ? Math.max(0, result.iterations() - pace * digits) : RENEWAL;
        return result;
    }

    private LinearOperator make() {
        try {
            return maker.of(inertia, carrier);
        } catch (SingularMatrixException singular) {
            throw new SolveFailedException(
                    "the iteration has run away. Try a shorter step, a finer mesh or the method polymac");
        }
    }

    public void exchange(StateExchange checkpoint) {
        double[] presentInertia = inertia.clone(), presentCarrier = carrier.clone();
        checkpoint.array("inertia", inertia);
        checkpoint.array("carrier", carrier);
        pace = checkpoint.number("pace", pace);
        lost = checkpoint.number("lost iterations", lost);
        if (!Arrays.equals(inertia, presentInertia) || !Arrays.equals(carrier, presentCarrier)) {
            preconditioner = null;
        }
    }
}
