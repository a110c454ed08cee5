package org.thalweg.fv.internal.outlet;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.thalweg.fv.internal.Flows;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredSolution;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.simple.Simple;
import org.thalweg.fv.internal.split.Passes;
import org.thalweg.fv.internal.split.SplitPolyMac;
import org.thalweg.fv.internal.start.IncompressibleStart;
import org.thalweg.fv.internal.steady.LinearSolving;
import org.thalweg.fv.internal.steady.SteadyPolyMac;
import org.thalweg.fv.internal.weak.WeakCompressibility;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.saddle.SaddleSolver;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Boundary.Role;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.Condition.Opening;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.time.TimeScheme;

class OutletsTest {
    private static final ScalarField NONE = ScalarField.constant(0);

    /** A parabola across each axis but the first. */
    private static final VectorField DEVELOPED = (x, t, u) -> {
        Arrays.fill(u, 0);
        u[0] = 4 * x[1] * (1 - x[1]) * (x.length == 3 ? 4 * x[2] * (1 - x[2]) : 1);
    };

    private static Boundary outlet(String side, Opening opening, double pressure) {
        return new Boundary(side, Role.OUTLET, new Condition.Pressure(ScalarField.constant(pressure), opening));
    }

    private static FlowProblem openOnTheRight(double viscosity, Opening opening, VectorField elsewhere) {
        return FlowProblem.of(new Fluid(1, viscosity), List.of(outlet("right", opening, 5)))
                .withElsewhere(new Condition.Velocity(elsewhere));
    }

    private static FlowFigures.OnBoundary on(StaggeredSolution flow, String side) {
        return requireNonNull(flow.figures().boundaries().get(side));
    }

    private static double error(PolyMesh mesh, FlowProblem problem, VectorField exact) {
        return Flows.solve(mesh, problem).errorsAgainst(exact, NONE).velocityL2();
    }

    /** The rows that a velocity alone leaves on the outlet, and its shift. */
    private static double largestDefect(FlowSystem flow, double[] velocity) {
        Extrapolation extrapolation = flow.outlets().extrapolation();
        double[] rows = new double[velocity.length];
        extrapolation.impose(rows, velocity, 0);
        return Vectors.maxAbs(rows)
                + Math.abs(extrapolation
                        .shiftOn(extrapolation.pieces().get(0), velocity)
                        .orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"triangles,2,6", "kershaw,2,8", "polygons,2,8", "locally-refined,2,4", "tetrahedra,3,2", "random,3,3"})
    void theLaggedOutletReproducesAnyLinearField(String family, int dim, int cells) {
        FlowProblem problem = openOnTheRight(1, Opening.LAGGED, VectorField.ZERO);
        var flow = new FlowSystem(Flows.mesh(family, dim, cells), problem, 0, Workers.SERIAL);
        double[] factors =
                new SplittableRandom(3).doubles(dim * (dim + 1L), -1, 1).toArray();
        VectorField linear = (x, t, u) ->
                Arrays.setAll(u, axis -> factors[dim * dim + axis] + Vectors.dot(factors, axis * dim, x, 0, dim));
        assertEquals(0, largestDefect(flow, IncompressibleStart.onFaces(flow, linear)), 1e-12);
        VectorField curved = (x, t, u) -> Arrays.fill(u, x[0] * x[0]);
        assertTrue(largestDefect(flow, IncompressibleStart.onFaces(flow, curved)) > 1e-3);
    }

    @Test
    void onAUniformGridItExtrapolatesFromTheTwoFacesBehind() {
        Grid grid = FlowSystem.gridOf(Flows.mesh("cartesian", 2, 4), openOnTheRight(1, Opening.LAGGED, DEVELOPED));
        double[] centroid = new double[2];
        int face = grid.faceCount();
        do {
            grid.fillFaceCentroid(--face, centroid);
        } while (centroid[0] < 1);
        var outlet = new OutletFace(grid, face, Opening.LAGGED, grid.normalOf(face), 1, any -> true);
        SparseMatrix defect =
                SparseMatrix.byRows(1, grid.faceCount(), Workers.SERIAL, () -> (at, row) -> outlet.addDefect(row));
        double[] byColumn = new double[5];
        for (int at = 0; at < defect.values().length; at++) {
            int other = defect.pattern().target(at);
            grid.fillFaceCentroid(other, centroid);
            byColumn[(int) Math.round(4 * centroid[0])] += defect.values()[at] * grid.normal(other, 0);
        }
        assertEquals(3, defect.values().length);
        assertArrayEquals(new double[] {0, 0, 1, -2, 1}, byColumn, 1e-15);
    }

