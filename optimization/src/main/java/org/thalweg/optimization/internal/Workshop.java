package org.thalweg.optimization.internal;

import java.util.Map;
import java.util.Optional;
import org.thalweg.adapt.internal.metric.MetricField;
import org.thalweg.adapt.internal.transfer.FieldTransfer;
import org.thalweg.fem.internal.VmsSolution;
import org.thalweg.fem.internal.VmsSolver;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.optimization.internal.adaptive.FlowMetric;
import org.thalweg.optimization.internal.shape.DesignSpace;
import org.thalweg.optimization.internal.shape.Fabrication;
import org.thalweg.optimization.internal.shape.Region;
import org.thalweg.optimization.internal.shape.Reshaper;
import org.thalweg.optimization.internal.shape.Shape;
import org.thalweg.optimization.internal.shape.Wall;
import org.thalweg.optimization.internal.step.Sensitivities;
import org.thalweg.optimization.internal.step.Step;
import org.thalweg.optimization.internal.step.StepFinder;
import org.thalweg.optimization.internal.step.TrustRegion;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver.Listener;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.SolveFailedException;

/** Makes designs: a shape, its mesh and its flow. Which ones to make is for others to decide. */
public final class Workshop {
    /** Far below the error of any mesh, and well within the reach of one factorisation. */
    private static final double SOLVER_TOLERANCE = 1e-5;

    private final DesignProblem problem;
    private final DesignSpace space;
    private final Workers workers;
    private final Timings timings;
    private final Reshaper reshaper;
    private final VmsSolver solver;

    public Workshop(DesignProblem problem, Workers workers, Timings timings) {
        this.problem = problem;
        this.space = problem.space();
        this.workers = workers;
        this.timings = timings;
        this.reshaper = new Reshaper(space, problem.fabrication().mirrors(), workers, timings);
        this.solver = new VmsSolver(workers, timings).withTolerance(SOLVER_TOLERANCE);
    }

    public DesignProblem problem() {
        return problem;
    }

    public DesignSpace space() {
        return space;
    }

    /** The whole space filled with fluid, in the first stage of a run. */
    public Design start() {
        return start(filled(coarsest().nodes()));
    }

    /** The design in a shape, in the first stage of a run. */
    public Design start(Shape shape) {
        Design rough = creeping(shape);
        return adapted(rough, coarsest().slowed(reynolds(rough)));
    }

    /** The coarsest mesh, in creeping flow. */
    public Stage coarsest() {
        return Stage.creeping(problem, space);
    }

    public Shape filled(int nodes) {
        return reshaper.filled(nodes);
    }

    /** See {@link Reshaper#draw}. The cells know of no flow yet, so in 2D, where they are cheap, there are more than in the coarsest stage. */
    public Optional<Shape> draw(Region fluid, double growth) {
        return reshaper.draw(
                fluid, growth, (space.filled().dim() == 2 ? 2 : 1) * coarsest().nodes());
    }

    /** The creeping flow in a shape, solved from rest. */
    public Design creeping(Shape shape) {
        SimplexMesh fluid = shape.fluid();
        Design rough = solved(
                shape,
                coarsest(),
                new Snapshot.Guess(new double[fluid.coordinates().length], new double[fluid.vertexCount()]));
        if (Vectors.maxAbs(rough.flow().field().velocity()) == 0) {
            throw new IllPosedException(
                    "nothing drives a flow; give an inlet a flow rate, a velocity, or more pressure than the outlets");
        }
        return rough;
    }

    /** The same shape on a mesh that suits its flow. */
    public Design adapted(Design design, Stage stage) {
        return remeshed(design, design.shape(), stage);
    }

    private Design remeshed(Design design, Shape shape, Stage stage) {
        var wall = new Wall(shape);
        return moved(design, wall, new double[wall.movable().length], stage);
    }

    /**
     * The design after a step, on a new mesh. Cutting along a level set would roughen small fins and shave them a little each
     * time, so for cooling the cells carry the wall to its new place if they can.
     */
    Design moved(Design design, Step step, Stage stage) {
        Optional<Shape> carried = problem.objective().dependsOnHeat() ? step.carried() : Optional.empty();
        return carried.map(shape -> remeshed(design, shape, stage))
                .orElseGet(() -> moved(design, step.wall(), step.advance(), stage));
    }

