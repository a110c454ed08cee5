package org.thalweg.fv.internal.box;

import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.BoundaryParts;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.DevelopedProfile;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.field.VectorField;

/** What a problem's boundaries say of the velocity on the sides of a box. For one thread. */
public final class SideVelocities {
    private final BoxGrid grid;

    /** By side, with a flow rate turned into its profile. */
    private final Condition[] conditions;

    private final double[] given; // scratch

    public SideVelocities(BoxGrid grid, FlowProblem problem) {
        this.grid = grid;
        given = new double[grid.dim()];
        conditions = new Condition[2 * grid.dim()];
        var parts = new BoundaryParts(grid, problem);
        for (int side = 0; side < conditions.length; side++) {
            Boundary boundary = parts.boundaries().get(parts.partOf(grid.sideLabel(side)));
            conditions[side] = boundary.condition() instanceof Condition.FlowRate rate
                    ? new Condition.Velocity(DevelopedProfile.of(
                            grid.thinned(1).regularSimplices(), problem, boundary.name(), rate.outward()))
                    : boundary.condition();
        }
    }

    /** Zero unless it is given. */
    public VectorField on(int side) {
        return conditions[side] instanceof Condition.Velocity wall ? wall.velocity() : VectorField.ZERO;
    }

    boolean isPeriodic(int axis) {
        return conditions[2 * axis] instanceof Condition.Periodic;
    }

    /** Corrects the velocity at a point by the sides that it lies on, if any. Where two give one, the slower wins. */
    void impose(double[] point, double time, double[] velocity) {
        double slowest = Double.POSITIVE_INFINITY;
        for (int side = 0; side < conditions.length; side++) {
            int axis = side / 2;
            if (point[axis] != grid.lines(axis)[side % 2 * grid.cells(axis)]) {
                continue;
            }
            if (conditions[side] instanceof Condition.Velocity wall) {
                wall.velocity().fill(point, time, given);
                double speedSquared = Vectors.dot(given, 0, given, 0, given.length);
                if (speedSquared < slowest) {
                    slowest = speedSquared;
                    System.arraycopy(given, 0, velocity, 0, given.length);
                }
            } else if (conditions[side] instanceof Condition.Slip && slowest == Double.POSITIVE_INFINITY) {
                velocity[axis] = 0;
            }
        }
    }
}
