package org.thalweg.fv.internal.simple;

import java.util.Map;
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
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TimeScheme;
import org.thalweg.physics.internal.time.TransientSolver;

/**
 * SIMPLE (Patankar and Spalding, Int. J. Heat Mass Transfer 15, 1972), with the correction of Asako and Faghri (same journal,
 * 2017) for a gas in a sealed vessel.
 */
public record Simple(double upwind, TimeScheme scheme, Controls controls, Workers workers, Timings timings)
        implements FlowSolver, TransientSolver {
    /**
     * How the iteration goes.
     *
     * @param velocityRelaxation Patankar's factor, between 0 and 1; absent if it is to be chosen
     * @param pressureRelaxation the share of the correction that the pressure takes
     * @param tolerance the factor by which a time step cuts its residuals
     * @param correctsMass whether the old density of a sealed region is scaled to its new mass
     */
    public record Controls(
            OptionalDouble velocityRelaxation, double pressureRelaxation, double tolerance, boolean correctsMass) {
        public static final Controls USUAL = new Controls(OptionalDouble.empty(), 1, 1e-3, true);
    }

    @Override
    public StaggeredSolution solve(Mesh mesh, FlowProblem problem, Listener listener) {
        Fields fields = fields(mesh, problem.frozen(), Optional.empty());
        var iteration = new SimpleIteration(fields, controls, timings);
        iteration.continuity().requireSteadyMass();
        Past none = Past.none(fields, iteration.density());
        String advice = controls.velocityRelaxation().isPresent() || controls.pressureRelaxation() != 1
                ? "Remove solver.velocity_relaxation and solver.pressure_relaxation to have them chosen. "
                : "";
        Settling.run(fields, caution -> iteration.next(none, caution, SimpleIteration.ROUGHLY), advice, listener);
        iteration.next(none, 1, SimpleIteration.TIGHTLY);
        if (iteration.density().varies()) {
            listener.onSettings(Map.of("mass_ratio", iteration.density().mean()));
        }
        return iteration.withDensity(fields.steadySolution(iteration.carrier(), iteration.linearIterations()));
    }

    @Override
    public Stepper start(Mesh mesh, FlowProblem problem, InitialState initial) {
        Fields fields = fields(mesh, problem, initial.temperature());
        return timings.measure("start", () -> new SimpleStepper(fields, this, initial.velocity()));
    }

    private Fields fields(Mesh mesh, FlowProblem problem, Optional<ScalarField> temperature) {
        return timings.measure("assembly", () -> new Fields(mesh, problem, temperature, upwind, workers, timings));
    }
}
