package org.thalweg.fv.internal.outlet;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.grid.Rim;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.sparse.Row;
import org.thalweg.physics.internal.Condition.Opening;

/** One face of an outlet, and what its condition makes of the flow inside, as rows over the velocities of all faces. */
final class OutletFace {
    /** Of the way from a centroid to its face. */
    private static final double ROUNDING = 1e-9;

    /** Of the geometric mean of the sizes of cell and outlet. */
    private static final double BASE = 0.85;

    private final Grid grid;
    private final int face;
    private final Opening opening;
    private final IntPredicate isInside;
    private final double[] normal;
    private final double[] course;
    private final double width;
    private final double depth;

    /**
     * Holds geometry only.
     *
     * @param course along which the flow is continued, with a normal part of one
     * @param width of the outlet
     * @param isInside holds for all faces but those of this outlet
     */
    OutletFace(Grid grid, int face, Opening opening, double[] course, double width, IntPredicate isInside) {
        this.grid = grid;
        this.face = face;
        this.opening = opening;
        this.course = course;
        this.width = width;
        this.isInside = isInside;
        normal = grid.normalOf(face);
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
        double[] sideways = new double[normal.length];
        Arrays.setAll(sideways, other -> grid.arm(grid.ownerSide(face), other) - arm * course[other]);
        if (Vectors.norm(sideways) > ROUNDING * arm) {
            fitAt(arm).addSlope(1, along, sideways, row);
        }
        if (opening == Opening.LAGGED) {
            double spacing = spacing();
            fitAt(spacing).addMean(arm / spacing, along, row);
            fitAt(2 * spacing).addMean(-arm / spacing, along, row);
        } else if (opening == Opening.TRACTION_FREE) {
            // Without shear, the tangential velocity falls outwards as the normal one rises along the face.
            Vectors.addScaled(-normal[axis], normal, along);
            new VelocityFit(grid, face, new double[normal.length], any -> true).addSlope(-arm, normal, along, row);
        }
    }

    /**
     * Of the two points from which a line is drawn. Where the cells lie in no row, their velocities have a noise of first
     * order, which would drown a curvature that is measured over any fixed number of cells.
     */
    private double spacing() {
        return fitAt(depth).twin().isPresent() ? depth : Math.max(depth, BASE * Math.sqrt(depth * width));
    }

    private VelocityFit fitAt(double behind) {
        double[] toFace = course.clone();
        Vectors.scale(behind, toFace);
        return new VelocityFit(grid, face, toFace, isInside);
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
