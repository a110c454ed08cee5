package org.thalweg.fem.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.HeatSolution;

/** A transient flow at one time. Its reactions, and so its forces, hold the inertia of the step that led to it. */
final class VmsMoment implements FlowSolution {
    private final DiscreteFlow flow;
    private final FlowField field;
    private final double time;
    private final long iterations;
    private final Optional<HeatSolution> heat;
    private @Nullable FlowFigures figures;

    VmsMoment(DiscreteFlow flow, double time, long iterations, Optional<HeatSolution> heat) {
        this.heat = heat;
        this.flow = flow;
        this.time = time;
        this.iterations = iterations;
        field = flow.field();
    }

    @Override
    public FlowField field() {
        return field;
    }

    @Override
    public FlowFigures figures() {
        if (figures == null) {
            figures = Figures.of(flow);
        }
        return figures;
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
    public long linearIterations() {
        return iterations;
    }
}
