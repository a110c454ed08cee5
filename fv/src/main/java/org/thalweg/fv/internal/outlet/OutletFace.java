package org.thalweg.fv.internal.outlet;

import java.util.function.IntPredicate;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.grid.Rim;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.sparse.Row;
import org.thalweg.physics.internal.Condition.Opening;

/** One face of an outlet, and what its condition makes of the flow inside, as rows over the velocities of all faces. */
final class OutletFace {
    private final Grid grid;
    private final int face;
    private final Opening opening;
    private final IntPredicate isInside;
    private final double[] normal;
    private final double depth;

    /** The faces that are inside are all but those of this outlet. */
    OutletFace(Grid grid, int face, Opening opening, IntPredicate isInside) {
        this.grid = grid;
        this.face = face;
        this.opening = opening;
        this.isInside = isInside;
        normal = new double[grid.dim()];
        for (int axis = 0; axis < normal.length; axis++) {
            normal[axis] = grid.normal(face, axis);
        }
        depth = findDepth();
    }

    int number() {
        return face;
    }

    int cell() {
        return grid.cell(grid.ownerSide(face));
    }

    Opening opening() {
        return opening;
    }

    /** How far the face's cell reaches inwards. */
    double depth() {
        return depth;
    }

    /** The normal viscous stress that the pressure must meet, over the viscosity. */
    void addStress(Row row) {
        if (!opening.extrapolates()) {
            double factor = (opening == Opening.TRACTION_FREE ? 2 : 1) / depth;
            row.add(face, factor);
            fitAt(depth).addMean(-factor, normal, row);
        }
    }

    /** The normal velocity less its extrapolation: on a uniform grid {@code u0 - u1}, or if lagged {@code u0 - 2 u1 + u2}. */
    void addDefect(Row row) {
        row.add(face, 1);
        if (opening == Opening.LAGGED) {
            double spacing = spacing();
            fitAt(spacing).addMean(-2, normal, row);
            fitAt(2 * spacing).addMean(1, normal, row);
        } else {
            fitAt(depth).addMean(-1, normal, row);
        }
    }

    /** A component of the velocity on the face less that of its cell. */
    void addExcess(int axis, Row row) {
        double[] along = new double[normal.length];
        along[axis] = 1;
        double arm = outwardArm(grid.ownerSide(face));
        if (opening == Opening.LAGGED) {
            double spacing = spacing();
            fitAt(spacing).addMean(arm / spacing, along, row);
            fitAt(2 * spacing).addMean(-arm / spacing, along, row);
        } else if (opening == Opening.TRACTION_FREE) {
            // Without shear, the tangential velocity falls outwards as the normal one rises along the face.
            Vectors.addScaled(-normal[axis], normal, along);
            new VelocityFit(grid, face, 0, any -> true).addSlope(-arm, normal, along, row);
        }
    }

    /** Of the two points from which a line is drawn. Where the cells lie in no row, a longer base tames their noise. */
    private double spacing() {
        return fitAt(depth).twin().isPresent() ? depth : 2 * depth;
    }

    private VelocityFit fitAt(double behind) {
        return new VelocityFit(grid, face, behind, isInside);
    }

    private double outwardArm(int side) {
        double sum = 0;
        for (int axis = 0; axis < normal.length; axis++) {
            sum += grid.arm(side, axis) * normal[axis];
        }
        return sum;
    }

    private double findDepth() {
        var rim = new Rim(grid);
        double deepest = 0;
        for (int side = grid.cellToFaces().start(cell());
                side < grid.cellToFaces().end(cell());
                side++) {
            for (rim.start(grid.meshFaceOfSide(side)); rim.next(); ) {
                double spoke = 0, span = 0;
                for (int axis = 0; axis < normal.length; axis++) {
                    spoke += rim.spoke(axis) * normal[axis];
                    span += rim.span(axis) * normal[axis];
                }
                deepest = Math.max(deepest, Math.abs(span) / 2 - spoke - outwardArm(side));
            }
        }
        return outwardArm(grid.ownerSide(face)) + deepest;
    }
}
