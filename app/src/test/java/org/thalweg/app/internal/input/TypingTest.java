package org.thalweg.app.internal.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.batch.sweep.SweepReader;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;

/** What has one meaning is read, however it is typed. What has two, or none, is refused with its cause. */
class TypingTest {
    private static final String CASE = """
            [domain]
            box = [[-1, 0], [2, 1]]
            [fluid]
            viscosity = 0.5
            [boundary.In]
            type = "inlet"
            center = [0, 1]
            width = "1 - sin(pi/6)"
            flow_rate = 3
            [boundary.right]
            type = "outlet"
            [design]
            fluid_fraction = 0.4
            nucleation = false
            [output]
            probes = { A = [1, 0.5], a = [0, 0.5] }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [fluid]         | [FLUID]
            viscosity = 0.5 | Viscosity\u00A0=\u202F0.5
            [boundary.In]   | [Boundary.In]
            probes          | Probes
            false           | False
            [[-1            | [[\u22121
            """)
    void theCaseIsTheSame(String plain, String typed) {
        assertEquals(read(CASE).resolvedText(), read(CASE.replace(plain, typed)).resolvedText());
    }

    @Test
    void overridesAndFormulasIgnoreLetterCaseButNamesKeepIt() {
        Case read = read(CASE, "Fluid={ Viscosity = 7 }", "BOUNDARY.In.Width=1\u00A0\u2212 Cos(PI/3)");
        assertEquals(7, read.fluid().viscosity());
        assertEquals(0.5, read.boundaries().get(0).placement().orElseThrow().width(), 1e-15);
        assertEquals(
                List.of("A", "a"),
                read.output().probes().stream().map(probe -> probe.name()).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"new\\tube.msh", "new\\\\tube.msh", ".\\new\\tube.msh", "NEW/Tube.MSH"})
    void aWindowsPathFindsItsFile(String name) throws IOException {
        Path mesh =
                Files.createFile(Files.createDirectory(folder.resolve("new")).resolve("tube.msh"));
        Case read = read(CASE.replace("box = [[-1, 0], [2, 1]]", "mesh = \"" + name + "\""));
        assertTrue(Files.isSameFile(mesh, read.filesRead().get(0)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [0, 1]        | [0,5, 0,8]          | 0.5, not 0,5
            [0, 1]        | [0,5, 1]            | 0.5, not 0,5
            [0, 1]        | [0,05, 1]           | decimals with a point
            [2, 1]]       | [1,5,1]]            | 0.5, not 0,5
            sin(pi/6)     | 0,5                 | 0.5, not 0,5
            sin(pi/6)     | max(0,5, 0.1)       | 0.5, not 0,5
            sin(pi/6)     | 2\\pi               | found '\\'
            = 0.4         | = .4                | both sides
            = 0.4         | = 40%               | 0.25 for 25 %
            = 0.4         | = "40 %"            | 0.25 for 25 %
            = 3           | = 3 m3/s            | without a unit
            = 3           | = "3 l/min"         | without a unit
            [0, 1]        | [0, 1e308]          | for a length
            = 3           | = NaN               | finite
            = 3           | = "inf"             | finite
            "outlet"      | \u201Coutlet\u201D  | straight quotes
            = false       | = false;Nucleation = true | twice
            """)
    void oneSlipGivesOneMessage(String plain, String typed, String cause) {
        List<String> lines = refusal(CASE.replace(plain, typed.replace(';', '\n')));
        assertTrue(lines.size() == 1 && lines.get(0).contains(cause), lines::toString);
    }

    @Test
    void valuesThatAreNotTomlHideNoOtherMistake() {
        List<String> lines =
                refusal(CASE.replace("= 0.5", "= 0,5").replace("= 3", "= 3 mm").replace("0.4", "40"));
        assertEquals(
                List.of("4", "9", "13"),
                lines.stream()
                        .map(line -> line.replaceAll(".*toml:(\\d+):.*", "$1"))
                        .toList());
    }

    @Test
    void linesKeepTheirNumbersAfterALongComment() {
        String mistake = refusal("# idle\n".repeat(5000) + CASE + "probes = 1").get(0);
        assertTrue(mistake.contains("toml:5017:") && mistake.contains("line 5016"), mistake);
    }

    @Test
    void decimalCommasDoNotDoubleTheRunsOfASweep() {
        String text = "case = 'case.toml'\nvary.'fluid.density' = [1,5, 2,5]";
        var refusal = assertThrows(
                BadInputException.class, () -> SweepReader.read(folder.resolve("sweep.toml"), text, new Mistakes()));
        assertTrue(String.valueOf(refusal.getMessage()).contains("0.5, not 0,5"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'fluid.density' = [1,2,3,\n4,5]", "'fluid.density' = [1,2], 'fluid.viscosity' = [3, 4]"})
    void commasThatCannotMarkDecimalsAreLeftAlone(String lists) throws IOException {
        Files.writeString(folder.resolve("case.toml"), CASE);
        var mistakes = new Mistakes();
        SweepReader.read(folder.resolve("sweep.toml"), "case = 'case.toml'\nvary = { " + lists + " }", mistakes);
        assertTrue(mistakes.isEmpty());
    }

    @Test
    void aLargerHeapReadsALongerFile() {
        String runs = "[[run]]\n'fluid.viscosity' = 1\n".repeat(20_000);
        assertTrue(TomlBudget.ofHeap(256 << 20).isExceededBy(runs));
        assertFalse(TomlBudget.ofHeap(1 << 30).isExceededBy(runs));
    }

    @Test
    void aFloodOfErrorsEndsTheReadingButALongListDoesNot() {
        var small = new TomlBudget(Limits.TOML_CHARACTERS, 20_000);
        Path file = folder.resolve("case.toml");
        var mistakes = new Mistakes();
        TomlInput.parse(file, "a = [\n" + "[1, 2],\n{ b = 'c' },\n".repeat(500) + "]", small, mistakes);
        assertTrue(mistakes.isEmpty());
        String flood = "a = {" + "b,".repeat(5000) + "}\nnever = reached";
        List<String> lines = Mistakes.linesOf(
                assertThrows(BadInputException.class, () -> TomlInput.parse(file, flood, small, mistakes)));
        assertTrue(lines.size() == 1 && lines.get(0).contains("toml:1:7"), lines::toString);
    }

    @Test
    void whatIsPastALimitIsRefused() {
        String probes = IntStream.rangeClosed(0, Limits.PROBES)
                .mapToObj(index -> "p" + index + " = 1")
                .collect(Collectors.joining(", "));
        assertTrue(refusal(CASE.replace("A = [1, 0.5]", probes)).get(0).contains("the limit is 10000"));
        String tooLong = "a = [" + "1,".repeat(Limits.TOML_WORDS);
        var refusal = assertThrows(
                BadInputException.class,
                () -> TomlInput.parse(folder, tooLong, TomlBudget.ofHeap(Limits.TOML_HEAP), new Mistakes()));
        assertTrue(String.valueOf(refusal.getMessage()).contains("which is the limit"));
        assertTrue(refusal("a = " + "[".repeat(10_000)).get(0).contains("too deep"));
        assertThrows(BadInputException.class, () -> read(CASE, "a.".repeat(10_000) + "a=1"));
    }

    private Case read(String text, String... overrides) {
        return CaseReader.read(folder.resolve("case.toml"), text, List.of(overrides), Task.AS_WRITTEN);
    }

    private List<String> refusal(String text) {
        return Mistakes.linesOf(assertThrows(BadInputException.class, () -> read(text)));
    }
}
