package org.thalweg.fv.internal.simple;

import java.util.Arrays;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.segregated.Fields;
import org.thalweg.fv.internal.segregated.Temperature;
import org.thalweg.fv.internal.split.StepControl;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.time.AutomaticStep;
import org.thalweg.physics.internal.time.StateExchange;

/** The automatic step of the flow, shortened where the temperature changes sooner or buoyancy could make it. */
final class StepChoice {
    /** Of the fastest internal wave in one step. A longer implicit step would hold back fluid that is about to overturn. */
    private static final double RADIANS = 0.7;

    /** Of the temperature's excess over the datum: smaller changes are not followed in time. */
    private static final double FAINT = 1e-6;

    private final Fields fields;
    private final StepControl ofFlow;
    private final AutomaticStep ofHeat;
    private final double firstMean;

    StepChoice(Fields fields) {
        this.fields = fields;
        FlowSystem flow = fields.flow();
        ofFlow = new StepControl(flow);
        ofHeat = new AutomaticStep(flow.mesh(), flow.grid().cellCount(), flow.problem(), false, field -> new float[1]);
        firstMean = fields.temperature().stream()
                .flatMapToDouble(heat -> Arrays.stream(heat.excess()))
                .average()
                .orElse(0);
    }

    /** Learns from a step, by the accelerations at its two ends. */
    void observeFlow(double step, double[] before, double[] after) {
        ofFlow.observe(step, fields.state(), before, after);
    }

    /** The same by the rates of change of the temperature. */
    void observeHeat(double step, double[] excess, double[] before, double[] after) {
        double spread = Math.sqrt(Arrays.stream(excess)
                .map(value -> Math.pow(value - firstMean, 2))
                .sum());
        ofHeat.observe(
                step,
                spread + FAINT * Vectors.norm(excess),
                Vectors.distance(before, 0, after, 0, after.length) / step,
                0);
    }

    double suggest(double duration, double[] acceleration) {
        double frequency = fields.temperature().map(Temperature::frequency).orElse(0.0);
        double damping =
                fields.scales().friction() / fields.flow().problem().fluid().density();
        double ofWaves = RADIANS * (frequency + damping) / (frequency * frequency);
        return Math.min(
                ofFlow.suggest(duration, fields.state().velocity(), acceleration),
                Math.min(ofHeat.accurateStep(), ofWaves));
    }

    void exchange(StateExchange checkpoint) {
        ofFlow.exchange(checkpoint);
        ofHeat.exchange(checkpoint.within("heat"));
    }
}
