package org.thalweg.fv.internal.operator;

import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.grid.Rim;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * The linear operators of PolyMAC (Bacq, Gerschenfeld and Ndjinga, hal-04510234), on all faces and edges whatever their
 * boundary conditions. A face holds the mean normal component of a field, an edge its mean tangential component, and a
 * cell a scalar or a vector, {@code [cell * dim + axis]}.
 */
public final class Operators {
    private final Grid grid;
    private final SparseMatrix divergence;
    private final SparseMatrix gradient;
    private final SparseMatrix curl;
    private final SparseMatrix curlTransposed;
    private final SparseMatrix faceHodge;
    private final SparseMatrix edgeHodge;
    private final SparseMatrix reconstruction;
    private final SparseMatrix distribution;

    public Operators(Grid grid, Workers workers) {
        this.grid = grid;
        int dim = grid.dim(), cells = grid.cellCount(), faces = grid.faceCount();
        Adjacency sides = grid.cellToFaces();
        divergence = SparseMatrix.byRows(cells, faces, workers, () -> (cell, row) -> {
            for (int side = sides.start(cell); side < sides.end(cell); side++) {
                row.add(grid.face(side), flux(side));
            }
        });
        gradient = divergence.transposed().scaled(-1);
        curl = SparseMatrix.byRows(faces, grid.edgeCount(), workers, () -> {
            var rim = new Rim(grid);
            return (face, row) -> {
                for (rim.start(grid.meshFace(face)); rim.next(); ) {
                    row.add(rim.edge(), rim.sign() * rim.length() / grid.area(face));
                }
            };
        });
        curlTransposed = curl.transposed();
        faceHodge = Hodge.ofFaces(grid, workers).matrix(workers);
        edgeHodge = grid.dim() == 2
                ? lumped(Hodge.ofEdges(grid, workers), workers)
                : Hodge.ofEdges(grid, workers).matrix(workers);
        reconstruction = SparseMatrix.byRows(cells * dim, faces, workers, () -> (component, row) -> {
            int cell = component / dim;
            for (int side = sides.start(cell); side < sides.end(cell); side++) {
                row.add(grid.face(side), flux(side) * grid.arm(side, component % dim) / grid.volume(cell));
            }
        });
        distribution = reconstruction.transposed();
    }

    /** In 2D the general matrix reduces to the dual areas, which are cheaper to add up directly. */
    private SparseMatrix lumped(Hodge edges, Workers workers) {
        double[] areas = new double[grid.edgeCount()];
        int[] items = edges.cellToItems().targets();
        for (int position = 0; position < items.length; position++) {
            areas[items[position]] += edges.moment(position, 0);
        }
        return SparseMatrix.diagonal(areas, workers);
    }

    private double flux(int side) {
        return grid.sign(side) * grid.area(grid.face(side));
    }

    public Grid grid() {
        return grid;
    }

    /** D, from faces to the net outflow of cells. */
    public SparseMatrix divergence() {
        return divergence;
    }

    /** {@code G = -D^T}, from cells to faces. It approximates M times the normal derivative. */
    public SparseMatrix gradient() {
        return gradient;
    }

    /** C, from edges to faces, with {@code D C = 0}. */
    public SparseMatrix curl() {
        return curl;
    }

    /** {@code C^T M v} is the circulation round the dual face of each edge, times the edge's length. */
    public SparseMatrix curlTransposed() {
        return curlTransposed;
    }

    /** M: {@code v^T M v} approximates the integral of the squared field. */
    public SparseMatrix faceHodge() {
        return faceHodge;
    }

    /** A, the same for edges. It is diagonal in 2D. */
    public SparseMatrix edgeHodge() {
        return edgeHodge;
    }

    /** R, from faces to the mean vector in each cell. */
    public SparseMatrix reconstruction() {
        return reconstruction;
    }

    /** {@code R^T}, from the total force on each cell to the momentum rows of the faces. */
    public SparseMatrix distribution() {
        return distribution;
    }
}
