package org.thalweg.bench.internal.suite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs its parts in turn for some rounds, so that a machine's slow spells fall on both sides of each ratio. */
public final class Suite {
    @FunctionalInterface
    private interface Part {
        void runOnce(Path peers, Scores scores) throws IOException, InterruptedException;
    }

    private static final Map<String, Part> PARTS = new LinkedHashMap<>();

    static {
        PARTS.put("design", DesignBenchmark::besidePeer);
        PARTS.put("growth", (peers, scores) -> DesignBenchmark.growth(scores));
        PARTS.put("remeshing", RemeshingBenchmark::run);
        PARTS.put("factorisation", (peers, scores) -> MatrixBenchmark.factorisation(scores));
        PARTS.put("assembly", (peers, scores) -> MatrixBenchmark.assembly(scores));
        PARTS.put("product", (peers, scores) -> MatrixBenchmark.product(scores));
        PARTS.put("cavity", CommandBenchmark::cavity);
        PARTS.put("start", (peers, scores) -> CommandBenchmark.start(scores));
    }

    private Suite() {}

    public static List<String> parts() {
        return List.copyOf(PARTS.keySet());
    }

    /** Returns whether all targets are met. Without any part chosen, all are run. */
    public static boolean run(Path peers, int rounds, List<String> chosen) throws IOException, InterruptedException {
        var scores = new Scores();
        for (int round = 1; round <= rounds; round++) {
            for (Map.Entry<String, Part> part : PARTS.entrySet()) {
                if (chosen.isEmpty() || chosen.contains(part.getKey())) {
                    System.err.println("round " + round + " of " + rounds + ": " + part.getKey());
                    part.getValue().runOnce(peers, scores);
                }
            }
        }
        scores.lines().forEach(System.out::println);
        return scores.areMet();
    }

    /** Targets are for two threads; one thread is given beside them, since the peers have only one. */
    static double targetFor(int threads, double target) {
        return threads == 2 ? target : Scores.NO_TARGET;
    }

    static String on(int threads) {
        return threads == 1 ? ", one thread" : ", two threads";
    }
}
