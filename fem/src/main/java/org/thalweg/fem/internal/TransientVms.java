package org.thalweg.fem.internal;

import org.thalweg.fem.internal.heat.HeatEquations;
import org.thalweg.fem.internal.heat.NodalStates;
import org.thalweg.fem.internal.vms.Drag;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FluidPart;
import org.thalweg.physics.internal.time.HeatedStepper;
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
        FluidPart<SimplexMesh> part = FluidPart.of(cells.simplices(), problem);
        var drag = new Drag(part.fluid(), problem.drag(), new double[0]);
        FlowEquations equations = timings.measure(
                "assembly", () -> new FlowEquations(part.fluid(), part.restrict(problem), drag, workers));
        if (problem.heat().isEmpty()) {
            return start(equations, initial);
        }
        var heat = new HeatEquations(part, problem, workers);
        var states = new NodalStates(heat);
        double[] first = states.initial(initial.temperature());
        double density = problem.fluid().density();
        VmsStepper flow = start(equations.withLift(states.lift(first, density)), initial);
        return new HeatedStepper(flow, new VmsHeat(heat, flow, density), part.whole(), problem, scheme, first);
    }

    private VmsStepper start(FlowEquations equations, InitialState initial) {
        var solver = new StepSolver(equations, method, workers, timings);
        return new VmsStepper(
                equations,
                solver,
                scheme,
                new VmsStart(equations.withoutExtrapolation(), solver, initial.velocity()),
                timings);
    }
}
