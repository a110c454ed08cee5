package org.thalweg.linalg.internal.sparse;

import java.util.Random;
import org.thalweg.linalg.internal.Workers;

/** Difference operators on grids of {@code n^dim} cells, numbered along x first. */
public final class TestGrids {
    private TestGrids() {}

    /** The jumps across the inner faces, one row for each, axis by axis. */
    public static SparseMatrix jumps(int n, int dim, Workers workers) {
        int cells = (int) Math.pow(n, dim), perAxis = cells / n * (n - 1);
        return SparseMatrix.byRows(dim * perAxis, cells, workers, () -> (face, out) -> {
            int stride = (int) Math.pow(n, Math.floorDiv(face, perAxis)), number = face % perAxis;
            int cell = number + number / (stride * (n - 1)) * stride;
            out.add(cell, -1);
            out.add(cell + stride, 1);
        });
    }

    /** The Laplacian with no flux through the boundary, which is singular. */
    public static SparseMatrix neumann(int n, int dim, Workers workers) {
        SparseMatrix jumps = jumps(n, dim, workers);
        return jumps.transposed().times(jumps);
    }

    public static SparseMatrix dirichlet(int n, int dim, Workers workers) {
        return neumann(n, dim, workers).mapped((row, column, value) -> row == column ? 2 * dim : value);
    }

    public static SparseMatrix sideBySide(SparseMatrix first, SparseMatrix second) {
        return SparseMatrix.blocks(new SparseMatrix[][] {{first, null}, {null, second}});
    }

    public static double[] noise(int size, long seed) {
        return new Random(seed).doubles(size, -1, 1).toArray();
    }
}
