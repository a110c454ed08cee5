package org.thalweg.physics.internal.time;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.search.PointLocator;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.MeshPoint;
import org.thalweg.physics.internal.heat.HeatFigures;

/** A flow on its way through time. It holds the present state; {@link TimeLoop} decides where each step ends. */
public interface Stepper {
    /** Receives the flow at one point of a quadrature over the domain. The arrays are reused. */
    @FunctionalInterface
    interface Samples {
        void add(double[] point, double weight, double[] velocity, double pressure);
    }

    /** Reads the present flow at one point. */
    @FunctionalInterface
    interface Probe {
        void fill(double[] velocityThenPressure);
    }

    double time();

    /**
     * The longest next step that is stable and accurate.
     *
     * @param duration of the whole run: the only scale of time that a fluid at rest has
     */
    double suggestedStep(double duration);

    /** The step beyond which the method blows up, for the present flow. */
    default double stableStep() {
        return Double.POSITIVE_INFINITY;
    }

    /** How many steps pass before the flow has changed enough to be worth another look. */
    default int stepsPerLook() {
        return 1;
    }

    /**
     * Takes one step.
     *
     * @throws org.thalweg.physics.internal.SolveFailedException if the step cannot be taken
     */
    void advanceTo(double time);

    /** Not finite if any velocity is not. The loop asks at every look, so it must cost much less than the steps between two. */
    double kineticEnergy();

    /** The largest {@code |div u|} of any cell. */
    double largestDivergence();

    /** Of all linear solves in the latest step. */
    int linearIterations();

    /** Visits the present flow at the points where the method measures its errors, always in the same order. */
    void sample(Samples samples);

    /** The present flow with its figures. Later steps do not change it. */
    FlowSolution solution();

    /** Those of {@link #solution}. A run asks at every look, so a method should give them more cheaply if it can. */
    default FlowFigures figures() {
        return solution().figures();
    }

    /** Likewise those of its heat, if the problem has any. */
    default Optional<HeatFigures> heatFigures() {
        return solution().heat().map(HeatSolution::figures);
    }

    /**
     * Made once and read at every look. It gives what the {@link FlowSolution#field} of the present solution has at the
     * point, or at the nearest one of the mesh.
     */
    default Probe probeAt(double[] point) {
        SimplexMesh mesh = solution().field().mesh();
        var place = new MeshPoint(mesh, new PointLocator(mesh), point);
        return out -> {
            FlowField field = solution().field();
            for (int axis = 0; axis < point.length; axis++) {
                out[axis] = place.valueOf(field.velocity(), point.length, axis);
            }
            out[point.length] = place.valueOf(field.pressure(), 1, 0);
        };
    }

    /** Numbers and words that say how the method has set itself up, by their names in a summary. */
    default Map<String, Object> settings() {
        return Map.of();
    }

    /** The largest Mach number so far, from the {@link #settings}; zero if the method has no sound. */
    default double largestMach() {
        return settings().get("largest_mach") instanceof Double mach ? mach : 0;
    }

    /** Whole sentences on why the present flow may not be trusted, and what to try. */
    default List<String> warnings() {
        return List.of();
    }

    /** Stores or restores, between two steps, everything that differs from the start. */
    void exchange(StateExchange checkpoint);
}
