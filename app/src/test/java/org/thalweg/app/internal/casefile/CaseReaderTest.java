package org.thalweg.app.internal.casefile;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.input.Located;
import org.thalweg.physics.internal.Condition;

class CaseReaderTest {
    private static final String CASE = """
            [domain]
            box = [[0, 0], [2, 1]]
            [fluid]
            viscosity = 0.5
            [boundary."entr\u00e9e"]
            type = "inlet"
            center = [0, 0.5]
            width = "1/4"
            flow_rate = 3
            [boundary.right]
            type = "outlet"
            [design]
            fluid_fraction = 0.4
            [output]
            probes = { middle = [1, 0.5] }
            lines = { across = { from = [1, 0], to = [1, 1] } }
            [expect]
            flow.dissipation = { value = -2, tolerance = 0.1 }
            """;

    @TempDir
    Path folder;

    @Test
    void readsValuesAndFillsInDefaults() throws IOException {
        Case read = read(CASE);
        assertEquals(
                new Condition.FlowRate(-3), read.boundaries().get(0).boundary().condition());
        assertEquals(0.25, read.boundaries().get(0).placement().orElseThrow().width());
        assertEquals(200, read.design().orElseThrow().strategy().maxIterations());
        assertEquals(Optional.of(30_000), read.resolution().nodes().map(Located::value));
        Expectation expected = read.expectations().get(0);
        assertEquals("flow.dissipation", expected.path());
        assertTrue(expected.isMetBy(-2.19) && !expected.isMetBy(-2.21) && !expected.isMetBy(Double.NaN));
    }

    @Test
    void theResolvedCaseResolvesToItself() throws IOException {
        String resolved = read(CASE, "fluid.density=7").resolvedText();
        assertTrue(resolved.contains("density = 7") && resolved.contains("condition = \"do-nothing\""), resolved);
        assertEquals(resolved, read(resolved).resolvedText());
    }

