package org.thalweg.app.internal.batch.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.input.Mistakes;

class CsvRunsTest {
    private static final Path FILE = Path.of("runs.csv");

    /** A tilde ends a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a;b~25 %;TRUE         | [0.25, true]
            a~0,5                 | [0.5]
            a,b~"1,5",1E-03       | [1.5, 0.001]
            a;b~1,250;            | [1.25]
            a;b~1.250;0.5         | [1.25, 0.5]
            a,b~"[1, 2]",1/4      | [[1, 2], 1/4]
            a;b~30.000;1          | runs.csv:2: a: the '.' in 30.000 may mark
            a,b~~"30,000",0.5     | runs.csv:3: a: the ',' in 30,000 may mark
            a;b~1.000,5;1         | runs.csv:2: a: 1.000,5 has its digits in groups
            a,b~2024-01-05,1      | runs.csv:2: a: 2024-01-05 looks like a date
            a,b~(0.25),1          | runs.csv:2: a: the brackets in (0.25) may stand for a minus
            a,b~#DIV/0!,1         | runs.csv:2: a: '#DIV/0!' stands for no value
            name,a~x,1~y,2~Total,3 | runs.csv:4: this looks like the sum
            a,b~0,5,1             | runs.csv:2: '1' stands in column 3
            a,a~1,2               | runs.csv:1: a: two columns
            name,a~"x~y",1~"z,2   | runs.csv:4: the quotes
            My runs,~a,b~1,2      | runs.csv:1: this looks like a title
            a,b                   | runs.csv:1: there are no runs
            """)
    void aCellIsReadRightOrRefused(String text, String expected) {
        String found = outcome(text.replace('~', '\n'));
        assertTrue(found.startsWith(expected), found);
    }

    @Test
    void everyDialectGivesTheSameRuns(@TempDir Path folder) throws IOException {
        var random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            String separator = List.of(",", ";", "\t").get(trial % 3), end = random.nextBoolean() ? "\r\n" : "\n";
            boolean hasCommas = random.nextBoolean(), isDeclared = random.nextBoolean();
            var text = new StringBuilder("\uFEFF" + (isDeclared ? "sep=" + separator + end : ""));
            text.append(String.join(separator, "Name", " a.b", "") + end);
            List<String> expected = new ArrayList<>();
            for (int row = 0, line = isDeclared ? 3 : 2; row < 4; row++, line++) {
                if (random.nextBoolean()) {
                    text.append(separator.repeat(random.nextInt(3)) + end);
                    line++;
                }
                BigDecimal value = BigDecimal.valueOf(random.nextInt(), row == 0 ? 1 : 1 + random.nextInt(20));
                String cell = '"' + value.toString().replace('.', hasCommas ? ',' : '.') + '"';
                text.append("\"\u00D6l; \"\"1,5\"\"\"" + separator + cell + separator + end);
                expected.add("the run '\u00D6l; \"1,5\"' at " + folder.resolve(FILE) + ":" + line + " with a.b = "
                        + value.doubleValue());
            }
            Path file = Files.writeString(
                    folder.resolve(FILE),
                    text,
                    random.nextBoolean() ? StandardCharsets.UTF_8 : StandardCharsets.UTF_16LE);
            var mistakes = new Mistakes();
            assertEquals(
                    expected,
                    CsvRuns.read(file, mistakes).stream().map(Variant::describe).toList(),
                    text::toString);
            assertEquals(List.of(), mistakes.lines());
        }
    }

    @Test
    void anyTextIsReadOrRefusedWithALine() {
        var random = new Random(2);
        List<String> pieces = List.of(
                ",",
                ";",
                "\t",
                "\n",
                "\n",
                "\"",
                "'",
                ".",
                "1",
                "000",
                "e",
                "%",
                "-",
                "[",
                "]",
                " ",
                "sep=",
                "domain.mesh");
        for (int trial = 0; trial < 1000; trial++) {
            String text = random.ints(random.nextInt(14), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            assertTrue(outcome(text).matches("(?s)\\[.*|runs.csv:\\d+: .*"), text);
        }
    }

    private static String outcome(String text) {
        try {
            var mistakes = new Mistakes();
            List<Variant> runs = CsvRuns.read(FILE, text, mistakes);
            mistakes.throwIfAny();
            return runs.stream()
                    .flatMap(run -> run.settings().stream())
                    .map(Setting::typed)
                    .toList()
                    .toString();
        } catch (BadInputException refusal) {
            return String.valueOf(refusal.getMessage());
        }
    }
}
