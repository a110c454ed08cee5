package org.thalweg.fv.internal.operator;

import java.util.Arrays;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.grid.Rim;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.Row;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * The inner product of fields that are known by one component on each face, or on each edge.
 *
 * <p>Each item of a cell has a unit direction (a row of N) and a moment (a row of X), with {@code X^T N = |e| I}. The cell's
 * matrix is {@code X X^T / |e| + Q^T diag(X_i . N_i) Q} with {@code Q = I - N X^T / |e|}: exact for constant fields, positive
 * definite, and diagonal on boxes (Bonelle and Ern, ESAIM M2AN 48, 2014). In 2D an edge's vectors have only their z part.
 */
final class Hodge {
    private static final int GRAIN = 2048;
    /** Entries below this part of their diagonals' mean are rounding errors of zero. Without them a box stays diagonal. */
    private static final double ROUNDING = 1e-11;

    private final Grid grid;
    private final int itemCount;
    private final Adjacency cellToItems;
    private final int width;
    /** Layout of both: {@code [position in cellToItems * width + component]}. */
    private final double[] directions;

    private final double[] moments;

    private Hodge(Grid grid, int itemCount, Adjacency cellToItems, int width) {
        this.grid = grid;
        this.itemCount = itemCount;
        this.cellToItems = cellToItems;
        this.width = width;
        directions = new double[cellToItems.targets().length * width];
        moments = new double[directions.length];
    }

    static Hodge ofFaces(Grid grid, Workers workers) {
        int dim = grid.dim();
        var hodge = new Hodge(grid, grid.faceCount(), grid.cellToFaces(), dim);
        workers.forRanges(grid.sideCount(), GRAIN, (from, to) -> {
            for (int side = from; side < to; side++) {
                int face = grid.face(side);
                for (int axis = 0; axis < dim; axis++) {
                    hodge.directions[side * dim + axis] = grid.normal(face, axis);
                    hodge.moments[side * dim + axis] = grid.sign(side) * grid.area(face) * grid.arm(side, axis);
                }
            }
        });
        return hodge;
    }

    static Hodge ofEdges(Grid grid, Workers workers) {
        Adjacency sides = grid.cellToFaces(), rims = grid.mesh().faceToEdges();
        int[] offsets = new int[grid.cellCount() + 1];
        for (int cell = 0; cell < grid.cellCount(); cell++) {
            int visits = 0;
            for (int side = sides.start(cell); side < sides.end(cell); side++) {
                visits += rims.end(grid.meshFaceOfSide(side)) - rims.start(grid.meshFaceOfSide(side));
            }
            offsets[cell + 1] = offsets[cell] + visits / 2; // each edge of a closed cell lies in two of its faces
        }
        int[] edges = new int[offsets[grid.cellCount()]];
        var hodge = new Hodge(grid, grid.edgeCount(), new Adjacency(offsets, edges), grid.dim() == 2 ? 1 : 3);
        workers.forRanges(grid.cellCount(), GRAIN, (from, to) -> {
            var rim = new Rim(grid);
            double[] arm = new double[3];
            for (int cell = from; cell < to; cell++) {
                hodge.gatherEdges(cell, rim, arm);
            }
        });
        return hodge;
    }

    /** An edge's moment is its length times the vector area of its dual face, which has a triangle on each of two sides. */
    private void gatherEdges(int cell, Rim rim, double[] arm) {
        int[] edges = cellToItems.targets();
        int first = cellToItems.start(cell), filled = first;
        for (int side = grid.cellToFaces().start(cell);
                side < grid.cellToFaces().end(cell);
                side++) {
            int face = grid.meshFaceOfSide(side), outward = grid.mesh().owner(face) == cell ? 1 : -1;
            for (int axis = 0; axis < grid.dim(); axis++) {
                arm[axis] = grid.arm(side, axis);
            }
            for (rim.start(face); rim.next(); ) {
                int at = first;
                while (at < filled && edges[at] != rim.meshEdge()) {
                    at++;
                }
                edges[at] = rim.meshEdge();
                filled = Math.max(filled, at + 1);
                double length = rim.length(), factor = outward * rim.sign() * length / 2;
                for (int k = 0; k < width; k++) {
                    int axis = 3 - width + k, next = (axis + 1) % 3, last = (axis + 2) % 3;
                    directions[at * width + k] = rim.span(axis) / length;
                    moments[at * width + k] += factor * (arm[next] * rim.spoke(last) - arm[last] * rim.spoke(next));
                }
            }
        }
        for (int at = first; at < filled; at++) {
            edges[at] = grid.edgeOf(edges[at]);
        }
    }

    Adjacency cellToItems() {
        return cellToItems;
    }

    int width() {
        return width;
    }

    double direction(int position, int component) {
        return directions[position * width + component];
    }

    double moment(int position, int component) {
        return moments[position * width + component];
    }

    SparseMatrix matrix(Workers workers) {
        Adjacency itemToPositions = Adjacency.inverting(cellToItems.targets(), 1, itemCount);
        int[] positionToCell = new int[cellToItems.targets().length];
        for (int cell = 0; cell < grid.cellCount(); cell++) {
            Arrays.fill(positionToCell, cellToItems.start(cell), cellToItems.end(cell), cell);
        }
        return SparseMatrix.byRows(itemCount, itemCount, workers, () -> {
            double[] scratch = new double[width];
            return (item, row) -> {
                for (int at = itemToPositions.start(item); at < itemToPositions.end(item); at++) {
                    int position = itemToPositions.target(at);
                    addLocalRow(positionToCell[position], position, row, scratch);
                }
            };
        });
    }

    /** Multiplied out, entry (i, j) is {@code lever . X_j - w_j N_j . X_i / |e|}, plus the weight w_i on the diagonal. */
    void addLocalRow(int cell, int i, Row row, double[] lever) {
        double volume = grid.volume(cell), own = weight(i);
        for (int k = 0; k < width; k++) {
            lever[k] = (moment(i, k) - own * direction(i, k)) / volume;
        }
        for (int j = cellToItems.start(cell); j < cellToItems.end(cell); j++) {
            double share = weight(j) * projection(j, i) / (volume * volume);
            for (int k = 0; k < width; k++) {
                lever[k] += share * direction(j, k);
            }
        }
        for (int j = cellToItems.start(cell); j < cellToItems.end(cell); j++) {
            double other = weight(j);
            double entry = Vectors.dot(lever, 0, moments, j * width, width) - other * projection(j, i) / volume;
            if (i == j) {
                row.add(cellToItems.target(j), entry + own);
            } else if (entry * entry > ROUNDING * ROUNDING * own * other) {
                row.add(cellToItems.target(j), entry);
            }
        }
    }

    private double weight(int position) {
        return Math.abs(projection(position, position));
    }

    private double projection(int ofDirection, int ofMoment) {
        return Vectors.dot(directions, ofDirection * width, moments, ofMoment * width, width);
    }
}
