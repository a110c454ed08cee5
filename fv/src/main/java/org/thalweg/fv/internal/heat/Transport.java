package org.thalweg.fv.internal.heat;

import java.util.Arrays;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.Row;
import org.thalweg.linalg.internal.sparse.RowFiller;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.physics.internal.heat.HeatCondition;

/**
 * The heat that the fluid carries out of each cell, above the cell's own temperature. So a uniform temperature stays uniform
 * under any carrier, and one that is free of divergence conserves heat.
 *
 * <p>Up to a cell Péclet number of two, a face carries its own temperature. The flow beyond that carries what the upstream cell
 * extrapolates along its gradient, which is of second order too and damps wiggles. Vectors of values hold the unknowns and then
 * the data of the boundary.
 */
final class Transport {
    private static final int GRAIN = 4096;

    private final HeatGrid domain;
    private final Grid grid;
    private final Conduction conduction;
    private final int size;
    private final Workers workers;
    private final SparseMatrix centred;

    /** Layout of both: {@code [2 * face]} for flow along the normal, then against it. */
    private final SparseMatrix upstream;

    /** The largest rate that is carried at the face's own temperature. */
    private final double[] limits;

    /** Scratch, for each face. */
    private final double[] rates;

    private final double[] carried;

    /** {@code size} counts the unknowns. */
    Transport(HeatGrid domain, Conduction conduction, int size, Workers workers) {
        this.domain = domain;
        this.conduction = conduction;
        this.size = size;
        this.workers = workers;
        grid = domain.grid();
        centred = conduction.faceTemperatures();
        // In fast flow the layer along a wall may be thinner than a cell, and its steep gradient would overshoot.
        SparseMatrix slopes = conduction.gradient(this::leadsToFluid);
        upstream = SparseMatrix.byRows(2 * grid.faceCount(), centred.columns(), workers, () -> (way, row) -> {
            if (way / 2 >= grid.innerFaceCount()) {
                row.add(columnUpstream(way), 1);
            } else if (domain.flowFaceOf(way / 2) >= 0) {
                addExtrapolated(sideUpstream(way), slopes, row);
            }
        });
        limits = new double[upstream.rows()];
        Arrays.setAll(
                limits, way -> isGivenInflow(way) ? 0 : grid.area(way / 2) * conduction.conductance(sideUpstream(way)));
        rates = new double[grid.faceCount()];
        carried = new double[grid.faceCount()];
    }

    /**
     * A tetrahedron takes the mean of its neighbours' gradients and its own. Its own alone rests on too few cells, and is unstable
     * (Haider, Croisille and Courbet, Numer. Math. 113, 2009).
     */
    private void addExtrapolated(int side, SparseMatrix slopes, Row row) {
        int cell = grid.cell(side),
                first = grid.cellToFaces().start(cell),
                end = grid.cellToFaces().end(cell);
        double own = 1, share = 1.0 / (end - first + 1);
        for (int other = first; grid.dim() == 3 && end - first == 4 && other < end; other++) {
            if (leadsToFluid(other)) {
                conduction.addRise(side, slopes, grid.cell(grid.opposite(other)), share, row);
                own -= share;
            }
        }
        conduction.addRise(side, slopes, cell, own, row);
        row.add(cell, 1);
    }

    private boolean leadsToFluid(int side) {
        return grid.opposite(side) >= 0 && !domain.isSolid(grid.cell(grid.opposite(side)));
    }

    SparseMatrix faceTemperatures() {
        return centred;
    }

    /** The heat that crosses a face along its normal, at the {@linkplain HeatGrid#rate rate}. */
    double carriedThrough(int face, double rate, double[] values) {
        if (rate == 0) {
            return 0;
        }
        double calm = calmPart(face, rate), heat = calm * centred.rowTimes(face, values);
        return calm == rate ? heat : heat + (rate - calm) * upstream.rowTimes(wayOf(face, rate), values);
    }

    void addOutflow(double[] carrier, double[] values, double[] out) {
        workers.forRanges(rates.length, GRAIN, (from, to) -> {
            for (int face = from; face < to; face++) {
                rates[face] = domain.rate(face, carrier);
                carried[face] = carriedThrough(face, rates[face], values);
            }
        });
        Adjacency sides = grid.cellToFaces();
        workers.forRanges(grid.cellCount(), GRAIN, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                double sum = 0;
                for (int side = sides.start(cell); side < sides.end(cell); side++) {
                    int face = sides.target(side);
                    sum += grid.sign(side) * (carried[face] - rates[face] * values[cell]);
                }
                out[cell] += sum;
            }
        });
    }

    /** The derivative of the outflow with respect to the values. */
    SparseMatrix matrix(double[] carrier) {
        return byWetSides((side, row) -> {
            int face = grid.face(side), sign = grid.sign(side);
            double rate = domain.rate(face, carrier), calm = calmPart(face, rate);
            row.add(grid.cell(side), -sign * rate);
            row.addRow(sign * calm, centred, face);
            if (calm != rate) {
                row.addRow(sign * (rate - calm), upstream, wayOf(face, rate));
            }
        });
    }

    /** The same for upwinding of first order. */
    SparseMatrix upwindMatrix(double[] carrier) {
        return byWetSides((side, row) -> {
            double rate = domain.rate(grid.face(side), carrier);
            row.add(grid.cell(side), -grid.sign(side) * rate);
            row.add(columnUpstream(wayOf(grid.face(side), rate)), grid.sign(side) * rate);
        });
    }

    /** A row for each unknown, to which each side of its cell adds if fluid touches it. */
    private SparseMatrix byWetSides(RowFiller ofSide) {
        return SparseMatrix.byRows(size, centred.columns(), workers, () -> (cell, row) -> {
            if (cell < grid.cellCount()) {
                for (int side = grid.cellToFaces().start(cell);
                        side < grid.cellToFaces().end(cell);
                        side++) {
                    if (domain.flowFaceOf(grid.face(side)) >= 0) {
                        ofSide.fill(side, row);
                    }
                }
            }
        });
    }

    private double calmPart(int face, double rate) {
        double limit = limits[wayOf(face, rate)];
        return Math.abs(rate) <= limit ? rate : Math.copySign(limit, rate);
    }

    private static int wayOf(int face, double rate) {
        return 2 * face + (rate < 0 ? 1 : 0);
    }

    /** On the boundary it is the one side that there is. */
    private int sideUpstream(int way) {
        return way % 2 == 0 || way / 2 >= grid.innerFaceCount() ? grid.ownerSide(way / 2) : grid.neighbourSide(way / 2);
    }

    private int columnUpstream(int way) {
        int side = sideUpstream(way);
        return isGivenInflow(way) ? conduction.columnBeyond(side) : conduction.column(side);
    }

    private boolean isGivenInflow(int way) {
        if (way % 2 == 0 || way / 2 < grid.innerFaceCount()) {
            return false;
        }
        HeatCondition condition = domain.conditionOn(way / 2);
        return condition instanceof HeatCondition.Temperature || condition instanceof HeatCondition.Inflow;
    }
}
