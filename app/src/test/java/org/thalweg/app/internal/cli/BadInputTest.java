package org.thalweg.app.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input exits with 2, says where, why and what to try, and leaves earlier results as they were. */
class BadInputTest {
    @TempDir
    static Path out;

    private static Map<String, String> earlier;

    @TempDir
    Path folder;

    @BeforeAll
    static void leaveEarlierResults(@TempDir Path folder) throws IOException {
        Invocation.of("solve", Channel.writeWithMesh(folder), "--out", out).exits(0);
        earlier = Folders.contents(out);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            viscosity = 0.5 | viscosty = 0.5                              | 4  | Did you mean 'viscosity'?
            viscosity = 0.5 | viscosity = -0.5                            | 4  | above 0
            flow_rate = 1   | flow_rate = 1;center = [0.3, 0.5];width = 1 | 8  | outline
            flow_rate = 1   | velocity = [1, 0, 0]                        | 7  | the domain is 2D
            flow_rate = 1   | velocity = ["sqrt(y - 0.5)", 0]             | 7  | root or logarithm
            flow_rate = 1   | velocity = ["1 / y", 0]                     | 7  | division by zero
            boundary.right  | boundary.rigth                              | 8  | Did you mean 'right'?
            "outlet"        | "wall"                                      | 5  | Add an outlet
            [1.5, 0.5]      | [1500, 500]                                 | 11 | outside the domain
            [1, 0], to      | [1, 3], to                                  | 12 | whole line
            box = [[0, 0], [2, 1]] | polygon = [[0, 0], [1, 1], [1, 0], [0, 1]] | 2 | outline
            [mesh]          | [exact];velocity = ["x", "y"];pressure = 0;[mesh] | 14 | divergence
            """)
    void onABox(String right, String wrong, int line, String advice) throws IOException {
        String text = Channel.ON_A_BOX.replace(right, wrong.replace(';', '\n'));
        assertRefused(Files.writeString(folder.resolve("channel.toml"), text), line, advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            channel.msh   | chanel.msh                                | 2  | Did you mean 'channel.msh'?
            boundary.left | boundary.inlet                            | 6  | It has left, right
            flow_rate = 1 | flow_rate = 1;center = [0, 0.5];width = 1 | 9  | a group of the mesh
            [mesh]        | [mesh];cells = [4, 4]                     | 15 | only a box
            [mesh]        | [boundary.1];type = "slip"                | 14 | overlaps 'left'
            """)
    void onAMeshFile(String right, String wrong, int line, String advice) throws IOException {
        String text = Channel.ON_A_MESH.replace(right, wrong.replace(';', '\n'));
        assertRefused(Files.writeString(Channel.writeWithMesh(folder), text), line, advice);
    }

    @Test
    void aMeshFileThatIsCutOffIsBlamedWithItsOwnLine() throws IOException {
        Path file = Channel.writeWithMesh(folder), mesh = folder.resolve("channel.msh");
        Files.write(mesh, Files.readAllLines(mesh).subList(0, 200));
        assertTrue(assertRefused(file, 2, "channel.msh").matches("(?s).*channel\\.msh\\D+20[01]\\b.*"));
    }

    @Test
    void everyPortOffTheOutlineIsReportedAndNoFolderIsMade() {
        Invocation.of("init", "pipe-bend", "--out", folder).exits(0);
        Invocation run = Invocation.of(
                "optimize",
                folder.resolve("pipe-bend.toml"),
                "--set=boundary.inlet.center=[0.5, 0.5]",
                "--set=boundary.outlet.center=[3, 0]",
                "--out",
                folder.resolve("new"));
        assertEquals(2, run.exits(2).err().lines().count(), run::toString);
        assertFalse(Files.exists(folder.resolve("new")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            batch CASE --shard 0/2   | I from 1 to N
            optimise CASE            | optimize
            solve CASE --threads 0   | from 1 to
            solve CASE --thread 2    | --threads
            solve CASE --out CASE    | not a folder
            solve                    | CASE
            optimize CASE            | fluid_fraction = 0.25
            solve no-such-case.toml  | does not exist
            init pipe-bnd            | Did you mean 'pipe-bend'?
            """)
    void onTheCommandLine(String line, String advice) throws IOException {
        Path file = Files.writeString(folder.resolve("channel.toml"), Channel.ON_A_BOX);
        Invocation run = Invocation.of(Arrays.stream(line.split(" +"))
                .map(word -> word.equals("CASE") ? file : word)
                .toArray());
        assertTrue(run.exits(2).err().contains(advice), run::toString);
    }

    @Test
    void onlyDebugShowsAStackTrace() {
        assertTrue(Invocation.of("solve", "no-such-case.toml", "--debug")
                .exits(2)
                .err()
                .contains("\tat "));
    }

    private static String assertRefused(Path file, int line, String advice) throws IOException {
        String err = Invocation.of("solve", file, "--out", out).exits(2).err();
        assertTrue(err.startsWith("error: " + file + ":" + line + ":") && err.contains(advice), err);
        assertFalse(err.contains("\tat ") || err.contains("Exception"), err);
        assertEquals(earlier, Folders.contents(out));
        return err;
    }
}
