package org.thalweg.fem.internal;

import java.util.function.Function;
import org.thalweg.fem.internal.heat.HeatEquations;
import org.thalweg.fem.internal.heat.NodalStates;
import org.thalweg.fem.internal.vms.Drag;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.direct.FactorStore;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.FluidPart;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.TemperatureField;
import org.thalweg.physics.internal.steady.NaturalConvection;
import org.thalweg.physics.internal.steady.Newton;

/** Steady incompressible flow on linear elements, with variational multiscale stabilisation. Not thread-safe. */
public final class VmsSolver implements FlowSolver {
    private static final double DEFAULT_TOLERANCE = 1e-9;

    private final Workers workers;
    private final Timings timings;
    private final double tolerance;
    private final LinearMethod method;
    private final FactorStore store = new FactorStore();

    public VmsSolver(Workers workers, Timings timings) {
        this(workers, timings, DEFAULT_TOLERANCE, LinearMethod.AUTOMATIC);
    }

    private VmsSolver(Workers workers, Timings timings, double tolerance, LinearMethod method) {
        this.method = method;
        this.workers = workers;
        this.timings = timings;
        this.tolerance = tolerance;
    }

    /** A solver that stops once the scaled residual is this part of that of fluid at rest. */
    public VmsSolver withTolerance(double relative) {
        if (!(relative > 0 && relative < 1)) {
            throw new IllegalArgumentException("the tolerance must lie between 0 and 1, not " + relative);
        }
        return new VmsSolver(workers, timings, relative, method);
    }

    public VmsSolver with(LinearMethod chosen) {
        return new VmsSolver(workers, timings, tolerance, chosen);
    }

    @Override
    public VmsSolution solve(Mesh cells, FlowProblem problem, Listener listener) {
        FluidPart<SimplexMesh> part = FluidPart.of(cells.simplices(), problem);
        FlowEquations equations = equationsOf(part, problem);
        if (isBuoyant(problem)) {
            return convect(
                    equations,
                    new HeatEquations(part, problem.withLightSolids(), workers),
                    listener,
                    NaturalConvection::solveFromRest);
        }
        return heated(run(equations, newLinearSolver(equations), listener, Newton::solveFromRest), part, problem);
    }

    /** Solves for a flow and its heat from guesses on the fluid part and on the whole. Throws as {@link #solve} does. */
    public VmsSolution solveFrom(
            FluidPart<SimplexMesh> part,
            FlowField flow,
            TemperatureField temperature,
            FlowProblem problem,
            Listener listener) {
        if (!isBuoyant(problem)) {
            return heated(solveFrom(flow, part.restrict(problem), listener), part, problem);
        }
        FlowEquations equations = equationsOf(part, problem);
        var heat = new HeatEquations(part, problem.withLightSolids(), workers);
        return convect(
                equations,
                heat,
                listener,
                both -> both.solveFrom(equations.stateNear(flow), new NodalStates(heat).of(temperature)));
    }

    private static boolean isBuoyant(FlowProblem problem) {
        return problem.heat().flatMap(Heat::buoyancy).isPresent();
    }

    private FlowEquations equationsOf(FluidPart<SimplexMesh> part, FlowProblem problem) {
        return equations(part.fluid(), part.restrict(problem), new Drag(part.fluid(), problem.drag(), new double[0]));
    }

    private VmsSolution convect(
            FlowEquations equations,
            HeatEquations heat,
            Listener listener,
            Function<NaturalConvection, double[]> start) {
        JacobianSolver linear = newLinearSolver(equations);
        var flow = new VmsEquations(equations, linear, timings);
        double length = heat.part().whole().bounds().diagonal();
        double[] state = start.apply(new NaturalConvection(new BuoyantVms(flow, heat), length, tolerance, listener));
        var solution = new VmsSolution(flow.equations(), equations.levelled(state), linear, tolerance, timings);
        return timings.measure("heat", () -> solution.heated(heat));
    }

    /** Adds the problem's heat, if it has any, to a flow on the fluid part that feels no buoyancy. */
    private VmsSolution heated(VmsSolution flow, FluidPart<SimplexMesh> part, FlowProblem problem) {
        return problem.heat().isEmpty()
                ? flow
                : timings.measure("heat", () -> flow.heated(new HeatEquations(part, problem, workers)));
    }

    /**
     * Solves for the flow alone on the mesh of the guess, which need not satisfy the boundary conditions. Throws as {@link
     * #solve} does.
     */
    public VmsSolution solveFrom(FlowField guess, FlowProblem problem, Listener listener) {
        var drag = new Drag(guess.mesh(), problem.drag(), new double[0]);
        return solveFrom(guess, problem, drag, this::newLinearSolver, listener);
    }

    /** Like {@link #solveFrom}, with a drag in each cell that adds to the problem's own. */
    public VmsSolution solvePorous(FlowField guess, FlowProblem problem, double[] cellDrag) {
        var drag = new Drag(guess.mesh(), problem.drag(), cellDrag);
        return solveFrom(guess, problem, drag, this::newLinearSolver, Listener.SILENT);
    }

    /** Solves an earlier problem again after its vertices have moved a little. The two solutions share their factors. */
    public VmsSolution solveMoved(VmsSolution earlier, SimplexMesh moved) {
        var guess =
                new FlowField(moved, earlier.field().velocity(), earlier.field().pressure());
        return solveFrom(guess, earlier.problem(), earlier.drag(), equations -> earlier.linear(), Listener.SILENT);
    }

    private VmsSolution solveFrom(
            FlowField guess,
            FlowProblem problem,
            Drag drag,
            Function<FlowEquations, JacobianSolver> linear,
            Listener listener) {
        FlowEquations equations = equations(guess.mesh(), problem, drag);
        return run(
                equations, linear.apply(equations), listener, newton -> newton.solveFrom(equations.stateNear(guess)));
    }

    private FlowEquations equations(SimplexMesh mesh, FlowProblem problem, Drag drag) {
        return timings.measure("assembly", () -> new FlowEquations(mesh, problem, drag, workers));
    }

    private JacobianSolver newLinearSolver(FlowEquations equations) {
        return new JacobianSolver(equations, method, store, workers, timings);
    }

    private VmsSolution run(
            FlowEquations equations, JacobianSolver linear, Listener listener, Function<Newton, double[]> start) {
        double[] state = start.apply(new Newton(new VmsEquations(equations, linear, timings), tolerance, listener));
        return timings.measure(
                "assembly", () -> new VmsSolution(equations, equations.levelled(state), linear, tolerance, timings));
    }
}
