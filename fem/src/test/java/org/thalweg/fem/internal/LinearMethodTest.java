package org.thalweg.fem.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.fem.internal.Flows.cube;
import static org.thalweg.fem.internal.Flows.inlet;
import static org.thalweg.fem.internal.Flows.jittered;
import static org.thalweg.fem.internal.Flows.mapped;
import static org.thalweg.fem.internal.Flows.outlet;
import static org.thalweg.fem.internal.Flows.pressure;
import static org.thalweg.fem.internal.Flows.problem;
import static org.thalweg.fem.internal.Flows.velocity;
import static org.thalweg.fem.internal.Flows.wall;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.thalweg.fem.internal.vms.Drag;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.coupled.CoupledMultigrid.Orientation;
import org.thalweg.linalg.internal.direct.FactorStore;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver.Listener;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TimeScheme;

/** Multigrid against the direct solver, which shares only the matrix with it. */
class LinearMethodTest {
    /** The sum of the velocities and pressures gives a closed cavity an adjoint too. */
    private static final FlowFunctional COST = new TotalPressureInflow().plus(new FlowFunctional() {
        @Override
        public double value(DiscreteFlow flow) {
            return Arrays.stream(flow.velocity()).sum()
                    + Arrays.stream(flow.pressure()).sum();
        }

        @Override
        public void addPartials(DiscreteFlow flow, Partials out) {
            Arrays.setAll(out.velocity(), at -> out.velocity()[at] + 1);
            Arrays.setAll(out.pressure(), at -> out.pressure()[at] + 1);
        }
    });

    private static final VmsSolver MULTIGRID = Flows.solver().with(LinearMethod.MULTIGRID);

    @Test
    void onlyLargeAndWideMeshesInThreeDimensionsGetMultigrid() {
        assertTrue(getsMultigrid(cube(13)));
        assertFalse(getsMultigrid(cube(8)));
        assertFalse(getsMultigrid(box(100, 200, 3)));
        assertFalse(getsMultigrid(Flows.box(1, 1, 100, 100)));
    }

    @Test
    void agreesOnFlatCellsBetweenSlantedSlipWalls() {
        SimplexMesh mesh =
                mapped(jittered(cube(6), 0.03, 0.03, 0.03), x -> new double[] {x[0], x[1], (x[2] + x[1]) / 10});
        FlowProblem problem = problem(
                0.01,
                inlet("left", velocity(1, 0, 0)),
                outlet("right", pressure(0)),
                wall("front", new Condition.Slip()),
                wall("back", new Condition.Slip()));
        assertAgrees(solver -> solver.solve(mesh, problem, Listener.SILENT), 120);
    }

    @Test
    void agreesRoundAPorousBlock() {
        SimplexMesh mesh = cube(6);
        double[] drag = new double[mesh.cellCount()];
        Arrays.setAll(
                drag,
                cell -> Math.hypot(Flows.centroid(mesh, cell, 0) - 0.5, Flows.centroid(mesh, cell, 1)) < 0.45
                        ? 2e4
                        : 2);
        var rest = new FlowField(mesh, new double[3 * mesh.vertexCount()], new double[mesh.vertexCount()]);
        assertAgrees(solver -> solver.solvePorous(rest, duct(1), drag), 40);
    }

    @Test
    void servesAMovedMeshAndAReleasedFlow() {
        SimplexMesh mesh = cube(5);
        assertAgrees(
                solver -> {
                    VmsSolution moved = solver.solveMoved(
                            solver.solve(mesh, duct(0.1), Listener.SILENT), jittered(mesh, 0.02, 0.02, 0.02));
                    moved.releaseFactors();
                    return moved;
                },
                60);
    }

    @Test
    void leavesToTheFactorsWhatItCannotSolve() {
        SimplexMesh mesh = cube(3);
        var equations = new FlowEquations(mesh, duct(1), new Drag(mesh, 0, new double[0]), Workers.SERIAL);
        var linear =
                new JacobianSolver(equations, LinearMethod.MULTIGRID, new FactorStore(), Workers.SERIAL, new Timings());
        // Each node is exchanged with the next along x, so there is no diagonal for a smoother to pivot on.
        BlockMatrix exchange = equations.newMatrix();
        for (int at = 0; at < exchange.size(); at++) {
            exchange.values()[exchange.blockIndex(at / 4, (at / 4) ^ 1) * 16 + 5 * (at % 4)] = 1;
        }
        double[] rightSide = new double[exchange.size()], expected = rightSide.clone();
        Arrays.setAll(rightSide, at -> at);
        Arrays.setAll(expected, at -> at ^ 4);
        assertClose(
                expected,
                linear.solve(exchange, Orientation.PLAIN, equations.unknowns(), rightSide, 1e-9)
                        .orElseThrow(),
                1e-9);
        assertFalse(linear.usesMultigrid());
    }

