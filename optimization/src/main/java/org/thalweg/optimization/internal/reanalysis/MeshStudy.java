package org.thalweg.optimization.internal.reanalysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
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
    /** A pair of meshes has an error a hundred times that of a series, and one of its own is solved no closer. */
    private static final double SOLVER_TOLERANCE = 1e-7, PAIR_TOLERANCE = 1e-5;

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
        var meshes = new NestedMeshes(design, flow, heapBytes);
        List<Findings> series = solveSeries(meshes);
        if (series.isEmpty()) {
            series = List.of(findings(design.shape(), design.solution()));
        }
        List<Level> levels = series.stream().map(Findings::level).toList();
        Findings finest = series.get(series.size() - 1);
        Level last = finest.level();
        double outletWork = Outlets.viscousWork(finest.field(), flow);
        return new Reanalysis(
                levels,
                meshes.estimate(levels, Level::objective, design.objectiveScale())
                        .widenedBy(weightOfDissipation(problem.objective()) * outletWork),
                meshes.estimate(levels, Level::dissipation, Math.abs(last.dissipation()))
                        .widenedBy(outletWork),
                meshes.estimate(levels, Level::pressureDrop, Math.abs(last.pressureDrop())),
                design.solution()
                        .heat()
                        .map(heat -> meshes.estimate(
                                levels,
                                Level::maxTemperature,
                                heat.figures().maxTemperature() - heat.figures().minTemperature())),
                finest.massImbalance(),
                finest.constraints(),
                Outlets.backflow(finest.field(), flow),
                meshes.lackMemory());
    }

    /** The first unbroken run of meshes that can be solved. */
    private List<Findings> solveSeries(NestedMeshes meshes) {
        List<Findings> series = new ArrayList<>();
        if (meshes.followOwn()) {
            series.add(findings(design.shape(), design.solution()));
            design.solution().releaseFactors();
        }
        for (SimplexMesh mesh : attempt(() -> meshes.make(workers, unreported)).orElse(List.of())) {
            Optional<Findings> found =
                    attempt(() -> solve(mesh, meshes.followOwn() ? PAIR_TOLERANCE : SOLVER_TOLERANCE));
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
    private Findings solve(SimplexMesh mesh, double tolerance) {
        var shape = new Shape(design.shape().space(), mesh);
        FlowField guess = FlowTransfer.onto(shape.fluid(), design.flow().field(), workers);
        VmsSolver solver = new VmsSolver(workers, unreported).withTolerance(tolerance);
        return findings(shape, shape.heated(solver.solveFrom(guess, flow, Listener.SILENT), workers));
    }

    private Findings findings(Shape shape, VmsSolution solution) {
        FlowFigures figures = solution.figures();
        var level = new Level(
                shape.fluid().vertexCount(),
                problem.objective().value(shape, solution),
                figures.dissipation(),
                figures.pressureDrop(),
                solution.heat().map(heat -> heat.figures().maxTemperature()).orElse(Double.NaN));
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
}
