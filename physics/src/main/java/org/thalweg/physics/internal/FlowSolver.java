package org.thalweg.physics.internal;

import java.util.Map;
import org.thalweg.mesh.internal.Mesh;

/** One method of computing a flow. */
public interface FlowSolver {
    /** Hears of each nonlinear step. */
    @FunctionalInterface
    interface Listener {
        Listener SILENT = (nodes, relativeResidual) -> {};

        void onStep(int nodes, double relativeResidual);

        /** At the end of a march through time: how the method set itself up, by the names in a summary. */
        default void onSettings(Map<String, Object> settings) {}
    }

    /**
     * Solves from rest.
     *
     * @throws IllPosedException if the problem has no solution on this mesh
     * @throws SolveFailedException if the method does not find one
     */
    FlowSolution solve(Mesh mesh, FlowProblem problem, Listener listener);
}
