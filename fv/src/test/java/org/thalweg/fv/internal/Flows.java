package org.thalweg.fv.internal;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.util.Arrays;
import java.util.List;
import org.thalweg.fv.internal.flow.StaggeredSolution;
import org.thalweg.fv.internal.steady.LinearSolving;
import org.thalweg.fv.internal.steady.SteadyPolyMac;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.family.Family;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowErrors;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;

/** Exact steady flows in the unit square or cube, and meshes for them. */
public final class Flows {
    private Flows() {}

    /** A problem with its solution. */
    public record Exact(FlowProblem problem, VectorField velocity, ScalarField pressure) {
        /** With the velocity given on the whole boundary. */
        public static Exact enclosed(double viscosity, VectorField velocity, ScalarField pressure) {
            FlowProblem problem = FlowProblem.of(new Fluid(1, viscosity), List.of());
            return new Exact(problem.withElsewhere(new Condition.Velocity(velocity)), velocity, pressure);
        }

        public Exact posedAs(FlowProblem other) {
            return new Exact(other, velocity, pressure);
        }

        public FlowErrors errorsOn(Mesh mesh) {
            return solve(mesh, problem).errorsAgainst(velocity, pressure);
        }
    }

    public static StaggeredSolution solve(Mesh mesh, FlowProblem problem) {
        return new SteadyPolyMac(0, LinearSolving.DIRECT, Workers.SERIAL, new Timings())
                .solve(mesh, problem, FlowSolver.Listener.SILENT);
    }

    public static PolyMesh mesh(String family, int dim, int cellsPerSide) {
        int[] cells = new int[dim];
        Arrays.fill(cells, cellsPerSide);
        return Family.named(family, dim).orElseThrow().mesh(new double[dim], ones(dim), cells);
    }

    public static PolyMesh mesh(Family family, int level) {
        double[] min = new double[family.dim()], max = ones(family.dim());
        return family.mesh(min, max, family.cellsAt(level, min, max));
    }

    private static double[] ones(int dim) {
        double[] ones = new double[dim];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** Stokes flow along x between walls at y = 0 and 1, with a peak speed of one. */
    public static Exact poiseuille() {
        Exact flow = Exact.enclosed(
                1,
                (x, t, u) -> {
                    Arrays.fill(u, 0);
                    u[0] = 4 * x[1] * (1 - x[1]);
                },
                (x, t) -> 8 * (1 - x[0]));
        return flow.posedAs(flow.problem().withoutConvection());
    }

    /** The rigid rotation of the FVCA8 benchmark (Boyer and Omnes, 2017), which needs no force. */
    public static Exact rotation(int dim) {
        return dim == 2
                ? Exact.enclosed(
                        0.01,
                        VectorField.of(List.<ScalarField>of((x, t) -> x[1], (x, t) -> -x[0])),
                        (x, t) -> (x[0] * x[0] + x[1] * x[1]) / 2)
                : Exact.enclosed(
                        0.01,
                        VectorField.of(List.<ScalarField>of(
                                (x, t) -> x[1] - x[2], (x, t) -> x[2] - x[0], (x, t) -> x[0] - x[1])),
                        (x, t) -> x[0] * (x[0] - x[1]) + x[1] * (x[1] - x[2]) + x[2] * (x[2] - x[0]));
    }

    /** The Stokes flow of the FVCA8 benchmark in 3D. */
    public static Exact taylorGreen() {
        double k = 2 * PI;
        Exact flow = Exact.enclosed(
                1,
                (x, t, u) -> {
                    u[0] = -2 * cos(k * x[0]) * sin(k * x[1]) * sin(k * x[2]);
                    u[1] = sin(k * x[0]) * cos(k * x[1]) * sin(k * x[2]);
                    u[2] = sin(k * x[0]) * sin(k * x[1]) * cos(k * x[2]);
                },
                (x, t) -> -3 * k * sin(k * x[0]) * sin(k * x[1]) * sin(k * x[2]));
        return flow.posedAs(flow.problem().withoutConvection().withForce((x, t, f) -> {
            Arrays.fill(f, 0);
            f[0] = -9 * k * k * cos(k * x[0]) * sin(k * x[1]) * sin(k * x[2]);
        }));
    }
}
