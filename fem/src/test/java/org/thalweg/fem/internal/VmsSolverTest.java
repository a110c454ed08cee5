package org.thalweg.fem.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.fem.internal.Flows.inlet;
import static org.thalweg.fem.internal.Flows.outlet;
import static org.thalweg.fem.internal.Flows.pressure;
import static org.thalweg.physics.internal.FlowSolver.Listener.SILENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Submesh;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.SolveFailedException;
import org.thalweg.physics.internal.steady.Newton;

/** How the nonlinear solver behaves: units, threads, hard flows and failure. */
class VmsSolverTest {
    @Test
    void aResidualJustAboveTheToleranceDoesNotReadAsEqualToIt() {
        assertEquals("1.1e-06", Newton.roundedUp(1.003e-6));
    }

    @Test
    void waterInAMicrochannelTakesTheSameStepsAsTheUnitProblem() {
        SimplexMesh unit = step(10);
        double width = 2e-4, speed = 0.25;
        SimplexMesh micro = Flows.mapped(unit, x -> new double[] {0.3 + width * x[0], width * x[1] - 0.1});
        FlowProblem water = FlowProblem.of(
                new Fluid(1000, 1e-3),
                List.of(inlet("left", new Condition.FlowRate(-speed * width)), outlet("right", pressure(101_325))));
        List<Double> unitSteps = new ArrayList<>(), microSteps = new ArrayList<>();

        VmsSolution expected = Flows.solver().solve(unit, Flows.channel(0.02), (n, r) -> unitSteps.add(r));
        VmsSolution actual = Flows.solver().solve(micro, water, (n, r) -> microSteps.add(r));

        assertEquals(unitSteps.size(), microSteps.size());
        assertEquals(unitSteps.get(1), microSteps.get(1), 1e-8);
        double power = 1000 * Math.pow(speed, 3) * width;
        assertEquals(expected.figures().dissipation(), actual.figures().dissipation() / power, 1e-8);
    }

    @Test
    void resultsAreBitIdenticalForAnyNumberOfThreads() {
        SimplexMesh mesh = step(20);
        VmsSolution serial = Flows.solve(mesh, Flows.channel(0.05));
        try (Workers workers = Workers.of(3)) {
            VmsSolution threaded = new VmsSolver(workers, new Timings()).solve(mesh, Flows.channel(0.05), SILENT);
            assertArrayEquals(serial.field().velocity(), threaded.field().velocity());
            assertArrayEquals(
                    serial.shapeDerivative(new TotalPressureInflow()),
                    threaded.shapeDerivative(new TotalPressureInflow()));
        }
    }

    @Test
    void jetAtRe500ConvergesThoughItsEddyIsCutByTheOutlet() {
        SimplexMesh mesh = step(16);
        VmsSolution solution = Flows.solve(mesh, Flows.channel(1.0 / 500));
        double backflow = 0;
        for (int at = 0; at < mesh.coordinates().length; at += 2) {
            backflow = Math.min(
                    backflow, mesh.coordinates()[at] == 3 ? solution.field().velocity()[at] : 0);
        }
        assertTrue(backflow < -0.01, "the test needs backflow, but has only " + backflow);
        assertEquals(1, solution.figures().boundaries().get("right").flowRate(), 1e-8);
        assertTrue(solution.figures().dissipation() > 0);
    }

    @Test
    void goodGuessNeedsFewSteps() {
        VmsSolution near = Flows.solve(step(10), Flows.channel(0.0102));
        List<Double> residuals = new ArrayList<>();
        Flows.solver().solveFrom(near.field(), Flows.channel(0.01), (n, r) -> residuals.add(r));
        assertTrue(residuals.size() <= 4, residuals::toString);
    }

    @Test
    void pressureDrivenJetIsFoundFromCreepingFlowAndFromAStillGuess() {
        SimplexMesh mesh = step(8);
        FlowProblem jet = Flows.problem(0.003, inlet("left", pressure(0.1)), outlet("right", pressure(0)));
        var still = new FlowField(mesh, new double[mesh.coordinates().length], new double[mesh.vertexCount()]);
        assertEquals(
                Flows.solve(mesh, jet).figures().dissipation(),
                Flows.solver().solveFrom(still, jet, SILENT).figures().dissipation(),
                1e-7);
    }

    @Test
    void vertexThatNoCellUsesIsRefused() {
        SimplexMesh mesh = step(4);
        double[] padded = Arrays.copyOf(mesh.coordinates(), mesh.coordinates().length + 2);
        SimplexMesh withStray = SimplexMesh.of(padded, mesh.cells(), List.of(mesh.facets()), mesh.groups());
        String message = assertThrows(IllPosedException.class, () -> Flows.solve(withStray, Flows.channel(1)))
                .getMessage();
        assertTrue(message.contains("[0.0, 0.0] belongs to no cell"), message);
    }

    @Test
    void undrivenFluidStaysAtRest() {
        VmsSolution solution = Flows.solve(step(4), Flows.problem(1, outlet("right", pressure(7))));
        assertEquals(0, Vectors.maxAbs(solution.field().velocity()));
        assertEquals(7, solution.figures().boundaries().get("right").meanPressure());
    }

    @Test
    void flowThatAcceleratesForEverFailsWithAdvice() {
        var slip = new Condition.Slip();
        FlowProblem frictionless = Flows.problem(
                1,
                inlet("left", pressure(1)),
                outlet("right", pressure(0)),
                Flows.wall("top", slip),
                Flows.wall("bottom", slip));
        String message = assertThrows(
                        SolveFailedException.class, () -> Flows.solve(Flows.box(2, 1, 6, 4), frictionless))
                .getMessage();
        assertTrue(message.contains("try") || message.contains("check"), message);
    }

    /** A channel whose width doubles from 1 to 2 at a third of its length. */
    private static SimplexMesh step(int cellsPerUnit) {
        SimplexMesh box = Flows.box(3, 2, 3 * cellsPerUnit, 2 * cellsPerUnit);
        return new Submesh(box, cell -> Flows.centroid(box, cell, 0) > 1 || Flows.centroid(box, cell, 1) > 1, 99)
                .mesh();
    }
}