    /** Its pressure, {@code -((x + 1)^2 + y^2) / 2}, varies along the outlet, and so does its tangential velocity across it. */
    @ParameterizedTest
    @EnumSource(Opening.class)
    void onlyTheLaggedOutletPassesAShearedStagnationFlow(Opening opening) {
        VectorField exact = VectorField.of(List.<ScalarField>of((x, t) -> x[0] + 1, (x, t) -> x[0] + 1 - x[1]));
        StaggeredSolution flow = Flows.solve(Flows.mesh("cartesian", 2, 8), openOnTheRight(0.1, opening, exact));
        double error = flow.errorsAgainst(exact, NONE).velocityL2();
        assertTrue(opening == Opening.LAGGED ? error < 1e-8 : error > 1e-3, "error " + error);
        assertEquals(0, flow.figures().massImbalance(), 1e-12);
        assertEquals(opening.extrapolates(), on(flow, "right").shift().isPresent());
        if (opening.extrapolates()) {
            // The velocity rises by an eighth over a cell.
            assertEquals(
                    opening == Opening.LAGGED ? 0 : 0.125,
                    on(flow, "right").shift().orElseThrow(),
                    1e-8);
            assertEquals(5, on(flow, "right").meanPressure(), 1e-9);
        }
    }

    /** Creeping flow at a uniform pressure, which exceeds the given one by the normal stress. A rotation has no shear. */
    @ParameterizedTest
    @CsvSource({"DO_NOTHING, 0, 0.3", "TRACTION_FREE, 1, 0.6"})
    void aGivenTractionHoldsTheViscousStress(Opening opening, double rotation, double stress) {
        VectorField exact = VectorField.of(
                List.<ScalarField>of((x, t) -> x[0] + rotation * x[1], (x, t) -> -x[1] - rotation * x[0]));
        FlowProblem problem = openOnTheRight(0.3, opening, exact).withoutConvection();
        StaggeredSolution flow = Flows.solve(Flows.mesh("cartesian", 2, 12), problem);
        // Where a moving wall meets the outlet, the vorticity is of lower order.
        double coarse = error(Flows.mesh("cartesian", 2, 6), problem, exact);
        assertEquals(0, flow.errorsAgainst(exact, NONE).velocityL2(), coarse / 2);
        assertEquals(stress, Arrays.stream(flow.state().pressure()).average().orElseThrow(), 0.05 * stress);
        assertEquals(5 + stress, on(flow, "right").meanPressure(), 0.05 * stress);
    }

    /** The error of the cells is measured where the exact velocity is given at the outlet too. */
    @ParameterizedTest
    @CsvSource({"quadrangles,2,8", "kershaw,2,8", "triangles,2,6", "hexahedra,3,4"})
    void developedFlowLeavesAnyMeshWithLittleMoreThanTheErrorOfItsCells(String family, int dim, int cells) {
        PolyMesh mesh = Flows.mesh(family, dim, cells);
        VectorField force = (x, t, f) -> {
            Arrays.fill(f, 0);
            f[0] = dim == 3 ? 3.2 * (x[1] * (1 - x[1]) + x[2] * (1 - x[2])) - 1 : 0;
        };
        FlowProblem closed = Flows.Exact.enclosed(0.1, DEVELOPED, NONE).problem();
        double ofCells = error(mesh, closed.withForce(force), DEVELOPED);
        for (Opening opening :
                List.of(Opening.DO_NOTHING, Opening.TRACTION_FREE, Opening.ZERO_GRADIENT, Opening.LAGGED)) {
            double error = error(mesh, openOnTheRight(0.1, opening, DEVELOPED).withForce(force), DEVELOPED);
            assertTrue(error < 1.5 * ofCells, opening + ": " + error + " against " + ofCells);
        }
    }

