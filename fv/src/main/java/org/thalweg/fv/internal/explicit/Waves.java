package org.thalweg.fv.internal.explicit;

import java.util.stream.IntStream;
import org.thalweg.fv.internal.compressible.BulkViscosity;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.Stiffness;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.krylov.Spectrum;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/** The linear operators that carry and damp sound and shear on a mesh, and how stiff they are. */
final class Waves {
    private static final int PROBES = 40;

    /** An estimate lies a little below the spectral radius. */
    private static final double MARGIN = 1.005;

    private final FlowSystem flow;
    private final Masses faces;
    private final Masses edges;
    private final double[] inverseVolumes;
    private final double[] bulkLengths;
    private final SparseMatrix jumps;

    Waves(FlowSystem flow, CompressibleModel model) {
        this.flow = flow;
        Grid grid = flow.grid();
        SparseMatrix hodge = flow.operators().faceHodge();
        // Chorin's steady state does not depend on the masses, so the way there may take the cheapest.
        boolean lumps = model.marchesToSteadyState() && !model.equation().diffuses();
        faces = new Masses(
                lumps ? SparseMatrix.diagonal(hodge.diagonal(), flow.workers()) : hodge,
                flow.boundaries().freeFaces());
        edges = new Masses(flow.operators().edgeHodge(), flow.boundaries().freeEdges());
        inverseVolumes = IntStream.range(0, grid.cellCount())
                .mapToDouble(cell -> 1 / grid.volume(cell))
                .toArray();
        bulkLengths = BulkLengths.of(grid, model.bulk().length());
        boolean isAnisotropic = model.bulk().length() == BulkViscosity.Length.ANISOTROPIC;
        jumps = SparseMatrix.byRows(grid.faceCount(), grid.cellCount(), flow.workers(), () -> (face, row) -> {
            if (isAnisotropic && face < grid.innerFaceCount()) {
                row.add(grid.cell(grid.ownerSide(face)), -1);
                row.add(grid.cell(grid.neighbourSide(face)), 1);
            }
        });
    }

    /** From momentum rows to accelerations. */
    Masses faces() {
        return faces;
    }

    /** From circulations to vorticities. */
    Masses edges() {
        return edges;
    }

    double[] inverseVolumes() {
        return inverseVolumes;
    }

    /** Of an isotropic bulk viscosity, which joins the pressure. */
    double[] bulkLengths() {
        return bulkLengths;
    }

    /**
     * The anisotropic bulk viscosity: a cell value's jump across each inner face, which is its slope times the spacing.
     * Its divergence is symmetric and negative on any mesh, so it needs no mass matrix to damp sound.
     */
    SparseMatrix jumps() {
        return jumps;
    }

    Stiffness stiffness() {
        SparseMatrix divergence = flow.operators().divergence(),
                gradient = flow.operators().gradient();
        SparseMatrix perVolume = SparseMatrix.diagonal(inverseVolumes, flow.workers());
        SparseMatrix circulation =
                flow.operators().curlTransposed().times(flow.operators().faceHodge());
        LinearOperator sound = sandwich(divergence.scaled(-1), faces, gradient);
        double bulk = radius(sound, perVolume.scaledRows(bulkLengths))
                + radius(divergence.times(jumps).scaled(-1), perVolume);
        return new Stiffness(
                radius(sound, perVolume),
                radius(sandwich(circulation, faces, circulation.transposed()), edges),
                bulk,
                faces.isDiagonal() ? bulk / 2 : 0);
    }

    private static double radius(LinearOperator symmetric, LinearOperator weights) {
        return MARGIN * Spectrum.of(symmetric, weights, PROBES).largest();
    }

    private static LinearOperator sandwich(SparseMatrix left, LinearOperator middle, SparseMatrix right) {
        double[] inner = new double[middle.size()];
        return LinearOperator.of(left.rows(), (x, y) -> {
            middle.apply(right.times(x), inner);
            left.apply(inner, y);
        });
    }
}
