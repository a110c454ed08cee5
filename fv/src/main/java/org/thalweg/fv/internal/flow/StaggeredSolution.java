package org.thalweg.fv.internal.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.mesh.internal.io.vtk.PointData;
import org.thalweg.physics.internal.FlowErrors;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.NativeFields;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;

/** A staggered state as users see it. It keeps copies, so its solver may go on. Not thread-safe. */
public final class StaggeredSolution implements FlowSolution {
    private final FlowSystem system;
    private final double time;
    private final long linearIterations;
    private final StaggeredState state;
    private final double[] cellVelocity;
    private final double[] cellPressure;
    private final FlowFigures figures;
    private final Optional<HeatSolution> heat;
    private @Nullable FlowField field;

    /** The acceleration is {@code dv/dt} on all faces: it counts in the pressure on walls. */
    public StaggeredSolution(
            FlowSystem system, StaggeredState state, double[] acceleration, Drive drive, long linearIterations) {
        this(system, state, acceleration, drive, linearIterations, Optional.empty());
    }

    /** Under buoyancy, the drive must hold its {@linkplain Drive#lift load}. */
    public StaggeredSolution(
            FlowSystem system,
            StaggeredState state,
            double[] acceleration,
            Drive drive,
            long linearIterations,
            Optional<HeatSolution> heat) {
        this.system = system;
        this.heat = heat;
        this.state = state.copy();
        this.linearIterations = linearIterations;
        time = drive.time();
        system.boundaries().levels().level(this.state.pressure());
        cellVelocity = system.operators().reconstruction().times(state.velocity());
        cellPressure = new double[system.grid().cellCount()];
        Arrays.setAll(
                cellPressure,
                cell -> this.state.pressure()[cell]
                        + system.boundaries().levels().ambient(cell));
        figures = new Figures(system, this.state, cellVelocity, acceleration, drive).all();
    }

    private StaggeredSolution(StaggeredSolution other, FlowFigures figures) {
        system = other.system;
        time = other.time;
        linearIterations = other.linearIterations;
        state = other.state;
        cellVelocity = other.cellVelocity;
        cellPressure = other.cellPressure;
        heat = other.heat;
        this.figures = figures;
    }

    /** With the figures that differ where the density varies. */
    public StaggeredSolution with(double massImbalance, double kineticEnergy) {
        return new StaggeredSolution(
                this,
                new FlowFigures(
                        figures.dissipation(),
                        figures.pressureDrop(),
                        massImbalance,
                        kineticEnergy,
                        figures.boundaries()));
    }

    public FlowSystem system() {
        return system;
    }

    public StaggeredState state() {
        return state;
    }

    /** A component of a cell's velocity, or after the last of them its pressure. */
    double inCell(int cell, int component) {
        int dim = system.grid().dim();
        return component < dim ? cellVelocity[cell * dim + component] : cellPressure[cell];
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public long linearIterations() {
        return linearIterations;
    }

    @Override
    public FlowFigures figures() {
        return figures;
    }

    @Override
    public Optional<HeatSolution> heat() {
        return heat;
    }

    @Override
    public FlowField field() {
        if (field == null) {
            field = new VertexValues(system).of(cellVelocity, cellPressure, time);
        }
        return field;
    }

    /** At the centroids, weighted by the volumes, as in the paper's (36) and (37). */
    @Override
    public FlowErrors errorsAgainst(VectorField velocity, ScalarField pressure) {
        var sum = new FlowErrors.Sum(system.grid().dim(), velocity, pressure, time);
        system.sample(cellVelocity, state.pressure(), sum::add);
        return sum.errors();
    }

    /** The cells hold what was computed; the vertices, which viewers need for contours and streamlines, its interpolation. */
    @Override
    public NativeFields fields() {
        int dim = system.grid().dim(), vertices = system.mesh().vertexCount();
        return new NativeFields(
                system.mesh(),
                List.of(
                        new PointData("velocity", dim, Arrays.copyOf(field().velocity(), vertices * dim)),
                        new PointData("pressure", 1, Arrays.copyOf(field().pressure(), vertices))),
                computedFields().inCells());
    }

    @Override
    public NativeFields computedFields() {
        return new NativeFields(
                system.mesh(),
                List.of(),
                List.of(
                        new PointData("velocity", system.grid().dim(), cellVelocity),
                        new PointData("pressure", 1, cellPressure)));
    }
}
