package org.thalweg.fv.internal.mac.scheme;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.boundary.FaceKind;
import org.thalweg.fv.internal.mac.layout.Axis;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.dense.Dense;
import org.thalweg.linalg.internal.dense.SymmetricEigen;
import org.thalweg.linalg.internal.krylov.Spectrum;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * The operator {@code W^-1 T} on the cells along one axis, which are numbered from zero here. W holds their widths, and T
 * gives each cell's outflow through faces that conduct. Beyond the boundary the value is zero.
 */
public final class SecondDifference {
    private static final int PROBES = 40;

    /** An estimate lies a little below the spectral radius. */
    private static final double MARGIN = 1.005;

    private final Axis axis;
    private final int cells;

    /** Of each cell's low face, and then of the last one's high face. */
    private final double[] conductances;

    SecondDifference(Axis axis, IntToDoubleFunction ofFace) {
        this.axis = axis;
        cells = axis.cells();
        // A single periodic cell exchanges nothing with itself.
        conductances = IntStream.rangeClosed(1, cells + 1)
                .mapToDouble(axis.isPeriodic() && cells == 1 ? face -> 0 : ofFace)
                .toArray();
    }

    /** Minus {@code div grad} along an axis: no slope where the velocity is given, and no value on an open side. */
    public static SecondDifference ofPressure(Scheme scheme, int axis) {
        Axis along = scheme.layout().axis(axis);
        return new SecondDifference(along, face -> {
            FaceKind kind = scheme.sides()[2 * axis + (face == 1 ? 0 : 1)].kind();
            return along.isOnBoundary(face) && !kind.isOpen() ? 0 : 1 / along.extent(face);
        });
    }

    public int cells() {
        return cells;
    }

    public double width(int cell) {
        return axis.width(cell + 1);
    }

    /** {@code W^-1/2 T W^-1/2}, which has the same eigenvalues. */
    private SparseMatrix symmetric() {
        return SparseMatrix.byRows(cells, cells, Workers.SERIAL, () -> (cell, row) -> {
            for (int end = 0; end < 2; end++) {
                int other = Math.floorMod(cell + 2 * end - 1, cells);
                row.add(cell, conductances[cell + end] / width(cell));
                if (!axis.isOnBoundary(cell + end + 1)) {
                    row.add(other, -conductances[cell + end] / Math.sqrt(width(cell) * width(other)));
                }
            }
        });
    }

    double spectralRadius() {
        SparseMatrix matrix = symmetric();
        double[] ones = new double[cells];
        Arrays.fill(ones, 1);
        return cells == 1
                ? matrix.diagonal()[0]
                : MARGIN
                        * Spectrum.of(matrix, SparseMatrix.diagonal(ones, Workers.SERIAL), PROBES)
                                .largest();
    }

    /** The vectors are those of {@code W^-1 T} times the root of W. */
    public SymmetricEigen modes() {
        SparseMatrix matrix = symmetric();
        double[][] dense = new double[cells][];
        Arrays.setAll(dense, column -> {
            double[] unit = new double[cells];
            unit[column] = 1;
            return matrix.times(unit);
        });
        return Dense.symmetricEigen(dense);
    }

    /**
     * Overwrites r with the x of {@code (W^-1 T + shift) x = r}. Without the last cell the system is tridiagonal, even on a
     * periodic axis, so that cell is eliminated last. If the system is singular, it is given zero.
     */
    public void solve(double shift, boolean isSingular, double[] r) {
        int last = cells - 1;
        double[] pivots = new double[cells], border = new double[cells];
        for (int cell = 0; cell < cells; cell++) {
            pivots[cell] = conductances[cell] + conductances[cell + 1] + shift * width(cell);
            r[cell] *= width(cell);
        }
        border[0] = axis.isPeriodic() ? -conductances[0] : 0;
        for (int cell = 0; cell < last; cell++) {
            double coupling = -conductances[cell + 1];
            if (cell + 1 == last) {
                border[cell] += coupling;
            } else {
                pivots[cell + 1] -= coupling * coupling / pivots[cell];
                border[cell + 1] -= coupling * border[cell] / pivots[cell];
                r[cell + 1] -= coupling * r[cell] / pivots[cell];
            }
            pivots[last] -= border[cell] * border[cell] / pivots[cell];
            r[last] -= border[cell] * r[cell] / pivots[cell];
        }
        r[last] = isSingular ? 0 : r[last] / pivots[last];
        for (int cell = last - 1; cell >= 0; cell--) {
            double fromNext = cell + 1 == last ? 0 : conductances[cell + 1] * r[cell + 1];
            r[cell] = (r[cell] + fromNext - border[cell] * r[last]) / pivots[cell];
        }
    }
}
