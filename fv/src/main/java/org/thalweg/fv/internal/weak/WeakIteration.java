package org.thalweg.fv.internal.weak;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.segregated.Change;
import org.thalweg.fv.internal.segregated.Fields;
import org.thalweg.fv.internal.segregated.Scales;
import org.thalweg.fv.internal.segregated.Settling;
import org.thalweg.fv.internal.segregated.Temperature;
import org.thalweg.fv.internal.segregated.VelocitySystem;
import org.thalweg.fv.internal.segregated.VelocitySystem.Coefficients;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.direct.DirectSolver;
import org.thalweg.linalg.internal.krylov.AgingFactors;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.physics.internal.SolveFailedException;

/**
 * The paper's equations (22) to (24), solved in turn for the changes of temperature, velocity and pressure. Putting the new
 * pressure into the momentum rows gives them the bulk viscosity tau0. Its (26) lacks a factor tau on that term.
 */
final class WeakIteration implements Settling.Iteration {
    /** The penalty over the viscosity at which an iteration would halve the longest wave of pressure, or better. */
    private static final double STIFFNESS = 10;

    /** A new penalty needs new factors, so it follows the flow only when it is off by this factor. */
    private static final double DRIFT = 4;

    /** The share of {@code v div carrier} that makes convection conserve energy. */
    private static final double SKEW = 0.5;

    private final Fields fields;
    private final FlowSystem flow;
    private final WeakCompressibility method;
    private final double reduction;
    private final VelocitySystem system;
    private final AgingFactors<LinearOperator> factors;
    private @Nullable DirectSolver analysis;
    private double rate;
    private double penalty;

    /** The linear solves may leave the share {@code reduction} of their residuals. */
    WeakIteration(Fields fields, WeakCompressibility method, double reduction) {
        this.fields = fields;
        this.method = method;
        this.reduction = reduction;
        flow = fields.flow();
        system = new VelocitySystem(flow, SKEW);
        factors = new AgingFactors<>(old -> {}, method.timings());
    }

    @Override
    public Change next(double caution) {
        StaggeredState state = fields.state(), before = state.copy();
        double warming = fields.temperature().map(heat -> warm(heat, caution)).orElse(0.0);
        fields.updateLift();
        rate = rateOr(caution * fields.pseudoRate());
        choosePenalty();
        move(before.velocity());
        Vectors.addScaled(-penalty, system.divergence(state.velocity()), state.pressure());
        return new Change(fields.scales(), before, state, warming);
    }

    private double rateOr(double chosen) {
        return method.step().isPresent() ? 1 / method.step().getAsDouble() : chosen;
    }

    private double warm(Temperature heat, double caution) {
        int size = heat.excess().length;
        double[] inertia = heat.relaxed(new double[size], rateOr(caution * fields.pseudoRateOf(heat)));
        return heat.improve(fields.state().velocity(), inertia, new double[size], reduction);
    }

    private void choosePenalty() {
        Scales scales = fields.scales();
        double wanted = method.penalty()
                .orElse(STIFFNESS
                        * scales.length()
                        * scales.resistance(fields.state().velocity(), rate));
        if (wanted > DRIFT * penalty || penalty > DRIFT * wanted) {
            penalty = wanted;
            factors.discard();
        }
    }

    private void move(double[] carrier) {
        double[] inertia = new double[carrier.length];
        Arrays.fill(
                inertia,
                flow.problem().fluid().density() * rate + flow.problem().drag());
        var about = new Coefficients(inertia, carrier, penalty);
        double[] residual = system.residual(fields.state(), about, fields.drive(), new double[carrier.length]);
        double[] excess = factors.solve(system.operator(about), () -> factor(about), lu -> lu, residual, reduction)
                .orElseThrow(
                        () -> new SolveFailedException("the equations for the velocity are singular with a penalty of "
                                + (float) penalty + "; give a smaller solver.penalty, or choose the method polymac"));
        system.add(-1, excess, fields.state());
    }

    private LinearOperator factor(Coefficients about) {
        SparseMatrix matrix = system.matrix(about);
        if (analysis == null) {
            analysis = DirectSolver.analyse(matrix);
        }
        return analysis.factorUnrefined(matrix, flow.workers());
    }

    /** Those of the latest iteration, by their names in a summary. */
    Map<String, Object> settings() {
        return new TreeMap<>(Map.of("pseudo_time_step", 1 / rate, "penalty", penalty));
    }
}
