package org.thalweg.fv.internal.segregated;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.fv.internal.segregated.Cavities.mismatch;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.thalweg.fv.internal.Flows;
import org.thalweg.fv.internal.flow.StaggeredSolution;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.simple.Simple;
import org.thalweg.fv.internal.weak.WeakCompressibility;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.heat.Buoyancy;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.Material;
import org.thalweg.physics.internal.time.TimeScheme;

/** Both iterations, with nothing tuned. They solve the equations that Newton's method does, and so must agree with it. */
class SteadyIterationsTest {
    enum Method {
        SIMPLE,
        WEAK;

        StaggeredSolution solve(Mesh mesh, FlowProblem problem, Workers workers, FlowSolver.Listener listener) {
            return this == SIMPLE
                    ? new Simple(0, TimeScheme.BDF2, Simple.Controls.USUAL, workers, new Timings())
                            .solve(mesh, problem, listener)
                    : new WeakCompressibility(0, OptionalDouble.empty(), OptionalDouble.empty(), workers, new Timings())
                            .solve(mesh, problem, listener);
        }

        StaggeredSolution solve(Mesh mesh, FlowProblem problem) {
            return solve(mesh, problem, Workers.SERIAL, FlowSolver.Listener.SILENT);
        }

        void assertAgreesWithNewton(Mesh mesh, FlowProblem problem) {
            StaggeredState expected = Flows.solve(mesh, problem).state(),
                    found = solve(mesh, problem).state();
            assertEquals(0, mismatch(expected.velocity(), found.velocity()), 1e-6);
            assertEquals(0, mismatch(expected.pressure(), found.pressure()), 1e-6);
        }
    }

    private static Boundary open(String name, Boundary.Role role, double pressure) {
        return new Boundary(
                name, role, new Condition.Pressure(ScalarField.constant(pressure), Condition.Opening.DO_NOTHING));
    }