    @Test
    void onlyTheLaggedOutletLetsDevelopedFlowPassACutAtAnAngle() {
        PolyMesh square = Flows.mesh("cartesian", 2, 10);
        double[] x = square.coordinates().clone();
        Arrays.setAll(x, at -> at % 2 == 0 ? x[at] * (1.5 + 0.6 * (x[at + 1] - 0.5)) : x[at]);
        PolyMesh cut = square.withCoordinates(x);
        double ofCells = error(cut, Flows.Exact.enclosed(0.1, DEVELOPED, NONE).problem(), DEVELOPED);
        for (Opening opening : Opening.values()) {
            double error = error(cut, openOnTheRight(0.1, opening, DEVELOPED), DEVELOPED);
            assertEquals(opening == Opening.LAGGED, error < 1.5 * ofCells, opening + ": " + error + ", " + ofCells);
        }
    }

    /** Between two openings a channel carries {@code drop / (12 mu)}, which enters through one of them. */
    @ParameterizedTest
    @EnumSource(names = {"ZERO_GRADIENT", "LAGGED"})
    void theMeanPressuresOfTwoOutletsDriveAFlow(Opening opening) {
        FlowProblem problem = FlowProblem.of(
                        new Fluid(1, 1), List.of(outlet("left", opening, 1e5 + 12), outlet("right", opening, 1e5)))
                .withoutConvection();
        assertEquals(
                1,
                on(Flows.solve(Flows.mesh("cartesian", 2, 12), problem), "right")
                        .flowRate(),
                0.015);
    }

    @Tag("slow")
    @ParameterizedTest
    @EnumSource(names = {"DO_NOTHING", "TRACTION_FREE", "ZERO_GRADIENT", "LAGGED"})
    void allMethodsAgreeOnAJetThatDrawsFluidInThroughOneOfTwoOutlets(Opening opening) {
        VectorField jet = (x, t, u) -> {
            u[0] = Math.max(0, 1 - 16 * (x[1] - 0.5) * (x[1] - 0.5));
            u[1] = 0;
        };
        FlowProblem problem = FlowProblem.of(
                new Fluid(1, 0.05),
                List.of(
                        new Boundary("left", Role.INLET, new Condition.Velocity(jet)),
                        outlet("top", opening, 0),
                        outlet("bottom", opening, 0.4)));
        PolyMesh mesh = Flows.mesh("quadrangles", 2, 8);
        StaggeredSolution newton = Flows.solve(mesh, problem);
        assertTrue(on(newton, "bottom").flowRate() < 0);
        var timings = new Timings();
        Workers serial = Workers.SERIAL;
        for (FlowSolver other : List.of(
                new SteadyPolyMac(0, LinearSolving.ITERATIVE, serial, timings),
                new SplitPolyMac(0, TimeScheme.BDF2, SaddleSolver.Kind.TRANSFORMED, Passes.USUAL, serial, timings)
                        .steady(Optional.empty()),
                new Simple(0, TimeScheme.BDF2, Simple.Controls.USUAL, serial, timings),
                new WeakCompressibility(0, OptionalDouble.empty(), OptionalDouble.empty(), serial, timings))) {
            assertArrayEquals(
                    newton.field().velocity(),
                    other.solve(mesh, problem, FlowSolver.Listener.SILENT)
                            .field()
                            .velocity(),
                    1e-5,
                    other.toString());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"TRACTION_FREE", "ZERO_GRADIENT", "LAGGED"})
    void explicitStepsRefuseAllButAGivenPressure(Opening opening) {
        FlowProblem problem = openOnTheRight(1, opening, DEVELOPED);
        String message = String.valueOf(assertThrows(
                        IllPosedException.class,
                        () -> FlowSystem.withBareOutlets(Flows.mesh("cartesian", 2, 2), problem, 0, Workers.SERIAL))
                .getMessage());
        assertTrue(message.contains(opening.key()) && message.contains("non-reflecting"), message);
    }
}
