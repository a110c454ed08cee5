package org.thalweg.optimization.internal.shape;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.thalweg.fem.internal.assembly.Assembler;
import org.thalweg.fem.internal.assembly.CellKernel;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.direct.SparseLu;
import org.thalweg.linalg.internal.direct.SymbolicAnalysis;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.mesh.internal.SimplexMesh;

/**
 * A mesh as an elastic body in which each component of the displacement obeys Laplace's equation. Loads and
 * displacements are laid out as {@code [vertex * dim + axis]}.
 */
public final class Membrane {
    private final int dim;
    private final boolean[] held;
    private final BlockMatrix matrix;
    private final SparseLu factors;

    /** Makes membranes on one mesh. */
    public static final class Frame {
        private final SimplexMesh mesh;
        private final Assembler assembler;
        private final SymbolicAnalysis analysis;
        private final Workers workers;

        public Frame(SimplexMesh mesh, SymbolicAnalysis analysis, Workers workers) {
            this.mesh = mesh;
            this.assembler = new Assembler(mesh, workers);
            this.analysis = analysis;
            this.workers = workers;
        }

        /** A membrane of even stiffness. */
        public Membrane stretch(boolean[] held) {
            double[] stiffness = new double[held.length];
            Arrays.fill(stiffness, 1);
            return stretch(held, stiffness, new double[held.length]);
        }

        /** A membrane with a stiffness at each vertex, and a spring that pulls the vertex back to its place. */
        public Membrane stretch(boolean[] held, double[] stiffness, double[] springs) {
            BlockMatrix matrix = assembler.matrix(1, () -> new Diffusion(mesh, stiffness));
            for (int vertex = 0; vertex < springs.length; vertex++) {
                if (springs[vertex] != 0) {
                    matrix.values()[matrix.blockIndex(vertex, vertex)] += springs[vertex];
                }
            }
            BlockMatrix fixed = matrix.copy();
            fixed.fixUnknowns(held);
            return new Membrane(mesh.dim(), held, matrix, SparseLu.factor(fixed, analysis, workers));
        }
    }

    private Membrane(int dim, boolean[] held, BlockMatrix matrix, SparseLu factors) {
        this.dim = dim;
        this.held = held;
        this.matrix = matrix;
        this.factors = factors;
    }

    public double[] displacement(double[] load) {
        return byAxis(load, this::solve);
    }

    /** The displacement that has the given values at the held vertices, and is given as zero at the others. */
    public double[] follow(double[] given) {
        return byAxis(given, component -> {
            double[] pull = new double[component.length];
            matrix.apply(component, pull);
            Vectors.addScaled(-1, solve(pull), component);
            return component;
        });
    }

    /** The load as the held vertices feel it. */
    public double[] support(double[] load) {
        return byAxis(load, component -> {
            double[] carried = new double[component.length];
            matrix.apply(solve(component), carried);
            Vectors.addScaled(-1, carried, component);
            return component;
        });
    }

    private double[] solve(double[] load) {
        double[] free = new double[load.length], response = new double[load.length];
        for (int vertex = 0; vertex < free.length; vertex++) {
            free[vertex] = held[vertex] ? 0 : load[vertex];
        }
        if (Vectors.maxAbs(free) > 0) {
            factors.apply(free, response);
        }
        return response;
    }

    private double[] byAxis(double[] vectors, UnaryOperator<double[]> operation) {
        double[] result = new double[vectors.length];
        for (int axis = 0; axis < dim; axis++) {
            double[] component = new double[held.length];
            for (int vertex = 0; vertex < held.length; vertex++) {
                component[vertex] = vectors[vertex * dim + axis];
            }
            component = operation.apply(component);
            for (int vertex = 0; vertex < held.length; vertex++) {
                result[vertex * dim + axis] = component[vertex];
            }
        }
        return result;
    }

    /** The matrix of {@code k grad u . grad v}, with {@code k} given at the vertices. */
    private static final class Diffusion implements CellKernel {
        private final SimplexMesh mesh;
        private final double[] coefficient;
        private final double[] gradients;

        Diffusion(SimplexMesh mesh, double[] coefficient) {
            this.mesh = mesh;
            this.coefficient = coefficient;
            this.gradients = new double[(mesh.dim() + 1) * mesh.dim()];
        }

        @Override
        public void fillMatrix(int cell, double[] rowMajorOut) {
            int dim = mesh.dim(), corners = dim + 1;
            double mean = 0;
            for (int corner = 0; corner < corners; corner++) {
                mean += coefficient[mesh.cellToVertices()[cell * corners + corner]] / corners;
            }
            double weight = mean * mesh.fillShapeGradients(cell, gradients);
            for (int i = 0; i < corners; i++) {
                for (int j = 0; j < corners; j++) {
                    rowMajorOut[i * corners + j] = weight * Vectors.dot(gradients, i * dim, gradients, j * dim, dim);
                }
            }
        }
    }
}
