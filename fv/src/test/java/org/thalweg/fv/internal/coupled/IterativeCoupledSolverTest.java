package org.thalweg.fv.internal.coupled;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.fv.internal.Flows;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.steady.LinearSolving;
import org.thalweg.fv.internal.steady.SteadyPolyMac;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.field.ScalarField;

class IterativeCoupledSolverTest {
    private static CoupledSystem system(Mesh mesh, FlowProblem problem, Workers workers) {
        var flow = new FlowSystem(mesh, problem, 0, workers);
        return new CoupledSystem(flow, flow.driveAt(0));
    }

    private static Boundary open(String name, Boundary.Role role, double pressure) {
        return new Boundary(
                name, role, new Condition.Pressure(ScalarField.constant(pressure), Condition.Opening.DO_NOTHING));
    }

    private static FlowProblem problem(String kind, int dim) {
        var fluid = new Fluid(2, 0.1);
        Boundary outlet = open("right", Boundary.Role.OUTLET, 0);
        var slip = new Boundary("top", Boundary.Role.WALL, new Condition.Slip());
        return switch (kind) {
            case "inflow" ->
                FlowProblem.of(
                        fluid,
                        List.of(
                                new Boundary("left", Boundary.Role.INLET, new Condition.Velocity((x, t, u) -> {
                                    Arrays.fill(u, 0);
                                    u[0] = x[1];
                                })),
                                outlet,
                                slip));
            case "pressure" -> FlowProblem.of(fluid, List.of(open("left", Boundary.Role.INLET, 0.1), outlet));
            case "periodic" ->
                FlowProblem.of(
                                fluid,
                                List.of(
                                        new Boundary("left", Boundary.Role.WALL, new Condition.Periodic("right")),
                                        slip))
                        .withForce((x, t, force) -> Arrays.fill(force, x[1] * Math.sin(Math.PI * x[0])));
            default -> Flows.rotation(dim).problem();
        };
    }

    private static double[] creepingStep(CoupledSystem system, CoupledSolver solver, double tolerance) {
        double[] residual = system.creepingResidual(new double[system.size()]);
        return solver.solve(new Linearisation(system, Optional.empty(), 0), residual, tolerance)
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "inflow, polygons, 2, 8",
        "pressure, triangles, 2, 8",
        "periodic, cartesian, 2, 8",
        "closed, kershaw, 2, 12",
        "inflow, tetrahedra, 3, 3",
        "pressure, voronoi, 3, 3",
        "periodic, cartesian, 3, 4",
        "closed, kershaw, 3, 4",
        "closed, cartesian, 2, 1"
    })
    void findsTheFlowOfTheDirectSolver(String kind, String family, int dim, int cells) {
        Mesh mesh = Flows.mesh(family, dim, cells);
        FlowProblem problem = problem(kind, dim);
        StaggeredState iterated = new SteadyPolyMac(0, LinearSolving.ITERATIVE, Workers.SERIAL, new Timings())
                .solve(mesh, problem, FlowSolver.Listener.SILENT)
                .state();
        StaggeredState factored = Flows.solve(mesh, problem).state();
        assertArrayEquals(factored.velocity(), iterated.velocity(), 1e-7);
        assertArrayEquals(factored.friction(), iterated.friction(), 1e-7);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void theFactoredJacobianIsTheAssembledOne(int dim) {
        CoupledSystem system = system(Flows.mesh("kershaw", dim, 4), problem("inflow", dim), Workers.SERIAL);
        double[] x = new Random(7).doubles(system.size(), -1, 1).toArray(), product = new double[x.length];
        var jacobian = new Linearisation(system, Optional.of(system.stateOf(x)), 3);
        new FactoredJacobian(jacobian).apply(x, product);
        assertArrayEquals(jacobian.matrix().times(x), product, 1e-12 * Vectors.maxAbs(product));
    }

    /** Without the coarse correction they would grow fourfold. */
    @ParameterizedTest
    @CsvSource({"quadrangles, 2, 16", "cartesian, 3, 4"})
    void iterationsHardlyGrowWithTheMesh(String family, int dim, int cells) {
        long[] counts = IntStream.of(cells, 4 * cells)
                .mapToLong(count -> {
                    CoupledSystem system =
                            system(Flows.mesh(family, dim, count), problem("inflow", dim), Workers.SERIAL);
                    var solver = new IterativeCoupledSolver(system, new Timings());
                    creepingStep(system, solver, 1e-8);
                    return solver.iterations();
                })
                .toArray();
        assertTrue(counts[1] < 2 * counts[0] && counts[1] < 60, () -> Arrays.toString(counts));
    }

    @Test
    void theThreadCountChangesNoBit() {
        Mesh mesh = Flows.mesh("quadrangles", 2, 72);
        try (Workers workers = Workers.of(3)) {
            assertArrayEquals(convectedStep(mesh, Workers.SERIAL), convectedStep(mesh, workers));
        }
    }

    private static double[] convectedStep(Mesh mesh, Workers workers) {
        CoupledSystem system = system(mesh, problem("inflow", 2), workers);
        var solver = new IterativeCoupledSolver(system, new Timings());
        double[] state = creepingStep(system, solver, 1e-2);
        Vectors.scale(-1, state);
        return solver.solve(
                        new Linearisation(system, Optional.of(system.stateOf(state)), 0), system.residual(state), 1e-2)
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"4, false", "26, true"})
    void theAutomaticChoiceIteratesOnlyOnLargeMeshes(int cells, boolean iterates) {
        CoupledSystem system = system(Flows.mesh("cartesian", 3, cells), problem("closed", 3), Workers.SERIAL);
        var solver = new AutomaticCoupledSolver(system, new Timings());
        creepingStep(system, solver, 0.1);
        assertEquals(iterates, solver.iterations() > 0);
    }
}
