package org.thalweg.fv.internal.heat;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.Row;
import org.thalweg.linalg.internal.sparse.RowFiller;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.physics.internal.heat.HeatCondition;

/**
 * Gradients, face temperatures and conducted heat from one temperature in each cell. All are exact where the temperature is
 * linear in each material, and on a grid of boxes a face uses only its two cells.
 *
 * <p>The plane of each face has a point at which the temperature is the mean of the two cells', weighted by conductivity over
 * distance (Agélas, Eymard and Herbin, C. R. Math. 347, 2009). A cell's gradient is fitted to those points. It accounts for the
 * step along the face between the feet of the two centroids. A given or ambient temperature is just another neighbour.
 */
final class Conduction {
    /** Parts smaller than this are rounding errors of zero. Without them the stencils on boxes stay small. */
    private static final double ROUNDING = 1e-10;

    /** An inflow says nothing about the gradient, and counts only so that a cell in a corner has one. */
    private static final double FAINT = 1e-3;

    private final Grid grid;
    private final int dim;
    private final double[] conductivities;
    private final IntFunction<HeatCondition> conditions;
    private final Columns columns;
    private final Workers workers;
    private final SparseMatrix gradient;

    /** Of a matrix: where the cells begin, where the data of the faces on the boundary begin, and how many there are in all. */
    record Columns(int firstCell, int firstDatum, int count) {}

    /** Takes a conductivity for each cell, and the condition on each face of the boundary. */
    Conduction(
            Grid grid,
            double[] conductivities,
            IntFunction<HeatCondition> conditions,
            Columns columns,
            Workers workers) {
        this.grid = grid;
        this.conductivities = conductivities;
        this.conditions = conditions;
        this.columns = columns;
        this.workers = workers;
        dim = grid.dim();
        gradient = gradient(side -> true);
    }

    /** Another fit, for which the temperature is level towards the sides that are not heeded. */
    SparseMatrix gradient(IntPredicate isHeeded) {
        return SparseMatrix.byRows(grid.cellCount() * dim, columns.count(), workers, () -> {
            double[] step = new double[3], moments = new double[9], lever = new double[3];
            return (component, row) -> {
                fillMoments(component / dim, step, moments);
                fillInverseRow(moments, component % dim, lever);
                addFit(component / dim, isHeeded, lever, step, row);
            };
        });
    }

    /** Rows: {@code [cell * dim + axis]}. */
    SparseMatrix gradient() {
        return gradient;
    }

    /** The heat that crosses each face along its normal. */
    SparseMatrix flows() {
        return byFaces((face, row) -> {
            int side = grid.ownerSide(face);
            addTwoPointFlow(side, row);
            if (shareBeyond(side) > 0) {
                addChange(side, 1, -1, grid.area(face) * conductance(side) * shareBeyond(side), row);
            }
        });
    }

    /** The part of the {@link #flows} that needs no gradient. */
    SparseMatrix twoPointFlows() {
        return byFaces((face, row) -> addTwoPointFlow(grid.ownerSide(face), row));
    }

    /** At the centroid of each face. */
    SparseMatrix faceTemperatures() {
        return byFaces((face, row) -> {
            int side = grid.ownerSide(face);
            if (conditionOn(side) instanceof HeatCondition.Inflow) {
                row.add(column(side), 1);
                addRise(side, gradient, grid.cell(side), 1, row);
                return;
            }
            double beyond = shareBeyond(side);
            row.add(column(side), 1 - beyond);
            row.add(columnBeyond(side), riseBeyond(side));
            addChange(side, 1 - beyond, beyond, 1, row);
        });
    }

    /** Adds a share of the change from the side's centroid to its face, along the gradient of any cell. */
    void addRise(int side, SparseMatrix gradients, int cell, double share, Row row) {
        for (int axis = 0; axis < dim; axis++) {
            if (Math.abs(grid.arm(side, axis)) > ROUNDING * depth(side)) {
                row.addRow(share * grid.arm(side, axis), gradients, cell * dim + axis);
            }
        }
    }

    /** From the side's centroid to the plane of its face, per area. */
    double conductance(int side) {
        return conductivities[grid.cell(side)] / depth(side);
    }

    int column(int side) {
        return columns.firstCell() + grid.cell(side);
    }

    /** That of the cell on the other side, or of the face's datum. */
    int columnBeyond(int side) {
        int opposite = grid.opposite(side);
        return opposite >= 0 ? column(opposite) : columns.firstDatum() + grid.face(side) - grid.innerFaceCount();
    }

    private SparseMatrix byFaces(RowFiller filler) {
        return SparseMatrix.byRows(grid.faceCount(), columns.count(), workers, () -> filler);
    }

