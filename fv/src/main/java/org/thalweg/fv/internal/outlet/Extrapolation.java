package org.thalweg.fv.internal.outlet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.Row;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.physics.internal.Pieces;

/**
 * The rows of the outlets whose velocity is extrapolated (Sani and Saidi, J. Comput. Phys. 229, 2010). On each connected piece,
 * the velocity of every face exceeds its extrapolation by the same <em>shift</em>. That leaves one equation, the sum of the
 * momentum rows, which says that the mean pressure is the given one. Both go into the rows of the faces, as
 *
 * <pre>
 * area (mean of momentum rows / area) + area stiffness (defect - mean defect)
 * </pre>
 *
 * so that solvers need no further unknown. The stiffness only makes the two parts alike in size.
 */
public final class Extrapolation {
    private final Grid grid;
    private final double viscosity;
    private final List<Piece> pieces = new ArrayList<>();

    private static final class Piece {
        final int[] faces;
        final double[] areas;
        final double[] depths;
        final double area;

        /** From all velocities to these faces. */
        final SparseMatrix defects;

        Piece(Grid grid, List<OutletFace> members, Workers workers) {
            faces = members.stream().mapToInt(OutletFace::number).toArray();
            areas = IntStream.of(faces).mapToDouble(grid::area).toArray();
            depths = members.stream().mapToDouble(OutletFace::depth).toArray();
            area = Arrays.stream(areas).sum();
            defects = SparseMatrix.byRows(
                    faces.length,
                    grid.faceCount(),
                    workers,
                    () -> (at, row) -> members.get(at).addDefect(row));
        }
    }

    Extrapolation(Grid grid, List<List<OutletFace>> outlets, double viscosity, Workers workers) {
        this.grid = grid;
        this.viscosity = viscosity;
        for (List<OutletFace> outlet : outlets) {
            if (!outlet.isEmpty() && outlet.get(0).opening().extrapolates()) {
                Pieces.of(outlet, face -> grid.edgesOf(face.number()))
                        .forEach(members -> pieces.add(new Piece(grid, members, workers)));
            }
        }
    }

    /** The faces of each piece, ascending. */
    public List<int[]> pieces() {
        return pieces.stream().map(piece -> piece.faces).toList();
    }

    /** The mean shift of the pieces that lie among these faces; empty if none does. */
    public OptionalDouble shiftOn(int[] faces, double[] velocity) {
        double flow = 0, area = 0;
        for (Piece piece : pieces) {
            if (IntStream.of(faces).anyMatch(face -> face == piece.faces[0])) {
                flow += Vectors.dot(piece.areas, piece.defects.times(velocity));
                area += piece.area;
            }
        }
        return area > 0 ? OptionalDouble.of(flow / area) : OptionalDouble.empty();
    }

    /** Leaves of forces on all faces only their mean on each piece. */
    public void pool(double[] momentum) {
        for (Piece piece : pieces) {
            double mean = IntStream.of(piece.faces)
                            .mapToDouble(face -> momentum[face])
                            .sum()
                    / piece.area;
            for (int at = 0; at < piece.faces.length; at++) {
                momentum[piece.faces[at]] = piece.areas[at] * mean;
            }
        }
    }

    /**
     * Turns complete momentum rows of all faces into those that are to vanish.
     *
     * @param inertia the density over the time step, or zero
     */
    public void impose(double[] momentum, double[] velocity, double inertia) {
        pool(momentum);
        for (Piece piece : pieces) {
            double[] weights = weights(piece, inertia), defects = piece.defects.times(velocity);
            double mean = Vectors.dot(weights, defects) / Arrays.stream(weights).sum();
            for (int at = 0; at < defects.length; at++) {
                momentum[piece.faces[at]] += weights[at] * (defects[at] - mean);
            }
        }
    }

    /**
     * The same for a system's matrix, before it is scaled.
     *
     * @param first the row, and the column, from which the free faces follow each other
     */
    public SparseMatrix imposedOn(SparseMatrix system, int[] freeFaces, int first, double inertia) {
        if (pieces.isEmpty()) {
            return system;
        }
        Workers workers = system.workers();
        int[] faceToRow = new int[grid.faceCount()];
        Arrays.setAll(faceToRow, face -> Arrays.binarySearch(freeFaces, face));
        SparseMatrix toColumns = SparseMatrix.byRows(faceToRow.length, system.columns(), workers, () -> (face, row) -> {
            if (faceToRow[face] >= 0) {
                row.add(first + faceToRow[face], 1);
            }
        });
        Map<Integer, Consumer<Row>> replaced = new HashMap<>();
        for (Piece piece : pieces) {
            double[] weights = weights(piece, inertia);
            double total = Arrays.stream(weights).sum();
            SparseMatrix defects = piece.defects.times(toColumns);
            SparseMatrix means = SparseMatrix.byRows(2, system.columns(), workers, () -> (which, row) -> {
                for (int at = 0; at < weights.length; at++) {
                    if (which == 0) {
                        row.addRow(1 / piece.area, system, first + faceToRow[piece.faces[at]]);
                    } else {
                        row.addRow(weights[at] / total, defects, at);
                    }
                }
            });
            IntStream.range(0, weights.length)
                    .forEach(at -> replaced.put(first + faceToRow[piece.faces[at]], row -> {
                        row.addRow(piece.areas[at], means, 0);
                        row.addRow(weights[at], defects, at);
                        row.addRow(-weights[at], means, 1);
                    }));
        }
        return SparseMatrix.byRows(
                system.rows(),
                system.columns(),
                workers,
                () -> (at, row) -> replaced.getOrDefault(at, same -> same.addRow(1, system, at))
                        .accept(row));
    }

    /** Area times stiffness. */
    private double[] weights(Piece piece, double inertia) {
        double[] weights = new double[piece.faces.length];
        Arrays.setAll(weights, at -> piece.areas[at] * (viscosity / piece.depths[at] + inertia * piece.depths[at] / 2));
        return weights;
    }
}
