package org.thalweg.fv.internal.nodal;

import java.util.Arrays;
import java.util.Locale;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.BoundaryParts;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.DevelopedProfile;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.VectorField;

/** The velocities on the sides that are not periodic. Where sides meet, each gives the component that crosses it. */
final class Walls {
    /** Flow rates that were rounded to three digits still count as balanced. */
    private static final double BALANCED = 1e-3;

    private final NodalGrid grid;
    private final int dim;
    private final int[] sides;
    private final VectorField[] velocities;
    private final int[] nodes;

    Walls(NodalGrid grid, FlowProblem problem) {
        this.grid = grid;
        dim = grid.dim();
        sides = grid.wallSides().toArray();
        nodes = grid.nodes().filter(node -> grid.walls(node) > 0).toArray();
        velocities = new VectorField[2 * dim];
        BoxGrid box = grid.box();
        var parts = new BoundaryParts(box, problem);
        Arrays.setAll(
                velocities,
                side -> grid.isPeriodic(side / 2)
                        ? VectorField.ZERO
                        : velocityOn(parts.boundaries().get(parts.partOf(box.sideLabel(side))), box, problem));
    }

    private static VectorField velocityOn(Boundary boundary, BoxGrid box, FlowProblem problem) {
        if (boundary.condition() instanceof Condition.Velocity given) {
            return given.velocity();
        }
        if (boundary.condition() instanceof Condition.FlowRate rate) {
            return DevelopedProfile.of(box.thinned(1).regularSimplices(), problem, boundary.name(), rate.outward());
        }
        throw new IllPosedException(boundary.description()
                + (boundary.condition() instanceof Condition.Slip ? " slips" : " is open at a given pressure")
                + ", but a nodal scheme knows only periodic sides and given velocities; give it a velocity or a"
                + " flow_rate, or " + NodalSolver.OTHER_SCHEME);
    }

    int[] nodes() {
        return nodes;
    }

    double area() {
        return Arrays.stream(sides)
                .mapToDouble(side -> grid.box().measure() / grid.box().bounds().extent(side / 2))
                .sum();
    }

    boolean dependOnTime() {
        return Arrays.stream(velocities).anyMatch(VectorField::dependsOnTime);
    }

    /** Throws an {@link IllPosedException} if the flows through the sides do not balance. */
    void fill(double time, double[][] components) {
        double[] point = new double[dim], velocity = new double[dim];
        for (int side : sides) {
            for (int node : grid.nodesOn(side)) {
                grid.fillPoint(node, point);
                velocities[side].fill(point, time, velocity);
                for (int axis = 0; axis < dim; axis++) {
                    if (axis == side / 2 || grid.inward(node, axis) == 0) {
                        components[axis][node] = velocity[axis];
                    }
                }
            }
        }
        requireBalance(time, components);
    }

    /** The second differences along a side bound the error of the trapezoidal rule. */
    private void requireBalance(double time, double[][] components) {
        double net = 0, slack = 0;
        for (int side : sides) {
            double[] normal = components[side / 2];
            for (int node : grid.nodesOn(side)) {
                double area = 2 * grid.weights()[node] / grid.spacing(side / 2);
                net += (side % 2 == 0 ? -area : area) * normal[node];
                for (int axis = 0; axis < dim && area > 0; axis++) {
                    int stride = grid.inward(node, axis) == 0 ? grid.stride(axis) : 0;
                    double bend = normal[node - stride] - 2 * normal[node] + normal[node + stride];
                    slack += area * (Math.abs(bend) + BALANCED * Math.abs(components[axis][node]));
                }
            }
        }
        if (Math.abs(net) > slack) {
            throw new IllPosedException(String.format(
                    Locale.ROOT,
                    "the prescribed flows do not balance: their sum is %.6g outward at t = %.6g; make it zero, within %.1e",
                    net,
                    time,
                    slack));
        }
    }

    double largestSpeed(double time) {
        double[] point = new double[dim], velocity = new double[dim];
        double speed = 0;
        for (int side : sides) {
            for (int node : grid.nodesOn(side)) {
                grid.fillPoint(node, point);
                velocities[side].fill(point, time, velocity);
                speed = Math.max(speed, Vectors.norm(velocity));
            }
        }
        return speed;
    }
}
