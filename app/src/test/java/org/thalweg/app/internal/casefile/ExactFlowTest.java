package org.thalweg.app.internal.casefile;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.setup.SetUp;

class ExactFlowTest {
    @ParameterizedTest
    @CsvSource({"navier-stokes, 1", "stokes, 0"})
    void theForceOfATransientFlowHoldsItsAcceleration(String equations, double convection) {
        double x = 0.3, y = 0.7, t = 0.4;
        double[] force = new double[2];
        read("t*y^2", "x^3", "x*y*t", "solver.equations=" + equations)
                .flow()
                .force()
                .orElseThrow()
                .fill(new double[] {x, y}, t, force);
        double[] byHand = {
            2 * (y * y + convection * x * x * x * 2 * t * y) - 3 * 2 * t + y * t,
            2 * convection * t * y * y * 3 * x * x - 3 * 6 * x + x * t
        };
        assertArrayEquals(byHand, force, 1e-13);
    }

    /** Each velocity is along x and a function of y; the first two solve the heat equation. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(-1.5*t)*sin(y)                          | false
            y^2 + 3*t                                   | false
            exp(-1.500001*t)*sin(y)                     | true
            y + max(0, t - 0.99999)^2                   | true
            y + exp(-1e12*(y - 0.5)^2)                  | true
            y + tanh(1e9*(y - 0.5))                     | true
            """)
    void onlyAForceThatIsSurelyZeroIsDropped(String velocity, boolean isForced) {
        assertEquals(isForced, SetUp.of(read(velocity, "0", "0")).flow().force().isPresent());
    }

    @Test
    void aDivergenceThatAppearsLaterIsRefusedWithItsTime() {
        String message = assertThrows(BadInputException.class, () -> SetUp.of(read("x*sin(11*pi*t)", "0", "0")))
                .getMessage();
        assertTrue(message.contains("not divergence-free") && message.contains("and t = 0.0"), message);
    }

    private static Case read(String u, String v, String p, String... overrides) {
        String text = """
                domain.box = [[0, 0], [1, 1]]
                fluid = { density = 2, viscosity = 3 }
                solver = { method = "polymac", end_time = 1 }
                mesh.cells = [4, 4]
                exact = { velocity = ["%s", "%s"], pressure = "%s" }
                """.formatted(u, v, p);
        return CaseReader.read(Path.of("exact.toml"), text, List.of(overrides), Task.SOLVE);
    }
}
