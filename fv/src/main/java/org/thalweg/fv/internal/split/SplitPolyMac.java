package org.thalweg.fv.internal.split;

import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.start.Corrector;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.saddle.SaddleSolver;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TimeScheme;
import org.thalweg.physics.internal.time.TransientSolver;

/**
 * Transient flow by the split of Bacq, Gerschenfeld and Ndjinga (hal-04510234, section 4): each step predicts the velocity
 * under the old pressure, and then corrects both so that mass is conserved.
 */
public final class SplitPolyMac implements TransientSolver {
    private final double upwind;
    private final TimeScheme scheme;
    private final SaddleSolver.Kind preconditioner;
    private final Workers workers;
    private final Timings timings;

    public SplitPolyMac(
            double upwind, TimeScheme scheme, SaddleSolver.Kind preconditioner, Workers workers, Timings timings) {
        this.upwind = upwind;
        this.scheme = scheme;
        this.preconditioner = preconditioner;
        this.workers = workers;
        this.timings = timings;
    }

    @Override
    public Stepper start(Mesh mesh, FlowProblem problem, InitialState initial) {
        FlowSystem flow = timings.measure("assembly", () -> new FlowSystem(mesh, problem, upwind, workers));
        Corrector corrector = timings.measure("corrector", () -> new Corrector(flow, preconditioner));
        return timings.measure("start", () -> new SplitStepper(flow, corrector, scheme, initial.velocity(), timings));
    }
}
