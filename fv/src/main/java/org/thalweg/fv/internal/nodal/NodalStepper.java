package org.thalweg.fv.internal.nodal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thalweg.fv.internal.snapshot.Outline;
import org.thalweg.fv.internal.snapshot.SnapshotSolution;
import org.thalweg.physics.internal.time.StateExchange;
import org.thalweg.physics.internal.time.Stepper;

/** The steps of {@link NodalSolver}. As in the papers, the speed of sound and the step never change. */
final class NodalStepper implements Stepper {
    /** The flow changes little in this many steps, since sound sets their size. */
    private static final int STEPS_PER_LOOK = 10;

    private final NodalFlow flow;
    private final NodalGrid grid;
    private final int dim;
    private final Integrator integrator;
    private @Nullable Outline outline;
    private @Nullable SnapshotSolution solution;
    private double time;
    private double largestMach;
    private int stepsToNextLook;

    NodalStepper(NodalFlow flow, Integrator integrator) {
        this.flow = flow;
        this.integrator = integrator;
        grid = flow.grid();
        dim = grid.dim();
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public double suggestedStep(double duration) {
        return integrator.suggestedStep();
    }

    @Override
    public double stableStep() {
        return integrator.stableStep();
    }

    @Override
    public int stepsPerLook() {
        return STEPS_PER_LOOK;
    }

    @Override
    public void advanceTo(double next) {
        flow.beginStep(time, next);
        integrator.advance(time, next);
        time = next;
        solution = null;
        if (stepsToNextLook-- <= 0) {
            stepsToNextLook = STEPS_PER_LOOK - 1;
            double square = grid.nodes()
                    .mapToDouble(node -> flow.squaredSpeed(flow.state(), node))
                    .max()
                    .orElseThrow();
            largestMach = Math.max(largestMach, Math.sqrt(square) / flow.soundSpeed());
        }
    }

    @Override
    public double kineticEnergy() {
        double[] weights = grid.weights();
        double sum = 0;
        for (int axis = 0; axis < dim; axis++) {
            double[] velocity = flow.state()[axis];
            for (int node = 0; node < weights.length; node++) {
                sum += weights[node] * velocity[node] * velocity[node];
            }
        }
        return flow.problem().fluid().density() / 2 * sum;
    }

    /** By central differences, off the walls. */
    @Override
    public double largestDivergence() {
        double largest = 0;
        for (int node = 0; node < grid.size(); node++) {
            if (grid.weights()[node] > 0 && grid.walls(node) == 0) {
                largest = Math.max(largest, Math.abs(grid.divergence(flow.state(), node)));
            }
        }
        return largest;
    }

    @Override
    public int linearIterations() {
        return 0;
    }

    /** The pressure keeps its level, which is the model's own to change. */
    @Override
    public void sample(Samples samples) {
        new NodalSnapshot(grid, fields(), time).sample(samples);
    }

    /** The pressure has zero mean, as in any closed domain. */
    @Override
    public SnapshotSolution solution() {
        if (outline == null) {
            outline = new Outline(grid.box(), flow.problem());
        }
        if (solution == null) {
            double[][] fields = fields();
            double mean = grid.mean(fields[dim]);
            Arrays.setAll(fields[dim], node -> fields[dim][node] - mean);
            solution = new SnapshotSolution(
                    outline, new NodalSnapshot(grid, fields, time), flow.heatOn(outline.simplices()));
        }
        return solution;
    }

    @Override
    public Probe probeAt(double[] point) {
        return out -> solution().snapshot().fill(point, out);
    }

    private double[][] fields() {
        double[][] fields = flow.velocityThenPressure();
        integrator.complete(fields[dim]);
        return fields;
    }

    @Override
    public Map<String, Object> settings() {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("stable_step", stableStep());
        settings.put("sound_speed", flow.soundSpeed());
        settings.put("largest_mach", largestMach);
        return settings;
    }

    @Override
    public void exchange(StateExchange checkpoint) {
        time = checkpoint.number("time", time);
        largestMach = checkpoint.number("largest mach", largestMach);
        stepsToNextLook = (int) checkpoint.number("steps to next look", stepsToNextLook);
        flow.exchange(checkpoint);
        integrator.exchange(checkpoint);
        solution = null;
    }
}
