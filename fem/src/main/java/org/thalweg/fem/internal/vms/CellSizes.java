package org.thalweg.fem.internal.vms;

import org.thalweg.fem.internal.assembly.Assembler;
import org.thalweg.fem.internal.assembly.CellVectorKernel;
import org.thalweg.fem.internal.assembly.Seams;
import org.thalweg.mesh.internal.SimplexMesh;

/**
 * The size and shape of the cells round each vertex, as the volume average of their tensors {@code G = sum over corners
 * of grad N grad N^T}. Along a unit vector {@code e}, a cell of length {@code h} has {@code e G e = 2 / h^2}.
 */
public final class CellSizes {
    private final SimplexMesh mesh;
    private final Assembler assembler;
    private final int dim;
    private final int width;
    /** For each vertex the mean tensor, row-major, and then the total volume of its cells. */
    private final double[] byVertex;

    public CellSizes(SimplexMesh mesh, Assembler assembler) {
        this(mesh, assembler, Seams.none(mesh));
    }

    /** The mean tensor at a seam is that of the cells on all its sides; the volume is of the vertex's own side. */
    CellSizes(SimplexMesh mesh, Assembler assembler, Seams seams) {
        this.mesh = mesh;
        this.assembler = assembler;
        dim = mesh.dim();
        width = dim * dim + 1;
        byVertex = assembler.vector(width, this::newVolumeWeightedTensor);
        double[] sums = seams.exist() ? byVertex.clone() : byVertex;
        seams.gather(sums, width);
        seams.spread(sums, width);
        for (int at = 0; at < byVertex.length; at += width) {
            double volume = sums[at + width - 1];
            for (int k = 0; k < width - 1 && volume > 0; k++) {
                byVertex[at + k] = sums[at + k] / volume;
            }
        }
    }

    /** The integral of the vertex's shape function; zero for a vertex that no cell uses. */
    public double lumpedVolume(int vertex) {
        return byVertex[vertex * width + width - 1] / (dim + 1);
    }

    /** The trace of the mean tensor, which the thinnest direction of the cells dominates. */
    public double trace(int vertex) {
        double sum = 0;
        for (int i = 0; i < dim; i++) {
            sum += tensor(vertex, i, i);
        }
        return sum;
    }

    public double tensor(int vertex, int i, int j) {
        return byVertex[vertex * width + i * dim + j];
    }

    /**
     * The derivative of {@code sum over vertices of weight : mean tensor} with respect to the coordinates.
     *
     * @param weights symmetric, {@code [(vertex * dim + i) * dim + j]}
     */
    double[] shapeDerivative(double[] weights) {
        int entries = width - 1;
        double[] perVolume = new double[byVertex.length];
        for (int vertex = 0, at = 0; at < byVertex.length; vertex++, at += width) {
            double volume = byVertex[at + entries];
            for (int k = 0; k < entries; k++) {
                perVolume[at + k] = weights[vertex * entries + k] / volume;
                perVolume[at + entries] += perVolume[at + k] * byVertex[at + k];
            }
        }
        return assembler.vector(dim, () -> newShapeKernel(perVolume));
    }

    private CellVectorKernel newVolumeWeightedTensor() {
        double[] gradients = new double[(dim + 1) * dim], tensor = new double[width];
        return (cell, out) -> {
            int d = CellFlow.constant(dim), entries = d * d;
            double volume = fillCellTensor(cell, gradients, tensor);
            for (int corner = 0; corner <= d; corner++) {
                for (int k = 0; k < entries; k++) {
                    out[corner * (entries + 1) + k] = volume * tensor[k];
                }
                out[corner * (entries + 1) + entries] = volume;
            }
        };
    }

    /** A displacement with gradient {@code T} changes the volume by {@code tr T} and {@code G} by {@code -T^T G - G T}. */
    private CellVectorKernel newShapeKernel(double[] perVolume) {
        double[] gradients = new double[(dim + 1) * dim], tensor = new double[width];
        double[] weight = new double[width], stress = new double[dim * dim];
        int[] cellToVertices = mesh.cellToVertices();
        return (cell, out) -> {
            int d = CellFlow.constant(dim), entries = d * d;
            double volume = fillCellTensor(cell, gradients, tensor);
            for (int k = 0; k <= entries; k++) {
                double sum = 0;
                for (int corner = 0; corner <= d; corner++) {
                    sum += perVolume[cellToVertices[cell * (d + 1) + corner] * (entries + 1) + k];
                }
                weight[k] = sum;
            }
            double excess = -weight[entries];
            for (int k = 0; k < entries; k++) {
                excess += weight[k] * tensor[k];
            }
            for (int i = 0; i < d; i++) {
                for (int j = 0; j < d; j++) {
                    stress[i * d + j] = (i == j ? excess : 0) - 2 * CellFlow.dot(d, tensor, i, weight, j);
                }
            }
            for (int corner = 0; corner <= d; corner++) {
                for (int i = 0; i < d; i++) {
                    out[corner * d + i] = volume * CellFlow.dot(d, stress, i, gradients, corner);
                }
            }
        };
    }

    private double fillCellTensor(int cell, double[] gradients, double[] out) {
        int d = CellFlow.constant(dim);
        double volume = mesh.fillShapeGradients(cell, gradients);
        for (int i = 0; i < d; i++) {
            for (int j = 0; j < d; j++) {
                double sum = 0;
                for (int corner = 0; corner <= d; corner++) {
                    sum += gradients[corner * d + i] * gradients[corner * d + j];
                }
                out[i * d + j] = sum;
            }
        }
        return volume;
    }
}
