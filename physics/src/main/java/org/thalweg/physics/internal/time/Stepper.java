package org.thalweg.physics.internal.time;

import java.util.Map;
import org.thalweg.physics.internal.FlowSolution;

/** A flow on its way through time. It holds the present state; {@link TimeLoop} decides where each step ends. */
public interface Stepper {
    /** Receives the flow at one point of a quadrature over the domain. The arrays are reused. */
    @FunctionalInterface
    interface Samples {
        void add(double[] point, double weight, double[] velocity, double pressure);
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

    /** Not finite if any velocity is not. The loop asks after every step, so it must cost much less than one. */
    double kineticEnergy();

    /** The largest {@code |div u|} of any cell. */
    double largestDivergence();

    /** Of all linear solves in the latest step. */
    int linearIterations();

    /** Visits the present flow at the points where the method measures its errors, always in the same order. */
    void sample(Samples samples);

    /** The present flow with its figures. Later steps do not change it. */
    FlowSolution solution();

    /** Numbers and words that say how the method has set itself up, by their names in a summary. */
    default Map<String, Object> settings() {
        return Map.of();
    }

    /** Stores or restores, between two steps, everything that differs from the start. */
    void exchange(StateExchange checkpoint);
}
