package org.thalweg.optimization.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.thalweg.fem.internal.VmsSolution;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.optimization.internal.goal.Constraint;
import org.thalweg.optimization.internal.goal.Supply;
import org.thalweg.optimization.internal.shape.Gauge;
import org.thalweg.optimization.internal.shape.Shape;
import org.thalweg.optimization.internal.shape.Wall;
import org.thalweg.physics.internal.FlowSolution;

/** A shape, the flow through it, and how well it does. */
public final class Design {
    private static final double FLOW_TOLERANCE = 2e-3;

    private final DesignProblem problem;
    private final Snapshot.Guess guess;
    private final Stage stage;
    private final Shape shape;
    private final VmsSolution flow;
    private final double objective;
    private final double objectiveScale;
    private final double[] misses;

    Design(DesignProblem problem, Stage stage, Shape shape, Snapshot.Guess guess, VmsSolution flow) {
        this.problem = problem;
        this.guess = guess;
        this.stage = stage;
        this.shape = shape;
        this.flow = flow;
        this.objective = problem.objective().value(shape, flow);
        this.objectiveScale = problem.objective().scale(shape, flow);
        this.misses = problem.constraints().stream()
                .mapToDouble(constraint -> constraint.value(shape, flow))
                .toArray();
    }

    public Stage stage() {
        return stage;
    }

    public Shape shape() {
        return shape;
    }

    public VmsSolution solution() {
        return flow;
    }

    /** The value of each constraint. */
    public double[] misses() {
        return misses;
    }

    /** The largest failure of a constraint. */
    public double violation() {
        return IntStream.range(0, misses.length)
                .mapToDouble(k -> problem.constraints().get(k).violation(misses[k]))
                .max()
                .orElse(0);
    }

    /** Whether every constraint holds. Those on the flow change with every new mesh, so they get more room. */
    boolean meets(double tolerance) {
        return IntStream.range(0, misses.length).allMatch(k -> {
            Constraint constraint = problem.constraints().get(k);
            return constraint.violation(misses[k])
                    < Math.max(tolerance, constraint.dependsOnFlow() ? FLOW_TOLERANCE : 0);
        });
    }

    /** An outlet whose share no move of the wall can bring about, because its channels are parted from the others. */
    public Optional<String> strandedOutlet() {
        return Supply.strandedOutlet(shape.joinedPorts(), problem.constraints(), misses, FLOW_TOLERANCE);
    }

    /** The relative change of the objective that this mesh can tell from noise. */
    public double resolution() {
        return shape.space().intricacy() * stage.resolution(mesh().dim());
    }

    /** The smallest relative gain that is worth another step. */
    double gainTolerance() {
        return stage.gainTolerance(mesh().dim());
    }

    /** What changes of the objective are measured against. */
    public double objectiveScale() {
        return objectiveScale;
    }

    /** From which the flow was solved when these cells were new. */
    Snapshot.Guess guess() {
        return guess;
    }

    /** Fluid and solid. */
    public SimplexMesh mesh() {
        return shape.mesh();
    }

    public boolean isFluid(int cell) {
        return shape.isFluid(cell);
    }

    /** The flow, on the fluid cells. */
    public FlowSolution flow() {
        return flow;
    }

    /** The fluid cells, with the groups {@code fluid}, {@code wall} and one for each port. */
    public SimplexMesh fluidMesh() {
        return shape.fluidForExport();
    }

    public double objective() {
        return objective;
    }

    /** The fluid in the part that is open to design. */
    public double fluidVolume() {
        return shape.fluidVolume();
    }

    public double fluidFraction() {
        return shape.fluidFraction();
    }

    public double minWidth() {
        return new Gauge(new Wall(shape)).narrowestChannel(problem.fabrication().minWidth());
    }

    /** Empty if no solid lies between two walls that face each other. */
    public OptionalDouble minWall() {
        return new Gauge(new Wall(shape)).thinnestWall();
    }

    public int components() {
        return shape.components();
    }

    public int holes() {
        return shape.holes();
    }
}
