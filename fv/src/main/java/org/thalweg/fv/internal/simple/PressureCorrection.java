package org.thalweg.fv.internal.simple;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.outlet.ShiftingSolver;
import org.thalweg.fv.internal.segregated.VelocitySystem;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.krylov.KrylovResult;
import org.thalweg.linalg.internal.krylov.Tolerance;
import org.thalweg.linalg.internal.saddle.SaddleSolver;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.physics.internal.time.StateExchange;

/**
 * Finds the changes of flow and pressure that meet continuity: {@code W dv + G dp = 0} and {@code D dv = -outflow}. W is the
 * momentum matrix without the terms in which neighbours cancel, so on a box {@code area / W} is the d of SIMPLEC (Van
 * Doormaal and Raithby, Numer. Heat Transfer 7, 1984). It is set up anew only when it has changed its shape.
 */
final class PressureCorrection {
    /** The factor by which a face's weight may drift from that of the others. */
    private static final double DRIFT = 1.4;

    private static final int MOST_ITERATIONS = 500;

    private final FlowSystem flow;
    private final VelocitySystem system;
    private final int[] faces;

    /** What the solver was made of; zero at first. */
    private final double[] inertia;

    private @Nullable ShiftingSolver solver;

    PressureCorrection(FlowSystem flow, VelocitySystem system) {
        this.flow = flow;
        this.system = system;
        faces = flow.boundaries().freeFaces();
        inertia = new double[flow.grid().faceCount()];
    }

    /**
     * Overwrites the two changes, and returns the iterations. What the outflows of a sealed body add up to is left in its
     * cells, in equal parts.
     *
     * @param reduction the share of the outflows that may remain
     */
    int solve(double[] newInertia, double[] outflows, double reduction, double[] flux, double[] pressure) {
        DoubleSummaryStatistics ratios = Arrays.stream(faces)
                .mapToDouble(face -> newInertia[face] / inertia[face])
                .summaryStatistics();
        double scale = Math.sqrt(ratios.getMin() * ratios.getMax());
        if (!(Double.isFinite(scale) && ratios.getMax() <= DRIFT * scale)) {
            System.arraycopy(newInertia, 0, inertia, 0, inertia.length);
            solver = null;
            scale = 1;
        }
        if (solver == null) {
            SparseMatrix weights = system.inertiaMatrix(inertia).select(faces, faces);
            solver = new ShiftingSolver(
                    flow.boundaries(),
                    flow.outlets().extrapolation(),
                    weights,
                    Vectors.maxAbs(inertia),
                    flow.freeDivergence(),
                    SaddleSolver.Kind.TRANSFORMED);
        }
        double[] change = new double[faces.length];
        KrylovResult result = solver.solve(
                new double[faces.length], outflows, change, pressure, new Tolerance(reduction, MOST_ITERATIONS));
        Vectors.scale(scale, pressure);
        for (int free = 0; free < faces.length; free++) {
            flux[faces[free]] = change[free];
        }
        return result.iterations();
    }

    void exchange(StateExchange checkpoint) {
        double[] present = inertia.clone();
        checkpoint.array("inertia", inertia);
        if (!Arrays.equals(inertia, present)) {
            solver = null;
        }
    }
}
