package org.thalweg.fem.internal.assembly;

import java.util.Arrays;
import java.util.function.Supplier;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.SimplexMesh;

/**
 * Sums the contributions of a mesh's cells.
 *
 * <p>The vertices are dealt into one slab per thread. A task visits the cells that touch its slab in a fixed order and
 * writes only the rows of its own vertices. Every entry is thus summed in that order, whatever the number of
 * slabs, in a single sweep through memory; the price is that cells between two slabs are computed twice.
 */
public final class Assembler {
    private static final int MIN_VERTICES_PER_SLAB = 256;
    private static final int BINS_PER_AXIS = 24;

    private final SimplexMesh mesh;
    private final Workers workers;
    private final int corners;
    private final int[] vertexToSlab;
    private final int[][] slabToCells;

    public Assembler(SimplexMesh mesh, Workers workers) {
        this.mesh = mesh;
        this.workers = workers;
        corners = mesh.dim() + 1;
        int slabs = Math.max(1, Math.min(workers.threads(), mesh.vertexCount() / MIN_VERTICES_PER_SLAB));
        vertexToSlab = dealIntoSlabs(mesh, slabs);
        slabToCells = new int[slabs][];
        int[] order = visitingOrder(mesh);
        workers.forEach(slabs, slab -> slabToCells[slab] = cellsTouching(slab, order));
    }

    public Workers workers() {
        return workers;
    }

    /** A new matrix on the mesh's vertices, holding the sum of the cell matrices. */
    public BlockMatrix matrix(int blockSize, Supplier<? extends CellKernel> kernels) {
        var matrix = new BlockMatrix(mesh.vertexToVertices(), blockSize, workers);
        addTo(matrix, kernels);
        return matrix;
    }

    /** Adds the cell matrices to a matrix with the pattern {@link SimplexMesh#vertexToVertices()}. */
    public void addTo(BlockMatrix matrix, Supplier<? extends CellKernel> kernels) {
        int size = corners * matrix.blockSize();
        workers.forEach(slabToCells.length, slab -> {
            CellKernel kernel = kernels.get();
            double[] local = new double[size * size];
            for (int cell : slabToCells[slab]) {
                kernel.fillMatrix(cell, local);
                addRows(slab, cell, local, matrix);
            }
        });
    }

    /** The sum of the cell vectors, {@code [vertex * width + component]}. */
    public double[] vector(int width, Supplier<? extends CellVectorKernel> kernels) {
        double[] sum = new double[mesh.vertexCount() * width];
        workers.forEach(slabToCells.length, slab -> {
            CellVectorKernel kernel = kernels.get();
            double[] local = new double[corners * width];
            for (int cell : slabToCells[slab]) {
                kernel.fillVector(cell, local);
                addEntries(slab, cell, local, width, sum);
            }
        });
        return sum;
    }

    private void addEntries(int slab, int cell, double[] local, int width, double[] sum) {
        int[] cellToVertices = mesh.cellToVertices();
        for (int corner = 0; corner < corners; corner++) {
            int vertex = cellToVertices[cell * corners + corner];
            if (vertexToSlab[vertex] == slab) {
                for (int k = 0; k < width; k++) {
                    sum[vertex * width + k] += local[corner * width + k];
                }
            }
        }
    }

    private void addRows(int slab, int cell, double[] local, BlockMatrix matrix) {
        int[] cellToVertices = mesh.cellToVertices();
        Adjacency pattern = matrix.pattern();
        double[] values = matrix.values();
        int b = matrix.blockSize(), size = corners * b;
        for (int rowCorner = 0; rowCorner < corners; rowCorner++) {
            int row = cellToVertices[cell * corners + rowCorner];
            if (vertexToSlab[row] != slab) {
                continue;
            }
            for (int columnCorner = 0; columnCorner < corners; columnCorner++) {
                int column = cellToVertices[cell * corners + columnCorner], block = pattern.start(row);
                while (pattern.target(block) != column) {
                    block++;
                }
                addBlock(b, local, rowCorner * b * size + columnCorner * b, size, values, block * b * b);
            }
        }
    }

    private static void addBlock(int b, double[] local, int from, int stride, double[] values, int to) {
        // Flow in 2D and 3D: as constants, the bounds let the JIT compiler unroll the loops.
        switch (b) {
            case 3 -> addSquare(3, local, from, stride, values, to);
            case 4 -> addSquare(4, local, from, stride, values, to);
            default -> addSquare(b, local, from, stride, values, to);
        }
    }

    private static void addSquare(int b, double[] local, int from, int stride, double[] values, int to) {
        for (int i = 0; i < b; i++) {
            for (int j = 0; j < b; j++) {
                values[to + i * b + j] += local[from + i * stride + j];
            }
        }
    }

    /** Meshers leave tetrahedra in no useful order, so they are taken bin by bin while their rows are in the cache. */
    private static int[] visitingOrder(SimplexMesh mesh) {
        int[] bins = new int[mesh.cellCount()];
        if (mesh.dim() == 2) {
            Arrays.setAll(bins, cell -> cell);
            return bins;
        }
        Bounds bounds = mesh.bounds();
        for (int axis = 2; axis >= 0; axis--) {
            double low = bounds.min(axis), density = BINS_PER_AXIS / bounds.extent(axis);
            for (int cell = 0; cell < bins.length; cell++) {
                double x = mesh.coordinates()[mesh.cellToVertices()[cell * 4] * 3 + axis];
                bins[cell] = bins[cell] * BINS_PER_AXIS + Math.min(BINS_PER_AXIS - 1, (int) ((x - low) * density));
            }
        }
        return Adjacency.inverting(bins, 1, BINS_PER_AXIS * BINS_PER_AXIS * BINS_PER_AXIS)
                .targets();
    }

    private int[] cellsTouching(int slab, int[] order) {
        int[] cellToVertices = mesh.cellToVertices(), cells = new int[mesh.cellCount()];
        int count = 0;
        for (int cell : order) {
            for (int corner = 0; corner < corners; corner++) {
                if (vertexToSlab[cellToVertices[cell * corners + corner]] == slab) {
                    cells[count++] = cell;
                    break;
                }
            }
        }
        return Arrays.copyOf(cells, count);
    }

    /** Cuts across the longest axis, at the quantiles of a sample of the vertices. */
    private static int[] dealIntoSlabs(SimplexMesh mesh, int slabs) {
        int dim = mesh.dim(), vertices = mesh.vertexCount(), longest = 0;
        int[] vertexToSlab = new int[vertices];
        if (slabs == 1) {
            return vertexToSlab;
        }
        Bounds bounds = mesh.bounds();
        for (int axis = 1; axis < dim; axis++) {
            longest = bounds.extent(axis) > bounds.extent(longest) ? axis : longest;
        }
        double[] x = mesh.coordinates(), sample = new double[slabs * MIN_VERTICES_PER_SLAB];
        for (int i = 0; i < sample.length; i++) {
            sample[i] = x[(int) ((long) i * vertices / sample.length) * dim + longest];
        }
        Arrays.sort(sample);
        for (int vertex = 0; vertex < vertices; vertex++) {
            int slab = 0;
            while (slab + 1 < slabs && x[vertex * dim + longest] >= sample[(slab + 1) * MIN_VERTICES_PER_SLAB]) {
                slab++;
            }
            vertexToSlab[vertex] = slab;
        }
        return vertexToSlab;
    }
}
