package org.thalweg.app.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The values of {@code solver.scheme} that suit only some cases. */
class SchemesTest {
    /** Its potential is of degree four in time, so a Taylor series of that order is exact. */
    private static final String POLYNOMIAL = """
            domain.box = [[1, 0], [3, 1]]
            fluid = { density = 2, viscosity = 0.1 }
            exact = { velocity = ["(1 + t^2) * y^3 / 4", "-(x - t)^2"], pressure = "pi*x*y*t" }
            solver = { method = "krlns", scheme = "rdtm", end_time = 0.5, exact_source = true }
            mesh.cells = [4, 4]
            output.probes.inside = [1.3, 0.4]
            """;

    @TempDir
    Path folder;

    @Test
    void aSeriesFindsAPolynomialFlowBetweenTheNodesToo() throws IOException {
        solve("solver.order=4").exits(0);
        JsonNode summary = Folders.summary(folder.resolve("out"));
        assertEquals(1.25 * 0.064 / 4, summary.at("/probes/inside/velocity/0").asDouble(), 1e-11);
        assertEquals(-0.64, summary.at("/probes/inside/velocity/1").asDouble(), 1e-11);
        assertEquals(Math.PI * 0.26, summary.at("/probes/inside/pressure").asDouble(), 1e-9);
        assertEquals(5, summary.at("/solver/convergence_indicators").size());
        assertEquals(0, summary.at("/solver/convergence_indicators/4").asDouble(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "solver.scheme=leapfrog, leapfrog is for chorin",
        "solver.method=edac, this series is for krlns",
        "initial.pressure=x*sin(y), sin(y) is not a polynomial",
        "initial.pressure=y/x, y/x is not a polynomial",
        "initial.pressure=x^5000, too high a degree"
    })
    void refusesWhatASchemeCannotDo(String setting, String reason) throws IOException {
        Invocation run = solve(setting).exits(2);
        assertTrue(run.err().contains(reason), run::toString);
    }

    private Invocation solve(String setting) throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), POLYNOMIAL);
        return Invocation.of("solve", file, "--out", folder.resolve("out"), "--set", setting);
    }
}
