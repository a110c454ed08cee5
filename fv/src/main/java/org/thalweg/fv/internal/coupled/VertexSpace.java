package org.thalweg.fv.internal.coupled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.multigrid.Multigrid;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.physics.internal.Fluid;

/**
 * Vectors at the vertices, as an auxiliary space for the velocity (Xu, Computing 56, 1996). There the components part, and
 * each obeys a scalar equation of convection and diffusion. Vertices serve better than cells on skewed meshes, because
 * both the way to the faces and the Laplacian are exact for linear fields.
 */
final class VertexSpace {
    private final FlowSystem flow;
    private final Grid grid;
    private final PolyMesh mesh;
    /** The mean over each face. Of periodic vertices only the representative has a column that is not empty. */
    private final SparseMatrix toFaces;

    private final SparseMatrix fromFaces;
    private final SparseMatrix laplacian;
    private final double[] volumes;
    /** For each axis, the vertices where no boundary holds that component. */
    private final int[][] free;

    VertexSpace(FlowSystem flow) {
        this.flow = flow;
        grid = flow.grid();
        mesh = grid.mesh();
        toFaces = faceMeans();
        fromFaces = toFaces.transposed();
        SparseMatrix slopes = slopes(linkEnds());
        laplacian = slopes.transposed().times(linkHodge().times(slopes));
        double[] diamonds = new double[grid.faceCount()];
        for (int side = 0; side < grid.sideCount(); side++) {
            int cell = grid.cell(side);
            diamonds[grid.face(side)] += grid.volume(cell)
                    / (grid.cellToFaces().end(cell) - grid.cellToFaces().start(cell));
        }
        volumes = fromFaces.times(diamonds);
        free = IntStream.range(0, grid.dim()).mapToObj(this::freeVertices).toArray(int[][]::new);
    }

    /** Each edge of a polygon stands for its triangle with the centroid, and gives half of that to either end. */
    private SparseMatrix faceMeans() {
        Adjacency rings = mesh.faceToVertices();
        return SparseMatrix.byRows(grid.faceCount(), mesh.vertexCount(), flow.workers(), () -> (face, row) -> {
            int own = grid.meshFace(face), first = rings.start(own), count = rings.end(own) - first;
            for (int i = 0; i < count; i++) {
                int from = rings.target(first + i), to = rings.target(first + (i + 1) % count);
                double share = grid.dim() == 2 ? 0.5 : triangle(own, from, to) / grid.area(face);
                row.add(grid.periodicity().vertex(from), share / 2);
                row.add(grid.periodicity().vertex(to), share / 2);
            }
        });
    }

    private double triangle(int meshFace, int from, int to) {
        double[] x = mesh.coordinates(), centroids = mesh.faceCentroids();
        double twice = 0;
        for (int axis = 0; axis < 3; axis++) {
            int j = (axis + 1) % 3, k = (axis + 2) % 3;
            twice += mesh.faceNormals()[3 * meshFace + axis]
                    * ((x[3 * from + j] - centroids[3 * meshFace + j]) * (x[3 * to + k] - x[3 * from + k])
                            - (x[3 * from + k] - centroids[3 * meshFace + k]) * (x[3 * to + j] - x[3 * from + j]));
        }
        return twice / 2;
    }

    /** A link joins two vertices: it is a face in 2D and an edge in 3D. Layout: {@code [link * 2 + end]}. */
    private int[] linkEnds() {
        int[] ends = new int[2 * linkHodge().rows()];
        if (grid.dim() == 2) {
            Adjacency rings = mesh.faceToVertices();
            Arrays.setAll(ends, at -> rings.target(rings.start(grid.meshFace(at / 2)) + at % 2));
        } else {
            for (int edge = 0; edge < mesh.edgeCount(); edge++) {
                if (grid.periodicity().edge(edge) == edge) {
                    System.arraycopy(mesh.edgeToVertices(), 2 * edge, ends, 2 * grid.edgeOf(edge), 2);
                }
            }
        }
        return ends;
    }

    private SparseMatrix linkHodge() {
        return grid.dim() == 2 ? flow.operators().faceHodge() : flow.operators().edgeHodge();
    }

    private double length(int[] ends, int link) {
        int dim = grid.dim();
        return Vectors.distance(
                mesh.coordinates(), ends[2 * link] * dim, mesh.coordinates(), ends[2 * link + 1] * dim, dim);
    }

    private SparseMatrix slopes(int[] ends) {
        return SparseMatrix.byRows(ends.length / 2, mesh.vertexCount(), flow.workers(), () -> (link, row) -> {
            row.add(grid.periodicity().vertex(ends[2 * link]), -1 / length(ends, link));
            row.add(grid.periodicity().vertex(ends[2 * link + 1]), 1 / length(ends, link));
        });
    }

