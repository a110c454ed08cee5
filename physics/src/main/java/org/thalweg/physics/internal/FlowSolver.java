package org.thalweg.physics.internal;

import org.thalweg.mesh.internal.Mesh;

/** One method of computing a flow. */
public interface FlowSolver {
    /** Hears of each nonlinear step. */
    @FunctionalInterface
    interface Listener {
        Listener SILENT = (nodes, relativeResidual) -> {};

        void onStep(int nodes, double relativeResidual);
    }

    /**
     * Solves from rest.
     *
     * @throws IllPosedException if the problem has no solution on this mesh
     * @throws SolveFailedException if the method does not find one
     */
    FlowSolution solve(Mesh mesh, FlowProblem problem, Listener listener);
}
