package org.thalweg.fem.internal;

import java.util.Arrays;
import org.thalweg.fem.internal.assembly.Seams;
import org.thalweg.fem.internal.boundary.PressureLevels;
import org.thalweg.fem.internal.boundary.SlipFrame;
import org.thalweg.fem.internal.boundary.VelocityConstraints;
import org.thalweg.fem.internal.vms.CellSizes;
import org.thalweg.fem.internal.vms.CellTerms;
import org.thalweg.fem.internal.vms.Medium;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.IllPosedException;

/**
 * The variables of the linear systems. A change of state is {@code T z}, and the equations are {@code T^T residual = 0},
 * where {@code T} copies values across periodic seams, turns slipping vertices into their frames, has zero columns for
 * whatever is fixed or copied, and scales the rest so that the Jacobian has a diagonal of order one, whatever the units
 * and the cell sizes.
 */
final class FreeUnknowns {
    private static final int ROWS_PER_TASK = 2048;
    /** A typical speed inside the domain, as a part of the largest on its boundary. */
    private static final double TYPICAL_SPEED = 0.25;

    private final int dim;
    private final VelocityConstraints constraints;
    private final Seams seams;
    private final double[] scales;

    /** {@code inertia} is the factor of an implicit step, and zero for a steady flow. */
    FreeUnknowns(
            SimplexMesh mesh,
            Medium fluid,
            double inertia,
            CellTerms terms,
            VelocityConstraints constraints,
            PressureLevels levels,
            Seams seams) {
        this.seams = seams;
        this.constraints = constraints;
        dim = mesh.dim();
        scales = new double[mesh.vertexCount() * (dim + 1)];
        CellSizes sizes = terms.sizes();
        double massFlux = fluid.density() * TYPICAL_SPEED * constraints.speed();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            double volume = sizes.lumpedVolume(vertex), trace = sizes.trace(vertex);
            if (!(volume > 0 && Double.isFinite(trace))) {
                throw new IllPosedException("the vertex at "
                        + Arrays.toString(Vectors.gather(mesh.coordinates(), dim, new int[] {vertex}))
                        + " belongs to no cell, or to a flat one; repair the mesh there");
            }
            if (seams.isImage(vertex)) {
                continue;
            }
            double viscosity = fluid.viscosity()
                    + massFlux / Math.sqrt(trace)
                    + (terms.drag().atVertex(vertex) + inertia) / trace;
            SlipFrame frame = constraints.frame(vertex);
            int fixedAxes = constraints.isPrescribed(vertex) ? dim : frame == null ? 0 : frame.normalCount();
            for (int axis = fixedAxes; axis < dim; axis++) {
                scales[vertex * (dim + 1) + axis] = 1 / Math.sqrt(viscosity * volume * trace);
            }
            scales[vertex * (dim + 1) + dim] = levels.isPinned(vertex) ? 0 : Math.sqrt(viscosity / volume);
        }
    }

    /** {@code T^T residual}. */
    double[] restrict(double[] residual) {
        double[] free = residual.clone();
        seams.gather(free, dim + 1);
        for (int vertex = 0, at = 0; at < free.length; vertex++, at += dim + 1) {
            SlipFrame frame = constraints.frame(vertex);
            if (frame != null) {
                frame.toLocal(free, at, 1);
            }
        }
        for (int at = 0; at < free.length; at++) {
            free[at] *= scales[at];
        }
        return free;
    }

    /** The norm of a state in these variables, which is also that of the terms that cancel in its residual. */
    double sizeOf(double[] state) {
        double sum = 0;
        for (int at = 0; at < state.length; at++) {
            double scaled = scales[at] > 0 ? state[at] / scales[at] : 0;
            sum += scaled * scaled;
        }
        return Math.sqrt(sum);
    }

    /** {@code T free}. */
    double[] extend(double[] free) {
        double[] change = new double[free.length];
        for (int at = 0; at < free.length; at++) {
            change[at] = free[at] * scales[at];
        }
        for (int vertex = 0, at = 0; at < free.length; vertex++, at += dim + 1) {
            SlipFrame frame = constraints.frame(vertex);
            if (frame != null) {
                frame.toTangent(change, at);
            }
        }
        seams.spread(change, dim + 1);
        return change;
    }

    /**
     * For each vertex a row-major block, whose columns hold its variables in a uniform flow along each axis and under a
     * uniform pressure. Rows of what is fixed are zero.
     */
    double[] uniformFields() {
        int b = dim + 1;
        double[] fields = new double[scales.length * b];
        for (int vertex = 0, at = 0; at < fields.length; vertex++, at += b * b) {
            SlipFrame frame = constraints.frame(vertex);
            for (int field = 0; field < b; field++) {
                fields[at + field * b + field] = 1;
                if (frame != null) {
                    frame.toLocal(fields, at + field, b);
                }
                for (int row = 0; row < b; row++) {
                    double scale = scales[vertex * b + row];
                    fields[at + row * b + field] *= scale > 0 ? 1 / scale : 0;
                }
            }
        }
        return fields;
    }

    /** Replaces the matrix by {@code T^T matrix T}, with ones on the diagonal for what is fixed. */
    void restrict(BlockMatrix matrix, Workers workers) {
        seams.gather(matrix);
        workers.forRanges(matrix.pattern().rowCount(), ROWS_PER_TASK, (from, to) -> {
            for (int row = from; row < to; row++) {
                restrictRow(matrix.pattern(), row, matrix.values());
            }
        });
    }

    private void restrictRow(Adjacency pattern, int row, double[] values) {
        int b = dim == 2 ? 3 : 4; // a constant to the JIT compiler, which then unrolls the loops
        SlipFrame rowFrame = constraints.frame(row);
        for (int block = pattern.start(row); block < pattern.end(row); block++) {
            int column = pattern.target(block), at = block * b * b;
            SlipFrame columnFrame = constraints.frame(column);
            for (int k = 0; rowFrame != null && k < b; k++) {
                rowFrame.toLocal(values, at + k, b);
            }
            for (int k = 0; columnFrame != null && k < b; k++) {
                columnFrame.toLocal(values, at + k * b, 1);
            }
            for (int i = 0; i < b; i++) {
                double rowScale = scales[row * b + i];
                for (int j = 0; j < b; j++) {
                    values[at + i * b + j] *= rowScale * scales[column * b + j];
                }
                if (column == row && rowScale == 0) {
                    values[at + i * b + i] = 1;
                }
            }
        }
    }
}
