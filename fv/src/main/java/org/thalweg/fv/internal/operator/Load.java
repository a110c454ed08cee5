package org.thalweg.fv.internal.operator;

import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.VectorField;

/**
 * What a body force adds to each face: its area times the work of the force from centroid to centroid, by way of the
 * face's own. The work is integrated to round-off, so that a gradient becomes a discrete gradient and moves no fluid.
 */
public final class Load {
    private static final int GRAIN = 512;
    /** The seven-point Kronrod rule on [-1, 1], and the three-point Gauss rule within it. */
    private static final double[] NODES = {0, 0.4342437493468026, 0.7745966692414834, 0.9604912687080203};

    private static final double[] KRONROD = {
        0.45091653865847414, 0.40139741477596225, 0.26848808986833345, 0.10465622602646726
    };
    private static final double[] GAUSS = {8.0 / 9, 0, 5.0 / 9, 0};
    /** Where the two rules agree this well, the finer one, of twice the degree, has converged. */
    private static final double AGREEMENT = 1e-8;
    /** Halving gains less than this factor only at a jump, or on rounding noise, where going on would not pay. */
    private static final double LEAST_GAIN = 4;

    private final Grid grid;
    private final VectorField force;
    private final double time;
    private final double[] centroid;
    private final double[] arm;
    private final double[] point;
    private final double[] value;

    private Load(Grid grid, VectorField force, double time) {
        this.grid = grid;
        this.force = force;
        this.time = time;
        centroid = new double[grid.dim()];
        arm = new double[grid.dim()];
        point = new double[grid.dim()];
        value = new double[grid.dim()];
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
        return integral(0.5, 0.5, Double.POSITIVE_INFINITY);
    }

    private double integral(double middle, double half, double parentError) {
        double fine = 0, coarse = 0, size = 0;
        for (int node = 1 - NODES.length; node < NODES.length; node++) {
            int k = Math.abs(node);
            double along = half * along(middle + half * Math.copySign(NODES[k], node));
            fine += KRONROD[k] * along;
            coarse += GAUSS[k] * along;
            size += KRONROD[k] * Math.abs(along);
        }
        double error = Math.abs(fine - coarse);
        return error <= AGREEMENT * size || LEAST_GAIN * error > parentError
                ? fine
                : integral(middle - half / 2, half / 2, error) + integral(middle + half / 2, half / 2, error);
    }

    private double along(double part) {
        for (int axis = 0; axis < point.length; axis++) {
            point[axis] = centroid[axis] + part * arm[axis];
        }
        force.fill(point, time, value);
        double sum = 0;
        for (int axis = 0; axis < point.length; axis++) {
            sum += value[axis] * arm[axis];
        }
        if (!Double.isFinite(sum)) {
            throw IllPosedException.notFinite("the body force", point);
        }
        return sum;
    }
}
