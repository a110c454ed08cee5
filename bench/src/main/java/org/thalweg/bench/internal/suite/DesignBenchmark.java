package org.thalweg.bench.internal.suite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The pipe bend's design, as a whole command. */
final class DesignBenchmark {
    private static final int NODES = 30_000;
    private static final double AGREEMENT = 0.02, TARGET = 10;

    /** Ten times the nodes may take so many times as long. */
    private static final double GROWTH = 20;

    private DesignBenchmark() {}

    /** Each of our runs is made with the defaults, and with every iteration on the full budget as the peer's are. */
    static void besidePeer(Path peers, Scores scores) throws IOException, InterruptedException {
        PeerRun peer = PeerRun.of(peers, NODES);
        for (int threads = 2; threads >= 1; threads--) {
            String threadOption = "--threads=" + threads, budget = "--set=mesh.nodes=" + NODES, on = Suite.on(threads);
            OwnRun usual = OwnRun.of("-Xmx1g", threadOption, budget);
            OwnRun full = OwnRun.of("-Xmx1g", threadOption, budget, "--set=mesh.start_nodes=" + NODES);
            for (OwnRun own : List.of(usual, full)) {
                Scores.requireAgreement("the cost", own.cost(), peer.cost(), AGREEMENT);
            }
            double target = Suite.targetFor(threads, TARGET);
            scores.add("FreeFEM: the command" + on, target, peer.secondsToSettle(), usual.seconds());
            scores.add(
                    "FreeFEM: a last iteration" + on, target, peer.secondsPerIteration(), usual.secondsPerIteration());
            scores.add(
                    "FreeFEM: an iteration, no coarse stage" + on,
                    target,
                    peer.secondsPerIteration(),
                    full.secondsPerIteration());
        }
    }

    static void growth(Scores scores) throws IOException, InterruptedException {
        scores.add(
                "20 iterations on 30,000 nodes: one on 300,000",
                1,
                GROWTH * firstIterations(NODES),
                firstIterations(10 * NODES));
    }

    /** The heap leaves the rest of 4 GB to Java itself. */
    private static double firstIterations(int nodes) throws IOException, InterruptedException {
        double seconds = OwnRun.of(
                        "-Xmx3600m",
                        "--set=mesh.nodes=" + nodes,
                        "--set=mesh.start_nodes=" + nodes,
                        "--set=design.max_iterations=2",
                        "--set=design.reanalysis=false")
                .secondsPerIteration();
        if (Double.isNaN(seconds)) {
            System.err.println("no iteration ended on " + nodes + " nodes; out/bench/summary.json says why");
        }
        return seconds;
    }
}
