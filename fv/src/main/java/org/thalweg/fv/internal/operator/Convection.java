package org.thalweg.fv.internal.operator;

import java.util.Arrays;
import org.thalweg.fv.internal.boundary.Boundaries;
import org.thalweg.fv.internal.boundary.BoundaryValues;
import org.thalweg.fv.internal.boundary.FaceKind;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * The net outflow of momentum from each cell, per unit density: cell vectors carried by the velocities of the faces.
 * {@link Operators#distribution()} takes it to the faces.
 */
public final class Convection {
    private static final int GRAIN = 2048;

    private final Grid grid;
    private final Boundaries boundaries;
    private final double upwind;
    private final Workers workers;

    /** Of each side: the face's area, negative if its normal enters the cell. */
    private final double[] outwardAreas;

    /** Of each side: the cell on its other side, or -1. */
    private final int[] neighbours;

    /** With {@code upwind} 0 a face carries the mean of its two cells' vectors, and with 1 that of the upstream cell. */
    public Convection(Grid grid, Boundaries boundaries, double upwind, Workers workers) {
        if (!(upwind >= 0 && upwind <= 1)) {
            throw new IllegalArgumentException("the upwind share must lie from 0 to 1, not " + upwind);
        }
        this.grid = grid;
        this.boundaries = boundaries;
        this.upwind = upwind;
        this.workers = workers;
        outwardAreas = new double[grid.sideCount()];
        neighbours = new int[grid.sideCount()];
        Arrays.setAll(outwardAreas, side -> grid.sign(side) * grid.area(grid.face(side)));
        Arrays.setAll(neighbours, side -> grid.opposite(side) < 0 ? -1 : grid.cell(grid.opposite(side)));
    }

    public double upwind() {
        return upwind;
    }

    /**
     * Overwrites the outflow of every cell.
     *
     * @param carrier a velocity on each face
     * @param carried a vector in each cell
     * @param given the {@linkplain BoundaryValues#velocities() vectors on the boundary}
     */
    public void fillOutflow(double[] carrier, double[] carried, double[] given, double[] out) {
        workers.forRanges(grid.cellCount(), GRAIN, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                fillOutflow(cell, carrier, carried, given, out);
            }
        });
    }

    /** The components are spelt out, which is faster than a loop. In 2D the last one is the second again. */
    private void fillOutflow(int cell, double[] carrier, double[] carried, double[] given, double[] out) {
        int dim = grid.dim(), last = dim - 1, here = cell * dim;
        double kept = 0, x = 0, y = 0, z = 0;
        for (int side = grid.cellToFaces().start(cell), end = grid.cellToFaces().end(cell); side < end; side++) {
            double flux = flux(side, carrier), own = flux * ownShare(side, flux), other = flux - own;
            double[] beyond = neighbours[side] >= 0 ? carried : given;
            int there = placeBeyond(side) * dim;
            kept += own;
            x += other * beyond[there];
            y += other * beyond[there + 1];
            z += other * beyond[there + last];
        }
        out[here] = x + kept * carried[here];
        out[here + 1] = y + kept * carried[here + 1];
        out[here + last] = z + kept * carried[here + last];
    }

    /** The derivative of the outflow with respect to any one component of the carried vectors: cells by cells. */
    public SparseMatrix transport(double[] carrier) {
        Adjacency sides = grid.cellToFaces();
        return SparseMatrix.byRows(grid.cellCount(), grid.cellCount(), workers, () -> (cell, row) -> {
            for (int side = sides.start(cell); side < sides.end(cell); side++) {
                double flux = flux(side, carrier), own = ownShare(side, flux);
                row.add(cell, flux * own);
                if (neighbours[side] >= 0) {
                    row.add(neighbours[side], flux * (1 - own));
                }
            }
        });
    }

    /** The derivative of the outflow with respect to the carrier: components of cells by faces. */
    public SparseMatrix carriage(double[] carrier, double[] carried, double[] given) {
        int dim = grid.dim();
        Adjacency sides = grid.cellToFaces();
        return SparseMatrix.byRows(carried.length, grid.faceCount(), workers, () -> (component, row) -> {
            for (int side = sides.start(component / dim); side < sides.end(component / dim); side++) {
                double vector = onFace(side, ownShare(side, flux(side, carrier)), component % dim, carried, given);
                row.add(grid.face(side), outwardAreas[side] * vector);
            }
        });
    }

    private double flux(int side, double[] carrier) {
        return outwardAreas[side] * carrier[grid.face(side)];
    }

    /**
     * The share of the side's own cell in the vector on the face. Fluid that re-enters an outlet brings half its momentum,
     * and so no kinetic energy: the directional do-nothing condition (Braack and Mucha, J. Comput. Math. 32, 2014).
     */
    private double ownShare(int side, double flux) {
        if (neighbours[side] >= 0) {
            return 0.5 + Math.copySign(upwind / 2, flux);
        }
        FaceKind kind = boundaries.kind(grid.face(side));
        if (kind == FaceKind.VELOCITY) {
            return 0;
        }
        return kind == FaceKind.OUTLET && flux < 0 ? 0.5 : 1;
    }

    private double onFace(int side, double own, int axis, double[] carried, double[] given) {
        int dim = grid.dim();
        double[] beyond = neighbours[side] >= 0 ? carried : given;
        return own * carried[grid.cell(side) * dim + axis] + (1 - own) * beyond[placeBeyond(side) * dim + axis];
    }

    /** The cell on the other side, or else the face's number on the boundary. */
    private int placeBeyond(int side) {
        return neighbours[side] >= 0 ? neighbours[side] : grid.face(side) - grid.innerFaceCount();
    }
}
