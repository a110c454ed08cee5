package org.thalweg.fv.internal.steady;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.fv.internal.Flows;
import org.thalweg.fv.internal.Flows.Exact;
import org.thalweg.fv.internal.flow.StaggeredSolution;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Boundary.Role;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowErrors;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.ScalarField;

class SteadyPolyMacTest {
    private static Boundary wall(String name, Condition condition) {
        return new Boundary(name, Role.WALL, condition);
    }

    private static Boundary open(String name, Role role, double pressure) {
        return new Boundary(
                name, role, new Condition.Pressure(ScalarField.constant(pressure), Condition.Opening.DO_NOTHING));
    }

    private static Boundary inflow(double rate) {
        return new Boundary("left", Role.INLET, new Condition.FlowRate(-rate));
    }

    private static double order(double coarse, double fine) {
        return Math.log(coarse / fine) / Math.log(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aRigidRotationIsExactOnCartesianCells(int dim) {
        FlowErrors errors = Flows.rotation(dim).errorsOn(Flows.mesh("cartesian", dim, 6));
        assertTrue(errors.velocityL2() < 1e-12 && errors.pressureL2() < 1e-12, errors::toString);
    }

    @ParameterizedTest
    @CsvSource({
        "cartesian, 2, 16, 1.9, 1.6",
        "kershaw, 2, 24, 1.7, 1.4",
        "quadrangles, 2, 16, 0.7, 0.4",
        "triangles, 2, 16, 0.8, 0.35",
        "tetrahedra, 3, 3, 0.75, 0.4"
    })
    void channelFlowConverges(String family, int dim, int cells, double velocityOrder, double pressureOrder) {
        FlowErrors coarse = Flows.poiseuille().errorsOn(Flows.mesh(family, dim, cells));
        FlowErrors fine = Flows.poiseuille().errorsOn(Flows.mesh(family, dim, 2 * cells));
        assertTrue(order(coarse.velocityL2(), fine.velocityL2()) > velocityOrder, () -> coarse + " " + fine);
        assertTrue(order(coarse.pressureL2(), fine.pressureL2()) > pressureOrder, () -> coarse + " " + fine);
        assertTrue(fine.velocityL2() < 0.15, fine::toString);
    }

    @Test
    void wallsWithoutVorticityMissChannelFlow() {
        Exact exact = Flows.poiseuille();
        Exact slipping = exact.posedAs(exact.problem()
                .withBoundaries(List.of(wall("bottom", new Condition.Slip()), wall("top", new Condition.Slip()))));
        FlowErrors coarse = slipping.errorsOn(Flows.mesh("cartesian", 2, 8));
        FlowErrors fine = slipping.errorsOn(Flows.mesh("cartesian", 2, 16));
        assertTrue(order(coarse.velocityL2(), fine.velocityL2()) < 0.5 && fine.velocityL2() > 0.1, fine::toString);
    }

    @Test
    void theTaylorGreenFlowConvergesOnHexahedra() {
        FlowErrors coarse = Flows.taylorGreen().errorsOn(Flows.mesh("cartesian", 3, 5));
        FlowErrors fine = Flows.taylorGreen().errorsOn(Flows.mesh("cartesian", 3, 10));
        assertEquals(2, order(coarse.velocityL2(), fine.velocityL2()), 0.3);
        assertTrue(fine.velocityL2() < Math.pow(Math.PI / 10, 2), fine::toString); // (k h / 2)^2
    }

    @ParameterizedTest
    @CsvSource({"kershaw, 2, 12", "polygons, 2, 10", "voronoi, 3, 3"})
    void aGradientForceMovesNoFluid(String family, int dim, int cells) {
        PolyMesh mesh = Flows.mesh(family, dim, cells);
        FlowProblem cavity =
                FlowProblem.of(new Fluid(1, 0.05), List.of(wall("top", new Condition.Velocity((x, t, u) -> {
                    Arrays.fill(u, 0);
                    u[0] = 1;
                }))));
        FlowProblem forced = cavity.withForce((x, t, f) -> {
            Arrays.fill(f, 0);
            f[0] = 1000 * Math.exp(-10 * (1 - x[0] + 2 * x[1]));
            f[1] = -2 * f[0];
        });
        assertArrayEquals(
                Flows.solve(mesh, cavity).state().velocity(),
                Flows.solve(mesh, forced).state().velocity(),
                1e-9);
    }

    /** Water in a channel 0.2 mm wide, at an ambient pressure a million times the drop. */
    @ParameterizedTest
    @CsvSource({"cartesian, 0.003", "kershaw, 0.03", "polygons, 0.02"})
    void aChannelsFiguresArePoiseuilles(String family, double tolerance) {
        double width = 2e-4, rate = 1e-7, mu = 1e-3, drop = 12 * mu * rate / (width * width), ambient = 1e5;
        PolyMesh unit = Flows.mesh(family, 2, 36);
        StaggeredSolution flow = Flows.solve(
                unit.withCoordinates(
                        Arrays.stream(unit.coordinates()).map(x -> x * width).toArray()),
                FlowProblem.of(
                        new Fluid(1000, mu),
                        List.of(inflow(rate), open("right", Role.OUTLET, ambient), wall("bottom", Condition.NO_SLIP))));
        FlowFigures figures = flow.figures();
        assertEquals(1, figures.pressureDrop() / drop, tolerance);
        assertEquals(1, figures.dissipation() / (drop * rate), tolerance);
        assertEquals(1, figures.boundaries().get("right").flowRate() / rate, 1e-10);
        assertEquals(1, figures.boundaries().get("bottom").force().get(0) / (drop * width / 2), tolerance);
        assertEquals(ambient + drop / 2, figures.boundaries().get("bottom").meanPressure(), tolerance * drop);
        assertEquals(1, figures.kineticEnergy() / (600 * rate * rate), tolerance);
    }

    @Test
    void pressuresDriveHalfAChannelBesideASymmetryLine() {
        FlowProblem half = FlowProblem.of(
                new Fluid(1, 1),
                List.of(open("left", Role.INLET, 3), open("right", Role.OUTLET, 0), wall("top", new Condition.Slip())));
        FlowFigures figures = Flows.solve(Flows.mesh("cartesian", 2, 20), half).figures();
        assertEquals(1, figures.boundaries().get("right").flowRate(), 0.002);
        assertEquals(0, figures.boundaries().get("top").force().get(0), 1e-10);
    }

    @ParameterizedTest
    @CsvSource({"triangles, 2, 12", "kershaw, 2, 12", "cartesian, 3, 6"})
    void thePeriodicChannelsWallsBearTheWholeForce(String family, int dim, int cells) {
        List<Boundary> boundaries = List.of(
                wall("left", new Condition.Periodic("right")),
                wall("right", new Condition.Periodic("left")),
                wall("bottom", Condition.NO_SLIP),
                wall("top", Condition.NO_SLIP),
                wall("back", new Condition.Periodic("front")),
                wall("front", new Condition.Periodic("back")));
        FlowProblem problem = FlowProblem.of(new Fluid(1, 1), boundaries.subList(0, 2 * dim))
                .withForce((x, t, f) -> {
                    Arrays.fill(f, 0);
                    f[0] = 12;
                });
        var on = Flows.solve(Flows.mesh(family, dim, cells), problem).figures().boundaries();
        assertEquals(12, on.get("bottom").force().get(0) + on.get("top").force().get(0), 1e-9);
        assertEquals(1, on.get("right").flowRate(), 0.15);
        assertEquals(-on.get("right").flowRate(), on.get("left").flowRate(), 1e-14);
    }

    @Test
    void anObliqueStreamLeavesAnOutletUndisturbed() {
        Exact stream = Exact.enclosed(0.1, (x, t, u) -> Arrays.fill(u, 1), (x, t) -> 0);
        FlowErrors errors = stream.posedAs(stream.problem().withBoundaries(List.of(open("right", Role.OUTLET, 0))))
                .errorsOn(Flows.mesh("triangles", 2, 8));
        assertTrue(errors.velocityL2() < 1e-10 && errors.pressureL2() < 1e-10, errors::toString);
    }

    @Test
    void theVerticesShowALinearFlowExactly() {
        Exact rotation = Flows.rotation(2);
        StaggeredSolution flow = Flows.solve(Flows.mesh("cartesian", 2, 6), rotation.problem());
        assertEquals(
                0,
                FlowErrors.against(flow.field(), rotation.velocity(), rotation.pressure())
                        .velocityL2(),
                1e-7);
    }

    @Test
    void unbalancedFlowsAreRefused() {
        var refusal = assertThrows(
                IllPosedException.class,
                () -> Flows.solve(Flows.mesh("cartesian", 2, 4), FlowProblem.of(new Fluid(1, 1), List.of(inflow(2)))));
        assertTrue(refusal.getMessage().contains("-2.00000 through boundary 'left'"), refusal::getMessage);
    }

    @Test
    void theThreadCountChangesNoBit() {
        PolyMesh mesh = Flows.mesh("polygons", 2, 48);
        FlowProblem problem = Flows.rotation(2).problem();
        try (Workers workers = Workers.of(3)) {
            StaggeredSolution threaded = new SteadyPolyMac(0, LinearSolving.DIRECT, workers, new Timings())
                    .solve(mesh, problem, FlowSolver.Listener.SILENT);
            assertArrayEquals(
                    Flows.solve(mesh, problem).state().velocity(),
                    threaded.state().velocity());
        }
    }
}
