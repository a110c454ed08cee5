package org.thalweg.fv.internal.flow;

import java.util.Arrays;
import java.util.List;
import org.thalweg.fv.internal.boundary.FaceKind;
import org.thalweg.fv.internal.boundary.Patch;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.operator.CellGradient;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.physics.internal.BoundaryParts;
import org.thalweg.physics.internal.FlowField;

/** Takes values from the cells to the vertices of their simplices, exactly for linear fields. */
final class VertexValues {
    private final FlowSystem system;
    private final Grid grid;
    private final int dim;
    private final double time;
    private final SimplexMesh simplices;

    VertexValues(FlowSystem system, double time) {
        this.system = system;
        this.time = time;
        grid = system.grid();
        dim = grid.dim();
        simplices = system.mesh().simplices();
    }

    FlowField of(double[] cellVelocity, double[] cellPressure) {
        double[] velocity = interpolated(cellVelocity, dim);
        imposeGivenVelocities(velocity);
        return new FlowField(simplices, velocity, interpolated(cellPressure, 1));
    }

    /** Each cell extends its value along its gradient, and a vertex takes a mean over its cells. */
    private double[] interpolated(double[] inCells, int width) {
        double[] gradients = CellGradient.of(grid, inCells, width, system.workers());
        double[] x = simplices.coordinates(), centroids = grid.mesh().cellCentroids();
        double[] sums = new double[simplices.vertexCount() * width], weights = new double[simplices.vertexCount()];
        int[] corners = simplices.cellToVertices();
        int[] simplexToCell = system.mesh() instanceof PolyMesh cells ? cells.cellOfSimplex() : null;
        for (int corner = 0; corner < corners.length; corner++) {
            int simplex = corner / (dim + 1), cell = simplexToCell == null ? simplex : simplexToCell[simplex];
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

    /** Where two boundaries meet, the slower wins. */
    private void imposeGivenVelocities(double[] velocity) {
        List<int[]> facets = new BoundaryParts(simplices, system.problem()).facetsOf(simplices);
        boolean[] isGiven = new boolean[simplices.vertexCount()];
        double[] point = new double[dim], value = new double[dim];
        for (int part = 0; part < facets.size(); part++) {
            Patch patch = system.boundaries().patches().get(part);
            if (patch.kind() != FaceKind.VELOCITY || patch.faces().length == 0) {
                continue;
            }
            for (int facet : facets.get(part)) {
                for (int corner = 0; corner < dim; corner++) {
                    int vertex = simplices.facets().vertices()[facet * dim + corner], at = vertex * dim;
                    System.arraycopy(simplices.coordinates(), at, point, 0, dim);
                    patch.velocity().fill(point, time, value);
                    if (!isGiven[vertex] || Vectors.dot(value, value) < Vectors.dot(velocity, at, velocity, at, dim)) {
                        isGiven[vertex] = true;
                        System.arraycopy(value, 0, velocity, at, dim);
                    }
                }
            }
        }
    }
}
