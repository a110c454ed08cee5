package org.thalweg.fv.internal.simple;

import java.util.OptionalDouble;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.segregated.Fields;
import org.thalweg.physics.internal.FlowProblem;

/**
 * Patankar's under-relaxation by a factor alpha adds {@code 1 / alpha - 1} times the coefficient a_P to the diagonal. Here a_P is
 * that of friction and of upwind convection in the cells beside a face, per volume. Unless alpha is given, each of the two
 * has a factor of its own: no one factor suits both a coarse mesh and a fine one.
 */
final class Relaxation {
    /** {@code 1 / alpha - 1} for convection. The correction knows nothing of it, and with less the pressure would ring, even where the velocity creeps on. */
    private static final double OF_CONVECTION = 0.25;

    private final Fields fields;
    private final Grid grid;
    private final OptionalDouble given;

    /** The viscous a_P of each cell. */
    private final double[] friction;

    /** {@code 1 / alpha - 1} for friction. It makes the correction resist a flow about as much as the walls do. */
    private final double ofFriction;

    Relaxation(Fields fields, OptionalDouble given) {
        this.fields = fields;
        this.given = given;
        grid = fields.flow().grid();
        friction = new double[grid.cellCount()];
        double viscosity = fields.flow().problem().fluid().viscosity(), mobility = 0;
        for (int side = 0; side < grid.sideCount(); side++) {
            friction[grid.cell(side)] +=
                    viscosity * Math.pow(grid.area(grid.face(side)) / grid.volume(grid.cell(side)), 2);
        }
        for (int cell = 0; cell < friction.length; cell++) {
            mobility += grid.volume(cell) / friction[cell];
        }
        ofFriction = fields.scales().friction() * mobility / grid.mesh().measure();
    }

    /**
     * The force per volume that a unit change of velocity meets on each face, with that of time and of drag.
     *
     * @param density on the faces, over the problem's
     * @param weight of the new velocity in its rate of change
     */
    double[] inertia(double[] carrier, double[] density, double weight, double caution) {
        FlowProblem problem = fields.flow().problem();
        double rho = problem.fluid().density(), pseudoRate = caution * fields.pseudoRate();
        double[] passages = new double[friction.length], inertia = new double[carrier.length];
        for (int side = 0; problem.convects() && side < grid.sideCount(); side++) {
            int face = grid.face(side), cell = grid.cell(side);
            passages[cell] += grid.area(face) * Math.abs(carrier[face]) / (2 * grid.volume(cell));
        }
        for (int face = 0; face < inertia.length; face++) {
            double ofTime = density[face] * weight, passage = meanBeside(face, passages);
            // A time step that is short enough relaxes by itself.
            inertia[face] = problem.drag()
                    + (given.isPresent()
                            ? rho * Math.max(ofTime, pseudoRate)
                                    + (1 / given.getAsDouble() - 1) * (meanBeside(face, friction) + rho * passage)
                            : rho * Math.max(ofTime, pseudoRate + Math.max(1, caution) * OF_CONVECTION * passage)
                                    + ofFriction * meanBeside(face, friction));
        }
        return inertia;
    }

    private double meanBeside(int face, double[] inCells) {
        int own = grid.ownerSide(face), other = grid.neighbourSide(face);
        return (inCells[grid.cell(own)] + inCells[grid.cell(other < 0 ? own : other)]) / 2;
    }
}
