package org.thalweg.fv.internal.split;

import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.saddle.SaddleSolver;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.SteadyMarch;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TimeScheme;
import org.thalweg.physics.internal.time.TransientSolver;

/**
 * Transient flow by the split of Bacq, Gerschenfeld and Ndjinga (hal-04510234, section 4): each step predicts the velocity
 * under the old pressure, and then corrects both so that mass is conserved. With several {@link Passes} and a shift, it is
 * the Helmholtz pressure method.
 */
public record SplitPolyMac(
        double upwind,
        TimeScheme scheme,
        SaddleSolver.Kind preconditioner,
        Passes passes,
        Workers workers,
        Timings timings)
        implements TransientSolver {
    @Override
    public Stepper start(Mesh mesh, FlowProblem problem, InitialState initial) {
        return stepper(mesh, problem, initial);
    }

    /** Marches to the steady state. */
    public FlowSolver steady() {
        return new SteadyMarch((mesh, problem, initial) -> {
            SplitStepper stepper = stepper(mesh, problem, initial);
            stepper.aimAtSteadyState();
            return stepper;
        });
    }

    private SplitStepper stepper(Mesh mesh, FlowProblem problem, InitialState initial) {
        FlowSystem flow = timings.measure("assembly", () -> new FlowSystem(mesh, problem, upwind, workers));
        return timings.measure("start", () -> new SplitStepper(flow, this, initial.velocity()));
    }
}