    private int[] freeVertices(int axis) {
        boolean[] held = new boolean[mesh.vertexCount()];
        for (int face = grid.innerFaceCount(); face < grid.faceCount(); face++) {
            double across = Math.abs(grid.normal(face, axis));
            boolean holds = switch (flow.boundaries().kind(face)) {
                case VELOCITY -> true;
                case SLIP -> across > 0.5;
                case PRESSURE_INLET -> across < 0.5;
                case INNER, OUTLET -> false;
            };
            for (int at = toFaces.pattern().start(face); at < toFaces.pattern().end(face); at++) {
                held[toFaces.pattern().target(at)] |= holds;
            }
        }
        return IntStream.range(0, held.length)
                .filter(vertex -> !held[vertex] && grid.periodicity().vertex(vertex) == vertex)
                .toArray();
    }

    /** Takes forces on the faces to the smooth part of the velocity that they drive. */
    LinearOperator inverse(FactoredJacobian jacobian) {
        SparseMatrix matrix = scalarMatrix(jacobian);
        List<LinearOperator> cycles = new ArrayList<>();
        for (int axis = 0; axis < free.length; axis++) {
            int same = 0;
            while (!Arrays.equals(free[same], free[axis])) {
                same++;
            }
            cycles.add(
                    same < axis
                            ? cycles.get(same)
                            : new Multigrid(matrix.select(free[axis], free[axis]), flow.workers()));
        }
        double[] onFaces = new double[grid.faceCount()], atVertices = new double[mesh.vertexCount()];
        return LinearOperator.of(onFaces.length, (force, velocity) -> {
            Arrays.fill(velocity, 0);
            for (int axis = 0; axis < free.length; axis++) {
                for (int face = 0; face < onFaces.length; face++) {
                    onFaces[face] = grid.normal(face, axis) * force[face];
                }
                fromFaces.apply(onFaces, atVertices);
                solveInPlace(cycles.get(axis), free[axis], atVertices);
                toFaces.apply(atVertices, onFaces);
                for (int face = 0; face < onFaces.length; face++) {
                    velocity[face] += grid.normal(face, axis) * onFaces[face];
                }
            }
        });
    }

    private static void solveInPlace(LinearOperator cycle, int[] vertices, double[] values) {
        double[] solution = new double[vertices.length];
        cycle.apply(Vectors.gather(values, 1, vertices), solution);
        Arrays.fill(values, 0);
        for (int at = 0; at < vertices.length; at++) {
            values[vertices[at]] = solution[at];
        }
    }

    /** Diffusion is added wherever convection would turn a coupling positive, which multigrid could not bear. */
    private SparseMatrix scalarMatrix(FactoredJacobian jacobian) {
        Fluid fluid = flow.problem().fluid();
        SparseMatrix convection = jacobian.convects() ? convection(jacobian.carried()) : laplacian.scaled(0);
        Adjacency pattern = laplacian.pattern();
        return SparseMatrix.byRows(volumes.length, volumes.length, flow.workers(), () -> (vertex, row) -> {
            double diagonal = 0;
            for (int at = pattern.start(vertex); at < pattern.end(vertex); at++) {
                int other = pattern.target(at);
                if (other != vertex) {
                    double viscous = fluid.viscosity() * laplacian.values()[at];
                    double carried = fluid.density() * convection.get(vertex, other);
                    double entry = viscous + carried - Math.max(0, Math.abs(carried) + Math.min(0, viscous));
                    row.add(other, entry);
                    diagonal -= entry;
                }
            }
            double least = fluid.viscosity() * laplacian.get(vertex, vertex) / 2;
            row.add(vertex, Math.max(diagonal, least) + jacobian.massFactor() * volumes[vertex]);
        });
    }

    /** The inner product, on the links, of the velocity times one hat function with the gradient of another. */
    private SparseMatrix convection(double[] cellVectors) {
        int dim = grid.dim();
        double[] vectors = atVertices(cellVectors), x = mesh.coordinates();
        int[] ends = linkEnds();
        SparseMatrix slopes = slopes(ends);
        SparseMatrix carriers = slopes.mapped((link, vertex, slope) -> {
            double along = 0;
            for (int axis = 0; axis < dim; axis++) {
                along += vectors[vertex * dim + axis]
                        * (x[ends[2 * link + 1] * dim + axis] - x[ends[2 * link] * dim + axis]);
            }
            return along * Math.abs(slope) / 2;
        });
        return carriers.transposed().times(linkHodge().times(slopes));
    }

    private double[] atVertices(double[] cellVectors) {
        int dim = grid.dim();
        Adjacency faces = fromFaces.pattern();
        double[] vectors = new double[mesh.vertexCount() * dim];
        Arrays.setAll(vectors, component -> {
            int first = faces.start(component / dim), end = faces.end(component / dim);
            double mean = 0;
            for (int at = first; at < end; at++) {
                mean += cellVectors[grid.cell(grid.ownerSide(faces.target(at))) * dim + component % dim]
                        / (end - first);
            }
            return mean;
        });
        return vectors;
    }
}
