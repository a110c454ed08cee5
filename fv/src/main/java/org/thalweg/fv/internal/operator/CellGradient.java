package org.thalweg.fv.internal.operator;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;

/** Gradients of cell values, fitted to the neighbours across the faces by least squares. */
public final class CellGradient {
    private static final int GRAIN = 2048;
    /** Keeps the gradient at zero along a direction in which a cell has no neighbour. */
    private static final double DAMPING = 1e-8;

    private CellGradient() {}

    /** Takes {@code [cell * width + component]} to {@code [(cell * width + component) * dim + axis]}. */
    public static double[] of(Grid grid, double[] values, int width, Workers workers) {
        int dim = grid.dim();
        double[] gradients = new double[values.length * dim];
        workers.forRanges(grid.cellCount(), GRAIN, (from, to) -> {
            double[] normal = new double[dim * dim], step = new double[dim];
            for (int cell = from; cell < to; cell++) {
                Arrays.fill(normal, 0);
                for (int side = grid.cellToFaces().start(cell);
                        side < grid.cellToFaces().end(cell);
                        side++) {
                    if (grid.opposite(side) >= 0) {
                        addNeighbour(grid, side, values, width, step, normal, gradients);
                    }
                }
                solve(normal, dim, gradients, cell * width * dim, width);
            }
        });
        return gradients;
    }

    /** Adds to each cell's weight its part in the change of a field over this offset from the centroid of {@code cell}. */
    public static void addWeights(Grid grid, int cell, double[] offset, Map<Integer, Double> weights) {
        int dim = grid.dim();
        int[] sides = IntStream.range(
                        grid.cellToFaces().start(cell), grid.cellToFaces().end(cell))
                .filter(side -> grid.opposite(side) >= 0)
                .toArray();
        double[] normal = new double[dim * dim], step = new double[dim], gradients = new double[sides.length * dim];
        for (int at = 0; at < sides.length; at++) {
            double squared = addStep(grid, sides[at], step, normal);
            for (int axis = 0; axis < dim; axis++) {
                gradients[at * dim + axis] = step[axis] / squared;
            }
        }
        solve(normal, dim, gradients, 0, sides.length);
        for (int at = 0; at < sides.length; at++) {
            double weight = Vectors.dot(gradients, at * dim, offset, 0, dim);
            weights.merge(grid.cell(grid.opposite(sides[at])), weight, Double::sum);
            weights.merge(cell, -weight, Double::sum);
        }
    }

    /** Fills the step to the neighbour, adds it to the normal equations, and returns its square. */
    private static double addStep(Grid grid, int side, double[] step, double[] normal) {
        int dim = step.length;
        double squared = 0;
        for (int axis = 0; axis < dim; axis++) {
            step[axis] = grid.arm(side, axis) - grid.arm(grid.opposite(side), axis);
            squared += step[axis] * step[axis];
        }
        for (int i = 0; i < dim; i++) {
            for (int j = 0; j < dim; j++) {
                normal[i * dim + j] += step[i] * step[j] / squared;
            }
        }
        return squared;
    }

    private static void addNeighbour(
            Grid grid, int side, double[] values, int width, double[] step, double[] normal, double[] rightSides) {
        int dim = step.length, beyond = grid.opposite(side), cell = grid.cell(side);
        double squared = addStep(grid, side, step, normal);
        for (int i = 0; i < dim; i++) {
            for (int k = 0; k < width; k++) {
                double change = values[grid.cell(beyond) * width + k] - values[cell * width + k];
                rightSides[(cell * width + k) * dim + i] += step[i] * change / squared;
            }
        }
    }

    /** Gauss-Jordan elimination in place, which a positive definite matrix allows without pivoting. */
    private static void solve(double[] a, int dim, double[] rightSides, int at, int count) {
        for (int i = 0; i < dim; i++) {
            a[i * dim + i] += DAMPING;
        }
        for (int pivot = 0; pivot < dim; pivot++) {
            for (int i = 0; i < dim; i++) {
                double factor =
                        i == pivot ? 1 - 1 / a[pivot * dim + pivot] : a[i * dim + pivot] / a[pivot * dim + pivot];
                for (int j = 0; j < dim; j++) {
                    a[i * dim + j] -= factor * a[pivot * dim + j];
                }
                for (int k = 0; k < count; k++) {
                    rightSides[at + k * dim + i] -= factor * rightSides[at + k * dim + pivot];
                }
            }
        }
    }
}
