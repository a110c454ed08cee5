package org.thalweg.fv.internal.weak;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.fv.internal.segregated.Cavities.PRANDTL;
import static org.thalweg.fv.internal.segregated.Cavities.heated;
import static org.thalweg.fv.internal.segregated.Cavities.mismatch;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.fv.internal.Flows;
import org.thalweg.fv.internal.flow.StaggeredSolution;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.operator.Operators;
import org.thalweg.fv.internal.segregated.Cavities;
import org.thalweg.fv.internal.segregated.Fields;
import org.thalweg.fv.internal.segregated.Temperature;
import org.thalweg.fv.internal.segregated.VelocitySystem;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.SolveFailedException;
import org.thalweg.physics.internal.field.ScalarField;

/** What sets this iteration apart. {@code SteadyIterationsTest} has the flows that it must find. */
class WeakCompressibilityTest {
    private static WeakCompressibility fixed(double step, double penalty) {
        return new WeakCompressibility(
                0, OptionalDouble.of(step), OptionalDouble.of(penalty), Workers.SERIAL, new Timings());
    }

    /** With zero temperature too, as in the paper. */
    private static Fields fromZero(int cells, FlowProblem problem) {
        return new Fields(
                Flows.mesh("cartesian", 2, cells),
                problem,
                Optional.of(ScalarField.constant(0)),
                0,
                Workers.SERIAL,
                new Timings());
    }

    private static StaggeredSolution solve(WeakCompressibility method, int cells, double rayleigh) {
        return method.solve(Flows.mesh("cartesian", 2, cells), heated(rayleigh, 2), FlowSolver.Listener.SILENT);
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 32, 64})
    void withoutConvectionTheSlowestWaveOfHeatSetsThePaceOnAnyMesh(int cells) {
        // So faint a flow carries no heat.
        var iteration = new WeakIteration(fromZero(cells, heated(1e-6, 2).withoutConvection()), fixed(0.1, 100), 1e-2);
        double before = 1, change = 1;
        int count = 0;
        for (; change >= 1e-8; count++) {
            before = change;
            change = iteration.next(1).relative();
        }

        assertEquals(1 / (1 + 0.1 * Math.PI * Math.PI / PRANDTL), change / before, 0.005);
        assertEquals(24, count, 3);
    }

    @Test
    void anIterationSolvesTheThreeEquationsAsTheyStandBeforeThePressureIsEliminated() {
        double step = 0.05, penalty = 30;
        Fields fields = fromZero(8, heated(1e4, 2));
        Temperature heat = fields.temperature().orElseThrow();
        Operators operators = fields.flow().operators();
        var iteration = new WeakIteration(fields, fixed(step, penalty), 1e-11);
        iteration.next(1);
        StaggeredState old = fields.state().copy(), now = fields.state();
        double[] oldExcess = heat.excess().clone();

        iteration.next(1);

        // (22), where convection is skew: less half the velocity times the divergence of the old one.
        double[] carried = operators.reconstruction().times(now.velocity()),
                sources = operators.divergence().times(old.velocity());
        Arrays.setAll(carried, at -> carried[at] * sources[at / 2]);
        heat.system()
                .lift()
                .orElseThrow()
                .fill(heat.excess(), heat.drive(), fields.drive().lift());
        double[] forces = fields.flow().momentum(now, old.velocity(), fields.drive());
        operators.distribution().addProduct(-0.5, carried, forces);
        int[] free = fields.flow().boundaries().freeFaces();
        double[] inertia = operators.faceHodge().times(fall(old.velocity(), now.velocity(), step));
        assertEquals(0, mismatch(Vectors.gather(inertia, 1, free), Vectors.gather(forces, 1, free)), 1e-8);
        double[] friction = operators.edgeHodge().times(now.friction());
        assertEquals(0, mismatch(friction, fields.flow().circulation(now.velocity(), fields.drive())), 1e-8);
        // (23)
        double[] volumes = fields.flow().grid().mesh().cellVolumes();
        double[] outflows = VelocitySystem.product(volumes, fall(old.pressure(), now.pressure(), penalty));
        assertEquals(0, mismatch(outflows, operators.divergence().times(now.velocity())), 1e-8);
        // (24)
        double[] losses = new double[volumes.length];
        heat.system().fillLosses(heat.excess(), old.velocity(), heat.drive(), losses);
        assertEquals(0, mismatch(VelocitySystem.product(volumes, fall(oldExcess, heat.excess(), step)), losses), 1e-8);
    }

    private static double[] fall(double[] before, double[] after, double step) {
        return IntStream.range(0, before.length)
                .mapToDouble(at -> (before[at] - after[at]) / step)
                .toArray();
    }

    @Test
    void theStepLeavesNoTraceInTheAnswer() {
        StaggeredSolution slow = solve(fixed(0.01, 100), 16, 1e4), quick = solve(fixed(0.1, 100), 16, 1e4);

        assertEquals(0, mismatch(slow.state().velocity(), quick.state().velocity()), 1e-6);
        assertEquals(0, mismatch(slow.state().pressure(), quick.state().pressure()), 1e-6);
        assertEquals(
                0,
                mismatch(
                        slow.heat().orElseThrow().field().temperature(),
                        quick.heat().orElseThrow().field().temperature()),
                1e-6);
    }

    @Test
    void aGivenStepThatIsTooLongFailsWithAdvice() {
        var failure = assertThrows(SolveFailedException.class, () -> solve(fixed(0.1, 100), 4, 1e5));

        assertTrue(failure.getMessage().contains("Remove solver.pseudo_time_step"), failure.getMessage());
    }

    @Test
    @Tag("slow")
    void theHeatedCavityConvergesAtSecondOrder() {
        var method = new WeakCompressibility(
                0, OptionalDouble.empty(), OptionalDouble.empty(), Workers.SERIAL, new Timings());
        double[] nusselt = IntStream.of(16, 32, 64)
                .mapToDouble(cells -> PRANDTL * Cavities.heatFlow(solve(method, cells, 1e4), "right"))
                .toArray();

        assertEquals(2.245, nusselt[2], 0.01 * 2.245); // Hortmann, Perić and Scheuerer (1990)
        assertEquals(2, Math.log((nusselt[0] - nusselt[1]) / (nusselt[1] - nusselt[2])) / Math.log(2), 0.3);
    }
}
