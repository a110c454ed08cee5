package org.thalweg.fv.internal.steady;

import java.util.Optional;
import org.thalweg.fv.internal.coupled.AutomaticCoupledSolver;
import org.thalweg.fv.internal.coupled.CoupledSolver;
import org.thalweg.fv.internal.coupled.CoupledSystem;
import org.thalweg.fv.internal.coupled.DirectCoupledSolver;
import org.thalweg.fv.internal.coupled.IterativeCoupledSolver;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredSolution;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.heat.CellBalance;
import org.thalweg.fv.internal.heat.HeatSystem;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.FluidPart;
import org.thalweg.physics.internal.HeatBalance;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.steady.NaturalConvection;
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
        FluidPart<Mesh> part = FluidPart.ofAny(mesh, problem);
        FlowSystem flow = timings.measure(
                "assembly", () -> new FlowSystem(part.fluid(), part.restrict(problem), upwind, workers));
        if (flow.boundaries().freeFaces().length == flow.grid().faceCount() && problem.drag() == 0) {
            throw new IllPosedException("nothing holds the fluid, so no steady flow is singled out; give a wall or a"
                    + " velocity somewhere, or follow the flow in time");
        }
        CoupledSystem system = timings.measure("assembly", () -> new CoupledSystem(flow, flow.driveAt(0)));
        CoupledSolver linear = linearSolver(system);
        var equations = new PolyMacEquations(system, linear, timings);
        Optional<HeatSystem> heat = problem.heat()
                .map(any -> timings.measure("heat", () -> new HeatSystem(part, problem.withLightSolids(), flow)));
        heat.ifPresent(HeatSystem::requireSteadyState);
        StaggeredState state = system.stateOf(
                heat.flatMap(HeatSystem::lift).isPresent()
                        ? new NaturalConvection(
                                        new BuoyantPolyMac(equations, system, heat.get()),
                                        mesh.bounds().diagonal(),
                                        TOLERANCE,
                                        listener)
                                .solveFromRest()
                        : new Newton(equations, TOLERANCE, listener).solveFromRest());
        linear.discardSetUp();
        return new StaggeredSolution(
                flow,
                state,
                new double[flow.grid().faceCount()],
                system.drive(),
                linear.iterations(),
                heat.map(given -> timings.measure("heat", () -> carried(given, state))));
    }

    private static HeatSolution carried(HeatSystem heat, StaggeredState state) {
        double[] even = new double[heat.size()];
        HeatBalance balance = CellBalance.steady(heat, state.velocity(), heat.driveAt(0), 0, even);
        return balance.solution(balance.solve(even, TOLERANCE));
    }

    private CoupledSolver linearSolver(CoupledSystem system) {
        return switch (solving) {
            case AUTO -> new AutomaticCoupledSolver(system, timings);
            case DIRECT -> new DirectCoupledSolver(timings);
            case ITERATIVE -> new IterativeCoupledSolver(system, timings);
        };
    }
}
