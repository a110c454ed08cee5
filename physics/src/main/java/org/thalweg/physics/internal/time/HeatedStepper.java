package org.thalweg.physics.internal.time;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.HeatBalance;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.heat.Heat;

/**
 * Adds the temperature to an implicit method. In each step the flow moves first, under the buoyancy of an extrapolated
 * temperature, and then carries the heat by the same backward formula. The extrapolation follows a parabola: along a straight
 * line it would feed internal waves. Each step makes new arrays, so the old ones may be shared.
 */
public final class HeatedStepper implements Stepper {
    /** Of the imbalance of the extrapolated temperature, which is itself as small as the error of the step. */
    private static final double TOLERANCE = 1e-7;

    /** Of the time in which heat crosses the domain: the first rate of change is measured over this. */
    private static final double INSTANT = 1e-10;

    /** In radians of the fastest internal wave: the longest automatic step, and the longest that is taken in one piece. */
    private static final double ACCURATE = 0.7, STABLE = 1;

    /** Of the temperature's excess over the datum: smaller changes are not followed in time. */
    private static final double FAINT = 1e-6;

    /** What a method knows of the temperature in its flow. */
    public interface Method {
        /** From now on, the flow feels the buoyancy of this temperature, if there is any, and the heat has the data of this time. */
        void lift(double[] excess, double time);

        /** In the present flow, with {@code dT/dt = rate * (T - origin)}. */
        HeatBalance balance(double rate, double[] origin);

        /** The largest gradient of the temperature in the fluid. */
        double steepest(double[] excess);

        /** The present flow with this heat. */
        FlowSolution solution(HeatSolution heat);
    }

    private final Stepper flow;
    private final Method method;
    private final FlowProblem problem;
    private final TimeScheme scheme;
    private final double length;
    private final AutomaticStep automatic;
    private final double firstMean;

    private double[] excess;
    private double[] earlier;

    /** The rate of change is {@code weight * (excess - origin)}. */
    private double[] origin;

    private double weight;

    /** The temperature whose buoyancy the flow has felt. */
    private double[] lifting;

    private double latestStep = Double.POSITIVE_INFINITY;

    private double waveRate;
    private @Nullable HeatBalance balance;
    private @Nullable FlowSolution present;

    /** The flow must have started under the buoyancy of the first temperature, which must satisfy its boundary conditions. */
    public HeatedStepper(
            Stepper flow, Method method, Mesh mesh, FlowProblem problem, TimeScheme scheme, double[] first) {
        this.flow = flow;
        this.method = method;
        this.problem = problem;
        this.scheme = scheme;
        length = mesh.bounds().diagonal();
        automatic = new AutomaticStep(mesh, first.length, problem, false, field -> new float[1]);
        firstMean = Arrays.stream(first).average().orElseThrow();
        excess = first;
        earlier = first;
        lifting = first;
        weight = heat().fluid().diffusivity() / (INSTANT * length * length);
        double[] soon = method.balance(weight, first).solve(first, TOLERANCE);
        origin = new double[first.length];
        Arrays.setAll(origin, at -> 2 * first[at] - soon[at]);
        waveRate = findWaveRate();
    }

    private Heat heat() {
        return problem.heat().orElseThrow();
    }

    @Override
    public double time() {
        return flow.time();
    }

    @Override
    public double suggestedStep(double duration) {
        return Math.min(flow.suggestedStep(duration), Math.min(automatic.accurateStep(), ACCURATE / waveRate));
    }

    @Override
    public void advanceTo(double end) {
        while (time() < end) {
            double pieces = Math.ceil((end - time()) * waveRate / STABLE);
            step(pieces > 1 ? time() + (end - time()) / pieces : end);
        }
    }

    private void step(double end) {
        var step = BackwardStep.of(scheme, end - time(), latestStep);
        double[] rate = rate();
        lifting = Double.isInfinite(latestStep)
                ? excess
                : BackwardStep.extrapolated(excess, earlier, rate, latestStep, step.size());
        method.lift(lifting, end);
        flow.advanceTo(end);
        weight = step.weight();
        origin = step.origin(excess, earlier);
        balance = method.balance(weight, origin);
        earlier = excess;
        excess = balance.solve(lifting, TOLERANCE);
        Vectors.addScaled(-1, rate(), rate);
        double change = Math.sqrt(Arrays.stream(excess)
                .map(value -> (value - firstMean) * (value - firstMean))
                .sum());
        automatic.observe(step.size(), change + FAINT * Vectors.norm(excess), Vectors.norm(rate) / step.size(), 0);
        latestStep = step.size();
        waveRate = findWaveRate();
        present = null;
    }

    private double[] rate() {
        double[] rate = new double[excess.length];
        Arrays.setAll(rate, at -> weight * (excess[at] - origin[at]));
        return rate;
    }

    /** The buoyancy frequency, less what friction and conduction take from even the longest wave. */
    private double findWaveRate() {
        if (heat().buoyancy().isEmpty()) {
            return 0;
        }
        double frequency = heat().buoyancy().get().freeFallSpeed(method.steepest(excess), 1);
        double squared = Math.PI * Math.PI / (length * length),
                conduction = heat().fluid().diffusivity() * squared;
        double friction = (problem.fluid().viscosity() * squared + problem.drag())
                / problem.fluid().density();
        double rate = Math.hypot(frequency, (friction - conduction) / 2) - (friction + conduction) / 2;
        return Math.max(0, rate);
    }

    @Override
    public double kineticEnergy() {
        return flow.kineticEnergy();
    }

    @Override
    public double largestDivergence() {
        return flow.largestDivergence();
    }

    @Override
    public int linearIterations() {
        return flow.linearIterations();
    }

    @Override
    public void sample(Samples samples) {
        flow.sample(samples);
    }

    @Override
    public FlowSolution solution() {
        if (present == null) {
            present = method.solution((balance == null ? method.balance(weight, origin) : balance).solution(excess));
        }
        return present;
    }

    @Override
    public Probe probeAt(double[] point) {
        return flow.probeAt(point);
    }

    @Override
    public void exchange(StateExchange checkpoint) {
        StateExchange own = checkpoint.within("heat");
        excess = own.copy("excess", excess);
        earlier = own.copy("earlier excess", earlier);
        origin = own.copy("origin", origin);
        lifting = own.copy("lifting excess", lifting);
        weight = own.number("weight", weight);
        latestStep = own.number("latest step", latestStep);
        waveRate = own.number("wave rate", waveRate);
        automatic.exchange(own);
        flow.exchange(checkpoint);
        method.lift(lifting, time());
        balance = null;
        present = null;
    }
}
