package org.thalweg.app.internal.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignOverviewTest {
    @ParameterizedTest
    @CsvSource({"heat_removed, most heat removed", "{ heat_removed = 2 }, least -2 * heat removed"})
    void checkRepeatsTheAimOfACoolingDesign(String objective, String words, @TempDir Path folder) {
        Invocation.of("init", "cold-plate", "--out", folder).exits(0);
        String out = Invocation.of(
                        "check",
                        folder.resolve("cold-plate.toml"),
                        "--out",
                        folder.resolve("out"),
                        "--set",
                        "design.objective=" + objective,
                        "--set",
                        "boundary.top={ type = 'wall', temperature = 60 }")
                .exits(0)
                .out();
        assertTrue(out.contains(words), out);
        assertTrue(out.lines().anyMatch(line -> line.matches("pumping power +at most 1.8e-5")), out);
    }
}
