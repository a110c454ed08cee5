package org.thalweg.app.internal.batch.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.input.Mistakes;

class SweepReaderTest {
    private static final List<String> KEY = List.of("a", "b");

    @Test
    void aSampleUsesEachPartOfARangeOnce() {
        for (int seed = 0; seed < 20; seed++) {
            int count = 1 + 3 * seed;
            List<Integer> parts = IntStream.range(0, count).boxed().toList();
            assertEquals(
                    parts,
                    sample(count, seed, new Range(KEY, 1, Math.pow(2, count), Range.Scale.LOG, ""), false).stream()
                            .map(Math::getExponent)
                            .sorted()
                            .toList());
            assertEquals(
                    parts,
                    sample(count, seed, new Range(KEY, 0, count - 1, Range.Scale.LINEAR, ""), true).stream()
                            .map(Double::intValue)
                            .sorted()
                            .toList());
        }
    }

    /** Stored runs depend on it. The expected values are from the specification of {@link Random}, followed in Python. */
    @Test
    void aSampleNeverChanges() {
        assertEquals(
                List.of(0.827739314223, 0.205749375848, 0.64218869569),
                sample(3, 7, new Range(KEY, 0, 1, Range.Scale.LINEAR, ""), false));
    }

    @Test
    void anyFileIsExpandedOrRefusedWithALine(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("case.toml"), "");
        Path file = folder.resolve("sweep.toml");
        List<String> tables = List.of("[set]", "[vary]", "[vary.a]", "[[run]]", "[run]", "[sample]", "[report]", "");
        List<String> keys =
                List.of("a.b", "'a.b'", "'a..b'", "''", "a.0", "count", "name", "from", "run", "pareto", "csv");
        List<String> values = List.of(
                "2",
                "'x'",
                "[]",
                "[1, nan]",
                "{}",
                "[{}]",
                "1979-05-27",
                "{ from = -1e308, to = 1e308, count = 3 }",
                "{ from = 1e-320, to = 1.7e308, scale = 'log' }");
        var random = new Random(3);
        for (int trial = 0; trial < 200; trial++) {
            String text = IntStream.rangeClosed(0, random.nextInt(3))
                    .mapToObj(line -> (line == 1 ? "" : any(tables, random)) + "\n" + any(keys, random) + " = "
                            + any(values, random))
                    .collect(Collectors.joining("\n", "case = 'case.toml'\n", ""));
            try {
                var mistakes = new Mistakes();
                boolean whole = random.nextBoolean();
                int runs = SweepReader.read(file, text, mistakes)
                        .runs()
                        .expand(path -> whole)
                        .size();
                mistakes.throwIfAny();
                assertTrue(runs > 0, text);
            } catch (BadInputException refusal) {
                assertTrue(Mistakes.linesOf(refusal).stream().allMatch(line -> line.startsWith(file + ":")), text);
            }
        }
    }

    private static String any(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<Double> sample(int count, int seed, Range range, boolean whole) {
        return new Sample(count, seed, List.of(range))
                .variants(path -> whole).stream()
                        .map(run -> ((Number) run.settings().get(0).typed()).doubleValue())
                        .toList();
    }
}
