package org.thalweg.fv.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.thalweg.fv.internal.boundary.FaceKind;
import org.thalweg.fv.internal.boundary.Patch;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.operator.CellGradient;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.physics.internal.BoundaryParts;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.field.VectorField;

/** Takes values from the cells to the vertices of their simplices, exactly for linear fields. */
final class VertexValues {
    private final FlowSystem system;
    private final Grid grid;
    private final int dim;
    private final SimplexMesh simplices;
    private final int @Nullable [] simplexToCell;

    VertexValues(FlowSystem system) {
        this.system = system;
        grid = system.grid();
        dim = grid.dim();
        simplices = system.mesh().simplices();
        simplexToCell = system.mesh() instanceof SimplexMesh
                ? null
                : PolyMesh.of(system.mesh()).cellOfSimplex();
    }

    FlowField of(double[] cellVelocity, double[] cellPressure, double time) {
        double[] velocity = interpolated(cellVelocity, dim);
        givenVelocities()
                .forEach((vertex, given) ->
                        System.arraycopy(slowest(given, vertex, time), 0, velocity, vertex * dim, dim));
        return new FlowField(simplices, velocity, interpolated(cellPressure, 1));
    }

    /** Each cell extends its value along its gradient, and a vertex takes a mean over its cells. */
    private double[] interpolated(double[] inCells, int width) {
        double[] gradients = CellGradient.of(grid, inCells, width, system.workers());
        double[] x = simplices.coordinates(), centroids = grid.mesh().cellCentroids();
        double[] sums = new double[simplices.vertexCount() * width], weights = new double[simplices.vertexCount()];
        int[] corners = simplices.cellToVertices();
        for (int corner = 0; corner < corners.length; corner++) {
            int simplex = corner / (dim + 1), cell = cellOf(simplex);
            int vertex = corners[corner], joined = joined(vertex);
            double weight = simplices.cellMeasure(simplex) / grid.volume(cell);
            weights[joined] += weight;
            for (int k = 0; k < width; k++) {
                double value = inCells[cell * width + k];
                for (int axis = 0; axis < dim; axis++) {
                    value += gradients[(cell * width + k) * dim + axis]
                            * (x[vertex * dim + axis] - centroids[cell * dim + axis]);
                }
                sums[joined * width + k] += weight * value;
            }
        }
        double[] values = new double[sums.length];
        Arrays.setAll(values, at -> sums[joined(at / width) * width + at % width] / weights[joined(at / width)]);
        return values;
    }

    private int joined(int vertex) {
        return vertex < grid.mesh().vertexCount() ? grid.periodicity().vertex(vertex) : vertex;
    }

    /** The same interpolation for one vertex alone: the weight of each cell in it. */
    Map<Integer, Double> weightsAt(int target) {
        Map<Integer, Double> weights = new TreeMap<>();
        int[] corners = simplices.cellToVertices();
        double[] x = simplices.coordinates(), centroids = grid.mesh().cellCentroids(), offset = new double[dim];
        double total = 0;
        for (int corner = 0; corner < corners.length; corner++) {
            int vertex = corners[corner];
            if (joined(vertex) == joined(target)) {
                int simplex = corner / (dim + 1), cell = cellOf(simplex);
                double weight = simplices.cellMeasure(simplex) / grid.volume(cell);
                total += weight;
                weights.merge(cell, weight, Double::sum);
                Arrays.setAll(offset, axis -> weight * (x[vertex * dim + axis] - centroids[cell * dim + axis]));
                CellGradient.addWeights(grid, cell, offset, weights);
            }
        }
        double sum = total;
        weights.replaceAll((cell, weight) -> weight / sum);
        return weights;
    }

    /** The given velocities of the boundaries that meet at each vertex which has any. */
    Map<Integer, List<VectorField>> givenVelocities() {
        List<int[]> facets = new BoundaryParts(simplices, system.problem()).facetsOf(simplices);
        Map<Integer, List<VectorField>> given = new HashMap<>();
        for (int part = 0; part < facets.size(); part++) {
            Patch patch = system.boundaries().patches().get(part);
            if (patch.kind() == FaceKind.VELOCITY && patch.faces().length > 0) {
                Arrays.stream(facets.get(part))
                        .flatMap(facet -> Arrays.stream(simplices.facets().vertices(), facet * dim, (facet + 1) * dim))
                        .distinct()
                        .forEach(vertex -> given.computeIfAbsent(vertex, unused -> new ArrayList<>())
                                .add(patch.velocity()));
            }
        }
        return given;
    }

    /** Where two boundaries meet, the slower wins. */
    double[] slowest(List<VectorField> given, int vertex, double time) {
        double[] point = Arrays.copyOfRange(simplices.coordinates(), vertex * dim, (vertex + 1) * dim);
        double[] slowest = new double[dim], value = new double[dim];
        for (int at = 0; at < given.size(); at++) {
            given.get(at).fill(point, time, value);
            if (at == 0 || Vectors.dot(value, value) < Vectors.dot(slowest, slowest)) {
                System.arraycopy(value, 0, slowest, 0, dim);
            }
        }
        return slowest;
    }

    private int cellOf(int simplex) {
        return simplexToCell == null ? simplex : simplexToCell[simplex];
    }
}
