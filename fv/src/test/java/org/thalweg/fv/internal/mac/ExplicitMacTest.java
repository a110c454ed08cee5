package org.thalweg.fv.internal.mac;

import static java.lang.Math.exp;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.PressureEquation;
import org.thalweg.fv.internal.split.KnownFlow;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.Stepper;

class ExplicitMacTest {
    private static final InitialState SWIRLING = new InitialState(Boxes.SWIRL, (x, t) -> 50);

    @ParameterizedTest
    @CsvSource({"2, 8, 0.02", "3, 6, 2e-4"})
    void convergesBetweenMovingBoundariesOnStretchedGrids(int dim, int cells, double end) {
        KnownFlow flow = dim == 2 ? KnownFlow.cells(0.1) : KnownFlow.beltrami(0.1);
        double[] errors = new double[2];
        Arrays.setAll(errors, level -> {
            int[] counts = new int[dim];
            Arrays.fill(counts, cells << level);
            Stepper stepper = Boxes.solver(CompressibleModel.of(PressureEquation.EDAC, end))
                    .start(
                            Boxes.unit(0.6, counts),
                            flow.problem(),
                            new InitialState(flow.velocity(), Optional.empty()));
            Boxes.advanceTo(stepper, end);
            return stepper.solution()
                    .errorsAgainst(flow.velocity(), flow.pressure())
                    .velocityL2();
        });
        assertTrue(errors[0] / errors[1] > 3.4 && errors[1] < 0.1, Arrays.toString(errors));
    }

    /** Sound is slowed to nothing, and the step is so short that only the first rate counts. */
    @ParameterizedTest
    @ValueSource(strings = {"ppww", "wsppww"})
    void convectionConservesEnergyOnStretchedGrids(String sides) {
        var random = new Random(3);
        var noise = new InitialState((x, t, u) -> Arrays.setAll(u, axis -> random.nextGaussian()), Optional.empty());
        Stepper stepper = Boxes.solver(Boxes.model(PressureEquation.CHORIN, 1e-9))
                .start(
                        Boxes.unit(0.9, Arrays.copyOf(new int[] {7, 6, 5}, sides.length() / 2)),
                        Boxes.problem(1e-14, sides),
                        noise);
        double before = stepper.kineticEnergy();
        stepper.advanceTo(1e-6);
        assertEquals(1, stepper.kineticEnergy() / before, 1e-10);
    }

    /** In a closed box the scalar is only moved about, so it gains just what friction takes from the kinetic energy. */
    @Test
    void clausensSourceEqualsTheLossOfEnergy() {
        var random = new Random(3);
        var noise = new InitialState((x, t, u) -> Arrays.setAll(u, axis -> random.nextGaussian()), Optional.empty());
        BoxGrid grid = Boxes.unit(0.8, 41, 31, 4);
        Stepper stepper = Boxes.solver(Boxes.model(PressureEquation.CORRECTED_KRLNS, 1e-9))
                .start(grid, Boxes.problem(0.1, "wwppsw"), noise);
        double[] gain = new double[1];
        double energy = stepper.kineticEnergy();
        stepper.sample((x, weight, u, p) -> gain[0] -= weight * (p - KnownFlow.DENSITY * Vectors.dot(u, u) / 2));
        stepper.advanceTo(1e-9);
        stepper.sample((x, weight, u, p) -> gain[0] += weight * (p - KnownFlow.DENSITY * Vectors.dot(u, u) / 2));
        assertEquals(1, gain[0] / (energy - stepper.kineticEnergy()), 1e-5);
    }

    /** A uniform stream that crosses every side obliquely, and so needs its momentum carried through the openings. */
    @ParameterizedTest
    @EnumSource(PressureEquation.class)
    void aStreamPassesThroughOutletsUndisturbed(PressureEquation equation) {
        double[] stream = {1, 0.5, 0.25};
        VectorField uniform = VectorField.steady((x, t, u) -> System.arraycopy(stream, 0, u, 0, 3));
        var open = new Condition.Pressure(ScalarField.constant(1e5), Condition.Opening.DO_NOTHING);
        List<Boundary> inlets = Stream.of("left", "bottom", "back")
                .map(side -> new Boundary(side, Boundary.Role.INLET, new Condition.Velocity(uniform)))
                .toList();
        Stepper stepper = Boxes.solver(Boxes.model(equation, 10))
                .start(
                        Boxes.unit(0.7, 5, 4, 3),
                        FlowProblem.of(KnownFlow.fluid(0.01), inlets).withElsewhere(open),
                        new InitialState(uniform, Optional.empty()));
        Boxes.advanceTo(stepper, 0.3);
        stepper.sample((x, weight, u, p) -> {
            assertArrayEquals(stream, u, 1e-12);
            assertEquals(1e5, p, 1e-9);
        });
    }

    /** A strong vortex, nearly without friction, draws fluid back in as it leaves. */
    @Test
    void backflowThroughAnOutletBringsNoEnergy() {
        VectorField vortex = (x, t, u) -> {
            double swirl = 40 * exp(-40 * (Math.pow(x[0] - 0.7, 2) + Math.pow(x[1] - 0.5, 2)));
            u[0] = 0.5 - swirl * (x[1] - 0.5);
            u[1] = swirl * (x[0] - 0.7);
        };
        var open = new Condition.Pressure(ScalarField.constant(0), Condition.Opening.DO_NOTHING);
        Stepper stepper = Boxes.solver(Boxes.model(PressureEquation.EDAC, 20))
                .start(
                        Boxes.unit(0.3, 16, 16),
                        Boxes.problem(1e-4, "").withElsewhere(open),
                        new InitialState(vortex, Optional.empty()));
        double first = stepper.kineticEnergy();
        for (int look = 1; look <= 10; look++) {
            Boxes.advanceTo(stepper, 0.2 * look);
            assertTrue(stepper.kineticEnergy() < first);
        }
    }

