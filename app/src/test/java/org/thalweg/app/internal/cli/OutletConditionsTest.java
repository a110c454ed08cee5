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

class OutletConditionsTest {
    @TempDir
    Path folder;

    private Invocation run(String command, String text, String setting) throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), text);
        return Invocation.of(command, file, "--set", setting, "--out", folder.resolve("out"), "-q");
    }

    /** Fluid strikes the bottom at x = 0.4 and parts. Above y = 0.4 it enters through the outlet. */
    @Test
    void theResultsHoldTheShiftThePointOfReattachmentAndAWarningOfBackflow() throws IOException {
        run("solve", """
                domain.box = [[0, 0], [1, 1]]
                fluid.viscosity = 1
                exact = { velocity = ["2*(x - 0.4)*y - 3*y^2", "-y^2"], pressure = "-6*x - 2*y" }
                boundary.right = { type = "outlet", condition = "lagged" }
                boundary.bottom.type = "wall"
                solver.equations = "stokes"
                mesh.cells = [12, 12]
                """, "solver.method=polymac").exits(0);
        var summary = Folders.summary(folder.resolve("out"));
        assertEquals(0, summary.at("/boundaries/right/shift").asDouble(1), 1e-10);
        assertEquals(0.4, summary.at("/boundaries/bottom/reattachment/0/0").asDouble(), 0.04);
        assertEquals("[]", summary.at("/boundaries/bottom/separation").toString());
        assertTrue(summary.get("warnings").toString().contains("enters through the outlet 'right'"));
        assertTrue(Files.readString(folder.resolve("out/report.html")).contains("reattaches"));
    }

    @ParameterizedTest
    @CsvSource({
        "solve, boundary.left.condition=lagged, no flow upstream",
        "solve, solver.method=chorin, non-reflecting",
        "optimize, design.fluid_fraction=0.5, Use do-nothing with a lead"
    })
    void whatCannotExtrapolateSaysSo(String command, String setting, String advice) throws IOException {
        String printed = run(command, """
                domain.box = [[0, 0], [1, 1]]
                fluid.viscosity = 1
                boundary.left = { type = "inlet", pressure = 1 }
                boundary.right = { type = "outlet", condition = "lagged" }
                """, setting).exits(2).err();
        assertTrue(printed.contains(advice), printed);
    }
}
