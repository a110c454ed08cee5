package org.thalweg.fv.internal.compressible;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.Fluid;

/** RK3 reaches to the root of 3 on the imaginary axis and to -2.5127 on the real one; order 4 to 2.8284 and -2.7853. */
class StepLimitTest {
    @ParameterizedTest
    @CsvSource({
        // Sound alone: omega = 2 sqrt(d).
        "3, 2, 1, 0, 0, 0, 0.6124",
        "3, 3, 1, 0, 0, 0, 0.5",
        "4, 2, 1, 0, 0, 0, 1",
        // Damped critically, the rate is -omega; at 0.75 in 2D the two rates are -2 and -4.
        "3, 2, 1, 0, 0.70711, 0, 0.8857",
        "3, 2, 1, 0, 0.75, 0, 0.6282",
        // Viscosity alone: the rate is -4 d nu.
        "3, 3, 1e-9, 1, 0, 0, 0.20939",
        "4, 2, 1e-9, 1, 0, 0, 0.34816",
        // Convection alone.
        "3, 2, 1e-9, 0, 0, 1, 1.73205"
    })
    void isThatOfTheSchemesStabilityRegion(
            int order, int dim, double soundSpeed, double nu, double bulk, double crossing, double expected) {
        var problem = FlowProblem.of(new Fluid(2, 2 * nu + 1e-300), List.of());
        var unitCells = new Stiffness(4 * dim, 4 * dim, 4 * dim, 4 * dim);
        var limit = new StepLimit(order, unitCells, PressureEquation.GPE, problem);
        assertEquals(expected, limit.sharp(soundSpeed, bulk, crossing), 1e-3 * expected);
    }
}
