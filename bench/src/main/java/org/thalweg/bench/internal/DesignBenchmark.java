package org.thalweg.bench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Runs the peer and the product in turn on the pipe bend, checks that they agree, and prints the ratios of their times. */
final class DesignBenchmark {
    private static final int NODES = 30_000;
    private static final double AGREEMENT = 0.02;

    /** Each of our runs is made with the defaults, and with every iteration on the full budget as the peer's are. */
    private record Round(PeerRun peer, OwnRun usual, OwnRun atFullBudget) {}

    private DesignBenchmark() {}

    static void run(Path peers, int rounds) throws IOException, InterruptedException {
        List<Round> twoThreads = new ArrayList<>(), oneThread = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            PeerRun peer = PeerRun.of(peers, NODES);
            twoThreads.add(beside(peer, 2));
            oneThread.add(beside(peer, 1));
        }
        Round last = twoThreads.get(twoThreads.size() - 1);
        System.out.printf(
                Locale.ROOT,
                "cost: peer %.2f, ours %.2f%n",
                last.peer().cost(),
                last.usual().cost());
        print("two threads", twoThreads);
        print("one thread", oneThread);
    }

    private static Round beside(PeerRun peer, int threads) throws IOException, InterruptedException {
        String threadOption = "--threads=" + threads, budget = "--set=mesh.nodes=" + NODES;
        var round = new Round(
                peer,
                OwnRun.of(threadOption, budget),
                OwnRun.of(threadOption, budget, "--set=mesh.start_nodes=" + NODES));
        for (OwnRun own : List.of(round.usual(), round.atFullBudget())) {
            if (!(Math.abs(own.cost() / peer.cost() - 1) < AGREEMENT)) {
                throw new IOException("the answers differ: " + own.cost() + " against the peer's " + peer.cost());
            }
        }
        return round;
    }

    private static void print(String title, List<Round> rounds) {
        printRow(
                "iteration, " + title,
                rounds,
                r -> r.peer().secondsPerIteration(),
                r -> r.usual().secondsPerIteration());
        printRow(
                "iteration without coarse stages, " + title,
                rounds,
                r -> r.peer().secondsPerIteration(),
                r -> r.atFullBudget().secondsPerIteration());
        printRow(
                "command, " + title,
                rounds,
                r -> r.peer().secondsToSettle(),
                r -> r.usual().seconds());
    }

    private static void printRow(
            String title, List<Round> rounds, ToDoubleFunction<Round> peer, ToDoubleFunction<Round> ours) {
        var ratios = rounds.stream()
                .mapToDouble(round -> peer.applyAsDouble(round) / ours.applyAsDouble(round))
                .summaryStatistics();
        System.out.printf(
                Locale.ROOT,
                "%-45s peer %6.2f s   ours %6.2f s   %.1f times faster (%.1f to %.1f)%n",
                title,
                rounds.stream().mapToDouble(peer).average().orElseThrow(),
                rounds.stream().mapToDouble(ours).average().orElseThrow(),
                ratios.getAverage(),
                ratios.getMin(),
                ratios.getMax());
    }
}
