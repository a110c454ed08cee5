package org.thalweg.fv.internal.nodal;

import java.util.Arrays;
import org.thalweg.fv.internal.snapshot.Snapshot;
import org.thalweg.physics.internal.time.Stepper;

/** Values at the nodes, and multilinear in between. So are their slopes, which makes wall friction second order. */
final class NodalSnapshot implements Snapshot {
    private final NodalGrid grid;
    private final int dim;
    private final double[][] fields;
    private final double time;

    @FunctionalInterface
    private interface Corners {
        void add(int node, double weight);
    }

    /** Keeps the arrays: the velocity's components, then the pressure. */
    NodalSnapshot(NodalGrid grid, double[][] fields, double time) {
        this.grid = grid;
        this.fields = fields;
        this.time = time;
        dim = grid.dim();
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public void fill(double[] point, double[] out) {
        Arrays.fill(out, 0);
        around(point, (node, weight) -> {
            for (int field = 0; field <= dim; field++) {
                out[field] += weight * fields[field][node];
            }
        });
    }

    @Override
    public void fillGradient(double[] point, double[] out) {
        Arrays.fill(out, 0);
        around(point, (node, weight) -> {
            for (int entry = 0; entry < out.length; entry++) {
                out[entry] += weight * grid.slope(fields[entry / dim], node, entry % dim);
            }
        });
    }

    /** Visits the corners of the cell that holds a point. */
    private void around(double[] point, Corners corners) {
        for (int corner = 0; corner < 1 << dim; corner++) {
            int node = 0;
            double weight = 1;
            for (int axis = 0; axis < dim; axis++) {
                double[] lines = grid.box().lines(axis);
                int cell =
                        Math.max(0, Math.min((int) ((point[axis] - lines[0]) / grid.spacing(axis)), lines.length - 2));
                int upper = (corner >> axis) & 1;
                double along = (point[axis] - lines[cell]) / (lines[cell + 1] - lines[cell]);
                node += grid.indexOfLine(cell + upper, axis) * grid.stride(axis);
                weight *= upper == 1 ? along : 1 - along;
            }
            if (weight != 0) {
                corners.add(node, weight);
            }
        }
    }

    @Override
    public void sample(Stepper.Samples samples) {
        double[] point = new double[dim], velocity = new double[dim];
        for (int node = 0; node < grid.size(); node++) {
            if (grid.weights()[node] > 0) {
                grid.fillPoint(node, point);
                for (int axis = 0; axis < dim; axis++) {
                    velocity[axis] = fields[axis][node];
                }
                samples.add(point, grid.weights()[node], velocity, fields[dim][node]);
            }
        }
    }
}