    @Test
    void stepsAgreeAndResumeToTheSameBits() {
        Stepper direct = stepper(LinearMethod.DIRECT), first = stepper(LinearMethod.MULTIGRID);
        Stepper second = stepper(LinearMethod.MULTIGRID);
        takeSteps(direct, 5);
        takeSteps(first, 3);
        Map<String, double[]> stored = new HashMap<>();
        first.exchange((name, values) -> stored.put(name, values.clone()));
        second.exchange((name, values) ->
                System.arraycopy(Objects.requireNonNull(stored.get(name)), 0, values, 0, values.length));
        takeSteps(first, 2);
        takeSteps(second, 2);
        double[] velocity = first.solution().field().velocity();
        assertArrayEquals(velocity, second.solution().field().velocity());
        assertClose(direct.solution().field().velocity(), velocity, 1e-3);
    }

    @Tag("slow")
    @Test
    void agreesInALongThinDuct() {
        assertAgrees(solver -> solver.solve(box(600, 200, 5), duct(0.02), Listener.SILENT), 180);
    }

    @Tag("slow")
    @Test
    void agreesInAFastClosedCavity() {
        assertAgrees(solver -> solver.solve(cube(10), Flows.cavity(2000), Listener.SILENT), 200);
    }

    /** Large enough for three levels and several slabs. */
    @Tag("slow")
    @Test
    void givesTheSameBitsOnAnyNumberOfThreads() {
        SimplexMesh mesh = jittered(box(2, 36, 15), 0.01, 0.01, 0.01);
        VmsSolution one = MULTIGRID.solve(mesh, duct(0.02), Listener.SILENT);
        try (Workers workers = Workers.of(3)) {
            VmsSolution three = new VmsSolver(workers, new Timings()).solve(mesh, duct(0.02), Listener.SILENT);
            assertArrayEquals(one.field().velocity(), three.field().velocity());
            assertArrayEquals(one.field().pressure(), three.field().pressure());
            assertArrayEquals(one.shapeDerivative(COST), three.shapeDerivative(COST));
        }
    }

    private static void assertAgrees(Function<VmsSolver, VmsSolution> solve, int mostIterations) {
        VmsSolution direct = solve.apply(Flows.solver().with(LinearMethod.DIRECT)), iterated = solve.apply(MULTIGRID);
        assertClose(direct.field().velocity(), iterated.field().velocity(), 1e-6);
        assertClose(direct.field().pressure(), iterated.field().pressure(), 1e-6);
        assertClose(direct.shapeDerivative(COST), iterated.shapeDerivative(COST), 1e-6);
        assertEquals(0, direct.multigridIterations());
        assertTrue(iterated.linear().usesMultigrid());
        assertTrue(
                iterated.multigridIterations() <= mostIterations, () -> iterated.multigridIterations() + " iterations");
    }

    private static void assertClose(double[] expected, double[] found, double relative) {
        assertArrayEquals(expected, found, relative * Vectors.maxAbs(expected));
    }

    private static boolean getsMultigrid(SimplexMesh mesh) {
        return LinearMethod.AUTOMATIC.isMultigrid(mesh.dim(), mesh.vertexToVertices());
    }

    private static SimplexMesh box(double length, int along, int across) {
        return BoxMesher.mesh(new double[3], new double[] {length, 1, 1}, new int[] {along, across, across});
    }

    private static FlowProblem duct(double viscosity) {
        return problem(viscosity, inlet("left", velocity(1, 0, 0)), outlet("right", pressure(0)));
    }

    /** A lid that drags fluid along between periodic sides. */
    private static Stepper stepper(LinearMethod method) {
        FlowProblem problem = problem(
                0.05,
                wall("top", velocity(1, 0, 0.5)),
                wall("left", new Condition.Periodic("right")),
                wall("right", new Condition.Periodic("left")));
        return new TransientVms(TimeScheme.BDF2, method, Workers.SERIAL, new Timings())
                .start(cube(5), problem, new InitialState(VectorField.ZERO, ScalarField.constant(0)));
    }

    private static void takeSteps(Stepper stepper, int count) {
        for (int step = 0; step < count; step++) {
            stepper.advanceTo(stepper.time() + 0.05);
        }
    }
}
