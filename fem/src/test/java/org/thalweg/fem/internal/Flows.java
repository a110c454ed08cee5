package org.thalweg.fem.internal;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;

/** Meshes and problems that the tests share. */
final class Flows {
    private Flows() {}

    static VmsSolver solver() {
        return new VmsSolver(Workers.SERIAL, new Timings());
    }

    static VmsSolution solve(SimplexMesh mesh, FlowProblem problem) {
        return solver().solve(mesh, problem, FlowSolver.Listener.SILENT);
    }

    static SimplexMesh box(double length, double height, int along, int across) {
        return BoxMesher.mesh(new double[2], new double[] {length, height}, new int[] {along, across});
    }

    static SimplexMesh cube(int cells) {
        return BoxMesher.mesh(new double[3], new double[] {1, 1, 1}, new int[] {cells, cells, cells});
    }

    static SimplexMesh mapped(SimplexMesh mesh, UnaryOperator<double[]> map) {
        int dim = mesh.dim();
        double[] moved = new double[mesh.coordinates().length];
        for (int at = 0; at < moved.length; at += dim) {
            double[] point = new double[dim];
            System.arraycopy(mesh.coordinates(), at, point, 0, dim);
            System.arraycopy(map.apply(point), 0, moved, at, dim);
        }
        return mesh.withCoordinates(moved);
    }

    static SimplexMesh rotated(SimplexMesh mesh, double angle) {
        double cos = Math.cos(angle), sin = Math.sin(angle);
        return mapped(mesh, x -> new double[] {cos * x[0] - sin * x[1], sin * x[0] + cos * x[1]});
    }

    /** Moves the inner vertices at random, by at most the given distance along each axis. */
    static SimplexMesh jittered(SimplexMesh mesh, double... distances) {
        var random = new Random(7);
        double[] moved = mesh.coordinates().clone();
        for (int at = 0; at < moved.length; at++) {
            moved[at] += distances[at % mesh.dim()] * (2 * random.nextDouble() - 1);
        }
        for (int vertex : mesh.facets().vertices()) {
            System.arraycopy(mesh.coordinates(), vertex * mesh.dim(), moved, vertex * mesh.dim(), mesh.dim());
        }
        return mesh.withCoordinates(moved);
    }

    static double centroid(SimplexMesh mesh, int cell, int axis) {
        int corners = mesh.dim() + 1;
        double sum = 0;
        for (int corner = 0; corner < corners; corner++) {
            sum += mesh.coordinates()[mesh.cellToVertices()[cell * corners + corner] * mesh.dim() + axis];
        }
        return sum / corners;
    }

    static VectorField vector(ScalarField... components) {
        return VectorField.of(List.of(components));
    }

    static Condition velocity(double... components) {
        return new Condition.Velocity((x, t, out) -> System.arraycopy(components, 0, out, 0, out.length));
    }

    static Condition pressure(double value) {
        return new Condition.Pressure(ScalarField.constant(value), Condition.Opening.DO_NOTHING);
    }

    static Boundary inlet(String name, Condition condition) {
        return new Boundary(name, Boundary.Role.INLET, condition);
    }

    static Boundary outlet(String name, Condition condition) {
        return new Boundary(name, Boundary.Role.OUTLET, condition);
    }

    static Boundary wall(String name, Condition condition) {
        return new Boundary(name, Boundary.Role.WALL, condition);
    }

    static FlowProblem problem(double viscosity, Boundary... boundaries) {
        return FlowProblem.of(new Fluid(1, viscosity), List.of(boundaries));
    }

    /** A unit flow rate from left to right. */
    static FlowProblem channel(double viscosity) {
        return problem(viscosity, inlet("left", new Condition.FlowRate(-1)), outlet("right", pressure(0)));
    }

    static FlowProblem cavity(double reynolds) {
        return problem(1 / reynolds, wall("top", velocity(1, 0, 0)));
    }

    static FlowProblem enclosed(double viscosity, VectorField velocity) {
        return new FlowProblem(new Fluid(1, viscosity), List.of(), new Condition.Velocity(velocity), Optional.empty());
    }

    static FlowProblem forced(FlowProblem problem, VectorField force) {
        return new FlowProblem(problem.fluid(), problem.boundaries(), problem.elsewhere(), Optional.of(force));
    }
}
