package org.thalweg.physics.internal;

import java.util.Optional;
import org.thalweg.mesh.internal.PlaneCut;
import org.thalweg.mesh.internal.SimplexMesh;

/** A flow in a plane across an axis. Its arrays are shared and never changed. */
public final class FlowSection {
    private final SimplexMesh mesh;
    private final double[] velocity;
    private final double[] pressure;

    public FlowSection(SimplexMesh mesh, double[] velocity, double[] pressure) {
        this.mesh = mesh;
        this.velocity = velocity;
        this.pressure = pressure;
    }

    /** 2D, along the {@link PlaneCut#axesAcross}. */
    public SimplexMesh mesh() {
        return mesh;
    }

    /** With all the components that the flow has, {@code [vertex * dim + axis]}. */
    public double[] velocity() {
        return velocity;
    }

    public double[] pressure() {
        return pressure;
    }

    /** Empty if the plane misses the mesh. */
    public static Optional<FlowSection> through(FlowField field, int axis, double position) {
        return PlaneCut.of(field.mesh(), axis, position)
                .map(cut -> new FlowSection(
                        cut.mesh(), cut.valuesOf(field.velocity(), 3), cut.valuesOf(field.pressure(), 1)));
    }
}
