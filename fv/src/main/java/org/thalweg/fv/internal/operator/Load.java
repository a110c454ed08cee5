package org.thalweg.fv.internal.operator;

import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.physics.internal.field.VectorField;

/**
 * What a body force adds to each face: its area times the work of the force from centroid to centroid, by way of the
 * face's own. The work is integrated to round-off, so that a gradient becomes a discrete gradient and moves no fluid.
 */
public final class Load {
    private static final int GRAIN = 512;

    private final Grid grid;
    private final Work work;
    private final double time;
    private final double[] centroid;
    private final double[] arm;

    private Load(Grid grid, VectorField force, double time) {
        this.grid = grid;
        this.time = time;
        work = new Work(force, grid.dim());
        centroid = new double[grid.dim()];
        arm = new double[grid.dim()];
    }

    /** Overwrites the load of every face, for a force per unit volume. */
    public static void fill(Grid grid, VectorField force, double time, Workers workers, double[] out) {
        workers.forRanges(grid.faceCount(), GRAIN, (from, to) -> {
            var load = new Load(grid, force, time);
            for (int face = from; face < to; face++) {
                int beyond = grid.neighbourSide(face);
                out[face] = grid.area(face) * (load.work(grid.ownerSide(face)) - (beyond < 0 ? 0 : load.work(beyond)));
            }
        });
    }

    private double work(int side) {
        grid.fillCellCentroid(grid.cell(side), centroid);
        for (int axis = 0; axis < arm.length; axis++) {
            arm[axis] = grid.arm(side, axis);
        }
        return work.along(centroid, arm, time);
    }
}
