package org.thalweg.linalg.internal.multigrid;

import java.util.Arrays;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * The floating bodies of a matrix: connected sets of rows that all add up to zero, as those of a Laplacian do where no
 * boundary fixes the value. A constant on each body is in the null space. One thread may use an instance at a time.
 */
public final class NullSpace {
    private static final int HELD = -1;

    /** A row sum below this share of the diagonal is rounding error. */
    private static final double ROUNDING = 1e-13;

    /** For each row its floating body, or {@link #HELD}. */
    private final int[] bodies;

    private final int[] sizes;
    private final double[] means;

    private NullSpace(int[] bodies, int count) {
        this.bodies = bodies;
        sizes = new int[count];
        means = new double[count];
        for (int body : bodies) {
            if (body != HELD) {
                sizes[body]++;
            }
        }
    }

    static NullSpace of(SparseMatrix a) {
        int[] roots = connect(a);
        boolean[] held = new boolean[a.rows()];
        for (int row = 0; row < a.rows(); row++) {
            held[roots[row]] |= Math.abs(a.rowSum(row)) > ROUNDING * a.get(row, row);
        }
        int[] bodies = new int[a.rows()];
        int count = 0;
        for (int row = 0; row < a.rows(); row++) {
            if (roots[row] < row) {
                bodies[row] = bodies[roots[row]];
            } else {
                bodies[row] = held[row] ? HELD : count++;
            }
        }
        return new NullSpace(bodies, count);
    }

    /** For each row, the first row of those connected to it. */
    private static int[] connect(SparseMatrix a) {
        Adjacency pattern = a.pattern();
        int[] parents = new int[a.rows()];
        Arrays.setAll(parents, row -> row);
        for (int row = 0; row < a.rows(); row++) {
            for (int at = pattern.start(row); at < pattern.end(row); at++) {
                if (a.values()[at] != 0) {
                    int one = root(parents, row), other = root(parents, pattern.target(at));
                    parents[Math.max(one, other)] = Math.min(one, other);
                }
            }
        }
        Arrays.setAll(parents, row -> parents[parents[row]]);
        return parents;
    }

    private static int root(int[] parents, int row) {
        int at = row;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** The same bodies on a coarser level, where rounding has blurred the row means too much to find them again. */
    NullSpace at(int[] points) {
        return new NullSpace(Arrays.stream(points).map(point -> bodies[point]).toArray(), sizes.length);
    }

    boolean floatsAlone(int row) {
        return bodies[row] != HELD && sizes[bodies[row]] == 1;
    }

    /** The number of floating bodies. */
    public int dimension() {
        return sizes.length;
    }

    /** Subtracts from {@code x} its mean over each floating body. Row 0 is at position {@code first}. */
    public void removeFrom(double[] x, int first) {
        if (sizes.length == 0) {
            return;
        }
        Arrays.fill(means, 0);
        for (int row = 0; row < bodies.length; ) {
            int body = bodies[row];
            double sum = 0;
            while (row < bodies.length && bodies[row] == body) {
                sum += x[first + row++];
            }
            if (body != HELD) {
                means[body] += sum / sizes[body];
            }
        }
        for (int row = 0; row < bodies.length; row++) {
            if (bodies[row] != HELD) {
                x[first + row] -= means[bodies[row]];
            }
        }
    }
}
