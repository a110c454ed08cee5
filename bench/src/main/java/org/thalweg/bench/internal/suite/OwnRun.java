package org.thalweg.bench.internal.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The pipe bend by the launcher in the working folder.
 *
 * @param cost in units of rho q^3 / e^2
 * @param secondsPerIteration the mean over the iterations that both begin and end on the full budget
 * @param seconds of the whole command
 */
record OwnRun(double cost, double secondsPerIteration, double seconds) {
    /** With the flow rate and port width of the case. */
    private static final double UNIT_OF_POWER = Math.pow(0.0266, 3) / Math.pow(0.2, 2);

    private static final Path OUT = Path.of("out", "bench");

    static List<String> launcher(String... arguments) {
        List<String> words = new ArrayList<>(List.of("./thalweg"));
        words.addAll(List.of(arguments));
        return words;
    }

    /** A run that is given a limit of iterations may stop there. */
    static OwnRun of(String heap, String... options) throws IOException, InterruptedException {
        List<String> words = launcher("optimize", "cases/pipe-bend.toml", "--quiet", "--out", OUT.toString());
        words.addAll(List.of(options));
        boolean mayStop = words.stream().anyMatch(word -> word.contains("max_iterations"));
        Files.deleteIfExists(OUT.resolve("history.csv"));
        double seconds =
                Command.run(words, Map.of("JAVA_OPTS", heap), mayStop ? 1 : 0).seconds();
        return parse(Files.readAllLines(OUT.resolve("history.csv")), seconds);
    }

    static OwnRun parse(List<String> history, double seconds) {
        int last = history.size() - 1;
        int first = last;
        while (first > 1 && cell(history, first - 1, "nodes") > cell(history, last, "nodes") / 2) {
            first--;
        }
        double looping = cell(history, last, "seconds") - cell(history, first, "seconds");
        return new OwnRun(cell(history, last, "objective") / UNIT_OF_POWER, looping / (last - first), seconds);
    }

    private static double cell(List<String> table, int row, String column) {
        int index = List.of(table.get(0).split(",", -1)).indexOf(column);
        return Double.parseDouble(table.get(row).split(",", -1)[index]);
    }
}
