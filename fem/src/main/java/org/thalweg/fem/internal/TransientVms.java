package org.thalweg.fem.internal;

import org.thalweg.fem.internal.vms.Drag;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TimeScheme;
import org.thalweg.physics.internal.time.TransientSolver;

/** Transient flow on the elements of {@link VmsSolver}, with velocity and pressure coupled in each implicit step. */
public final class TransientVms implements TransientSolver {
    private final TimeScheme scheme;
    private final LinearMethod method;
    private final Workers workers;
    private final Timings timings;

    public TransientVms(TimeScheme scheme, Workers workers, Timings timings) {
        this(scheme, LinearMethod.AUTOMATIC, workers, timings);
    }

    TransientVms(TimeScheme scheme, LinearMethod method, Workers workers, Timings timings) {
        this.scheme = scheme;
        this.method = method;
        this.workers = workers;
        this.timings = timings;
    }

    @Override
    public Stepper start(Mesh cells, FlowProblem problem, InitialState initial) {
        SimplexMesh mesh = cells.simplices();
        FlowEquations equations = timings.measure(
                "assembly",
                () -> new FlowEquations(mesh, problem, new Drag(mesh, problem.drag(), new double[0]), workers));
        var solver = new StepSolver(equations, method, workers, timings);
        return new VmsStepper(equations, solver, scheme, new VmsStart(equations, solver, initial.velocity()), timings);
    }
}
