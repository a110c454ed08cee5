package org.thalweg.fv.internal.box;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.thalweg.mesh.internal.PlaneCut;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.mesh.internal.io.vtk.PointData;
import org.thalweg.physics.internal.FlowErrors;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSampler;
import org.thalweg.physics.internal.FlowSection;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.NativeFields;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;

/** A flow in the cells of a grid, as users see it. It builds no unstructured mesh of the grid's size. Not thread-safe. */
public final class BoxSolution implements FlowSolution {
    private final BoxGrid grid;
    private final FlowProblem problem;
    private final double time;
    private final double[] cellVelocity;
    private final double[] cellPressure;
    private final FlowFigures figures;
    private final Optional<HeatSolution> heat;
    private @Nullable FlowField field;

    /**
     * Keeps the arrays, which must not change afterwards.
     *
     * @param cellVelocity at the centres, {@code [cell * dim + axis]}
     */
    public BoxSolution(
            BoxGrid grid,
            FlowProblem problem,
            double time,
            double[] cellVelocity,
            double[] cellPressure,
            FlowFigures figures,
            Optional<HeatSolution> heat) {
        if (cellPressure.length != grid.cellCount() || cellVelocity.length != grid.cellCount() * grid.dim()) {
            throw new IllegalArgumentException("the fields do not fit a grid of " + grid.cellCount() + " cells");
        }
        this.grid = grid;
        this.problem = problem;
        this.time = time;
        this.cellVelocity = cellVelocity;
        this.cellPressure = cellPressure;
        this.figures = figures;
        this.heat = heat;
    }

    @Override
    public Optional<HeatSolution> heat() {
        return heat;
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public FlowFigures figures() {
        return figures;
    }

    @Override
    public FlowSampler sampler() {
        int dim = grid.dim(), alongX = grid.cells(0), alongY = grid.cells(1);
        var interpolation = new BoxInterpolation(grid, problem);
        BoxInterpolation.Cells cells = (i, j, k, component) -> {
            int cell = i + alongX * (j + alongY * k);
            return component < dim ? cellVelocity[cell * dim + component] : cellPressure[cell];
        };
        return (point, out) -> interpolation.fill(point, time, cells, out);
    }

    /** On the grid's {@link BoxGrid#sketch}. */
    @Override
    public FlowField field() {
        if (field == null) {
            field = fieldOn(grid.sketch());
        }
        return field;
    }

    @Override
    public FlowField fieldWithin(int mostCells) {
        return grid.sketch().cellCount() == grid.cellCount() ? field() : fieldOn(grid.thinned(mostCells));
    }

    private FlowField fieldOn(BoxGrid places) {
        List<PointData> values = atVerticesOf(places);
        return new FlowField(
                places.regularSimplices(), values.get(0).values(), values.get(1).values());
    }

    @Override
    public FlowSolution forPictures() {
        return this;
    }

    @Override
    public Optional<FlowSection> section(int axis, double position) {
        if (position < grid.bounds().min(axis) || position > grid.bounds().max(axis)) {
            return Optional.empty();
        }
        int[] across = PlaneCut.axesAcross(axis);
        BoxGrid plane = new BoxGrid(new double[][] {grid.lines(across[0]), grid.lines(across[1])}).sketch();
        List<PointData> values = sampled(plane.vertexCount(), (point, vertex) -> {
            point[axis] = position;
            point[across[0]] = plane.coordinates()[2 * vertex];
            point[across[1]] = plane.coordinates()[2 * vertex + 1];
        });
        return Optional.of(new FlowSection(
                plane.regularSimplices(), values.get(0).values(), values.get(1).values()));
    }

    /** At the centres, weighted by the volumes. */
    @Override
    public FlowErrors errorsAgainst(VectorField velocity, ScalarField pressure) {
        int dim = grid.dim();
        var sum = new FlowErrors.Sum(dim, velocity, pressure, time);
        double[] centre = new double[dim], computed = new double[dim];
        for (int cell = 0; cell < cellPressure.length; cell++) {
            double volume = grid.fillCentre(cell, centre);
            System.arraycopy(cellVelocity, cell * dim, computed, 0, dim);
            sum.add(centre, volume, computed, cellPressure[cell]);
        }
        return sum.errors();
    }

    @Override
    public NativeFields computedFields() {
        return new NativeFields(grid, List.of(), named(cellVelocity, cellPressure));
    }

    /** The cells hold what was computed; the vertices, which viewers need for contours and streamlines, its interpolation. */
    @Override
    public NativeFields fields() {
        return new NativeFields(grid, atVerticesOf(grid), named(cellVelocity, cellPressure));
    }

    private List<PointData> atVerticesOf(BoxGrid places) {
        return sampled(places.vertexCount(), (point, vertex) -> places.fillVertex(vertex, point, 0));
    }

    private List<PointData> sampled(int vertices, ObjIntConsumer<double[]> fillVertex) {
        int dim = grid.dim();
        FlowSampler sampler = sampler();
        double[] pressure = new double[vertices], velocity = new double[pressure.length * dim];
        double[] point = new double[dim], flow = new double[dim + 1];
        for (int vertex = 0; vertex < pressure.length; vertex++) {
            fillVertex.accept(point, vertex);
            sampler.fill(point, flow);
            System.arraycopy(flow, 0, velocity, vertex * dim, dim);
            pressure[vertex] = flow[dim];
        }
        return named(velocity, pressure);
    }

    private List<PointData> named(double[] velocity, double[] pressure) {
        return List.of(new PointData("velocity", grid.dim(), velocity), new PointData("pressure", 1, pressure));
    }
}
