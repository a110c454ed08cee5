package org.thalweg.fv.internal.weak;

import java.util.Optional;
import java.util.OptionalDouble;
import org.thalweg.fv.internal.flow.StaggeredSolution;
import org.thalweg.fv.internal.segregated.Fields;
import org.thalweg.fv.internal.segregated.Settling;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;

/**
 * Steady flow by the iteration of Beisebay, Omariyeva, Kenzhebekova, Matin and Mukhamediyev (AIMS Press, 2026): implicit steps
 * in pseudo-time of a fluid whose pressure falls by {@code penalty div u} in each.
 *
 * @param step the paper's tau; absent if it is to be chosen
 * @param penalty the paper's tau0, a dynamic viscosity; absent if it is to be chosen
 */
public record WeakCompressibility(
        double upwind, OptionalDouble step, OptionalDouble penalty, Workers workers, Timings timings)
        implements FlowSolver {
    /** The share of its residual that a linear solve may leave. The next iteration makes up for that. */
    private static final double REDUCTION = 1e-2;

    @Override
    public StaggeredSolution solve(Mesh mesh, FlowProblem problem, Listener listener) {
        Fields fields = timings.measure(
                "assembly", () -> new Fields(mesh, problem.frozen(), Optional.empty(), upwind, workers, timings));
        var iteration = new WeakIteration(fields, this, REDUCTION);
        String advice = step.isPresent() || penalty.isPresent()
                ? "Remove solver.pseudo_time_step and solver.penalty to have them chosen. "
                : "";
        Settling.run(fields, iteration, advice, listener);
        listener.onSettings(iteration.settings());
        return fields.steadySolution(fields.state().velocity(), 0);
    }
}
