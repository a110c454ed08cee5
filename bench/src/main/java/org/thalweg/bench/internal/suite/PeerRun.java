package org.thalweg.bench.internal.suite;

import java.io.IOException;
import java.nio.file.Path;

/**
 * The pipe bend by a level-set script for FreeFEM, MUMPS and BAMG, on one thread.
 *
 * @param cost in units of rho q^3 / e^2
 * @param secondsToSettle until the cost stays within 1 % of its final value
 */
record PeerRun(double cost, double secondsPerIteration, double secondsToSettle) {
    private static final int ITERATIONS = 30;

    static PeerRun of(Path peers, int nodes) throws IOException, InterruptedException {
        String script = peers.resolve("topopt-freefem.edp").toString();
        return parse(Command.freeFem(script, "-nodes", "" + nodes, "-iterations", "" + ITERATIONS)
                .output());
    }

    static PeerRun parse(String output) throws IOException {
        var run = new Command(output, 0);
        return new PeerRun(run.number("final J ([^,]+),"), run.number(" total (\\S+)"), run.number(" after (\\S+) s"));
    }
}
