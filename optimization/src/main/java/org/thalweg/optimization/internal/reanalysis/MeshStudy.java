package org.thalweg.optimization.internal.reanalysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.thalweg.fem.internal.VmsSolution;
import org.thalweg.fem.internal.VmsSolver;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.optimization.internal.Design;
import org.thalweg.optimization.internal.DesignProblem;
import org.thalweg.optimization.internal.adaptive.FlowTransfer;
import org.thalweg.optimization.internal.goal.Dissipation;
import org.thalweg.optimization.internal.goal.Objective;
import org.thalweg.optimization.internal.goal.WeightedSum;
import org.thalweg.optimization.internal.reanalysis.Reanalysis.Level;
import org.thalweg.optimization.internal.reanalysis.Reanalysis.Residual;
import org.thalweg.optimization.internal.shape.Shape;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver.Listener;
import org.thalweg.physics.internal.SolveFailedException;

/** Solves a design on {@link NestedMeshes}, and draws the conclusions. */
final class MeshStudy {
    /** The nodes of the finest mesh for each node in the design's fluid. */
    private static final int REFINEMENT = 2;
    /** With fewer on the finest mesh, the coarsest resolves no channel. */
    private static final int FEWEST_NODES = 12_000;

    /** The heap that a solve takes for each node, most of it for the factors, with a margin. */
    private static final long BYTES_PER_NODE = 9000;

    /** In 3D multigrid takes their place. */
    private static final long BYTES_PER_SOLID_NODE = 8000;

    /** Pinned corners and ports may add so much to the nodes that a mesh was asked to have. */
    private static final double OVERSHOOT = 1.2;

    private static final double SOLVER_TOLERANCE = 1e-7;

    /** What is kept of a solution, whose factors must go before the next is solved. */
    private record Findings(Level level, double massImbalance, List<Residual> constraints, FlowField field) {}

    private final DesignProblem problem;
    private final Design design;
    private final FlowProblem flow;
    private final Workers workers;
    /** The study is one phase of a run; its parts are not to be mixed with the design loop's. */
    private final Timings unreported = new Timings();

    MeshStudy(DesignProblem problem, Design design, Workers workers) {
        this.problem = problem;
        this.design = design;
        this.flow = design.shape().restrict(problem.flow());
        this.workers = workers;
    }

    Reanalysis run(long heapBytes) {
        int ownNodes = design.flow().field().mesh().vertexCount();
        long room = heapBytes / (isSolid() ? BYTES_PER_SOLID_NODE : BYTES_PER_NODE) - ownNodes;
        int wanted = isSolid()
                ? Halving.verticesAfter(design.shape().fluid())
                : Math.max(FEWEST_NODES, REFINEMENT * ownNodes);
        double fitting = isSolid() ? room : room / OVERSHOOT;
        List<Findings> series = isSolid()
                ? solvePair(wanted <= fitting)
                : solveSeries((int) Math.max(FEWEST_NODES, Math.min(wanted, fitting)), room);
        if (series.isEmpty()) {
            series = List.of(findings(design.shape(), design.solution()));
        }
        List<Level> levels = series.stream().map(Findings::level).toList();
        Findings finest = series.get(series.size() - 1);
        Level last = finest.level();
        double outletWork = Outlets.viscousWork(finest.field(), flow);
        return new Reanalysis(
                levels,
                estimate(levels, Level::objective, design.objectiveScale())
                        .widenedBy(weightOfDissipation(problem.objective()) * outletWork),
                estimate(levels, Level::dissipation, Math.abs(last.dissipation()))
                        .widenedBy(outletWork),
                estimate(levels, Level::pressureDrop, Math.abs(last.pressureDrop())),
                finest.massImbalance(),
                finest.constraints(),
                Outlets.backflow(finest.field(), flow),
                fitting < wanted);
    }

    private boolean isSolid() {
        return design.mesh().dim() == 3;
    }

    /** In 3D no coarser mesh has the same surface, and a second halving would take 64 times the nodes. */
    private List<Findings> solvePair(boolean fits) {
        List<Findings> series = new ArrayList<>(List.of(findings(design.shape(), design.solution())));
        design.solution().releaseFactors();
        if (fits) {
            attempt(() -> solve(Halving.of(design.shape().fluid()))).ifPresent(series::add);
        }
        return series;
    }

    /** The first unbroken run of meshes that can be solved, given the nodes of the finest and the most that fit. */
    private List<Findings> solveSeries(int nodes, long room) {
        FlowField own = design.flow().field();
        List<Findings> series = new ArrayList<>();
        for (SimplexMesh mesh : attempt(() -> NestedMeshes.of(own, flow, nodes, workers, unreported))
                .orElse(List.of())) {
            Optional<Findings> found = mesh.vertexCount() <= room ? attempt(() -> solve(mesh)) : Optional.empty();
            if (found.isEmpty() && !series.isEmpty()) {
                break;
            }
            found.ifPresent(series::add);
        }
        return series;
    }

    private static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (SolveFailedException | MeshException | OutOfMemoryError failure) {
            return Optional.empty();
        }
    }

    /** Starts from the design's own flow, so that every mesh finds the same one where there are several. */
    private Findings solve(SimplexMesh mesh) {
        var shape = new Shape(design.shape().space(), mesh);
        FlowField guess = FlowTransfer.onto(shape.fluid(), design.flow().field(), workers);
        VmsSolver solver = new VmsSolver(workers, unreported).withTolerance(SOLVER_TOLERANCE);
        return findings(shape, solver.solveFrom(guess, flow, Listener.SILENT));
    }

    private Findings findings(Shape shape, VmsSolution solution) {
        FlowFigures figures = solution.figures();
        var level = new Level(
                shape.fluid().vertexCount(),
                problem.objective().value(shape, solution),
                figures.dissipation(),
                figures.pressureDrop());
        List<Residual> residuals = problem.constraints().stream()
                .map(constraint -> {
                    double miss = constraint.value(shape, solution);
                    return new Residual(constraint.name(), miss, constraint.violation(miss) <= Residual.TOLERANCE);
                })
                .toList();
        return new Findings(level, figures.massImbalance(), residuals, solution.field());
    }

    private static double weightOfDissipation(Objective objective) {
        if (objective instanceof WeightedSum sum) {
            return sum.terms().stream()
                    .mapToDouble(term -> term.weight() * weightOfDissipation(term.objective()))
                    .sum();
        }
        return objective instanceof Dissipation ? 1 : 0;
    }

    private Estimate estimate(List<Level> levels, ToDoubleFunction<Level> figure, double scale) {
        double[] series = levels.stream().mapToDouble(figure).toArray();
        return isSolid() ? Estimate.fromPair(series, scale) : Estimate.from(series, scale);
    }
}
