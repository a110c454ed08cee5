package org.thalweg.optimization.internal.adaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.thalweg.adapt.internal.metric.MetricField;
import org.thalweg.fem.internal.VmsSolution;
import org.thalweg.fem.internal.VmsSolver;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.FluidPart;
import org.thalweg.physics.internal.SolveFailedException;
import org.thalweg.physics.internal.heat.TemperatureField;

/**
 * Solves, adapts the mesh to the flow and any temperature, and repeats with more nodes until it reaches the budget. The given mesh serves
 * only as the geometry.
 */
public final class AdaptiveSolver implements FlowSolver {
    private static final int FIRST_NODES_2D = 1500, FIRST_NODES_3D = 4000;
    private static final double GROWTH = 3;
    /** A flow that only guides the next mesh needs few digits. */
    private static final double GUIDE_TOLERANCE = 1e-5;
    /** Where a coarse mesh has no steady flow, one this much more viscous guides the next mesh. */
    private static final double THICKENING = 4;

    private final int nodes;
    private final Workers workers;
    private final Timings timings;

    public AdaptiveSolver(int nodes, Workers workers, Timings timings) {
        this.nodes = nodes;
        this.workers = workers;
        this.timings = timings;
    }

    @Override
    public VmsSolution solve(Mesh geometry, FlowProblem problem, Listener listener) {
        var mesher = new BudgetMesher(geometry.simplices(), problem, workers, timings);
        var solver = new VmsSolver(workers, timings);
        VmsSolver rough = solver.withTolerance(GUIDE_TOLERANCE);

        int fewest = Math.min(nodes, geometry.dim() == 2 ? FIRST_NODES_2D : FIRST_NODES_3D);
        SimplexMesh first = mesher.withoutFlow(fewest);
        VmsSolution flow = guide(problem, variant -> rough.solve(first, variant, listener));
        for (int budget : guideBudgets(fewest)) {
            flow = guide(problem, transferred(flow, mesher.roughly(budget, metricOf(flow)), rough, listener));
        }
        return transferred(flow, mesher.closely(nodes, metricOf(flow)), solver, listener)
                .apply(problem);
    }

    /** Two passes on few nodes find the features, and the rest grow towards the budget. */
    private List<Integer> guideBudgets(int first) {
        List<Integer> budgets = new ArrayList<>(List.of(first, first));
        for (double budget = nodes / Math.sqrt(GROWTH); budget > first; budget /= GROWTH) {
            budgets.add(2, (int) budget);
        }
        return budgets;
    }

    private MetricField metricOf(VmsSolution flow) {
        return timings.measure("metric", () -> FlowMetric.of(flow, workers));
    }

    /** Solves on another mesh, starting from this flow. */
    private Function<FlowProblem, VmsSolution> transferred(
            VmsSolution flow, SimplexMesh mesh, VmsSolver solver, Listener listener) {
        FluidPart<SimplexMesh> part = FluidPart.of(mesh, flow.problem());
        FlowField guess = timings.measure("remeshing", () -> FlowTransfer.onto(part.fluid(), flow.field(), workers));
        if (flow.heat().isEmpty()) {
            return problem -> solver.solveFrom(guess, problem, listener);
        }
        TemperatureField temperature = timings.measure(
                "remeshing", () -> FlowTransfer.onto(mesh, flow.nodalHeat().field(), workers));
        return problem -> solver.solveFrom(part, guess, temperature, problem, listener);
    }

    private static VmsSolution guide(FlowProblem problem, Function<FlowProblem, VmsSolution> solve) {
        VmsSolution flow;
        try {
            flow = solve.apply(problem);
        } catch (SolveFailedException tooCoarse) {
            Fluid fluid = problem.fluid();
            flow = solve.apply(problem.withFluid(new Fluid(fluid.density(), THICKENING * fluid.viscosity())));
        }
        flow.releaseFactors();
        return flow;
    }
}
