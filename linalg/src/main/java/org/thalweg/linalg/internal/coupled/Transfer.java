package org.thalweg.linalg.internal.coupled;

import static org.thalweg.linalg.internal.coupled.Quads.AREA;
import static org.thalweg.linalg.internal.coupled.Quads.SIDE;

import java.util.Arrays;
import org.thalweg.linalg.internal.Adjacency;

/**
 * Leads from a level to that of its aggregates and back. A coarse unknown is a field that is uniform in one aggregate.
 * With such fields, viscosity and stabilisation grow in step, so the coarse equations are as stable as the fine ones.
 */
final class Transfer {
    private static final int AGGREGATES_PER_TASK = 128;

    /** A field that keeps less of its length beside the earlier ones is no new one, as on a flat slip wall. */
    private static final double DEPENDENT = 1e-6;

    final Level coarse;
    private final Level fine;
    private final int[] aggregates;
    private final Adjacency members;

    /** For each fine node, the block that gives its unknowns from those of its aggregate. */
    private final double[] shapes;

    Transfer(Level fine) {
        this.fine = fine;
        aggregates = fine.cloud.aggregates();
        coarse = new Level(fine.cloud.merged(aggregates), fine.workers);
        Arrays.setAll(aggregates, node -> coarse.slabs.numbers()[aggregates[node]]);
        members = Adjacency.inverting(aggregates, 1, coarse.nodes());
        shapes = new double[fine.nodes() * AREA];
    }

    /** Fills the coarse matrix with Galerkin's product, and returns the uniform fields in the coarse unknowns. */
    double[] coarsen(double[] uniform) {
        System.arraycopy(uniform, 0, shapes, 0, shapes.length);
        double[] coarseUniform = new double[coarse.nodes() * AREA];
        fine.workers.forRanges(coarse.nodes(), AGGREGATES_PER_TASK, (from, to) -> {
            for (int aggregate = from; aggregate < to; aggregate++) {
                orthonormalise(aggregate, coarseUniform);
            }
        });
        fine.workers.forRanges(coarse.nodes(), AGGREGATES_PER_TASK, (from, to) -> {
            double[] scratch = new double[AREA];
            for (int aggregate = from; aggregate < to; aggregate++) {
                fillRow(aggregate, coarseUniform, scratch);
            }
        });
        return coarseUniform;
    }

    /** Gram and Schmidt's QR of the aggregate's shapes (Vanek, Mandel and Brezina, Computing 56, 1996). */
    private void orthonormalise(int aggregate, double[] triangles) {
        for (int field = 0; field < SIDE; field++) {
            double before = Math.sqrt(product(aggregate, field, field));
            for (int earlier = 0; earlier < field; earlier++) {
                double overlap = product(aggregate, earlier, field);
                triangles[aggregate * AREA + earlier * SIDE + field] = overlap;
                combine(aggregate, 1, field, -overlap, earlier);
            }
            double length = Math.sqrt(product(aggregate, field, field));
            boolean isNew = length > DEPENDENT * before;
            triangles[aggregate * AREA + field * SIDE + field] = isNew ? length : 0;
            combine(aggregate, isNew ? 1 / length : 0, field, 0, field);
        }
    }

    private double product(int aggregate, int field, int other) {
        double sum = 0;
        for (int member = members.start(aggregate); member < members.end(aggregate); member++) {
            for (int row = 0, at = members.target(member) * AREA; row < SIDE; row++, at += SIDE) {
                sum += shapes[at + field] * shapes[at + other];
            }
        }
        return sum;
    }

    /** {@code field = factor * field + otherFactor * other}. */
    private void combine(int aggregate, double factor, int field, double otherFactor, int other) {
        for (int member = members.start(aggregate); member < members.end(aggregate); member++) {
            for (int row = 0, at = members.target(member) * AREA; row < SIDE; row++, at += SIDE) {
                shapes[at + field] = factor * shapes[at + field] + otherFactor * shapes[at + other];
            }
        }
    }

    private void fillRow(int aggregate, double[] triangles, double[] scratch) {
        double[] values = coarse.matrix.values();
        coarse.clearRow(aggregate);
        for (int member = members.start(aggregate); member < members.end(aggregate); member++) {
            int node = members.target(member);
            for (int block = fine.pattern.start(node); block < fine.pattern.end(node); block++) {
                int other = fine.pattern.target(block);
                Arrays.fill(scratch, 0);
                Quads.addProduct(1, fine.matrix.values(), block, shapes, other, scratch, 0);
                Quads.addTransposedProduct(
                        shapes, node, scratch, 0, values, coarse.matrix.blockIndex(aggregate, aggregates[other]));
            }
        }
        int diagonal = coarse.matrix.blockIndex(aggregate, aggregate);
        for (int at = 0; at < AREA; at += SIDE + 1) {
            if (triangles[aggregate * AREA + at] == 0) {
                values[diagonal * AREA + at] = 1;
            }
        }
    }

    void restrict(double[] residual, double[] coarseOut) {
        fine.workers.forRanges(coarse.nodes(), AGGREGATES_PER_TASK, (from, to) -> {
            Arrays.fill(coarseOut, from * SIDE, to * SIDE, 0);
            for (int member = members.start(from); member < members.start(to); member++) {
                int node = members.target(member);
                Quads.addTransposed(shapes, node, residual, node, coarseOut, aggregates[node]);
            }
        });
    }

    void interpolate(double[] coarseSolution, double[] out) {
        fine.workers.forRanges(fine.nodes(), Level.NODES_PER_TASK, (from, to) -> {
            for (int node = from; node < to; node++) {
                Quads.multiply(shapes, node, coarseSolution, aggregates[node], out, node);
            }
        });
    }
}
