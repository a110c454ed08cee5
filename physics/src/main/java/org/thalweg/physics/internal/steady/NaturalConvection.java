package org.thalweg.physics.internal.steady;

import java.util.Optional;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.heat.Heat;

/** Finds a steady flow that buoyancy drives or bends, and its temperature, by {@link Newton}'s method on both at once. */
public final class NaturalConvection {
    private static final double START_TOLERANCE = 1e-6;

    /** Times the rate of passage: in a step so short only the pressure answers a force. */
    private static final double IMPULSE = 1e3;

    /** Heat that would settle at this many times its level after one passage has no way out yet. */
    private static final double TRAPPED = 100;

    private final BuoyantEquations method;
    private final SteadyEquations flow;
    private final double length;
    private final double tolerance;
    private final FlowSolver.Listener listener;

    /** {@code length} is the size of the domain. A solve returns the state of the flow, and leaves it under its buoyancy. */
    public NaturalConvection(BuoyantEquations method, double length, double tolerance, FlowSolver.Listener listener) {
        this.method = method;
        this.length = length;
        this.tolerance = tolerance;
        this.listener = listener;
        flow = method.flow();
    }

    /** Starts from the temperature in still fluid, or in creeping flow if a boundary moves it. */
    public double[] solveFromRest() {
        double[] creeping = method.givenSpeed() > 0 ? creepingFlow() : flow.stateAtRest(),
                excess = firstTemperature(creeping);
        var joined = new JoinedEquations(method, length, creeping, excess);
        double rate = IMPULSE * joined.passageRate(JoinedEquations.join(creeping, excess));
        // Otherwise the weight of the fluid would dwarf the rest of the first residual, and any step would seem a gain.
        double[] pressed = flow.step(creeping, flow.residual(creeping), rate, START_TOLERANCE)
                .map(change -> Newton.moved(creeping, 1, change))
                .orElse(creeping);
        return solve(joined, JoinedEquations.join(pressed, excess));
    }

    /** The flow must satisfy its boundary conditions, but the temperature need not. */
    public double[] solveFrom(double[] flowState, double[] guess) {
        double[] excess = guess.clone();
        method.lift(excess);
        method.balance(flowState, 0, excess).impose(excess);
        return solve(new JoinedEquations(method, length, flowState, excess), JoinedEquations.join(flowState, excess));
    }

    /** Without buoyancy, which friction alone would let drive it far too fast. */
    private double[] creepingFlow() {
        double reference =
                flow.problem().heat().flatMap(Heat::buoyancy).orElseThrow().reference();
        method.lift(method.excessOf(Optional.of(ScalarField.constant(reference))));
        return Newton.creepingFlow(flow);
    }

    private double[] firstTemperature(double[] flowState) {
        double[] even = method.excessOf(Optional.empty());
        double rate = flow.problem().heat().orElseThrow().fluid().diffusivity() / (length * length);
        double[] early = method.balance(flowState, rate, even).solve(even, START_TOLERANCE);
        double slow = rate / (TRAPPED * TRAPPED);
        double[] late = method.balance(flowState, slow, early).solve(early, START_TOLERANCE);
        return Vectors.maxAbs(late) > TRAPPED * Vectors.maxAbs(early)
                ? early
                : method.balance(flowState, slow, late).solve(late, START_TOLERANCE);
    }

    private double[] solve(JoinedEquations joined, double[] start) {
        var newton = new Newton(joined, tolerance, listener);
        double[] first = newton.solveFrom(start);
        double[] state = new Overturning(method, joined, length)
                .of(first)
                .map(newton::marchFrom)
                .orElse(first);
        method.lift(joined.heatOf(state));
        return joined.flowOf(state);
    }
}
