package org.thalweg.fv.internal.nodal;

import java.util.Arrays;
import java.util.Optional;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.DrivingSpeed;
import org.thalweg.fv.internal.compressible.PressureEquation;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.StateExchange;

/**
 * A problem on a nodal grid, with its present state. A state is the velocity's components and then the scalar of the
 * {@link PressureEquation}. The scalar is taken less the mean pressure at the start, because EDAC in conservation form
 * adds it to {@code rho c^2}.
 */
final class NodalFlow {
    private final NodalGrid grid;
    private final int dim;
    private final FlowProblem problem;
    private final PressureEquation equation;
    private final Walls walls;
    private final Given onWalls;
    private final Given forcing;
    private final Optional<LeapfrogHeat> heat;
    private final boolean marches;
    private final double[][] state;
    private final double ambient;
    private final double drivingSpeed;
    private final double soundSpeed;

    NodalFlow(NodalGrid grid, FlowProblem problem, CompressibleModel model, InitialState initial) {
        this.grid = grid;
        this.problem = problem;
        dim = grid.dim();
        equation = model.equationFor(problem);
        walls = new Walls(grid, problem);
        onWalls = new Given(grid, dim, walls::fill, walls.dependOnTime(), model.duration());
        VectorField force = problem.force().orElse(VectorField.ZERO);
        ScalarField source = model.source().orElse(ScalarField.constant(0));
        forcing = new Given(
                grid,
                dim + 1,
                (time, out) -> evaluate(force, 1 / problem.fluid().density(), source, time, out),
                force.dependsOnTime() || source.dependsOnTime(),
                model.duration());
        state = newState();
        evaluate(initial.velocity(), 1, initial.pressure().orElse(ScalarField.constant(0)), 0, state);
        marches = model.marchesToSteadyState();
        heat = problem.heat().map(any -> new LeapfrogHeat(grid, problem, model.duration(), initial.temperature()));
        if (heat.isPresent() && initial.pressure().isEmpty()) {
            Vectors.addScaled(problem.fluid().density(), heat.get().hydrostaticPressure(), state[dim]);
        }
        ambient = grid.mean(state[dim]);
        close(state, 0);
        double buoyant = heat.map(some -> some.buoyantSpeed(model.duration())).orElse(0.0);
        drivingSpeed = Math.max(
                buoyant,
                DrivingSpeed.of(
                        problem,
                        model.duration(),
                        walls.area(),
                        new NodalSnapshot(grid, state, 0)::sample,
                        walls::largestSpeed));
        soundSpeed = model.soundSpeedFor(drivingSpeed);
        addDynamicPressure(-1, state, state[dim]);
        Arrays.setAll(state[dim], node -> state[dim][node] - ambient);
    }

    /** A multiple of a vector off the walls, and a scalar at all nodes. */
    private void evaluate(VectorField vector, double factor, ScalarField scalar, double time, double[][] out) {
        double[] point = new double[dim], value = new double[dim];
        for (int node = 0; node < grid.size(); node++) {
            grid.fillPoint(node, point);
            out[dim][node] = scalar.at(point, time);
            if (grid.walls(node) == 0) {
                vector.fill(point, time, value);
                for (int axis = 0; axis < dim; axis++) {
                    out[axis][node] = factor * value[axis];
                }
            }
        }
    }

    NodalGrid grid() {
        return grid;
    }

    FlowProblem problem() {
        return problem;
    }

    Optional<LeapfrogHeat> heat() {
        return heat;
    }

    Optional<HeatSolution> heatOn(SimplexMesh simplices) {
        return heat.map(some -> some.solution(simplices, state, !marches));
    }

    PressureEquation equation() {
        return equation;
    }

    double drivingSpeed() {
        return drivingSpeed;
    }

    double soundSpeed() {
        return soundSpeed;
    }

    double diffusivity() {
        return problem.fluid().viscosity() / problem.fluid().density();
    }

    /** The rate at which viscosity and drag take away a node's own velocity. */
    double damping() {
        return 2 * diffusivity() * grid.fineness()
                + problem.drag() / problem.fluid().density();
    }

    /** The scalar's rise per unit of compression. */
    double stiffness() {
        return problem.fluid().density() * soundSpeed * soundSpeed;
    }

    /** A scheme may exchange its arrays for others. */
    double[][] state() {
        return state;
    }

    double[][] newState() {
        return new double[dim + 1][grid.size()];
    }

    void beginStep(double from, double to) {
        onWalls.cover(from, to);
        forcing.cover(from, to);
    }

    /** What the force and the source add to the rates of a state. */
    double[][] forcingAt(double time) {
        return forcing.at(time);
    }

    /** Gives a state the velocities of the walls, and its periodic images. The scalar on the walls is the scheme's. */
    void close(double[][] fields, double time) {
        double[][] given = onWalls.at(time);
        for (int axis = 0; axis < dim; axis++) {
            for (int node : walls.nodes()) {
                fields[axis][node] = given[axis][node];
            }
        }
        for (double[] field : fields) {
            grid.copyToImages(field);
        }
    }

    double squaredSpeed(double[][] fields, int node) {
        double sum = 0;
        for (int axis = 0; axis < dim; axis++) {
            sum += fields[axis][node] * fields[axis][node];
        }
        return sum;
    }

    /** Once takes the scalar to the pressure, and minus once back. Where the two are the same, it adds nothing. */
    void addDynamicPressure(int times, double[][] fields, double[] sum) {
        double factor = times * problem.fluid().density() / 2;
        for (int axis = 0; axis < dim && equation.holdsPotential(); axis++) {
            double[] velocity = fields[axis];
            for (int node = 0; node < sum.length; node++) {
                sum[node] += factor * velocity[node] * velocity[node];
            }
        }
    }

    /** A copy of the present state, with the pressure itself last. */
    double[][] velocityThenPressure() {
        double[][] fields = Arrays.stream(state).map(double[]::clone).toArray(double[][]::new);
        addDynamicPressure(1, state, fields[dim]);
        Arrays.setAll(fields[dim], node -> fields[dim][node] + ambient);
        return fields;
    }

    void exchange(StateExchange checkpoint) {
        for (int field = 0; field <= dim; field++) {
            checkpoint.array("field " + field, state[field]);
        }
        onWalls.exchange("window of walls", checkpoint);
        forcing.exchange("window of forcing", checkpoint);
        heat.ifPresent(some -> some.exchange(checkpoint));
    }
}
