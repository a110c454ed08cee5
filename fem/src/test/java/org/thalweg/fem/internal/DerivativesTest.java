package org.thalweg.fem.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.fem.internal.Flows.inlet;
import static org.thalweg.fem.internal.Flows.outlet;
import static org.thalweg.fem.internal.Flows.pressure;
import static org.thalweg.fem.internal.Flows.wall;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.fem.internal.vms.Drag;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.field.ScalarField;

/** The hand-written derivatives against finite differences. */
class DerivativesTest {
    private static final FlowFunctional DISSIPATION = new TotalPressureInflow();

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void jacobianMatchesDifferencesWithEveryKindOfBoundary(int dim) {
        SimplexMesh mesh = bent(dim == 2 ? Flows.box(1, 1, 5, 5) : Flows.cube(3));
        var tractionFree = new Condition.Pressure(ScalarField.constant(0.3), Condition.Opening.TRACTION_FREE);
        FlowProblem problem = Flows.forced(
                Flows.problem(
                        0.02,
                        inlet("left", pressure(1)),
                        outlet("right", tractionFree),
                        wall("top", new Condition.Slip())),
                (x, t, out) -> out[1] = x[0]);
        var equations = new FlowEquations(mesh, problem, new Drag(mesh, 0.5, cellDrag(mesh)), Workers.SERIAL);
        int size = mesh.vertexCount() * (dim + 1);
        double[] state = noise(size, 1), direction = equations.unknowns().restrict(noise(size, 2));

        BlockMatrix jacobian = equations.newMatrix();
        equations.cellTerms().fillJacobian(equations.medium(), state, jacobian);
        equations.applyBoundaryConditions(equations.medium(), state, jacobian);
        double[] error = new double[size], change = equations.unknowns().extend(direction);
        jacobian.apply(direction, error);
        double norm = Vectors.norm(error), step = 1e-6 / Vectors.maxAbs(change);
        Vectors.addScaled(-0.5 / step, equations.residual(equations.medium(), plus(state, step, change)), error);
        Vectors.addScaled(0.5 / step, equations.residual(equations.medium(), plus(state, -step, change)), error);

        assertEquals(0, Vectors.norm(error) / norm, 1e-7);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 100})
    void taylorRemainderOfTheDissipationFallsAtSecondOrder(double reynolds) {
        VmsSolution base = Flows.solve(bent(Flows.box(2, 1, 16, 10)), Flows.channel(1 / reynolds));
        double[] direction = displacement(base);
        double slope = Vectors.dot(base.shapeDerivative(DISSIPATION), direction), previous = Double.NaN;
        for (double step = 1e-3; step > 5e-5; step /= 2) {
            double remainder = valueAt(base, DISSIPATION, step, direction) - base.value(DISSIPATION) - step * slope;
            if (!Double.isNaN(previous)) {
                assertEquals(4, previous / remainder, 0.1);
            }
            previous = remainder;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void shapeDerivativeHoldsForAPressureInletWithSlipAndGravity(int dim) {
        FlowProblem problem = Flows.forced(
                Flows.problem(
                        0.05,
                        inlet("left", pressure(1)),
                        outlet("right", pressure(0)),
                        wall("top", new Condition.Slip())),
                (x, t, out) -> out[1] = -2);
        assertMatchesDifferences(bent(dim == 2 ? Flows.box(1, 1, 8, 8) : Flows.cube(4)), problem, DISSIPATION);
    }

    @Test
    void shapeDerivativeHoldsForStokesFlowOfADenseFluid() {
        assertMatchesDifferences(
                bent(Flows.box(2, 1, 10, 8)), Flows.channel(1e-3).withoutConvection(), DISSIPATION);
    }

    @Test
    void shapeDerivativeHoldsForPressuresAndReactionsInAClosedDomain() {
        FlowFunctional mixture = new FlowFunctional() {
            @Override
            public double value(DiscreteFlow flow) {
                return flow.pressure()[40] + flow.reactions()[7] + flow.velocity()[61];
            }

            @Override
            public void addPartials(DiscreteFlow flow, Partials out) {
                out.pressure()[40] += 1;
                out.reactions()[7] += 1;
                out.velocity()[61] += 1;
            }
        };
        assertMatchesDifferences(Flows.box(1, 1, 8, 8), Flows.cavity(50), mixture);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void shapeDerivativeHoldsWithDragForThePressureDropBesideSlipAndBackflow(int dim) {
        var suction = new Condition.Pressure((x, t) -> 8 * x[1], Condition.Opening.TRACTION_FREE);
        FlowProblem problem = Flows.problem(
                0.05,
                inlet("left", Flows.velocity(1, 0.2, 0)),
                outlet("right", suction),
                wall("top", new Condition.Slip()));
        SimplexMesh mesh = bent(dim == 2 ? Flows.box(1, 1, 8, 8) : Flows.cube(4));
        assertMatchesDifferences(mesh, problem.withDrag(3), new MeanPressureDrop());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void dragDerivativeMatchesDifferences(int dim) {
        SimplexMesh mesh = bent(dim == 2 ? Flows.box(1, 1, 8, 8) : Flows.cube(4));
        FlowProblem problem = Flows.problem(0.02, inlet("left", Flows.velocity(1, 0, 0)), outlet("right", pressure(0)))
                .withDrag(0.5);
        VmsSolver solver = Flows.solver().withTolerance(1e-13);
        double[] drag = cellDrag(mesh), direction = noise(drag.length, 5);
        VmsSolution base = solver.solvePorous(Flows.solve(mesh, problem).field(), problem, drag);
        DoubleUnaryOperator valueAt = step -> solver.solvePorous(base.field(), problem, plus(drag, step, direction))
                .value(DISSIPATION);

        double difference = (valueAt.applyAsDouble(1e-4) - valueAt.applyAsDouble(-1e-4)) / 2e-4;

        assertEquals(1, Vectors.dot(base.dragDerivative(DISSIPATION), direction) / difference, 1e-6);
    }

    @Test
    void creepingFlowIsItsOwnAdjointForTheDissipation() {
        VmsSolution flow = Flows.solve(bent(Flows.box(2, 1, 20, 12)), Flows.channel(1e3));
        double[] velocity = flow.field().velocity();

        double[] difference = plus(flow.adjointVelocity(DISSIPATION), -1, velocity);

        assertEquals(0, Vectors.norm(difference) / Vectors.norm(velocity), 0.02);
    }

    private static void assertMatchesDifferences(SimplexMesh mesh, FlowProblem problem, FlowFunctional functional) {
        VmsSolution base = Flows.solver().withTolerance(1e-13).solve(mesh, problem, FlowSolver.Listener.SILENT);
        double[] direction = displacement(base);
        double step = 1e-6;
        double difference =
                (valueAt(base, functional, step, direction) - valueAt(base, functional, -step, direction)) / (2 * step);
        assertTrue(Math.abs(difference) > 1e-3);
        assertEquals(1, Vectors.dot(base.shapeDerivative(functional), direction) / difference, 1e-6);
    }

    private static double valueAt(VmsSolution base, FlowFunctional functional, double step, double[] direction) {
        FlowField field = base.field();
        SimplexMesh moved = field.mesh().withCoordinates(plus(field.mesh().coordinates(), step, direction));
        return Flows.solver()
                .withTolerance(1e-13)
                .solveFrom(new FlowField(moved, field.velocity(), field.pressure()), base.problem(), (n, r) -> {})
                .value(functional);
    }

    /** Random, at the inner vertices and on the still walls. */
    private static double[] displacement(VmsSolution solution) {
        SimplexMesh mesh = solution.field().mesh();
        int dim = mesh.dim();
        double[] direction = noise(mesh.coordinates().length, 3);
        for (Boundary boundary : solution.problem().boundaries()) {
            for (int facet :
                    mesh.facets().in(mesh.group(boundary.name(), dim - 1).orElseThrow())) {
                for (int k = 0; k < dim * dim; k++) {
                    direction[mesh.facets().vertices()[facet * dim + k / dim] * dim + k % dim] = 0;
                }
            }
        }
        return direction;
    }

    private static SimplexMesh bent(SimplexMesh mesh) {
        return Flows.mapped(Flows.jittered(mesh, 0.02, 0.02, 0.02), x -> {
            x[1] += 0.15 * Math.sin(3 * x[0]) * (1 + x[1]);
            return x;
        });
    }

    /** Over three decades. */
    private static double[] cellDrag(SimplexMesh mesh) {
        return new Random(4)
                .doubles(mesh.cellCount(), -1, 2)
                .map(exponent -> Math.pow(10, exponent))
                .toArray();
    }

    private static double[] noise(int size, long seed) {
        return new Random(seed).doubles(size, -1, 1).toArray();
    }

    private static double[] plus(double[] values, double factor, double[] change) {
        double[] sum = values.clone();
        Vectors.addScaled(factor, change, sum);
        return sum;
    }
}
