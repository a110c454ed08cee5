package org.thalweg.app.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.app.internal.batch.plan.BatchPlan;
import org.thalweg.app.internal.batch.plan.Planner;
import org.thalweg.linalg.internal.Workers;

class VerifyAndInitTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "flow.pressure_drop" = { value = 12, tolerance = 0.02 }                         | 0 | pass
            "probes.up.pressure" = { minus = "probes.down.pressure", min = 5.9, max = 6.1 } | 0 | pass
            "probes.up.velocity[0]" = { min = 1.4 }                                         | 0 | pass
            "probes.up.velocity.0" = { max = 1.4 }                                          | 1 | FAIL
            "flow.pressure_drop" = { value = 13, tolerance = 0.02 }                         | 1 | FAIL
            "flow.pressure_dorp" = { min = 0 }                                              | 1 | 'flow.pressure_drop'?
            "flow.pressure_drop" = { minus = "nothing", min = 0 }                           | 1 | no number at nothing
            "status" = { min = 0 }                                                          | 1 | absent
            ``                                                                              | 1 | no [expect]
            """)
    void aCasePassesOnlyIfItsFiguresAreThereAndRight(String expectation, int failed, String shown) throws IOException {
        Path file = Files.writeString(Channel.writeWithMesh(folder), Channel.ON_A_MESH + "[expect]\n" + expectation);
        String out =
                Invocation.of("verify", file, "--out", folder).exits(failed).out();
        assertTrue(out.contains(shown) && out.strip().endsWith((1 - failed) + " passed, " + failed + " failed"), out);
    }

    @Test
    void aBundledCaseIsVerifiedByNameAndMustConverge() {
        Invocation run = Invocation.of(
                "verify",
                "pipe-bend",
                "--set=mesh.nodes=500",
                "--set=design.max_iterations=1",
                "--set=expect={ seconds = { min = 0 } }",
                "--out",
                folder);
        assertTrue(run.exits(1).out().contains("stopped"), run::toString);
        assertEquals(
                1,
                Folders.summary(folder.resolve("pipe-bend"))
                        .at("/design/iterations")
                        .asInt());
    }

    @Test
    void everyCaseThatInitListsCanBeWrittenAndChecked() {
        List<String> names = Invocation.of("init")
                .exits(0)
                .out()
                .lines()
                .map(line -> line.split(" ", 2)[0])
                .toList();
        assertTrue(names.containsAll(List.of("pipe-bend", "sweeps/pipe-bend")), names::toString);
        for (String name : names) {
            Invocation.of("init", name, "--out", folder).exits(0);
            Path file = folder.resolve(name + ".toml");
            if (name.startsWith("sweeps/")) {
                BatchPlan plan = Planner.plan(file, List.of(), OptionalDouble.empty());
                assertEquals(List.of(), Planner.checkSetUps(plan.entries(), Workers.SERIAL));
            } else {
                Invocation.of("check", file, "--out", folder.resolve("out")).exits(0);
            }
        }
    }

    @Test
    void initOverwritesNothing() throws IOException {
        Path mine = Files.writeString(folder.resolve("pipe-bend.toml"), "mine");
        Invocation.of("init", "pipe-bend", "--out", folder).exits(2);
        assertEquals("mine", Files.readString(mine));
    }
}
