package org.thalweg.app.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
    private static final String ADVICE = "in cP or mPa s";

    @ParameterizedTest
    @ValueSource(strings = {"solve", "converge"})
    void aShortRunWarnsOnceAndInItsResults(String command, @TempDir Path folder) throws IOException {
        Path out = folder.resolve("out"), file = Files.writeString(folder.resolve("case.toml"), """
                domain.box = [[0, 0], [0.002, 0.001]]
                fluid = { density = 998, viscosity = 1.002 }
                boundary.left = { type = "inlet", flow_rate = 1e-5 }
                boundary.right.type = "outlet"
                mesh.cells = [4, 4]
                converge.levels = 2
                """);
        String printed =
                Invocation.of(command, file, "--out", out, "-q").exits(0).err();
        assertEquals(1, printed.lines().filter(line -> line.contains(ADVICE)).count(), printed);
        assertTrue(Folders.summary(out).get("warnings").toString().contains(ADVICE));
    }
}
