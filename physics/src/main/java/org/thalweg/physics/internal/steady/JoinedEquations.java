package org.thalweg.physics.internal.steady;

import java.util.Arrays;
import java.util.Optional;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.krylov.Gmres;
import org.thalweg.linalg.internal.krylov.KrylovResult;
import org.thalweg.linalg.internal.krylov.Tolerance;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.HeatBalance;
import org.thalweg.physics.internal.heat.Buoyancy;
import org.thalweg.physics.internal.heat.Heat;

/**
 * Flow and temperature as one system, whose state is the flow's and then the temperature's. A Newton step is found by GMRES on
 * differences of the residual (Knoll and Keyes, J. Comput. Phys. 193, 2004), preconditioned by the method's own solvers: first
 * the temperature in the old flow, then the flow under its buoyancy.
 */
final class JoinedEquations implements SteadyEquations {
    /** Of the speed and of the differences of temperature: the step of a difference quotient. */
    private static final double NUDGE = 1e-6;

    /** Difference quotients are too rough for a smaller one. */
    private static final double TIGHTEST_LINEAR_TOLERANCE = 1e-4;

    private static final double HEAT_TOLERANCE = 1e-2;
    private static final int MOST_ITERATIONS = 400;

    /** The numbers that the Krylov vectors may hold together: 640 MB. */
    private static final int BASIS_ENTRIES = 80_000_000;

    private static final int SHORTEST_RESTART = 20;

    /** A solution that leaves no more than this part of the residual is still a good Newton step. */
    private static final double USEFUL = 0.1;

    /** Of the rate of passage: so much storage keeps the preconditioner regular where only a flow can take the heat away. */
    private static final double LEAST_RATE = 1e-6;

    private final BuoyantEquations method;
    private final SteadyEquations flow;
    private final Buoyancy buoyancy;
    private final double length;
    private final double[] rest;
    private final int flowSize;

    /** The typical difference of temperature. */
    private final double spread;

    /** Of the imbalances. They weigh the square of the spread like the kinetic energy of the typical speed. */
    private final double[] weights;

    /** The state about which the latest step was linearised. */
    private double[] about;

    /** Takes its scales from a first guess. {@code length} is the size of the domain. */
    JoinedEquations(BuoyantEquations method, double length, double[] flowState, double[] excess) {
        this.method = method;
        this.length = length;
        flow = method.flow();
        Heat heat = flow.problem().heat().orElseThrow();
        buoyancy = heat.buoyancy().orElseThrow();
        flowSize = flowState.length;
        about = join(flowState, excess);
        HeatBalance balance = balanceAt(about, 0, excess);
        double[] even = new double[excess.length];
        balance.impose(even);
        rest = join(flow.stateAtRest(), even);
        spread = Vectors.maxAbs(excess) > 0 ? Vectors.maxAbs(excess) : 1;
        double weight = length
                * passageRate(about)
                / spread
                * Math.sqrt(flow.problem().fluid().density() / heat.fluid().capacity());
        weights = Arrays.stream(balance.diagonal())
                .map(entry -> weight / Math.sqrt(entry))
                .toArray();
    }

    static double[] join(double[] flowPart, double[] heatPart) {
        double[] both = Arrays.copyOf(flowPart, flowPart.length + heatPart.length);
        System.arraycopy(heatPart, 0, both, flowPart.length, heatPart.length);
        return both;
    }

    double[] flowOf(double[] both) {
        return Arrays.copyOf(both, flowSize);
    }

    double[] heatOf(double[] both) {
        return Arrays.copyOfRange(both, flowSize, both.length);
    }

    /** Leaves the flow under the buoyancy of the state. */
    HeatBalance balanceAt(double[] state, double rate, double[] origin) {
        method.lift(heatOf(state));
        return method.balance(flowOf(state), rate, origin);
    }

    @Override
    public FlowProblem problem() {
        return flow.problem();
    }

    @Override
    public int nodes() {
        return flow.nodes();
    }

    @Override
    public double[] stateAtRest() {
        return rest.clone();
    }

    @Override
    public double[] residual(double[] state) {
        return residual(state, 0, heatOf(state));
    }

    /** The temperature has its inertia, and the flow has none. */
    private double[] residual(double[] state, double rate, double[] origin) {
        double[] imbalance = balanceAt(state, rate, origin).imbalance(heatOf(state));
        return join(flow.residual(flowOf(state)), weighted(imbalance));
    }

