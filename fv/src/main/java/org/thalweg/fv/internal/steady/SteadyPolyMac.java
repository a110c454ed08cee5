package org.thalweg.fv.internal.steady;

import org.thalweg.fv.internal.coupled.AutomaticCoupledSolver;
import org.thalweg.fv.internal.coupled.CoupledSolver;
import org.thalweg.fv.internal.coupled.CoupledSystem;
import org.thalweg.fv.internal.coupled.DirectCoupledSolver;
import org.thalweg.fv.internal.coupled.IterativeCoupledSolver;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredSolution;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.steady.Newton;

/**
 * Steady flow by Newton's method on the coupled equations. The paper's split has the same steady state, but long steps do
 * not bring it there any sooner.
 */
public final class SteadyPolyMac implements FlowSolver {
    private static final double TOLERANCE = 1e-11;

    private final double upwind;
    private final LinearSolving solving;
    private final Workers workers;
    private final Timings timings;

    public SteadyPolyMac(double upwind, LinearSolving solving, Workers workers, Timings timings) {
        this.upwind = upwind;
        this.solving = solving;
        this.workers = workers;
        this.timings = timings;
    }

    @Override
    public StaggeredSolution solve(Mesh mesh, FlowProblem problem, Listener listener) {
        FlowSystem flow = timings.measure("assembly", () -> new FlowSystem(mesh, problem, upwind, workers));
        if (flow.boundaries().freeFaces().length == flow.grid().faceCount() && problem.drag() == 0) {
            throw new IllPosedException("nothing holds the fluid, so no steady flow is singled out; give a wall or a"
                    + " velocity somewhere, or follow the flow in time");
        }
        CoupledSystem system = timings.measure("assembly", () -> new CoupledSystem(flow, flow.driveAt(0)));
        CoupledSolver linear = linearSolver(system);
        double[] unknowns =
                new Newton(new PolyMacEquations(system, linear, timings), TOLERANCE, listener).solveFromRest();
        return new StaggeredSolution(
                flow,
                system.stateOf(unknowns),
                new double[flow.grid().faceCount()],
                system.drive(),
                linear.iterations());
    }

    private CoupledSolver linearSolver(CoupledSystem system) {
        return switch (solving) {
            case AUTO -> new AutomaticCoupledSolver(system, timings);
            case DIRECT -> new DirectCoupledSolver(timings);
            case ITERATIVE -> new IterativeCoupledSolver(system, timings);
        };
    }
}
