package org.thalweg.fv.internal.mac;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.PressureEquation;
import org.thalweg.fv.internal.nodal.NodalSolver;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.heat.Buoyancy;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.Material;
import org.thalweg.physics.internal.time.SteadyMarch;
import org.thalweg.physics.internal.time.TransientSolver;

/** Rolls in a layer heated from below, at Pr 1 (Chorin, J. Comput. Phys. 2, 1967, 12). */
@Tag("slow")
class RollsTest {
    private static final double WAVE_NUMBER = 3.117;
    private static final double CRITICAL_RAYLEIGH = 1707.62;

    /** Table II of the paper. */
    @ParameterizedTest
    @CsvSource({"2, 1.759", "13, 3.241"})
    void hisOwnSchemeGivesHisNumbers(double ratio, double published) {
        var nodal = new NodalSolver(NodalSolver.Scheme.LEAPFROG, model(ratio), Workers.SERIAL);
        assertEquals(published, nusselt(nodal, ratio, 28, 27), 0.003 * published);
    }

    /** Against a spectral solution by Newton's method. */
    @Test
    void theStaggeredGridConvergesAtSecondOrder() {
        double converged = 2.7873;
        double coarse = nusselt(Boxes.solver(model(7)), 7, 32, 16), fine = nusselt(Boxes.solver(model(7)), 7, 64, 32);
        assertEquals(converged, fine, 0.015 * converged);
        assertEquals(converged, (4 * fine - coarse) / 3, 0.003 * converged);
    }

    @Test
    void belowTheCriticalNumberTheLayerOnlyConducts() {
        assertEquals(1, nusselt(Boxes.solver(model(0.9)), 0.9, 12, 10), 1e-4);
    }

    private static CompressibleModel model(double ratio) {
        return CompressibleModel.of(PressureEquation.CHORIN, Double.POSITIVE_INFINITY)
                .withSoundSpeed(60 * Math.sqrt(ratio));
    }

    private static double nusselt(TransientSolver solver, double ratio, int columns, int rows) {
        Heat heat = Heat.of(
                        new Material(1, 1),
                        Map.of(
                                "bottom", new HeatCondition.Temperature(ScalarField.constant(1)),
                                "top", new HeatCondition.Temperature(ScalarField.constant(0))))
                .withBuoyancy(new Buoyancy(1, List.of(0.0, -ratio * CRITICAL_RAYLEIGH), 0.5));
        ScalarField disturbed = (x, t) -> 1 - x[1] + 0.1 * Math.cos(WAVE_NUMBER * x[0]) * Math.sin(Math.PI * x[1]);
        double period = 2 * Math.PI / WAVE_NUMBER;
        FlowSolution rolls = new SteadyMarch(solver, Optional.of(disturbed))
                .solve(
                        BoxGrid.uniform(new double[2], new double[] {period, 1}, new int[] {columns, rows}),
                        Boxes.problem(1, "ppww").withHeat(heat),
                        FlowSolver.Listener.SILENT);
        return Objects.requireNonNull(rolls.heat()
                                .orElseThrow()
                                .figures()
                                .boundaries()
                                .get("top"))
                        .heatFlow()
                / period;
    }
}
