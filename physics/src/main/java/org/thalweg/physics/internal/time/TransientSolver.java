package org.thalweg.physics.internal.time;

import org.thalweg.mesh.internal.Mesh;
import org.thalweg.physics.internal.FlowProblem;

/** One method of following a flow through time. */
public interface TransientSolver {
    /**
     * Sets the flow up at time zero.
     *
     * @throws org.thalweg.physics.internal.IllPosedException if the problem has no solution on this mesh
     */
    Stepper start(Mesh mesh, FlowProblem problem, InitialState initial);
}