    @Test
    void anOverrideNeedsNoQuotesAndReplacesItsRival() throws IOException {
        Case read = read(CASE, "boundary.\"entr\u00e9e\".pressure=2*y", "boundary.right.type=Slip");
        var pressure = (Condition.Pressure) read.boundaries().get(0).boundary().condition();
        assertEquals(6, pressure.pressure().at(new double[] {0, 3}, 0));
        assertEquals(new Condition.Slip(), read.boundaries().get(1).boundary().condition());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "Cp1252,false"})
    void theEncodingAndLineEndsMakeNoDifference(String charset, boolean marked) throws IOException {
        String saved = (marked ? "\uFEFF" : "") + CASE.replace("\n", "\r\n");
        Path file = Files.writeString(folder.resolve("saved.toml"), saved, Charset.forName(charset));
        assertEquals(
                read(CASE).resolvedText(),
                CaseReader.read(file, List.of(), Task.AS_WRITTEN).resolvedText());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            viscosity = 0.5 | viscosty = 0.5       | 4:1  | Did you mean 'viscosity'?
            viscosity = 0.5 | viscosity = -0.5     | 4:1  | must be positive
            viscosity = 0.5 | viscosity = nan      | 4:1  | not a finite number
            viscosity = 0.5 | viscosity = "1/0"    | 4:1  | not a finite number
            viscosity = 0.5 | viscosity = "x"      | 4:1  | one number
            viscosity = 0.5 | viscosity = 0,5      | 4:14 | decimals with a point
            viscosity = 0.5 | viscosity = [1]      | 4:1  | expected a number
            viscosity = 0.5 | density = 1          | 3:1  | 'viscosity' is missing
            [fluid]         | [fluids]             | 3:1  | Did you mean 'fluid'?
            "outlet"        | outlet               | 11:8 | in quotes
            "outlet"        | "outlte"             | 11:1 | Did you mean 'outlet'?
            "outlet"        | "periodic"           | 11:1 | a design adapts its mesh
            flow_rate = 3   | flowrate = 3         | 9:1  | Did you mean 'flow_rate'?
            flow_rate = 3   | lead = 1             | 5:1  | flow_rate, velocity, pressure
            "1/4"           | "1/(4"               | 8:1  | character 5
            = 0.4           | = 25                 | 13:1 | write 0.25
            [2, 1]]         | [2, 0]]              | 2:1  | must exceed
            box = [[0, 0], [2, 1]] | mesh = "a.msh" | 2:1 | does not exist
            tolerance = 0.1 | tolerance = 5        | 18:34 | relative
            """)
    void oneMistakeGivesOneMessageWithItsPlace(String right, String wrong, String place, String advice) {
        String message = refusal(CASE.replace(right, wrong));
        assertTrue(message.contains("case.toml:" + place + ": ") && message.contains(advice), message);
        assertEquals(1, message.lines().count(), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fluid.viscosty=1          | Did you mean 'viscosity'?
            design.nodes=500          | Did you mean mesh.nodes?
            fluid.viscosity           | key.path=value
            fluid.viscosity.x=1       | not a table
            domain.box=[[0,0]         | not TOML
            domain.scale=2            | mesh file only
            format=2                  | newer
            mesh.nodes=1000.5         | whole number
            mesh.cells=[4,4]          | mesh.nodes instead
            solver.method=lbm         | not available in this version
            solver.method=polymac     | cannot design
            solver.end_time=1         | a design is for a steady flow
            solver.equations=stokes   | a design follows
            fluid.force=[0,1]         | its ports drive
            mesh.family=kershaw       | mesh.nodes instead
            design.flow_split.a=1     | there is no boundary 'a'
            fluid.conductivity=0      | must be positive
            output.lines."a/b".to=1   | becomes a file's
            """)
    void aWrongOverrideIsQuoted(String override, String advice) {
        String message = refusal(CASE, override);
        assertTrue(message.startsWith("--set " + override + ": ") && message.contains(advice), message);
    }

    @Test
    void allMistakesAreReportedInTheOrderOfTheFile() {
        List<String> lines = refusal(CASE.replace("0.4", "4").replace("viscosity", "viscocity"), "mesh.nodes=0")
                .lines()
                .toList();
        assertEquals(3, lines.size(), lines::toString);
        assertTrue(lines.get(0).contains(":4:") && lines.get(1).contains(":13:"), lines::toString);
    }

    @Test
    void aDamagedCaseIsReadOrRefusedButNeverCrashes() throws IOException {
        var random = new Random(5);
        String pieces = "[]{}=.,\"\n#-0e ";
        int refused = 0;
        for (int trial = 0; trial < 400; trial++) {
            var text = new StringBuilder(CASE);
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(12), "" + pieces.charAt(random.nextInt(pieces.length())));
            try {
                read(text.toString());
            } catch (BadInputException refusal) {
                assertTrue(refusal.getMessage().contains("case.toml:"), refusal.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 200, "only " + refused + " were refused");
    }

    @Test
    void theForceOfAnExactFlowBalancesItsMomentum() throws IOException {
        Case read = read("""
                domain.box = [[0, 0], [1, 1]]
                fluid = { density = 2, viscosity = 3 }
                exact = { velocity = ["y^2", "x^3"], pressure = "x*y" }
                """);
        double x = 0.3, y = 0.7;
        double[] force = new double[2];
        read.flow().force().orElseThrow().fill(new double[] {x, y}, 0, force);
        double[] byHand = {2 * (x * x * x * 2 * y) - 3 * 2 + y, 2 * (y * y * 3 * x * x) - 3 * 6 * x + x};
        assertArrayEquals(byHand, force, 1e-13);
    }

    @Test
    void everyBundledCaseReadsAndSaysWhatItIs() throws IOException {
        BundledCases bundled = BundledCases.load();
        assertTrue(bundled.names().contains("pipe-bend"));
        for (String name : bundled.names()) {
            for (var file : bundled.filesOf(name).entrySet()) {
                Files.createDirectories(folder.resolve(file.getKey()).getParent());
                Files.write(folder.resolve(file.getKey()), file.getValue());
            }
            Case read = CaseReader.read(folder.resolve(name + ".toml"), List.of(), Task.AS_WRITTEN);
            assertFalse(bundled.description(name).isEmpty(), name);
            assertTrue(
                    read.expectations().stream()
                            .noneMatch(entry -> entry.source().isEmpty()),
                    name);
        }
    }

    private Case read(String text, String... overrides) throws IOException {
        return CaseReader.read(
                Files.writeString(folder.resolve("case.toml"), text), List.of(overrides), Task.AS_WRITTEN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solver.method=polymac              | Solve with the method simple
            solver.method=weak-compressibility | Solve with the method simple
            fluid.reference_temperature=-20    | must be positive
            fluid.expansion=0.0002             | expands by one over its absolute temperature
            """)
    void onlySimpleTakesAGasAndOnlyAPossibleOne(String override, String advice) {
        String gas = """
                domain.box = [[0, 0], [1, 1]]
                fluid = { viscosity = 1, conductivity = 1, heat_capacity = 1, density_law = "ideal-gas", reference_temperature = 300 }
                boundary.left = { type = "wall", temperature = 400 }
                solver.method = "simple"
                """;

        String message = refusal(gas, override);

        assertTrue(message.contains(advice), message);
        assertEquals(1, message.lines().count(), message);
    }

    private String refusal(String text, String... overrides) {
        return assertThrows(BadInputException.class, () -> read(text, overrides))
                .getMessage();
    }
}
