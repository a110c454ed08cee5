package org.thalweg.fv.internal.simple;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.PresentFlow;
import org.thalweg.fv.internal.flow.StaggeredSolution;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.segregated.Caution;
import org.thalweg.fv.internal.segregated.Change;
import org.thalweg.fv.internal.segregated.Fields;
import org.thalweg.fv.internal.start.Corrector;
import org.thalweg.fv.internal.start.IncompressibleStart;
import org.thalweg.linalg.internal.saddle.SaddleSolver;
import org.thalweg.physics.internal.SolveFailedException;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.time.BackwardStep;
import org.thalweg.physics.internal.time.StateExchange;
import org.thalweg.physics.internal.time.Stepper;

/** The implicit steps of {@link Simple}. Each starts from extrapolated fields, and iterates until its residuals are small. */
final class SimpleStepper implements Stepper {
    private final Fields fields;
    private final FlowSystem flow;
    private final StaggeredState state;
    private final Simple method;
    private final SimpleIteration iteration;
    private final Density density;
    private final PresentFlow present;
    private final StepChoice control;
    private final double firstMass;

    /** The state before the latest step. */
    private Past.Level earlier;

    private double[] acceleration;

    /** {@code dT/dt} of each unknown. */
    private double[] warming;

    private double latestStep = Double.POSITIVE_INFINITY;
    private int latestIterations;

    // For the summary.
    private long passes;
    private double continuityResidual;
    private double massSource;

    SimpleStepper(Fields fields, Simple method, VectorField initial) {
        this.fields = fields;
        this.method = method;
        flow = fields.flow();
        state = fields.state();
        iteration = new SimpleIteration(fields, method.controls(), method.timings());
        density = iteration.density();
        present = new PresentFlow(flow, this::newSolution);
        control = new StepChoice(fields);
        var start = new IncompressibleStart(
                flow, fields.drive(), new Corrector(flow, SaddleSolver.Kind.TRANSFORMED), initial);
        copy(start.state().velocity(), state.velocity());
        copy(start.state().friction(), state.friction());
        copy(start.state().pressure(), state.pressure());
        acceleration = start.acceleration();
        iteration.updateCarrier();
        density.update(iteration.carrier());
        warming = fields.temperature()
                .map(heat -> density.unweighted(heat.rateUnder(iteration.carrier())))
                .orElse(new double[0]);
        earlier = new Past.Level(fields, density);
        firstMass = density.mean();
    }

    private static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, to.length);
    }

    @Override
    public double time() {
        return fields.drive().time();
    }

    @Override
    public double suggestedStep(double duration) {
        return control.suggest(duration, acceleration);
    }

    @Override
    public void advanceTo(double time) {
        advanceTo(time, residuals -> {});
    }

    /** The observer hears of each iteration. */
    void advanceTo(double time, Consumer<Residuals> observer) {
        present.expire();
        double from = time(), step = time - from;
        long iterationsBefore = iteration.linearIterations();
        var past =
                new Past(BackwardStep.of(method.scheme(), step, latestStep), new Past.Level(fields, density), earlier);
        try {
            past.extrapolate(step / latestStep, fields, density.varies());
            fields.moveTo(time);
            density.update(iteration.carrier());
            iterate(past, observer);
        } catch (SolveFailedException failure) {
            throw failure.between(from, time);
        }
        double[] before = acceleration;
        acceleration = past.acceleration(state.velocity());
        control.observeFlow(step, before, acceleration);
        fields.temperature().ifPresent(heat -> {
            double[] rate = past.warming(heat.excess());
            control.observeHeat(step, heat.excess(), warming, rate);
            warming = rate;
        });
        earlier = past.latest();
        latestStep = step;
        latestIterations = (int) (iteration.linearIterations() - iterationsBefore);
    }

    private void iterate(Past past, Consumer<Residuals> observer) {
        var residuals = new Residuals(method.controls().tolerance());
        var caution = new Caution();
        for (boolean isLast = false; !isLast; ) {
            isLast = residuals.areSmall();
            if (!isLast && residuals.areExhausted()) {
                throw new SolveFailedException("the step did not converge in " + residuals.count()
                        + " iterations. Try a shorter solver.time_step or a larger solver.tolerance");
            }
            Change change =
                    iteration.next(past, caution.factor(), isLast ? SimpleIteration.TIGHTLY : SimpleIteration.ROUGHLY);
            caution.observe(change);
            residuals.add(
                    change, iteration.massResidual(), iteration.continuity().unmet(iteration.massResidual()));
            observer.accept(residuals);
        }
        passes += residuals.count();
        continuityResidual = residuals.ofContinuity();
        massSource = flow.problem().fluid().density() * residuals.unmet();
    }

    @Override
    public Map<String, Object> settings() {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("passes", passes);
        if (density.varies()) {
            settings.put("mass_ratio", density.mean() / firstMass);
            settings.put("continuity_residual", continuityResidual);
            settings.put("unmet_mass_source", massSource);
        }
        return settings;
    }

    @Override
    public List<String> warnings() {
        return density.varies() && !method.controls().correctsMass() && massSource > 0
                ? List.of(
                        "Continuity is not met: the gas in a sealed region changes its mass, and no flow can make up for that."
                                + " Remove solver.mass_correction = false.")
                : List.of();
    }

    @Override
    public void exchange(StateExchange checkpoint) {
        present.expire();
        fields.drive().moveTo(checkpoint.number("time", time()));
        latestStep = checkpoint.number("latest step", latestStep);
        passes = checkpoint.count("passes", passes);
        continuityResidual = checkpoint.number("continuity residual", continuityResidual);
        massSource = checkpoint.number("mass source", massSource);
        state.exchange("", checkpoint);
        earlier.exchange(checkpoint.within("earlier"));
        checkpoint.array("acceleration", acceleration);
        checkpoint.array("warming", warming);
        fields.temperature().ifPresent(heat -> heat.exchange(checkpoint.within("heat")));
        control.exchange(checkpoint);
        iteration.exchange(checkpoint);
    }

    @Override
    public double kineticEnergy() {
        return iteration.kineticEnergy();
    }

    @Override
    public double largestDivergence() {
        return flow.largestDivergence(state.velocity());
    }

    @Override
    public int linearIterations() {
        return latestIterations;
    }

    @Override
    public void sample(Samples samples) {
        flow.sample(state, samples);
    }

    @Override
    public StaggeredSolution solution() {
        return present.solution();
    }

    @Override
    public Probe probeAt(double[] point) {
        return present.probeAt(point);
    }

    Density density() {
        return density;
    }

    private StaggeredSolution newSolution() {
        double[] storing = density.weighted(warming);
        return iteration.withDensity(
                fields.solution(iteration.carrier(), acceleration, storing, iteration.linearIterations()));
    }
}
