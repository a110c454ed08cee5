package org.thalweg.fv.internal.outlet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntPredicate;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.dense.Dense;
import org.thalweg.linalg.internal.dense.SymmetricEigen;

/**
 * The faces around a point behind a face of the boundary. Distances are in units of that face's cell, so that a stretched
 * cell gets as many neighbours along as across. They are added up from cell to cell, and so pass periodic sides.
 */
final class Stencil {
    private final Grid grid;

    /** The rows of the map to local coordinates. */
    private final double[][] axes;

    private final List<Member> members = new ArrayList<>();

    /** A face or a cell, and the way from the point to its centroid in local coordinates. */
    static final class Member {
        final int number;
        final double[] place;

        Member(int number, double[] place) {
            this.number = number;
            this.place = place;
        }

        double squaredDistance() {
            return Vectors.dot(place, place);
        }
    }

    /**
     * Gathers the usable faces of the nearest cells, until there are as many as wanted or no more.
     *
     * @param toFace the way from the point to the centroid of the face
     */
    Stencil(Grid grid, int face, double[] toFace, IntPredicate isUsable, int wanted) {
        this.grid = grid;
        int start = grid.ownerSide(face);
        axes = axesOf(grid.cell(start));
        double[] toCell = new double[grid.dim()];
        Arrays.setAll(toCell, axis -> toFace[axis] - grid.arm(start, axis));

        var queue = new PriorityQueue<>(Comparator.comparingDouble(Member::squaredDistance));
        Member nearest = nearestFrom(new Member(grid.cell(start), local(toCell)));
        queue.add(nearest);
        Set<Integer> cells = new HashSet<>(Set.of(nearest.number)), faces = new HashSet<>();
        while (!queue.isEmpty() && members.size() < wanted) {
            Member cell = queue.remove();
            for (int side = grid.cellToFaces().start(cell.number);
                    side < grid.cellToFaces().end(cell.number);
                    side++) {
                double[] place = moved(cell.place, 1, side);
                if (isUsable.test(grid.face(side)) && faces.add(grid.face(side))) {
                    members.add(new Member(grid.face(side), place));
                }
                int beyond = grid.opposite(side);
                if (beyond >= 0 && cells.add(grid.cell(beyond))) {
                    queue.add(new Member(grid.cell(beyond), moved(place, -1, beyond)));
                }
            }
        }
    }

    /** Walks from cell to cell for as long as that leads nearer to the point. */
    private Member nearestFrom(Member cell) {
        Member best = cell;
        for (int side = grid.cellToFaces().start(cell.number);
                side < grid.cellToFaces().end(cell.number);
                side++) {
            int beyond = grid.opposite(side);
            if (beyond >= 0) {
                var other = new Member(grid.cell(beyond), moved(moved(cell.place, 1, side), -1, beyond));
                best = other.squaredDistance() < best.squaredDistance() ? other : best;
            }
        }
        return best.squaredDistance() < cell.squaredDistance() ? nearestFrom(best) : cell;
    }

    List<Member> faces() {
        return members;
    }

    /** A vector in local coordinates, in which a box is a unit cube. */
    double[] local(double[] vector) {
        double[] local = new double[axes.length];
        Arrays.setAll(local, axis -> Vectors.dot(axes[axis], vector));
        return local;
    }

    private double[] moved(double[] from, double sign, int side) {
        double[] arm = new double[from.length];
        Arrays.setAll(arm, axis -> sign * grid.arm(side, axis));
        double[] place = local(arm);
        Vectors.addScaled(1, from, place);
        return place;
    }

    private double[][] axesOf(int cell) {
        int dim = grid.dim();
        double[][] spread = new double[dim][dim];
        for (int side = grid.cellToFaces().start(cell);
                side < grid.cellToFaces().end(cell);
                side++) {
            for (int k = 0; k < dim * dim; k++) {
                spread[k / dim][k % dim] += 2 * grid.arm(side, k / dim) * grid.arm(side, k % dim);
            }
        }
        SymmetricEigen principal = Dense.symmetricEigen(spread);
        for (int axis = 0; axis < dim; axis++) {
            Vectors.scale(1 / Math.sqrt(principal.values()[axis]), principal.vectors()[axis]);
        }
        return principal.vectors();
    }
}
