package org.thalweg.optimization.internal;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.fem.internal.VmsSolution;
import org.thalweg.fem.internal.VmsSolver;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.mesh.internal.search.Nearest;
import org.thalweg.mesh.internal.search.SimplexTree;
import org.thalweg.optimization.internal.goal.Objective;
import org.thalweg.optimization.internal.goal.Quantity;
import org.thalweg.optimization.internal.shape.Shape;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;

/**
 * The Taylor test of a problem's shape derivatives. The mesh of a rough design is deformed by ever smaller amounts;
 * what the derivative leaves unexplained falls with the square of the amount if it is exact, and in proportion if not.
 */
public final class GradientCheck {
    private static final int MAX_NODES = 2500;
    private static final int MAX_ITERATIONS = 15;
    private static final int STEPS = 6;

    /** The largest move, in widths of the narrowest port. */
    private static final double FIRST_STEP = 0.02;

    private static final double SOLVER_TOLERANCE = 1e-12;

    /** The error of a value, relative to its scale, that the solver's tolerance and rounding leave. */
    private static final double NOISE = 1e-10;

    /** The relative error of a derivative that passes. */
    private static final double ACCURACY = 1e-4;

    /**
     * One deformation.
     *
     * @param step the largest move of a vertex
     * @param excess the change less its first-order prediction
     */
    public record Row(double step, double excess) {
        public double remainder() {
            return Math.abs(excess);
        }
    }

    /**
     * The test of one objective or constraint.
     *
     * @param rows each with half the step of the one before
     * @param error of the derivative in the direction tested
     * @param tolerance the error that still passes
     */
    public record Series(String name, List<Row> rows, double error, double tolerance) {
        /** The order between the two smallest steps. It means nothing where the remainders are rounding errors. */
        public double order() {
            Row larger = rows.get(rows.size() - 2), smaller = rows.get(rows.size() - 1);
            return Math.log(larger.remainder() / smaller.remainder()) / Math.log(larger.step() / smaller.step());
        }

        public boolean passed() {
            return Math.abs(error) <= tolerance;
        }

        /**
         * Judges by the remainder per step, extrapolated to no step. Unlike the order, that is not misled by a second
         * derivative that is tiny, or so large that it hides an error.
         *
         * @param scale what the quantity's rounding errors are in proportion to
         */
        static Series judging(String name, List<Row> rows, double slope, double scale) {
            int last = rows.size() - 1;
            double error = extrapolated(rows, last), doubt = Math.abs(extrapolated(rows, last - 1) - error);
            double rounding = NOISE * scale / rows.get(last).step();
            // Steps too long to extrapolate from must not excuse everything.
            double allowed = ACCURACY * Math.abs(slope);
            return new Series(name, List.copyOf(rows), error, allowed + Math.min(doubt, 4 * allowed) + rounding);
        }

        /** Richardson's rule on three rows, which removes the second and third derivatives. */
        private static double extrapolated(List<Row> rows, int smallest) {
            return (8 * rows.get(smallest).excess()
                            - 3 * rows.get(smallest - 1).excess()
                            + rows.get(smallest - 2).excess() / 4)
                    / (3 * rows.get(smallest).step());
        }
    }

    private record Trial(double step, Shape shape, VmsSolution flow) {}

    private GradientCheck() {}

    public static List<Series> of(DesignProblem problem, Workers workers) {
        var timings = new Timings();
        DesignProblem rough =
                problem.withEffort(Effort.of(Math.min(problem.effort().nodes(), MAX_NODES), MAX_ITERATIONS));
        var workshop = new Workshop(rough, workers, timings);
        var descent = new Descent(workshop, workshop.start());
        Design design = descent.run(
                        Descent.Until.FINAL_OPTIMUM, () -> descent.history().size() <= MAX_ITERATIONS, () -> {})
                .design();
        List<Quantity> quantities = new ArrayList<>(List.of(problem.objective()));
        quantities.addAll(problem.constraints());
        return of(quantities, design.shape(), problem.flow(), design.flow().field(), workers);
    }

    /** Tests any quantities in one shape. The guess is a flow on its fluid mesh. */
    public static List<Series> of(
            List<? extends Quantity> quantities, Shape shape, FlowProblem problem, FlowField guess, Workers workers) {
        VmsSolver solver = new VmsSolver(workers, new Timings()).withTolerance(SOLVER_TOLERANCE);
        VmsSolution flow =
                shape.heated(solver.solveFrom(guess, shape.restrict(problem), FlowSolver.Listener.SILENT), workers);
        double[] direction = direction(shape);
        List<Trial> trials = new ArrayList<>();
        for (int halvings = 0; halvings < STEPS; halvings++) {
            double step = Math.scalb(FIRST_STEP * shape.space().narrowestPort(), -halvings);
            double[] coordinates = shape.fluid().coordinates().clone();
            Vectors.addScaled(step, direction, coordinates);
            Shape moved = shape.withFluidCoordinates(coordinates);
            trials.add(new Trial(step, moved, moved.heated(solver.solveMoved(flow, moved.fluid()), workers)));
        }
        List<Series> series = new ArrayList<>();
        for (Quantity quantity : quantities) {
            double value = quantity.value(shape, flow);
            double slope = Vectors.dot(quantity.shapeDerivative(shape, flow), direction);
            List<Row> rows = trials.stream()
                    .map(trial ->
                            new Row(trial.step, quantity.value(trial.shape, trial.flow) - value - trial.step * slope))
                    .toList();
            double scale = quantity instanceof Objective objective ? objective.scale(shape, flow) : 1 + Math.abs(value);
            series.add(Series.judging(quantity.name(), rows, slope, scale));
        }
        return series;
    }

    /** A wavy field without symmetry, at most one long, that fades out towards everything that must not move. */
    private static double[] direction(Shape shape) {
        SimplexMesh fluid = shape.fluid();
        int dim = fluid.dim();
        int[] fixed = shape.fixedVertices();
        var tree = new SimplexTree(dim, fluid.coordinates(), new Simplices(0, fixed, new int[fixed.length]));
        Nearest nearest = tree.newQuery();
        Bounds bounds = fluid.bounds();
        double fade = shape.space().narrowestPort();
        double[] direction = new double[fluid.coordinates().length];
        for (int at = 0; at < direction.length; at += dim) {
            tree.findNearest(fluid.coordinates(), at, nearest);
            double weight = Math.tanh(nearest.distance() / fade);
            for (int axis = 0; axis < dim; axis++) {
                double phase = axis;
                for (int other = 0; other < dim; other++) {
                    phase += (3 + axis + 4 * other)
                            * (fluid.coordinates()[at + other] - bounds.min(other))
                            / bounds.diagonal();
                }
                direction[at + axis] = weight * Math.sin(phase) / Math.sqrt(dim);
            }
        }
        return direction;
    }
}
