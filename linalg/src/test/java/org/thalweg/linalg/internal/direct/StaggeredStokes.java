package org.thalweg.linalg.internal.direct;

import java.util.Arrays;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.Row;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * Stokes flow in a closed box of cubes, with velocities on faces, vorticities on edges and pressures in cells. Only the
 * edges have a diagonal. Unknowns lie on a lattice of half steps, where a cell has only odd coordinates, a face one even
 * coordinate and an edge two.
 */
final class StaggeredStokes {
    private final int dim;
    private final int side;
    private final int[] numbers;
    private final int[] points;

    private StaggeredStokes(int dim, int cells) {
        this.dim = dim;
        side = 2 * cells + 1;
        numbers = new int[stride(dim)];
        int[] found = new int[numbers.length];
        int count = 0;
        for (int point = 0; point < numbers.length; point++) {
            int evens = 0;
            boolean onWall = false;
            boolean first = true;
            for (int axis = 0; axis < dim; axis++) {
                int x = coordinate(point, axis);
                evens += 1 - x % 2;
                onWall |= x == 0 || x == side - 1;
                first &= x == 1;
            }
            boolean unknown = evens == 2 || (evens < 2 && !onWall && !first); // the first cell's pressure is fixed
            numbers[point] = unknown ? count : -1;
            if (unknown) {
                found[count++] = point;
            }
        }
        points = Arrays.copyOf(found, count);
    }

    /** With {@code skew} other than zero the faces of a cell are coupled in the mass matrix, as on a distorted mesh. */
    static SparseMatrix matrix(int dim, int cells, double width, double viscosity, double skew) {
        var box = new StaggeredStokes(dim, cells);
        int size = box.points.length;
        double h = width / cells;
        double volume = Math.pow(h, dim);
        SparseMatrix mass =
                SparseMatrix.byRows(size, size, Workers.SERIAL, () -> (row, out) -> box.fillMass(row, skew, out));
        SparseMatrix curl = mass.times(box.differences(0)).scaled(volume / h);
        SparseMatrix gradient = box.differences(1).scaled(volume / h);
        double[] edgeMass = new double[size];
        Arrays.setAll(edgeMass, row -> box.evens(box.points[row]) == 2 ? -volume / viscosity : 0);
        SparseMatrix coupling = curl.plus(1, gradient);
        return coupling.plus(1, coupling.transposed()).plus(1, SparseMatrix.diagonal(edgeMass, Workers.SERIAL));
    }

    /** In the rows of faces: the curl (parity 0) or the gradient (parity 1), by the parity of the neighbours' coordinate. */
    private SparseMatrix differences(int parity) {
        return SparseMatrix.byRows(points.length, points.length, Workers.SERIAL, () -> (row, out) -> {
            int face = points[row];
            for (int axis = 0; axis < dim && evens(face) == 1; axis++) {
                for (int step = -1; step <= 1 && coordinate(face, axis) % 2 != parity; step += 2) {
                    int other = numbers[face + step * stride(axis)];
                    if (other >= 0) {
                        out.add(other, axis < normal(face) ? -step * (1 - 2 * parity) : step);
                    }
                }
            }
        });
    }

    private void fillMass(int row, double skew, Row out) {
        int face = points[row];
        if (evens(face) != 1) {
            return;
        }
        out.add(row, 1);
        for (int toCell = -1; toCell <= 1 && skew != 0; toCell += 2) {
            for (int k = 0; k < 2 * dim; k++) {
                int step = k % 2 * 2 - 1;
                int other = numbers[face + toCell * stride(normal(face)) + step * stride(k / 2)];
                if (other >= 0 && other != row) {
                    out.add(other, skew * toCell * step);
                }
            }
        }
    }

    private int normal(int face) {
        int axis = 0;
        while (coordinate(face, axis) % 2 == 1) {
            axis++;
        }
        return axis;
    }

    private int evens(int point) {
        int count = 0;
        for (int axis = 0; axis < dim; axis++) {
            count += 1 - coordinate(point, axis) % 2;
        }
        return count;
    }

    private int coordinate(int point, int axis) {
        return point / stride(axis) % side;
    }

    private int stride(int axis) {
        return axis == 0 ? 1 : side * stride(axis - 1);
    }
}