    private double[] weighted(double[] imbalance) {
        Arrays.setAll(imbalance, at -> weights[at] * imbalance[at]);
        return imbalance;
    }

    @Override
    public double sizeOf(double[] state) {
        return flow.sizeOf(flowOf(state))
                + Vectors.norm(weighted(balanceAt(state, 0, heatOf(state)).diagonal())) * Vectors.maxAbs(heatOf(state));
    }

    /** The first guess serves instead. */
    @Override
    public Optional<double[]> creepingStep(double[] from, double linearTolerance) {
        return Optional.of(Newton.moved(about, -1, from));
    }

    @Override
    public Optional<double[]> step(double[] state, double[] residual, double rate, double linearTolerance) {
        about = state;
        double[] excess = heatOf(state);
        LinearOperator heatInverse = balanceAt(state, Math.max(rate, LEAST_RATE * passageRate(state)), excess)
                .inverse(HEAT_TOLERANCE);
        Optional<LinearOperator> flowInverse = method.flowInverse(flowOf(state), rate);
        if (flowInverse.isEmpty()) {
            return Optional.empty();
        }
        double[] flowResidual = flowOf(residual);
        LinearOperator preconditioner = LinearOperator.of(state.length, (rows, change) -> {
            double[] imbalance = heatOf(rows), warming = new double[excess.length], push = new double[flowSize];
            Arrays.setAll(imbalance, at -> imbalance[at] / weights[at]);
            heatInverse.apply(imbalance, warming);
            flowInverse.get().apply(Newton.moved(flowOf(rows), -1, byWarming(state, flowResidual, warming)), push);
            System.arraycopy(join(push, warming), 0, change, 0, change.length);
        });
        LinearOperator jacobian = LinearOperator.of(
                state.length,
                (change, rows) -> System.arraycopy(derivative(state, residual, rate, change), 0, rows, 0, rows.length));
        int restart = Math.max(SHORTEST_RESTART, Math.min(MOST_ITERATIONS, BASIS_ENTRIES / (2 * state.length)));
        double[] change = new double[state.length];
        KrylovResult result = Gmres.flexible(jacobian, preconditioner, restart, Workers.SERIAL)
                .solve(
                        residual,
                        change,
                        new Tolerance(Math.max(linearTolerance, TIGHTEST_LINEAR_TOLERANCE), MOST_ITERATIONS));
        Vectors.scale(-1, change);
        return result.converged() || result.relativeResidual() <= USEFUL ? Optional.of(change) : Optional.empty();
    }

    /** What a change of the temperature adds to the flow's residual, which is linear in it. */
    double[] byWarming(double[] state, double[] flowResidual, double[] warming) {
        double size = Vectors.maxAbs(warming) / spread;
        method.lift(Newton.moved(heatOf(state), size > 0 ? 1 / size : 0, warming));
        double[] added = Newton.moved(flow.residual(flowOf(state)), -1, flowResidual);
        Vectors.scale(size, added);
        return added;
    }

    /** The pressure does not count in the size of the change, since the equations are all but linear in it. */
    private double[] derivative(double[] state, double[] residual, double rate, double[] change) {
        double[] flowChange = flowOf(change);
        double size = Math.max(
                method.speedOf(flowChange) / (length * passageRate(state)), Vectors.maxAbs(heatOf(change)) / spread);
        double step = size > 0 ? NUDGE / size : 1;
        double[] rows = Newton.moved(residual(Newton.moved(state, step, change), rate, heatOf(state)), -1, residual);
        Vectors.scale(1 / step, rows);
        return rate == 0
                ? rows
                : Newton.moved(rows, 1, join(flow.inertia(flowChange, rate), new double[weights.length]));
    }

    @Override
    public double[] inertia(double[] change, double rate) {
        double[] origin = heatOf(about), reached = Newton.moved(origin, 1, heatOf(change));
        double[] stored = Newton.moved(
                balanceAt(about, rate, origin).imbalance(reached),
                -1,
                balanceAt(about, 0, origin).imbalance(reached));
        return join(flow.inertia(flowOf(change), rate), weighted(stored));
    }

    @Override
    public double passageRate(double[] state) {
        return flow.passageRate(flowOf(state)) + buoyancy.freeFallSpeed(Vectors.maxAbs(heatOf(state)), length) / length;
    }

    @Override
    public void discardFactors() {
        // Each step makes its own: it solves with them many times.
    }
}