    /** The flow through a shape that is filled with a porous medium. The drag is given for each fluid cell. */
    public VmsSolution porous(FlowField guess, FlowProblem flow, double[] cellDrag) {
        return solver.solvePorous(guess, flow, cellDrag);
    }

    /** The largest over the ports, with the fluid's true density. The drag of a shallow channel counts as viscosity. */
    private double reynolds(Design design) {
        Fluid fluid = problem.flow().fluid();
        int dim = design.mesh().dim();
        Map<String, FlowFigures.OnBoundary> wet = design.flow().figures().boundaries();
        double largest = 0;
        for (var port : space.portWidths().entrySet()) {
            FlowFigures.OnBoundary figures = wet.get(port.getKey());
            if (figures != null) {
                double width = port.getValue(),
                        friction = 1 + problem.flow().drag() * width * width / (12 * fluid.viscosity());
                largest = Math.max(largest, Math.abs(figures.flowRate()) / (Math.pow(width, dim - 2) * friction));
            }
        }
        return largest * fluid.density() / fluid.viscosity();
    }

    /**
     * The design after a move of its wall.
     *
     * @throws SolveFailedException if the new shape carries no flow, or none is found
     */
    public Design moved(Design design, Wall wall, double[] advance, Stage stage) {
        design.solution().releaseFactors();
        FlowField flow = design.flow().field();
        MetricField metric = timings.measure("metric", () -> FlowMetric.of(design.solution(), workers));
        Shape shape = reshaper.move(wall, advance, metric, stage.nodes());
        shape.blockedPort().map(Boundary::name).ifPresent(Workshop::refuseClosing);
        Design moved = solved(shape, stage, flow);
        moved.strandedOutlet().ifPresent(Workshop::refuseClosing);
        return moved;
    }

    private static void refuseClosing(String port) {
        throw new SolveFailedException("a channel to " + port + " closes; try a larger fluid fraction or more nodes");
    }

    /** Solves the flow in a shape, starting from a similar flow on any mesh. */
    public Design solved(Shape shape, Stage stage, FlowField similar) {
        return solved(shape, stage, timings.measure("transfer", () -> {
            var transfer = FieldTransfer.between(similar.mesh(), shape.fluid().coordinates(), workers);
            return new Snapshot.Guess(
                    transfer.apply(similar.velocity(), similar.mesh().dim()), transfer.apply(similar.pressure(), 1));
        }));
    }

    /** The design in a shape that has the same cells as another's, a little moved. */
    Design followed(Design design, Shape shape) {
        return new Design(
                problem,
                design.stage(),
                shape,
                design.guess(),
                heated(shape, solver.solveMoved(design.solution(), shape.fluid())));
    }

    /** The design that a descent had reached, to the bit. */
    public Design restore(Snapshot snapshot) {
        return solved(new Shape(space, snapshot.mesh()), snapshot.stage(), snapshot.guess());
    }

    private Design solved(Shape shape, Stage stage, Snapshot.Guess guess) {
        var field = new FlowField(shape.fluid(), guess.velocity(), guess.pressure());
        return new Design(
                problem,
                stage,
                shape,
                guess,
                heated(shape, solver.solveFrom(field, flowIn(shape, stage), Listener.SILENT)));
    }

    private VmsSolution heated(Shape shape, VmsSolution flow) {
        return space.conduction().isEmpty() ? flow : timings.measure("heat", () -> shape.heated(flow, workers));
    }

    private FlowProblem flowIn(Shape shape, Stage stage) {
        Fluid fluid = problem.flow().fluid();
        return shape.restrict(problem.flow())
                .withFluid(new Fluid(stage.inertia() * fluid.density(), fluid.viscosity()));
    }

    Sensitivities differentiate(Design design) {
        Fabrication asked = problem.fabrication();
        Fabrication inForce = design.stage().sizesWaived() ? new Fabrication(0, 0, asked.mirrors()) : asked;
        return timings.measure(
                "adjoint",
                () -> new Sensitivities(
                        design.shape(),
                        design.solution(),
                        problem.objective(),
                        problem.constraints(),
                        inForce,
                        workers));
    }

    Step step(Sensitivities sensitivities, double[] lastMultipliers, TrustRegion trust) {
        return timings.measure("step", () -> StepFinder.find(sensitivities, lastMultipliers, trust));
    }
}
