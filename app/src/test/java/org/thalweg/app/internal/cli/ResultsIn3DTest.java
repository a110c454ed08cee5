package org.thalweg.app.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.app.internal.report.Parsed;

class ResultsIn3DTest {
    private static final String DUCT = """
            [domain]
            box = [[0, 0, 0], [1, 1, 1]]
            [fluid]
            viscosity = 1
            [boundary]
            in = { type = "inlet", center = [0, 0.5, 0.5], size = [0.5, 0.5], flow_rate = 0.1 }
            out = { type = "outlet", center = [1, 0.5, 0.5], size = [0.5, 0.5] }
            [design]
            fluid_fraction = 0.4
            reanalysis = false
            [mesh]
            nodes = 600
            """;

    private static Invocation run(String command, Path out, String... more) throws IOException {
        Path file = Files.writeString(out.resolveSibling("duct.toml"), DUCT);
        List<String> words = new ArrayList<>(List.of(command, file.toString(), "--out", out.toString()));
        words.addAll(List.of(more));
        return Invocation.of(words.toArray());
    }

    @Test
    void checkDrawsThePortsAndOffersAView(@TempDir Path folder) throws IOException {
        Path out = folder.resolve("out");
        run("check", out).exits(0);

        assertTrue(Parsed.from(Files.readString(out.resolve("setup.svg")))
                .all("//text")
                .containsAll(List.of("in", "out")));
        assertEquals(
                List.of("in", "out"),
                Parsed.from(Files.readString(out.resolve("setup.html"))).all("//div[@class='model']/span"));
    }

    @Test
    @Tag("slow")
    void aResumedDesignEndsWithTheSameFiles(@TempDir Path folder) throws IOException {
        Path whole = folder.resolve("whole"), parts = folder.resolve("parts");
        run("optimize", whole, "--set", "design.max_iterations=3", "--set", "output.casing=0.1")
                .exits(1);
        run("optimize", parts, "--set", "design.max_iterations=2").exits(1);
        run("optimize", parts, "--set", "design.max_iterations=3", "--set", "output.casing=0.1", "--resume")
                .exits(1);

        for (String name : List.of("fluid.msh", "fields.vtu", "design.svg", "design.stl", "solid.stl")) {
            assertEquals(-1, Files.mismatch(whole.resolve(name), parts.resolve(name)), name);
        }
        assertFalse(Files.exists(whole.resolve("design.dxf")));
    }
}
