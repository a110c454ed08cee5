package org.thalweg.fv.internal.flow;

import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.physics.internal.time.StateExchange;

/** The unknowns on all faces, edges and cells of a grid, in the problem's units. Solvers change the arrays in place. */
public final class StaggeredState {
    private final double[] velocity;
    private final double[] friction;
    private final double[] pressure;

    /** At rest. */
    public StaggeredState(Grid grid) {
        this(new double[grid.faceCount()], new double[grid.edgeCount()], new double[grid.cellCount()]);
    }

    public StaggeredState(double[] velocity, double[] friction, double[] pressure) {
        this.velocity = velocity;
        this.friction = friction;
        this.pressure = pressure;
    }

    /** Along the normal of each face. */
    public double[] velocity() {
        return velocity;
    }

    /** The dynamic viscosity times the vorticity along each edge. */
    public double[] friction() {
        return friction;
    }

    /** In each cell, less the ambient pressure. */
    public double[] pressure() {
        return pressure;
    }

    /** Under names that begin with the prefix. */
    public void exchange(String prefix, StateExchange checkpoint) {
        checkpoint.array(prefix + "velocity", velocity);
        checkpoint.array(prefix + "friction", friction);
        checkpoint.array(prefix + "pressure", pressure);
    }

    public StaggeredState copy() {
        return new StaggeredState(velocity.clone(), friction.clone(), pressure.clone());
    }
}
