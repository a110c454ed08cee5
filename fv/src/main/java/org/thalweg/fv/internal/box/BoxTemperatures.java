package org.thalweg.fv.internal.box;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.mesh.internal.io.vtk.PointData;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.HeatBoundaries;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.NativeFields;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.HeatFigures;
import org.thalweg.physics.internal.heat.TemperatureField;

/** The temperatures in the cells of a grid, as users see them. Not thread-safe. */
public final class BoxTemperatures implements HeatSolution {
    private final BoxGrid grid;
    private final FlowProblem problem;
    private final double time;
    private final double[] inCells;
    private final HeatFigures figures;
    private @Nullable TemperatureField field;

    /** Keeps the array, which must not change afterwards. */
    public BoxTemperatures(BoxGrid grid, FlowProblem problem, double time, double[] inCells, HeatFigures figures) {
        this.grid = grid;
        this.problem = problem;
        this.time = time;
        this.inCells = inCells;
        this.figures = figures;
    }

    @Override
    public HeatFigures figures() {
        return figures;
    }

    /** On the grid's {@link BoxGrid#sketch}. */
    @Override
    public TemperatureField field() {
        if (field == null) {
            field = new TemperatureField(grid.sketch().regularSimplices(), atVerticesOf(grid.sketch()));
        }
        return field;
    }

    /** The cells hold what was computed, and the vertices its interpolation. */
    @Override
    public NativeFields fields() {
        return new NativeFields(
                grid,
                List.of(new PointData("temperature", 1, atVerticesOf(grid))),
                List.of(new PointData("temperature", 1, inCells)));
    }

    /** The temperature is interpolated as a pressure is. */
    private double[] atVerticesOf(BoxGrid places) {
        int dim = grid.dim(), alongX = grid.cells(0), alongY = grid.cells(1);
        var interpolation = new BoxInterpolation(grid, problem);
        var boundaries = new HeatBoundaries(grid, problem);
        BoxInterpolation.Cells cells =
                (i, j, k, component) -> component < dim ? 0 : inCells[i + alongX * (j + alongY * k)];
        double[] values = new double[places.vertexCount()], point = new double[dim], found = new double[dim + 1];
        for (int vertex = 0; vertex < values.length; vertex++) {
            places.fillVertex(vertex, point, 0);
            interpolation.fill(point, time, cells, found);
            values[vertex] = givenAt(point, boundaries).orElse(found[dim]);
        }
        return values;
    }

    /** Where two given temperatures meet, it is their mean. */
    private OptionalDouble givenAt(double[] point, HeatBoundaries boundaries) {
        return IntStream.range(0, 2 * grid.dim())
                .filter(side -> point[side / 2] == grid.lines(side / 2)[side % 2 * grid.cells(side / 2)])
                .map(side -> boundaries.partOf(grid.sideLabel(side)))
                .filter(part -> boundaries.conditionOn(part) instanceof HeatCondition.Temperature)
                .mapToDouble(part -> boundaries.dataAt(part, point, time))
                .average();
    }
}