    /** Axes of one or two cells, of very unequal lengths, and in water's units. */
    @ParameterizedTest
    @CsvSource({"ppwwpp, 1, 9, 2", "ppppss, 2, 1, 1", "wwpppp, 3, 2, 7", "ioppww, 1, 2, 1", "ppswio, 6, 300, 3"})
    void theStartIsFreeOfDivergenceOnAnyBox(String sides, int nx, int ny, int nz) {
        double[] size = {2e-4, 3e-3, 1e-4};
        BoxGrid grid = BoxGrid.stretched(new double[3], size, new int[] {nx, ny, nz}, new double[] {0, 0.95, 0.5});
        var random = new Random(1);
        var noise = new InitialState((x, t, u) -> Arrays.setAll(u, axis -> random.nextGaussian()), Optional.empty());
        Stepper stepper = Boxes.solver(CompressibleModel.of(PressureEquation.EDAC, 1))
                .start(grid, Boxes.problem(1e-6, sides), noise);
        assertEquals(0, stepper.largestDivergence() * size[2], 1e-9);
        for (int step = 0; step < 50; step++) {
            stepper.advanceTo(stepper.time() + stepper.suggestedStep(1));
        }
        assertTrue(stepper.largestMach() < 0.1);
    }

    @Test
    void aProbeReadsTheSolution() {
        Stepper stepper = Boxes.solver(Boxes.model(PressureEquation.KRLNS, 10))
                .start(Boxes.unit(0.5, 5, 4, 3), Boxes.problem(0.1, "ppwmsw"), SWIRLING);
        double[] point = {0.02, 0.9, 0.4}, probed = new double[4], expected = new double[4];
        Stepper.Probe probe = stepper.probeAt(point);
        for (double end : new double[] {0.01, 0.02}) {
            Boxes.advanceTo(stepper, end);
            probe.fill(probed);
            stepper.solution().sampler().fill(point, expected);
            assertArrayEquals(expected, probed);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"vnpp", "ppmsvo"})
    void neitherThreadsNorAResumeChangeABit(String sides) {
        Stepper unbroken = large(sides, Workers.SERIAL);
        Boxes.advance(unbroken, 3, 1e-5);
        Map<String, double[]> stored = Boxes.stored(unbroken);
        Boxes.advance(unbroken, 3, 1e-5);
        try (Workers three = Workers.of(3)) {
            Stepper resumed = large(sides, three);
            resumed.exchange((name, values) -> System.arraycopy(stored.get(name), 0, values, 0, values.length));
            Boxes.advance(resumed, 3, 1e-5);
            assertArrayEquals(Boxes.samples(unbroken), Boxes.samples(resumed));
            assertEquals(unbroken.figures(), resumed.figures());
            assertEquals(unbroken.heatFigures(), resumed.heatFigures());
        }
    }

    /** The least of several rounds counts, since the compiler's work is booked to the thread that sets it off. */
    @Test
    void aStepAllocatesNothing() {
        var counters = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (Workers two = Workers.of(2)) {
            Stepper stepper = large("vnms", two);
            long least = Long.MAX_VALUE;
            for (int round = 0; round < 5; round++) {
                long before = counters.getCurrentThreadAllocatedBytes();
                for (int step = 0; step < stepper.stepsPerLook(); step++) {
                    stepper.advanceTo(stepper.time() + stepper.suggestedStep(1));
                }
                stepper.kineticEnergy();
                least = Math.min(least, counters.getCurrentThreadAllocatedBytes() - before);
            }
            assertEquals(0, least);
        }
    }

    @Test
    void unbalancedFlowsAreRefused() {
        ExplicitMac solver = Boxes.solver(Boxes.model(PressureEquation.GPE, 10));
        var refusal = assertThrows(
                IllPosedException.class,
                () -> solver.start(Boxes.unit(0, 4, 4), Boxes.problem(1, "fwww"), InitialState.REST));
        assertTrue(refusal.getMessage().contains("-0.500000 through boundary 'left'"), refusal.getMessage());
    }

    @Test
    void whatItCannotDoIsLeftToTheGeneralPath() {
        BoxGrid grid = Boxes.unit(0, 4, 4);
        FlowProblem walls = Boxes.problem(1, "");
        assertTrue(ExplicitMac.supports(grid, walls));
        assertFalse(ExplicitMac.supports(grid.polyMesh(), walls));
        assertFalse(ExplicitMac.supports(grid, walls.withElsewhere(new Condition.FlowRate(0))));
        assertFalse(ExplicitMac.supports(
                grid,
                walls.withBoundaries(List.of(KnownFlow.periodic("left", "top"), KnownFlow.periodic("top", "left")))));
    }

    /** Enough cells for three threads, with heat, and with all the data changing in time. */
    private static Stepper large(String sides, Workers workers) {
        BoxGrid grid = sides.length() == 4 ? Boxes.unit(0.5, 120, 110) : Boxes.unit(0.5, 41, 31, 10);
        CompressibleModel model =
                Boxes.model(PressureEquation.CORRECTED_KRLNS, 10).withSource((x, t) -> t * x[0]);
        FlowProblem problem = Boxes.problem(0.01, sides).withForce((x, t, f) -> Arrays.fill(f, t * x[1]));
        Heat heat = Boxes.heat(sides.replace('v', 't').replace('m', 'q').replace('s', 'h'), 300);
        return new ExplicitMac(model, workers, new Timings()).start(grid, problem.withHeat(heat), SWIRLING);
    }
}
