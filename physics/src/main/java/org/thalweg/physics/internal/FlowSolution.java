package org.thalweg.physics.internal;

import java.util.List;
import java.util.Optional;
import org.thalweg.mesh.internal.io.vtk.PointData;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;

/** A computed flow. The defaults suit a method whose unknowns are the values at the vertices of simplices. */
public interface FlowSolution {
    /** For pictures. Of a large grid it may hold only some of the vertices. */
    FlowField field();

    /** The same on about this many cells at most, where {@link #field()} holds fewer than the flow has. */
    default FlowField fieldWithin(int mostCells) {
        return field();
    }

    /** Of a 3D flow, where a coordinate has a value; empty if that plane misses the domain. */
    default Optional<FlowSection> section(int axis, double position) {
        return FlowSection.through(field(), axis, position);
    }

    /** Has the same {@link #field}, sections and figures, but keeps no solver's matrices alive. */
    default FlowSolution forPictures() {
        record Pictured(FlowField field, FlowFigures figures) implements FlowSolution {}
        return new Pictured(field(), figures());
    }

    /** For probes and lines, at the flow's full resolution. It may take a search structure to make, so keep it. */
    default FlowSampler sampler() {
        return FlowSampler.of(field());
    }

    FlowFigures figures();

    /** Present if the problem has heat. Everything else here is of the fluid's cells alone. */
    default Optional<HeatSolution> heat() {
        return Optional.empty();
    }

    /** Zero for a steady flow. */
    default double time() {
        return 0;
    }

    /** The Krylov iterations that led to this flow; zero where the systems were solved directly. */
    default long linearIterations() {
        return 0;
    }

    /** At the flow's own time, and where the method keeps its values. */
    default FlowErrors errorsAgainst(VectorField velocity, ScalarField pressure) {
        return FlowErrors.against(field(), velocity, pressure, time());
    }

    /** The {@link #fields} without any that are only interpolated for viewers, and so at little cost. */
    default NativeFields computedFields() {
        return fields();
    }

    default NativeFields fields() {
        FlowField field = field();
        return new NativeFields(
                field.mesh(),
                List.of(
                        new PointData("velocity", field.mesh().dim(), field.velocity()),
                        new PointData("pressure", 1, field.pressure())),
                List.of());
    }
}