    @ParameterizedTest
    @CsvSource({"cartesian, 2, 8, 1000", "kershaw, 2, 8, 100", "polygons, 2, 6, 100", "tetrahedra, 3, 2, 50"})
    void bothFindTheFlowUnderALid(String family, int dim, int cells, double reynolds) {
        for (Method method : Method.values()) {
            method.assertAgreesWithNewton(Flows.mesh(family, dim, cells), Cavities.driven(reynolds));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aPressureDrivesAShallowChannelRoundACorner(Method method) {
        List<Boundary> ports =
                List.of(open("left", Boundary.Role.INLET, 1e5 + 1), open("top", Boundary.Role.OUTLET, 1e5));

        method.assertAgreesWithNewton(
                Flows.mesh("triangles", 2, 6),
                FlowProblem.of(new Fluid(1, 0.5), ports).withDepth(0.3));
    }

    @ParameterizedTest
    @EnumSource
    void aShearFlowBetweenPeriodicSidesNeedsNoPressure(Method method) {
        FlowProblem lid = Cavities.driven(100);
        FlowProblem couette = lid.withBoundaries(List.of(
                lid.boundaries().get(0),
                new Boundary("left", Boundary.Role.WALL, new Condition.Periodic("right")),
                new Boundary("right", Boundary.Role.WALL, new Condition.Periodic("left"))));

        FlowSolution found = method.solve(Flows.mesh("cartesian", 2, 6), couette);

        VectorField linear = VectorField.of(List.<ScalarField>of((x, t) -> x[1], ScalarField.constant(0)));
        assertEquals(0, found.errorsAgainst(linear, ScalarField.constant(0)).velocityL2(), 1e-7);
    }

    @ParameterizedTest
    @EnumSource
    void stratifiedFluidComesToRest(Method method) {
        Heat layered = Heat.of(new Material(1, 1), Map.of())
                .withElsewhere(new HeatCondition.Temperature((x, t) -> x[1]))
                .withBuoyancy(new Buoyancy(1, List.of(0.0, -1e4), 0));

        FlowSolution found = method.solve(
                Flows.mesh("quadrangles", 2, 6),
                FlowProblem.of(new Fluid(1, 1), List.of()).withHeat(layered));

        double freeFall = 100;
        assertEquals(0, Math.sqrt(found.figures().kineticEnergy()) / freeFall, 1e-9);
    }

    @ParameterizedTest
    @EnumSource
    void aLayerThatIsHeatedFromBelowOverturnsOnlyAboveTheCriticalRayleighNumber(Method method) {
        // In a square with insulated sides that is 2585 (Gelfgat, J. Comput. Phys. 156, 1999).
        assertEquals(1, nusseltOfLayer(method, 1500), 1e-8);
        assertTrue(nusseltOfLayer(method, 4000) > 1.2);
    }

    private static double nusseltOfLayer(Method method, double rayleigh) {
        FlowProblem cavity = Cavities.heated(rayleigh, 2);
        Heat turned = cavity.heat()
                .orElseThrow()
                .withBuoyancy(new Buoyancy(1, List.of(-rayleigh / Cavities.PRANDTL, 0.0), 0.5));
        return Cavities.PRANDTL
                * Cavities.heatFlow(method.solve(Flows.mesh("cartesian", 2, 8), cavity.withHeat(turned)), "right");
    }

    @ParameterizedTest
    @EnumSource
    void aWarmWallDrawsAirUpAChimney(Method method) {
        Heat heat = Heat.of(
                        new Material(0.026, 1206),
                        Map.of(
                                "bottom", new HeatCondition.Temperature(ScalarField.constant(293)),
                                "left", new HeatCondition.Flux(ScalarField.constant(100))))
                .withBuoyancy(new Buoyancy(0.0034, List.of(0.0, -9.81), 293));
        List<Boundary> sides = List.of(
                open("bottom", Boundary.Role.INLET, 0), open("top", Boundary.Role.OUTLET, 0), Cavities.wall("left"));

        method.assertAgreesWithNewton(
                BoxGrid.uniform(new double[2], new double[] {0.02, 0.2}, new int[] {6, 15}),
                FlowProblem.of(new Fluid(1.2, 1.8e-5), sides).withHeat(heat));
    }

    @ParameterizedTest
    @EnumSource
    void unitsChangeNeitherTheAnswerNorTheWayToIt(Method method) {
        double side = 0.004, density = 998, viscosity = 1e-3, capacity = density * 4182, rise = 10, gravity = 9.81;
        double nu = viscosity / density, conductivity = capacity * nu / Cavities.PRANDTL;
        double expansion = 1e5 / Cavities.PRANDTL * nu * nu / (gravity * rise * Math.pow(side, 3));
        FlowProblem plain = Cavities.heated(1e5, 2);
        FlowProblem water = plain.withFluid(new Fluid(density, viscosity))
                .withHeat(Heat.of(
                                new Material(conductivity, capacity),
                                Map.of(
                                        "left", new HeatCondition.Temperature(ScalarField.constant(290 + rise)),
                                        "right", new HeatCondition.Temperature(ScalarField.constant(290))))
                        .withBuoyancy(new Buoyancy(expansion, List.of(0.0, -gravity), 290 + rise / 2)));
        int[] cells = {8, 8}, counts = new int[2];

        FlowSolution unit =
                method.solve(Flows.mesh("cartesian", 2, 8), plain, Workers.SERIAL, (nodes, change) -> counts[0]++);
        FlowSolution small = method.solve(
                BoxGrid.uniform(new double[2], new double[] {side, side}, cells),
                water,
                Workers.SERIAL,
                (nodes, change) -> counts[1]++);

        assertEquals(
                Cavities.heatFlow(unit, "right") * Cavities.PRANDTL,
                Cavities.heatFlow(small, "right") / (conductivity * rise),
                1e-7);
        assertEquals(counts[0], counts[1], 2);
        assertEquals(0, small.heat().orElseThrow().figures().imbalance(), 1e-7);
    }

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void threadsChangeNoBit(Method method) {
        Mesh mesh = Flows.mesh("cartesian", 2, 46);
        FlowProblem problem = Cavities.heated(100, 2);
        try (Workers three = Workers.of(3)) {
            assertArrayEquals(
                    method.solve(mesh, problem).state().velocity(),
                    method.solve(mesh, problem, three, FlowSolver.Listener.SILENT)
                            .state()
                            .velocity());
        }
    }
}
