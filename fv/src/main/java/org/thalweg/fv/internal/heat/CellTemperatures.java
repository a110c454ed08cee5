package org.thalweg.fv.internal.heat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.io.vtk.PointData;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.NativeFields;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.HeatFigures;
import org.thalweg.physics.internal.heat.TemperatureField;

/** The temperatures of a {@link HeatSystem} as users see them. Not thread-safe. */
final class CellTemperatures implements HeatSolution {
    private final HeatGrid domain;
    private final PolyMesh mesh;
    private final double[] temperature;
    private final List<double[]> gradients;
    private final double time;
    private final HeatFigures figures;
    private @Nullable TemperatureField field;

    /** Takes over the temperature of each unknown, and the gradients in each layer. */
    CellTemperatures(
            HeatGrid domain, double[] temperature, List<double[]> gradients, double time, HeatFigures figures) {
        this.domain = domain;
        this.temperature = temperature;
        this.gradients = gradients;
        this.time = time;
        this.figures = figures;
        mesh = domain.grid().mesh();
    }

    @Override
    public HeatFigures figures() {
        return figures;
    }

    @Override
    public TemperatureField field() {
        if (field == null) {
            double[] upper = atVertices(0);
            imposeGiven(upper);
            field = new TemperatureField(mesh.simplices(), upper, gradients.size() > 1 ? atVertices(1) : new double[0]);
        }
        return field;
    }

    /** The cells hold what was computed, and the vertices its interpolation. */
    @Override
    public NativeFields fields() {
        List<PointData> atVertices = new ArrayList<>(), inCells = new ArrayList<>();
        for (int layer = 0, cells = mesh.cellCount(); layer < gradients.size(); layer++) {
            String name = layer == 0 ? "temperature" : "base_temperature";
            atVertices.add(new PointData(
                    name, 1, Arrays.copyOf(layer == 0 ? field().temperature() : field().base(), mesh.vertexCount())));
            inCells.add(new PointData(name, 1, Arrays.copyOfRange(temperature, layer * cells, (layer + 1) * cells)));
        }
        return new NativeFields(domain.part().whole(), atVertices, inCells);
    }

    @Override
    public NativeFields fieldsWith(NativeFields flow) {
        return domain.part().join(fields(), flow);
    }

    /** Each cell extends its value along its gradient. A vertex takes a mean, in which a better conductor counts for more. */
    private double[] atVertices(int layer) {
        SimplexMesh simplices = mesh.simplices();
        int dim = mesh.dim();
        double[] sums = new double[simplices.vertexCount()],
                weights = new double[sums.length],
                gradient = gradients.get(layer);
        int[] corners = simplices.cellToVertices(), cellOfSimplex = mesh.cellOfSimplex();
        for (int corner = 0; corner < corners.length; corner++) {
            int simplex = corner / (dim + 1), cell = cellOfSimplex[simplex], vertex = corners[corner];
            double value = temperature[layer * mesh.cellCount() + cell];
            for (int axis = 0; axis < dim; axis++) {
                value += gradient[cell * dim + axis]
                        * (simplices.coordinates()[vertex * dim + axis] - mesh.cellCentroids()[cell * dim + axis]);
            }
            double weight = (layer == 0 ? domain.materialOf(cell).conductivity() : 1)
                    * simplices.cellMeasure(simplex)
                    / mesh.cellVolumes()[cell];
            sums[joined(vertex)] += weight * value;
            weights[joined(vertex)] += weight;
        }
        double[] values = new double[sums.length];
        Arrays.setAll(values, vertex -> sums[joined(vertex)] / weights[joined(vertex)]);
        return values;
    }

    private int joined(int vertex) {
        return vertex < mesh.vertexCount() ? domain.grid().periodicity().vertex(vertex) : vertex;
    }

    /** Where two given temperatures meet, a vertex takes their mean over its faces. */
    private void imposeGiven(double[] values) {
        Grid grid = domain.grid();
        Adjacency rings = mesh.faceToVertices();
        int[] counts = new int[values.length];
        for (int face = grid.innerFaceCount(); face < grid.faceCount(); face++) {
            if (domain.conditionOn(face) instanceof HeatCondition.Temperature) {
                for (int at = rings.start(grid.meshFace(face)); at < rings.end(grid.meshFace(face)); at++) {
                    int vertex = rings.target(at);
                    double[] point =
                            Arrays.copyOfRange(mesh.coordinates(), vertex * mesh.dim(), (vertex + 1) * mesh.dim());
                    double given = domain.boundaries().dataAt(domain.partOf(face), point, time);
                    values[vertex] =
                            ++counts[vertex] == 1 ? given : values[vertex] + (given - values[vertex]) / counts[vertex];
                }
            }
        }
    }
}