    private void addTwoPointFlow(int side, Row row) {
        double factor = grid.area(grid.face(side)) * conductance(side);
        row.add(column(side), factor * shareBeyond(side));
        row.add(columnBeyond(side), -factor * riseBeyond(side));
    }

    /** Adds the face's mean gradient times a combination of the offsets of its two sides. */
    private void addChange(int side, double ofOwn, double ofOpposite, double factor, Row row) {
        int opposite = grid.opposite(side);
        double beyond = opposite < 0 ? 0 : shareBeyond(side);
        for (int axis = 0; axis < dim; axis++) {
            double step = ofOwn * offset(side, axis) + ofOpposite * offset(opposite, axis);
            if (Math.abs(step) > ROUNDING * depth(side)) {
                row.addRow(factor * step * (1 - beyond), gradient, grid.cell(side) * dim + axis);
                if (opposite >= 0) {
                    row.addRow(factor * step * beyond, gradient, grid.cell(opposite) * dim + axis);
                }
            }
        }
    }

    /** Least squares, with the weights that make it Gauss's formula on a box. */
    private void fillMoments(int cell, double[] step, double[] moments) {
        Arrays.fill(moments, 0);
        moments[8] = dim == 2 ? 1 : 0;
        for (int side = grid.cellToFaces().start(cell);
                side < grid.cellToFaces().end(cell);
                side++) {
            double weight = fillStep(side, step);
            for (int at = 0; at < moments.length; at++) {
                moments[at] += weight * step[at / 3] * step[at % 3];
            }
        }
    }

    private void addFit(int cell, IntPredicate isHeeded, double[] lever, double[] step, Row row) {
        for (int side = grid.cellToFaces().start(cell);
                side < grid.cellToFaces().end(cell);
                side++) {
            double factor = fillStep(side, step) * Vectors.dot(lever, step);
            if (isHeeded.test(side) && Math.abs(factor) * Vectors.norm(step) > ROUNDING) {
                row.add(column(side), -factor * shareBeyond(side));
                row.add(columnBeyond(side), factor * riseBeyond(side));
            }
        }
    }

    /** Fills the step from the centroid to the face's averaging point, and returns its weight. */
    private double fillStep(int side, double[] step) {
        double beyond = shareBeyond(side);
        for (int axis = 0; axis < dim; axis++) {
            step[axis] = grid.arm(side, axis)
                    - (1 - beyond) * offset(side, axis)
                    - beyond * offset(grid.opposite(side), axis);
        }
        double weight = grid.area(grid.face(side)) / Vectors.norm(step);
        return conditionOn(side) instanceof HeatCondition.Inflow ? FAINT * weight : weight;
    }

    /** Of a symmetric matrix of three rows. */
    private static void fillInverseRow(double[] matrix, int row, double[] out) {
        int a = (row + 1) % 3 * 3, b = (row + 2) % 3 * 3;
        for (int k = 0; k < 3; k++) {
            int next = (k + 1) % 3, last = (k + 2) % 3;
            out[k] = matrix[a + next] * matrix[b + last] - matrix[a + last] * matrix[b + next];
        }
        Vectors.scale(1 / Vectors.dot(matrix, 3 * row, out, 0, 3), out);
    }

    /** The share of the temperature on the other side in that of the averaging point. */
    private double shareBeyond(int side) {
        HeatCondition condition = conditionOn(side);
        if (condition == null || condition instanceof HeatCondition.Film) {
            double beyond = condition instanceof HeatCondition.Film film
                    ? film.coefficient()
                    : conductance(grid.opposite(side));
            return beyond / (beyond + conductance(side));
        }
        return condition instanceof HeatCondition.Temperature ? 1 : 0;
    }

    /** What a unit of the value on the other side, a temperature or a flux, adds at the averaging point. */
    private double riseBeyond(int side) {
        return conditionOn(side) instanceof HeatCondition.Flux ? 1 / conductance(side) : shareBeyond(side);
    }

    private @Nullable HeatCondition conditionOn(int side) {
        return grid.face(side) < grid.innerFaceCount() ? null : conditions.apply(grid.face(side));
    }

    /** Of the centroid behind the face. */
    private double depth(int side) {
        double depth = 0;
        for (int axis = 0; axis < dim; axis++) {
            depth += grid.arm(side, axis) * grid.normal(grid.face(side), axis);
        }
        return Math.abs(depth);
    }

    /** Along the face, from the foot of the cell's centroid to the face's own. Zero for the side -1. */
    private double offset(int side, int axis) {
        return side < 0 ? 0 : grid.arm(side, axis) - grid.sign(side) * depth(side) * grid.normal(grid.face(side), axis);
    }
}
