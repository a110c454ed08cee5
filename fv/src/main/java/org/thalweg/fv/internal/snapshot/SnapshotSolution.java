package org.thalweg.fv.internal.snapshot;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.io.vtk.PointData;
import org.thalweg.physics.internal.FlowErrors;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowSampler;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.NativeFields;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;

/** A snapshot as users see it: at the vertices of a mesh, since means over cells would blur it. Not thread-safe. */
public final class SnapshotSolution implements FlowSolution {
    private final Outline outline;
    private final Mesh mesh;
    private final Snapshot flow;
    private final Optional<HeatSolution> heat;
    private @Nullable FlowFigures figures;
    private @Nullable FlowField field;

    public SnapshotSolution(Outline outline, Snapshot flow) {
        this(outline, flow, Optional.empty());
    }

    public SnapshotSolution(Outline outline, Snapshot flow, Optional<HeatSolution> heat) {
        this.heat = heat;
        this.outline = outline;
        this.flow = flow;
        mesh = outline.mesh();
    }

    public Snapshot snapshot() {
        return flow;
    }

    @Override
    public Optional<HeatSolution> heat() {
        return heat;
    }

    @Override
    public double time() {
        return flow.time();
    }

    @Override
    public FlowFigures figures() {
        if (figures == null) {
            figures = outline.figuresOf(flow);
        }
        return figures;
    }

    /** The mesh only tells how far outside a point lies. */
    @Override
    public FlowSampler sampler() {
        FlowSampler onMesh = FlowSampler.of(field());
        return (point, out) -> {
            double distance = onMesh.fill(point, out);
            flow.fill(point, out);
            return distance;
        };
    }

    @Override
    public FlowField field() {
        if (field == null) {
            SimplexMesh simplices = outline.simplices();
            int dim = mesh.dim();
            double[] velocity = new double[simplices.vertexCount() * dim],
                    pressure = new double[simplices.vertexCount()];
            double[] point = new double[dim], values = new double[dim + 1];
            for (int vertex = 0; vertex < pressure.length; vertex++) {
                System.arraycopy(simplices.coordinates(), vertex * dim, point, 0, dim);
                flow.fill(point, values);
                System.arraycopy(values, 0, velocity, vertex * dim, dim);
                pressure[vertex] = values[dim];
            }
            field = new FlowField(simplices, velocity, pressure);
        }
        return field;
    }

    @Override
    public FlowErrors errorsAgainst(VectorField velocity, ScalarField pressure) {
        var sum = new FlowErrors.Sum(mesh.dim(), velocity, pressure, time());
        flow.sample(sum::add);
        return sum.errors();
    }

    @Override
    public NativeFields fields() {
        int dim = mesh.dim(), vertices = mesh.vertexCount();
        return new NativeFields(
                mesh,
                List.of(
                        new PointData("velocity", dim, Arrays.copyOf(field().velocity(), vertices * dim)),
                        new PointData("pressure", 1, Arrays.copyOf(field().pressure(), vertices))),
                List.of());
    }
}
